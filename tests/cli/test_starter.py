"""`yoheki new` is short, and has the rest on request."""

import yaml

from yoheki.cli.main import run


def test_it_holds_the_example_and_lists_the_bar_sizes_once(capsys):
    texts = []
    for more in ([], ["--all"]):
        assert run(["new", "cantilever", "--profile", "hirakata", "--lang", "en", *more]) == 0
        texts.append(capsys.readouterr().out)
    short, whole = texts
    assert len(short.splitlines()) < 60 and "water:" not in short and "water:" in whole
    assert yaml.safe_load(short)["profile"] == "hirakata"
    assert short.count("D51") == whole.count("D51") == 1
    assert yaml.safe_load(short)["wall"] == yaml.safe_load(whole)["wall"]
