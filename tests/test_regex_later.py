"""A regular expression that is compiled when it is first used."""

import copy
import re
from importlib import import_module

import pytest
from support import ROOT

from apsides.regex_later import RegexLater

SOURCE = ROOT / "src"
USERS = [
    ".".join(path.relative_to(SOURCE).with_suffix("").parts)
    for path in sorted(SOURCE.rglob("*.py"))
    if b"import RegexLater" in path.read_bytes()
]


def test_it_matches_as_the_compiled_one_does():
    unit = RegexLater("k?m", re.IGNORECASE)
    assert unit.match("7 KM", 2).span() == (2, 4)
    assert unit.fullmatch("kms") is None
    assert unit.sub("L", "km/m") == "L/L"
    assert copy.deepcopy(RegexLater("k?m")).findall("km/m") == ["km", "m"]


def test_it_is_not_compiled_before_it_is_used():
    faulty = RegexLater("(")
    assert faulty.pattern == "("
    with pytest.raises(re.error):
        faulty.search("")


def patterns_in(value):
    if isinstance(value, RegexLater):
        yield value
    elif isinstance(value, list | tuple):
        for item in value:
            yield from patterns_in(item)


@pytest.mark.parametrize("module", USERS)
def test_each_of_ours_compiles(module):
    """Importing its module does not show that."""
    patterns = list(patterns_in(list(vars(import_module(module)).values())))
    assert patterns
    for pattern in patterns:
        pattern.search("")
