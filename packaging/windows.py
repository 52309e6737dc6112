#!/usr/bin/env python3
"""Build the ZIP that runs yoheki on Windows with no install. Needs Python 3.11 or later, micromamba and the network.

python packaging/windows.py --out yoheki.zip
"""

import argparse
import hashlib
import os
import re
import shutil
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path

import licences
import pins

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
TOP = "yoheki"
MOST_BYTES = 150_000_000
LONGEST_PATH = 130  # Windows allows 259 letters, which leaves as many again for the folder that it is unpacked in.
DAY = (2026, 1, 1, 0, 0, 0)

OWN_FOLDERS = ("examples", "formulas", "reports", "rules")
PYTHON_FILES = ("python.exe", "python3.dll", "python311.dll", "zlib.dll", "vcruntime140.dll", "vcruntime140_1.dll")
PYTHON_LIBRARIES = ("ffi-*.dll", "libbz2.dll", "libcrypto-*.dll", "libexpat.dll", "liblzma.dll", "libssl-*.dll")
UNUSED_MODULES = ("_test*", "*_test.pyd", "_tkinter.pyd", "_sqlite3.pyd", "xxlimited*", "*.ico")
UNUSED_STANDARD = ("site-packages", "test", "tests", "idlelib", "tkinter", "turtle*", "ensurepip", "lib2to3", "sqlite3")
UNUSED_IN_WHEELS = (
    *("bin", "share", "*/RECORD", "*/**/tests", "**/*.pyi", "**/*.lib", "**/*.h", "**/*.pxd", "**/*.pyx", "**/*.pxi"),
    *("**/NotoSerifJP-*.otf", "numpy/distutils", "numpy/f2py"),
)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--out", type=Path, required=True, metavar="FILE.zip")
    out = parser.parse_args().out
    if not out.parent.is_dir():
        sys.exit(f"{out.parent} is no folder. Make it, or give another --out.")
    with tempfile.TemporaryDirectory() as scratch:
        try:
            write_zip(assemble(Path(scratch)), out)
        except subprocess.CalledProcessError as error:
            sys.exit(f"{Path(error.cmd[0]).name} failed, for the reason above. Mend that and build again.")
    size = out.stat().st_size
    print(f"{hashlib.sha256(out.read_bytes()).hexdigest()}  {out.name}  ({size / 1e6:.1f} MB)")
    if size > MOST_BYTES:
        sys.exit(f"It is over {MOST_BYTES / 1e6:.0f} MB.")


def assemble(scratch: Path) -> Path:
    top = scratch / TOP
    runtime, packages = top / "runtime", top / "runtime" / "lib"
    shutil.copytree(HERE / "contents", top)
    for path in (path for path in top.rglob("*") if path.suffix in (".cmd", ".txt")):
        path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", b"\r\n"))
    copy(ROOT / "examples", top / "examples", "__init__.py")
    shutil.copy(ROOT / "reports" / "wording" / "letter.yaml", top / "examples")
    add_docs(top / "docs")

    host = pins.host_python(scratch / "host")
    of_python = pins.windows_python(scratch / "python")
    add_python(scratch / "python", runtime, host)
    pins.windows_wheels(host, packages)
    for path in [path for pattern in UNUSED_IN_WHEELS for path in packages.glob(pattern)]:
        shutil.rmtree(path, ignore_errors=True) if path.is_dir() else path.unlink(missing_ok=True)
    compile_python(host, packages, "-b")
    for path in sorted_files(packages, "*.py"):  # With the sources too it would be over its size.
        path.unlink()
    add_yoheki(packages / "yoheki", scratch / "own" / "yoheki", host)
    licences.gather(top / "licenses", of_python, packages)
    return top


def copy(source: Path, target: Path, *left_out: str) -> None:
    shutil.copytree(source, target, ignore=shutil.ignore_patterns("__pycache__", ".*", *left_out))


def add_docs(folder: Path) -> None:
    """Their links to the rules have to follow those into the runtime."""
    copy(ROOT / "docs", folder)
    for page in folder.rglob("*.md"):
        page.write_bytes(re.sub(rb"\.\./(?=(formulas|reports|rules)/)", b"../runtime/lib/yoheki/", page.read_bytes()))


def add_python(prefix: Path, runtime: Path, host: Path) -> None:
    """As Python's own embeddable package is laid out. The ._pth file keeps the PC's other Pythons out of it."""
    copy(prefix / "DLLs", runtime, *UNUSED_MODULES)
    for folder, patterns in ((prefix, PYTHON_FILES), (prefix / "Library" / "bin", PYTHON_LIBRARIES)):
        for path in (path for pattern in patterns for path in folder.glob(pattern)):
            shutil.copy(path, runtime)
    copy(prefix / "Lib", standard := prefix / "standard", *UNUSED_STANDARD)
    compile_python(host, standard, "-b")
    write_archive(runtime / "python311.zip", standard, sorted_files(standard, "*.pyc"), zipfile.ZIP_STORED)
    (runtime / "python311._pth").write_bytes(b"python311.zip\r\n.\r\nlib\r\n")


def add_yoheki(target: Path, stage: Path, host: Path) -> None:
    """Its rules are compiled in a folder of their own, since the wheels beside the target are for Windows."""
    copy(ROOT / "checker", stage)
    for name in OWN_FOLDERS:
        copy(ROOT / name, stage / name)
    run(host, "-B", str(HERE / "compile_rules.py"), PYTHONPATH=str(stage.parent))
    shutil.move(stage, target)
    compile_python(host, target)
    version = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["version"]
    (info := target.with_name(f"yoheki-{version}.dist-info")).mkdir()
    (info / "METADATA").write_bytes(f"Metadata-Version: 2.1\nName: yoheki\nVersion: {version}\n".encode())
    shutil.copy(ROOT / "LICENSE", info)


def compile_python(host: Path, folder: Path, *options: str) -> None:
    """The package may be read-only, so it cannot keep its own bytecode. None of this holds a time or a build path."""
    fixed = ("--invalidation-mode", "unchecked-hash", "-s", str(folder))
    run(host, "-W", "ignore", "-m", "compileall", "-q", *fixed, *options, str(folder))


def run(host: Path, *arguments: str, **settings: str) -> None:
    subprocess.run([str(host), "-s", *arguments], env={**os.environ, "PYTHONHASHSEED": "0", **settings}, check=True)


def sorted_files(folder: Path, pattern: str = "*") -> list[Path]:
    return sorted((path for path in folder.rglob(pattern) if path.is_file()), key=Path.as_posix)


def write_zip(top: Path, out: Path) -> None:
    paths = sorted_files(top)
    longest = max((str(path.relative_to(top.parent)) for path in paths), key=len)
    if len(longest) > LONGEST_PATH:
        sys.exit(f"{longest} is over {LONGEST_PATH} letters long.")
    write_archive(out, top.parent, paths, zipfile.ZIP_DEFLATED)


def write_archive(out: Path, base: Path, paths: list[Path], method: int) -> None:
    with zipfile.ZipFile(out, "w") as archive:
        for path in paths:
            entry = zipfile.ZipInfo(path.relative_to(base).as_posix(), DAY)
            entry.create_system = 0  # Windows, wherever it is built
            archive.writestr(entry, path.read_bytes(), method, compresslevel=9)


if __name__ == "__main__":
    main()
