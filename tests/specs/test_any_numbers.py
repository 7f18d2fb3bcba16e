"""What is found once for a class must not be taken for a draw of which it is untrue."""

import pytest

from apsides.expressions.units.dimension import Dimension
from apsides.specs.scope import Scope

SPEC = """
format: 1
title: Powers
topic: tests
given:
  n: {pick: [2, 3]}
  a: {pick: [2 m, 3 m]}
  b: {pick: [4 m, 6 m]}
  t: 5 s
let:
  power: a^n
  built_on_it: power/t
  by_ratio: t^(b/a)
  either: if(a > 2.5 m, a, t)
  plain: a/t
statement: Take {{ n }}, {{ a }}, {{ b }} and {{ t }}.
parts:
  - {ask: Find it., answer: plain}
"""
FIRST = {"n": "2", "a": "2 m", "b": "4 m", "t": "5 s"}


@pytest.mark.parametrize(
    ("name", "change", "first", "second"),
    [
        ("power", {"n": "3"}, Dimension(length=2), Dimension(length=3)),
        ("built_on_it", {"n": "3"}, Dimension(length=2, time=-1), Dimension(length=3, time=-1)),
        ("by_ratio", {"b": "6 m"}, Dimension(time=2), Dimension(time=3)),
        ("either", {"a": "3 m"}, Dimension(time=1), Dimension(length=1)),
        ("plain", {"a": "3 kg"}, Dimension(length=1, time=-1), Dimension(mass=1, time=-1)),
    ],
)
def test_a_dimension_follows_its_own_draw(load, name, change, first, second):
    spec = load(SPEC).spec
    for draw, expected in [(FIRST, first), (FIRST | change, second), (FIRST, first)]:
        assert Scope(spec, draw).dimension(spec.lets[name]) == expected


def test_what_a_formula_depends_on_follows_what_is_drawn_fixed_or_edited(load):
    spec = load(SPEC).spec
    tree = spec.lets["built_on_it"].tree
    scope = Scope(spec, FIRST)
    assert scope.reach(tree) == {"power", "a", "n", "t"}
    assert scope.where({"power": 1.0}).reach(tree) == {"power", "t"}
    assert Scope(spec, FIRST | {"a": "=2*b"}).reach(tree) == {"power", "a", "b", "n", "t"}
    edited = Scope(spec, FIRST, edit=lambda _: spec.lets["plain"].tree)
    assert edited.reach(tree) == {"power", "a", "t"}
    assert Scope(spec, FIRST).reach(tree) == {"power", "a", "n", "t"}
