import json

import pytest
import yaml
from shipped import EXAMPLES

from yoheki.cli.main import run


@pytest.fixture
def site():
    """The example without its fill, whose search is slow."""
    found = yaml.load((EXAMPLES / "applications" / "housing-site.yaml").read_bytes(), yaml.BaseLoader)
    return found | {"sections": found["sections"][:4]}


@pytest.fixture
def office(tmp_path, monkeypatch, capsys):
    """Writes files into a folder, and runs commands there."""

    class Office:
        def write(self, application, name="site.yaml"):
            (tmp_path / name).write_text(yaml.dump(application, allow_unicode=True, sort_keys=False), "utf-8")

        def edit(self, change, name="site.yaml"):
            application = yaml.load((tmp_path / name).read_bytes(), yaml.BaseLoader)
            change(application)
            self.write(application, name)

        def __call__(self, *arguments, lang="en"):
            code = run([*arguments, "--lang", lang])
            out, err = capsys.readouterr()
            return code, json.loads(out) if "json" in arguments and out else out + err

        def decide(self, section, item, kind, *more):
            return self("decide", "site.yaml", "--section", section, "--item", item, "--as", kind, "--by", "甲", *more)

        def checked(self, *more):
            return self("check", "site.yaml", "--format", "json", *more)[1]

    monkeypatch.chdir(tmp_path)
    return Office()
