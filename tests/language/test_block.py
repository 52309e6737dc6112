import pytest

MEMBER = """
    member:
      takes:
        span: {unit: m}
        factor: {value: 1, clause: Art. 2}
      rules:
        moment: {label: Moment, formula: factor * load * span}
        bending: {label: Bending, require: moment <= 100 kN·m, clause: Art. 1}
"""


def test_each_placement_has_its_own_bindings_and_labels(toy):
    rules = """
        short: {block: member, label: Short, with: {span: a}}
        long: {block: member, label: Long, with: {span: a + b, factor: 1.5}}
    """
    items = toy.rules(rules, MEMBER).check(a=2, b=5, load=10).items
    assert [(item.id, item.label, item.value, item.status) for item in items] == [
        ("short.bending", "Short: Bending", 20, "pass"),
        ("long.bending", "Long: Bending", 105, "fail"),
    ]


def test_a_bare_number_is_bound_in_the_unit_that_the_block_takes(toy):
    blocks = "slab: {takes: {cover: {unit: mm}}, rules: {depth: {formula: a - cover}}}"
    assert toy.showing("s: {block: slab, with: {cover: 250}}\nx: {formula: s.depth}", blocks).x(a=1) == 0.75


def test_a_block_may_take_a_name_without_describing_it(toy):
    blocks = "twice: {takes: {v: {}}, rules: {out: {formula: 2 * v}}}"
    assert toy.showing("t: {block: twice, with: {v: a}}\nx: {formula: t.out}", blocks).x(a=4) == 8


def test_a_name_is_the_blocks_own_before_it_is_the_top_levels(toy):
    blocks = "inner: {rules: {a: {value: 7, unit: m, clause: '1'}, total: {formula: a + b}}}"
    assert toy.showing("i: {block: inner}\nx: {formula: i.total + a}", blocks).x(a=1, b=2) == 10


def test_a_binding_may_name_a_whole_group(toy):
    rules = """
        bars.top.area: {unit: m2, input: {}}
        s: {block: section, with: {bar: bars.top}}
    """
    blocks = "section: {takes: {bar: {label: Bars}}, rules: {c: {require: bar.area > 0, clause: '1'}}}"
    assert toy.rules(rules, blocks).check().item("s.c").missing == ("bars.top.area",)


def test_blocks_nest_and_a_placements_condition_governs_all_inside(toy):
    blocks = MEMBER + "    case: {takes: {reach: {unit: m}}, rules: {beam: {block: member, with: {span: reach / 2}}}}"
    toy.rules("flood: {block: case, when: wet, with: {reach: b}}", blocks)
    assert toy.check(wet=True, b=6, load=10).item("flood.beam.bending").value == 30
    assert toy.check(wet=False).item("flood.beam.bending").status == "not_applicable"
    assert toy.check(b=6, load=10).item("flood.beam.bending").missing == ("wet",)


def test_a_block_includes_another_and_may_replace_its_entries(toy):
    blocks = MEMBER + "    propped: {include: [member], rules: {moment: {formula: load * span / 8}}}"
    assert toy.rules("p: {block: propped, with: {span: a}}", blocks).check(a=4, load=10).item("p.bending").value == 5


def test_one_placements_entry_can_be_replaced(toy):
    rules = """
        one: {block: member, with: {span: a}}
        two: {block: member, with: {span: a}}
        two.span: {formula: b}
    """
    assert [item.value for item in toy.rules(rules, MEMBER).check(a=2, b=3, load=10).items] == [20, 30]


@pytest.mark.parametrize(
    ("rules", "message"),
    [
        ("m: {block: membr}", "No block is called membr. Did you mean member?"),
        ("m: {block: member}", "m.span ("),
        ("m: {block: member, with: {span: a, facter: 2}}", "The block has no facter. Did you mean factor?"),
        ("m: {block: member, with: {span: aa}}", "names aa, which is not defined"),
        ("m: {block: member, with: {span: 2 * load}}", "The `unit` is m, but the expression gives kN"),
        ("m: {block: member, with: {span: m.span}}", "in a circle"),
        ("m: {block: member, unit: m}", "`unit` means nothing beside `block`"),
        ("m: {block: loop}", "loop → loop"),
        ("m: {block: ring}", "ring → ring"),
    ],
)
def test_a_faulty_placement_is_refused(toy, rules, message):
    blocks = MEMBER + "    loop: {rules: {again: {block: loop}}}\n    ring: {include: [ring]}"
    assert message in toy.rules(rules, blocks).refusal()


def test_blocks_that_multiply_without_bound_are_refused(toy):
    def level(number):
        placements = ", ".join(f"p{copy}: {{block: b{number + 1}}}" for copy in range(10))
        return f"b{number}: {{rules: {{{placements}}}}}"

    blocks = "\n".join([*map(level, range(9)), "b9: {rules: {v: {formula: a}}}"])
    assert "more than 50,000 entries" in toy.rules("top: {block: b0}", blocks).refusal()
