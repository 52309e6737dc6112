"""Time `yoheki audit` on a generated ledger against copying it through the csv module. Needs Linux or macOS.

python benchmarks/audit.py [ROWS]. It exits 1 if a target is missed.
"""

import os
import platform
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
GENERATE = """
import sys, polars as pl, ledgers
frame = pl.DataFrame(ledgers.mixed_ledger(int(sys.argv[2])), nan_to_null=True)
frame.with_columns(pl.col(pl.String).replace("", None)).write_csv(sys.argv[1])
"""
COPY = """
import csv, sys
text = {"newline": "", "encoding": "utf-8"}
with open(sys.argv[1], **text) as old, open(sys.argv[2], "w", **text) as new:
    csv.writer(new).writerows(csv.reader(old))
"""
MOST_RATIO, MOST_GIB, MOST_GROWTH = 3, 1, 11
RUNS = 3


def main(rows: int) -> int:
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as folder:
        large, small, out = (f"{folder}/{name}.csv" for name in ("large", "small", "out"))
        for path, count in ((large, rows), (small, rows // 10)):
            measure("-c", GENERATE, path, str(count))

        def audit(path: str, profile: str) -> tuple[float, float]:
            return measure("-m", "yoheki", "audit", path, "--profile", profile, "--out", out)

        audit(small, "hirakata")  # compiles the rules
        turns = [
            (measure("-c", COPY, large, out), audit(large, "hirakata"), audit(small, "hirakata")) for _ in range(RUNS)
        ]
        (copy, _), (whole, memory), (tenth, _) = (sorted(runs)[RUNS // 2] for runs in zip(*turns, strict=True))
        audit(small, "tokyo")
        tokyo, tokyo_memory = audit(large, "tokyo")
    print(f"csv copy, {rows:,} rows: {copy:.1f} s (median of {RUNS})")
    print(f"hirakata: {whole:.1f} s, {whole / copy:.2f} times that (at most {MOST_RATIO}), {memory:.2f} GiB")
    print(f"hirakata, a tenth of the rows: {tenth:.1f} s; growth {whole / tenth:.1f}-fold (at most {MOST_GROWTH})")
    print(f"tokyo: {tokyo:.1f} s, {tokyo / copy:.2f} times the copy, {tokyo_memory:.2f} GiB (one run)")
    return int(whole / copy > MOST_RATIO or memory > MOST_GIB or whole / tenth > MOST_GROWTH)


def measure(*arguments: str) -> tuple[float, float]:
    """Seconds, and peak memory in GiB."""
    start = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen([sys.executable, *arguments], cwd=HERE, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        log.seek(0)
        if os.waitstatus_to_exitcode(status) not in (0, 1, 3) or b"Traceback" in log.read():
            log.seek(0)
            sys.exit(f"{' '.join(arguments)} failed:\n{log.read().decode(errors='replace')}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if sys.argv[1:] else 1_000_000))
