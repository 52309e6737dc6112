import json

import pytest

from yoheki.cli.main import run


@pytest.fixture
def ask(tmp_path, capsys):
    """Runs a command on a design, and returns its exit code and what it printed."""

    def ask(command, design, *arguments):
        path = tmp_path / "design.json"
        path.write_text(json.dumps(design))
        code = run([command, str(path), *arguments])
        out, err = capsys.readouterr()
        return code, json.loads(out) if "json" in arguments and out else out + err

    return ask
