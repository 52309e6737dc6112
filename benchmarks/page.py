"""Time the page's answer to a keystroke, through a running `yoheki serve`. It exits 1 if a wall takes over 200 ms."""

import http.client
import json
import re
import subprocess
import sys
import time
from copy import deepcopy
from statistics import median
from typing import Any

WALLS = (("l-wall", "tokyo"), ("tall-cantilever", "hirakata"), ("counterfort", "hirakata"), ("catch-wall", "shiga"))
SLOPE = ("fill-slope", "hirakata")
SECTIONS = 20
MOST_SECONDS = 0.2
RUNS = 21


def main() -> int:
    command = [sys.executable, "-m", "yoheki", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            found = re.search(r":(\d+)/", server.stdout.readline() if server.stdout else "")
            assert found
            connection = http.client.HTTPConnection("127.0.0.1", int(found[1]))
            designs = {
                f"{name}, {profile}": ask(connection, "example", {"profile": profile, "about": name})
                | {"profile": profile}
                for name, profile in (SLOPE, *WALLS)
            }
            designs[f"{SECTIONS} sections"] = application(*(designs[", ".join(one)] for one in (WALLS[1], SLOPE)))
            empty = seconds(connection, "save", designs[", ".join(WALLS[0])])
            print(f"A request with no calculation: {1000 * empty:.1f} ms")
            times = []
            for name, design in designs.items():
                times.append(seconds(connection, "check", design))
                print(f"{name}: {1000 * times[-1]:.0f} ms, {times[-1] / empty:.0f} times that")
            times.append(seconds(connection, "review", design))
            print(f"Their list of verdicts, which follows a pause in typing: {1000 * times[-1]:.0f} ms")
        finally:
            server.terminate()
    return int(max(times[1:]) > MOST_SECONDS)


def application(wall: dict[str, Any], slope: dict[str, Any]) -> dict[str, Any]:
    """Tall walls, and every fifth section a fill."""
    sections = [deepcopy((slope if number % 5 == 4 else wall)["sections"][0]) for number in range(SECTIONS)]
    for number, section in enumerate(sections):
        section["values"]["name"] = str(number)
    return wall | {"sections": sections}


def ask(connection: http.client.HTTPConnection, route: str, question: dict[str, Any]) -> Any:
    connection.request("POST", f"/page/{route}", json.dumps(question).encode())
    response = connection.getresponse()
    body = response.read()
    assert response.status == 200
    return json.loads(body) if route != "save" else body


def seconds(connection: http.client.HTTPConnection, route: str, question: dict[str, Any]) -> float:
    """Each run changes the first section, so that no answer is one that the server has kept."""
    times, question = [], deepcopy(question)
    for number in range(RUNS + 1):  # The first may compile the rules.
        question["sections"][0]["values"]["name"] = f"{route} {number}"
        start = time.perf_counter()
        ask(connection, route, question)
        times.append(time.perf_counter() - start)
    return median(times[1:])


if __name__ == "__main__":
    sys.exit(main())
