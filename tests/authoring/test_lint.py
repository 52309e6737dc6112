import pytest

FAULTS = """
    one: {label: {ja: 一, en: One}, requier: a <= 1 m, clause: "3"}
    two: {label: {ja: 二, en: Two}, require: a <= limits.widht, clause: "3"}
    three: {label: {ja: 三, en: Three}, require: a <= load, clause: "3"}
    four: {label: {ja: 四, en: Four}, require: a <= round_a, clause: "3"}
    round_a: {formula: round_b}
    round_b: {formula: round_a}
    five: {label: Five alone, require: a <= 1 m, clause: "3"}
    six: {label: {ja: 六, en: Six}, require: a <= 1 m}
    seven: {label: {ja: 七, en: Seven}, require: "a <= __import__('os')", clause: "3"}
    limits.hieght: {value: 8, unit: m, clause: "3"}
    eight: {label: {ja: 八, en: Eight}, require: a <= 9^9^9 * 1 m, clause: "3"}
    gappy: {clause: "3", table: {keys: {a: {unit: m}}, columns: {most: {unit: m}}, rows: [[a < 2, 1], [a > 2, 2]]}}
    lappy: {clause: "3", table: {keys: {a: {unit: m}}, columns: {most: {unit: m}}, rows: [[a <= 2, 1], [a >= 2, 2]]}}
    nine: {label: {ja: 九, en: Nine}, require: b <= gappy.most(a) and b <= lappy.most(a), clause: "3"}
    unsourced: {value: 3}
    long: {unit: m, axis: {from: 0, to: 1000000, step: 0.001}}
    ten: {require: a <= 1 m, clause: "3"}
"""


def test_every_fault_comes_in_one_run_with_its_line(city, command):
    city(FAULTS)
    code, out, _ = command("rules lint --profile city")
    expected = {
        2: "Did you mean require",
        3: "Did you mean limits.width",
        4: "m and kN",
        7: "circle",
        8: "translation",
        9: "no source",
        10: "__import__",
        11: "Did you mean limits.height",
        12: "too large",
        13: "between rows 1 and 2",
        14: "overlap",
        16: "no source",
        17: "range",
        18: "no label",
    }
    assert code == 1
    for line, words in expected.items():
        assert any(f"rules.yaml:{line}: " in told and words in told for told in out.splitlines()), (line, out)


def test_a_faulty_entry_is_not_blamed_on_its_users(city, command):
    city("""
        least: {value: 1, unit: m, clasue: "3"}
        low: {label: {ja: 低, en: Low}, require: a >= least}
    """)
    assert command("rules lint --profile city").out.splitlines()[1:] == ["1 fault(s)."]


@pytest.mark.parametrize(
    "text",
    [
        "rules: 3",
        "rules: {a: 3}",
        "rules: [a]",
        "blocks: {b: 3}",
        "blocks: {b: {rules: {c: [1]}}}",
        "structure: {id: x}",
        "rules: {1 a: {value: 1}}",
        "rules: {a: {\n",
        "order: x",
        "structures: 3",
        "rules: {c: {block: none}}",
        "rules: {t: {table: {keys: {}, rows: 1}}}",
    ],
)
def test_a_file_of_any_shape_gets_a_message(toy, city, command, text):
    city("limits.width: {value: 4, clause: '3'}")
    toy.write("city/more.yaml", text)
    code, out, _ = command("rules lint --profile city")
    assert code == 1 and "more.yaml:" in out


def test_a_sound_profile_is_clean_and_an_unplaced_block_is_not(toy, city, command):
    city("limits.width: {value: 4, clause: '3'}")
    assert command("rules lint --profile city")[:2] == (0, "No faults found.\n")
    toy.write("city/more.yaml", "blocks: {slidding: {rules: {x: {formula: 1}}}}")
    assert "placed nowhere" in command("rules lint --profile city").out


def test_one_tables_gap_and_overlaps_come_together(city, command):
    city("""
        rows: {clause: "3", table: {keys: {a: {unit: m}}, columns: {most: {unit: m}},
          rows: [[a < 2, 1], [2 < a <= 4, 2], [4 <= a <= 5, 3], [a >= 5, 4]]}}
        one: {label: {ja: 一, en: One}, require: b <= rows.most(a), clause: "3"}
    """)
    out = command("rules lint --profile city").out
    assert all(fault in out for fault in ("between rows 1 and 2", "Rows 2 and 3 overlap", "Rows 3 and 4 overlap"))


def test_a_symbol_with_two_meanings_and_a_lacking_one_are_named(toy, command):
    toy.rules(
        """
        tall: {label: {ja: 壁の高さ, en: Wall}, symbol: H, formula: 2 * a + own}
        own: {label: {ja: 笠石の高さ, en: Coping}, unit: m, input: {min: 0}, hazard: none, worse: neither}
        fence: {label: {ja: 柵の高さ, en: Fence}, symbol: H, formula: 3 * b}
        both: {label: {ja: 全高, en: Whole}, formula: tall + fence}
        c: {label: {ja: 高さ, en: Height}, require: both <= 9 m, clause: "1"}
        """
    )
    printed = "".join(command("rules lint --profile toy.yaml --lang en")[1:])
    assert (
        "The symbol H also stands for tall" in printed and "own: (advice) A report can print this quantity" in printed
    )
    assert "both:" not in printed  # It is short enough to be written out in place.
