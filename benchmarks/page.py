"""Time the page's answer to a keystroke, through a running `yoheki serve`. It exits 1 if a wall takes over 200 ms."""

import http.client
import json
import re
import subprocess
import sys
import time
from statistics import median
from typing import Any

WALLS = (("l-wall", "tokyo"), ("tall-cantilever", "hirakata"), ("counterfort", "hirakata"), ("catch-wall", "shiga"))
SLOPE = ("fill-slope", "hirakata")
MOST_SECONDS = 0.2
RUNS = 21


def main() -> int:
    command = [sys.executable, "-m", "yoheki", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            found = re.search(r":(\d+)/", server.stdout.readline() if server.stdout else "")
            assert found
            connection = http.client.HTTPConnection("127.0.0.1", int(found[1]))
            empty = seconds(connection, "save", {})
            print(f"A request with no calculation: {1000 * empty:.1f} ms")
            times = []
            for name, profile in (*WALLS, SLOPE):
                design = ask(connection, "example", {"profile": profile, "about": name})
                times.append(seconds(connection, "check", design))
                print(f"{name}, {profile}: {1000 * times[-1]:.0f} ms, {times[-1] / empty:.0f} times that")
        finally:
            server.terminate()
    return int(max(times[: len(WALLS)]) > MOST_SECONDS)


def ask(connection: http.client.HTTPConnection, route: str, question: dict[str, Any]) -> Any:
    connection.request("POST", f"/page/{route}", json.dumps(question).encode())
    response = connection.getresponse()
    body = response.read()
    assert response.status == 200
    return json.loads(body) if route != "save" else body


def seconds(connection: http.client.HTTPConnection, route: str, question: dict[str, Any]) -> float:
    times = []
    for _ in range(RUNS + 1):  # The first may compile the rules.
        start = time.perf_counter()
        ask(connection, route, question)
        times.append(time.perf_counter() - start)
    return median(times[1:])


if __name__ == "__main__":
    sys.exit(main())
