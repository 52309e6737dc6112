"""Time a warm `yoheki check` against importing its libraries, and a cold one under each built-in profile.

Run it with the Python in which yoheki is installed. It exits 1 if the warm check misses its target.
"""

import json
import os
import platform
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import time
from pathlib import Path
from statistics import median

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
DESIGNS = {"cantilever": "l-wall.yaml", "gravity": "catch-wall.yaml"}  # A profile is timed on the first that it covers.
PROFILE = "tokyo"
BASELINE = "import numpy, yaml, typer"
TARGET = 2.0
WARM_RUNS = 21
COLD_RUNS = 3
VERDICTS = (0, 1, 3)


def main() -> int:
    yoheki = shutil.which("yoheki", path=sysconfig.get_path("scripts"))
    if yoheki is None:
        sys.exit(f"yoheki is not installed for {sys.executable}")

    def check(profile: str, design: str = DESIGNS["cantilever"]) -> list[str]:
        return [yoheki, "check", str(EXAMPLES / design), "--profile", profile]

    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as cache:
        listing = json.loads(run([yoheki, "profiles", "--format", "json"], cache))
        commands = ([sys.executable, "-c", BASELINE], check(PROFILE))
        # In turns, so that other work on the machine slows both alike. The first turn fills the caches.
        turns = [[seconds(command, cache) for command in commands] for _ in range(WARM_RUNS + 1)][1:]
    baseline, warm = (median(times) for times in zip(*turns, strict=True))
    print(f"{BASELINE}: {baseline:.3f} s (median of {WARM_RUNS})")
    print(f"warm check, {PROFILE}: {warm:.3f} s, {warm / baseline:.2f} times that (target: at most {TARGET:g})")
    for profile in listing["profiles"]:
        design = next(name for structure, name in DESIGNS.items() if structure in profile["structures"])
        cold = median(cold_seconds(check(profile["id"], design)) for _ in range(COLD_RUNS))
        print(f"cold check, {profile['id']}, {design}: {cold:.2f} s (median of {COLD_RUNS})")
    return int(warm / baseline > TARGET)


def cold_seconds(command: list[str]) -> float:
    with tempfile.TemporaryDirectory() as cache:
        return seconds(command, cache)


def seconds(command: list[str], cache: str) -> float:
    start = time.perf_counter()
    run(command, cache)
    return time.perf_counter() - start


def run(command: list[str], cache: str) -> bytes:
    """A run that ends in an error would be timed as a quick one, so it stops the benchmark."""
    environment = os.environ | {"YOHEKI_CACHE": cache}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)  # An installed package has its bytecode.
    done = subprocess.run(command, env=environment, capture_output=True, check=False)
    if done.returncode not in VERDICTS or b"Traceback" in done.stderr:
        sys.exit(f"{' '.join(command)} failed:\n{done.stderr.decode(errors='replace')}")
    return done.stdout


if __name__ == "__main__":
    sys.exit(main())
