"""Time `yoheki audit` on a generated ledger. Needs Linux or macOS, and the project's git history.

python benchmarks/audit.py [csv|xlsx]. CSV is timed against a copy through the csv module, and xlsx against the first
release. It exits 1 if a target is missed.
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
frame = frame.with_columns(pl.col(pl.String).replace("", None))
frame.write_csv(sys.argv[1]) if sys.argv[1].endswith(".csv") else frame.write_excel(sys.argv[1])
"""
COPY = """
import csv, sys
text = {"newline": "", "encoding": "utf-8"}
with open(sys.argv[1], **text) as old, open(sys.argv[2], "w", **text) as new:
    csv.writer(new).writerows(csv.reader(old))
"""
RELEASE = "f7f5e54"
MOST_RATIOS = {"hirakata": 3, "tokyo": 4}
MOST_GIB, MOST_GROWTH = 1, 11
ROWS, WORKBOOK_ROWS, RUNS = 1_000_000, (10_000, 100_000), 3

Measure = tuple[float, float]  # seconds, and peak memory in GiB


def csv_misses(folder: Path) -> bool:
    large, small = (generated(folder, count, ".csv") for count in (ROWS, ROWS // 10))
    for profile in MOST_RATIOS:
        audit(small, profile)  # compiles the rules
    turns = [
        (
            measure("-c", COPY, str(large), vacant(folder / "copy.csv")),
            audit(small, "hirakata"),
            *(audit(large, profile) for profile in MOST_RATIOS),
        )
        for _ in range(RUNS)
    ]
    (copy, _), (tenth, _), *wholes = (sorted(runs)[RUNS // 2] for runs in zip(*turns, strict=True))
    growth = wholes[0][0] / tenth
    print(f"csv copy, {ROWS:,} rows: {copy:.1f} s (median of {RUNS})")
    print(f"hirakata, a tenth of the rows: {tenth:.1f} s; growth {growth:.1f}-fold (at most {MOST_GROWTH})")
    misses: bool = growth > MOST_GROWTH
    for (profile, most), (seconds, memory) in zip(MOST_RATIOS.items(), wholes, strict=True):
        print(f"{profile}: {seconds:.1f} s, {seconds / copy:.2f} times the copy (at most {most}), {memory:.2f} GiB")
        misses |= seconds / copy > most or memory > MOST_GIB
    return misses


def xlsx_misses(folder: Path) -> bool:
    release, times = released_package(folder), list[tuple[float, float]]()
    for package in (None, release):
        audit(generated(folder, 1000, ".xlsx"), "hirakata", package)
    for count in WORKBOOK_ROWS:
        ledger = generated(folder, count, ".xlsx")
        (now, memory), (then, _) = (audit(ledger, "hirakata", package) for package in (None, release))
        print(f"xlsx, {count:,} rows: {now:.1f} s, {now / then:.2f} times {RELEASE} (at most 1), {memory:.2f} GiB")
        times.append((now, then))
    growth = times[1][0] / times[0][0]
    print(f"xlsx: growth {growth:.1f}-fold (at most {MOST_GROWTH})")
    return growth > MOST_GROWTH or any(now > then for now, then in times)


def generated(folder: Path, count: int, suffix: str) -> Path:
    measure("-c", GENERATE, str(path := folder / f"{count}{suffix}"), str(count))
    return path


def released_package(folder: Path) -> Path:
    """A folder from which that release is imported."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=HERE.parent, capture_output=True, check=True).stdout
    (root := folder / "release").mkdir()
    subprocess.run(["tar", "-x"], cwd=root, input=archive, check=True)
    (root / "checker").rename(root / "yoheki")
    for data in ("examples", "formulas", "reports", "rules"):
        (root / data).rename(root / "yoheki" / data)
    return root


def audit(ledger: Path, profile: str, package: Path | None = None) -> Measure:
    out = vacant(ledger.with_stem("out"))
    return measure("-m", "yoheki", "audit", str(ledger), "--profile", profile, "--out", out, within=package or HERE)


def vacant(path: Path) -> str:
    """To replace a file would time the disk, since ext4 then writes the new one out at once."""
    path.unlink(missing_ok=True)
    return str(path)


def measure(*arguments: str, within: Path = HERE) -> Measure:
    start = time.perf_counter()
    with tempfile.TemporaryFile() as log:
        process = subprocess.Popen([sys.executable, *arguments], cwd=within, stdout=log, stderr=log)
        _, status, usage = os.wait4(process.pid, 0)
        log.seek(0)
        if os.waitstatus_to_exitcode(status) not in (0, 1, 3) or b"Traceback" in log.read():
            log.seek(0)
            sys.exit(f"{' '.join(arguments)} failed:\n{log.read().decode(errors='replace')}")
    return time.perf_counter() - start, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)


if __name__ == "__main__":
    print(f"Python {platform.python_version()}, {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
    with tempfile.TemporaryDirectory() as scratch:
        parts = {"csv": csv_misses, "xlsx": xlsx_misses}
        missed = [parts[name](Path(scratch)) for name in sys.argv[1:] or parts]
    sys.exit(any(missed))
