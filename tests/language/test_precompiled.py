"""Rules that were compiled in one folder serve in another."""

from yoheki.engine import precompiled
from yoheki.problems import Place


def test_paths_within_the_package_follow_it(tmp_path, monkeypatch):
    def unpacked_in(name):
        monkeypatch.setattr(precompiled, "PACKAGE", tmp_path / name)
        monkeypatch.setattr(precompiled, "PREFIX", str(tmp_path / name / "_").removesuffix("_"))
        return str(tmp_path / name / "rules" / f"{tmp_path.name}.yaml")

    monkeypatch.setattr(precompiled, "FOLDER", tmp_path / "compiled")
    built = unpacked_in("built")
    precompiled.write(f"digest\0{built}", [Place(built, 3), "rules/other", frozenset([built])])
    moved = unpacked_in("共有 フォルダー")
    assert precompiled.read(f"digest\0{moved}") == [Place(moved, 3), "rules/other", {moved}]
    assert precompiled.read(f"changed\0{moved}") is None
