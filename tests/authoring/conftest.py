from textwrap import dedent, indent

import pytest

BASE = """
    format: 1
    id: base
    title: {ja: 基本, en: Base}
    edition: "2020-04-01"
    covers: [box]
    rules:
      limits.width: {label: {ja: 幅の上限, en: Greatest width}, value: 5, unit: m, clause: "1"}
      limits.height: {label: {ja: 高さの上限, en: Greatest height}, value: 9, unit: m, clause: "2"}
      width: {label: {ja: 幅, en: Width}, require: a <= limits.width}
      height: {label: {ja: 高さ, en: Height}, require: b <= limits.height}
"""


@pytest.fixture
def toy(toy):
    toy.write("base/profile.yaml", BASE)
    return toy


@pytest.fixture
def city(toy):
    """Writes a profile folder that extends `base`. The first line of the rules is line 2 of rules.yaml."""

    def city(rules, name="city"):
        header = f"format: 1\nid: {name}\ntitle: {{ja: 市, en: City}}\nedition: 2021-04-01\nextends: ../base\n"
        toy.write(f"{name}/profile.yaml", header)
        toy.write(f"{name}/rules.yaml", "rules:\n" + indent(dedent(rules).strip(), "  ") + "\n")

    return city
