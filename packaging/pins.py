"""Fetch exactly what the Windows package is made of. Run as a script, it pins the newest of each afresh."""

import hashlib
import json
import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
PYTHON_PINS, WHEEL_PINS = HERE / "python.txt", HERE / "wheels.txt"
PYTHON = "python=3.11"  # 3.12 asks WMI for the system's version, which the Wine that tests it lacks.
# Windows 10 has its own ucrt. It is pinned for the test under Wine, and is not shipped.
SHIPPED = ("python", "bzip2", "libexpat", "libffi", "liblzma", "libzlib", "openssl", "vc14_runtime")
# Wheels hold these two without their licences, which are all that is taken from these packages.
BUNDLED = {"libiconv": "COPYING.LIB", "font-ttf-dejavu-sans-mono": "*"}
# pip evaluates markers for the machine that it runs on, so it leaves out what only Windows needs.
WINDOWS_ONLY = ("colorama", "tzdata")
FOR_WINDOWS = ("--platform", "win_amd64", "--python-version", "3.11", "--only-binary", ":all:")


def pinned(path: Path) -> list[list[str]]:
    return [line.split() for line in path.read_text("ascii").splitlines() if not line.startswith("#")]


def micromamba(prefix: Path, *arguments: str) -> dict[str, dict[str, Any]]:
    """What it installed, by name."""
    if not (program := shutil.which("micromamba")):
        sys.exit("The build takes Python for Windows from conda-forge. Install micromamba, and build again.")
    options = ("--yes", "--quiet", "--override-channels", "--channel", "conda-forge", "--prefix", str(prefix))
    subprocess.run([program, "create", *options, *arguments], check=True, stdout=sys.stderr)
    return {one["name"]: one for one in (json.loads(path.read_bytes()) for path in prefix.glob("conda-meta/*.json"))}


def pip(python: Path | str, command: str, *arguments: str) -> None:
    options = ("--quiet", "--disable-pip-version-check")
    settings = {**os.environ, "PIP_ROOT_USER_ACTION": "ignore"}
    subprocess.run([str(python), "-m", "pip", command, *options, *arguments], check=True, env=settings)


def host_python(prefix: Path) -> Path:
    """The same Python and libraries for this machine, so that what they compile is what the package would."""
    release = next(spec for spec, _ in pinned(PYTHON_PINS) if spec.startswith("python=")).rpartition("=")[0]
    micromamba(prefix, release, "pip")
    python = prefix / ("python.exe" if os.name == "nt" else "bin/python")
    needed = ("jsonschema", "numpy", "pyyaml", "sympy")
    specs = [spec for spec, _ in pinned(WHEEL_PINS)]
    (constraints := prefix / "constraints.txt").write_text("\n".join(specs), "ascii")
    pip(python, "install", "--constraint", str(constraints), *needed)
    return python


def windows_python(prefix: Path) -> dict[str, list[Path]]:
    """Returns the licence files of what is shipped."""
    wanted, licences = {line[0]: line[1] for line in pinned(PYTHON_PINS)}, {}
    installed = micromamba(prefix, "--platform", "win-64", "--no-deps", *wanted)
    for spec, checksum in wanted.items():
        if (found := installed[name := spec.partition("=")[0]])["sha256"] != checksum:
            sys.exit(f"{spec} is not the file that {PYTHON_PINS.name} pins.")
        if name in (*SHIPPED, *BUNDLED):
            texts = sorted(Path(found["extracted_package_dir"], "info", "licenses").glob(BUNDLED.get(name, "*")))
            title = name if name in BUNDLED else f"{name}-{found['version']}"
            licences[title] = [one for one in texts if one.suffix not in (".DOCX", ".RTF")]
    return licences


def windows_wheels(host: Path, target: Path) -> None:
    exactly = ("--no-deps", "--no-compile", "--require-hashes", "--requirement", str(WHEEL_PINS))
    pip(host, "install", "--target", str(target), *FOR_WINDOWS, *exactly)


def _spec(record: dict[str, Any]) -> str:
    return f"{record['name']}={record['version']}={record['build']}"


def pin_afresh(scratch: Path) -> None:
    found = micromamba(scratch / "python", "--platform", "win-64", PYTHON, *BUNDLED)
    _write(PYTHON_PINS, [f"{_spec(found[name])} {found[name]['sha256']}" for name in (*SHIPPED, *BUNDLED, "ucrt")])
    project = tomllib.loads((HERE.parent / "pyproject.toml").read_text("utf-8"))["project"]
    pip(sys.executable, "download", "--dest", str(scratch), *FOR_WINDOWS, *project["dependencies"], *WINDOWS_ONLY)
    hashes = {path.name: hashlib.sha256(path.read_bytes()).hexdigest() for path in scratch.glob("*.whl")}
    _write(WHEEL_PINS, ["{}=={} --hash=sha256:{}".format(*name.split("-")[:2], own) for name, own in hashes.items()])


def _write(path: Path, lines: list[str]) -> None:
    path.write_text("\n".join(["# Written by pins.py.", *sorted(lines), ""]), "ascii")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        pin_afresh(Path(folder))
