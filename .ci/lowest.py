"""Print the lowest version that pyproject.toml allows of each dependency, as requirements for pip."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parent.parent / "pyproject.toml").read_text("utf-8"))["project"]
for dependency in project["dependencies"]:
    floor = re.match(r"([\w.-]+)[>=]=([\w.]+)", dependency) or sys.exit(f"{dependency} needs a lowest version.")
    print(f"{floor[1]}=={floor[2]}")
