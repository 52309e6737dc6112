"""Time a warm `check --report` against a warm `check`. It exits 1 if a report takes 2 s or more."""

import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
CASES = (("l-wall", "tokyo"), ("catch-wall", "shiga"), ("tall-cantilever", "hirakata"))
MOST_SECONDS = 2
RUNS = 5


def main() -> int:
    slowest = []
    with tempfile.TemporaryDirectory() as folder:
        for name, profile in CASES:
            command = [sys.executable, "-m", "yoheki", "check", str(EXAMPLES / f"{name}.yaml"), "--profile", profile]
            plain, html, pdf = (
                seconds([*command, *more])
                for more in ([], *(["--report", f"{folder}/a.{form}"] for form in ("html", "pdf")))
            )
            times = f"HTML {html:.2f} s ({html / plain:.1f} times that), PDF {pdf:.2f} s ({pdf / plain:.1f} times)"
            print(f"{name}, {profile}: check {plain:.2f} s, {times}")
            slowest.append(pdf)
    return int(max(slowest) >= MOST_SECONDS)


def seconds(command: list[str]) -> float:
    times = []
    for _ in range(RUNS + 1):  # The first compiles the rules.
        start = time.perf_counter()
        done = subprocess.run(command, stdout=subprocess.DEVNULL, check=False)
        times.append(time.perf_counter() - start)
        assert done.returncode in (0, 1, 3)
    return median(times[1:])


if __name__ == "__main__":
    sys.exit(main())
