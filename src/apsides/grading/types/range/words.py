"""A range in words, rewritten with signs. "Between" leaves its ends out, and "from ... to" takes them in."""

import re
from typing import NamedTuple

from ....regex_later import RegexLater

_LONGEST = 300

_MORE = "(?:more|greater|larger|bigger|higher|faster|longer)"
_LESS = "(?:less|fewer|smaller|lower|slower|shorter)"
_ABOVE = f"(?:{_MORE} than|above|over|beyond|exceed(?:s|ing)?)"
_BELOW = f"(?:{_LESS} than|below|under)"
_NOT = "(?:no|not|never|cannot|can't|does not)(?: be)?"
# Phrases, and the sign for each. The longer come first, since they hold the shorter.
_WITH_OR = {
    f"{_NOT} {_BELOW}|at least|{_MORE}(?: than)? or equal(?: to)?|(?:equal to|at) or {_ABOVE}": ">=",
    f"{_NOT} {_ABOVE}|at most|{_LESS}(?: than)? or equal(?: to)?|(?:equal to|at) or {_BELOW}": "<=",
    "non-?negative|not negative|positive or zero|zero or positive": ">= 0",
    "non-?positive|not positive|negative or zero|zero or negative": "<= 0",
}
_WITHOUT_OR = {
    "up to,? (?:but )?(?:not including|excluding)": "<",
    "up to(?: and including)?": "<=",
    f"(?:strictly )?{_ABOVE}": ">",
    f"(?:strictly )?{_BELOW}": "<",
    "not equal to|other than|except": "!=",
    "positive$": "> 0",
    "negative$": "< 0",
    "zero": "0",
}
_FIRST_SIGNS = [(RegexLater(rf"(?i)\b(?:{words})\b"), sign) for words, sign in _WITH_OR.items()]
_SIGNS = [(RegexLater(rf"(?i)\b(?:{words})\b"), sign) for words, sign in _WITHOUT_OR.items()]
# What follows an end that is included: "or more", "and below", "upwards".
_AND_BEYOND = RegexLater(
    rf"(?i) (?:(?:or|and) |(?=upwards?$))(?:(?P<more>{_MORE}|above|over|up(?:wards?)?|beyond)|{_LESS}|below|under|down)"
    r"(?=$|[,;]| or (?!equal)| and | but )"
)
# What may follow the variable, and what may come before it: "r must be", "for all values of r".
_VERB = r"(?:(?:is|are|lies?|stays?|ranges?|runs?|goes|varies|(?:must|should|can|may|has to|needs to)(?: be| lie)?) )?"
_ANY = r"(?:(?:for|when|if) )?(?:(?:all|any|anything|anywhere|everything) )?(?:values? (?:of )?)?"

_INCLUDED = r"inclusive(?:ly)?|included|incl\.?"
_EXCLUDED = r"exclusive(?:ly)?|excluded|excl\.?"
# A note after an end: "(inclusive)", ", both excluded".
_NOTE = RegexLater(rf"(?i),? \(?(?P<both>both |ends )?(?:(?P<included>{_INCLUDED})|{_EXCLUDED})\)?$")
# "between 1 and 2", once & stands for its "and".
_BETWEEN = RegexLater(
    r"(?i)(?:strictly |in |(?P<closed>inclusively ))?between (?P<first>.+?) & (?P<second>.+)"
)
# "from 1 to 2", "1 up to but not including 2".
_FROM_TO = RegexLater(
    r"(?i)(?:in the range (?:of )?)?(?:from )?(?P<first>[^<>=]+?),? "
    r"(?:(?:up )?to|through|until)(?P<open>,? (?:but )?(?:not including|excluding))?"
    r"(?: and including)? (?P<second>[^<>=]+)"
)
_AND_OF_BETWEEN = RegexLater(r"(?i)(\bbetween .+?) and ")
# A word that joins two conditions, unlike the "or" of "or equal".
_JOINT = RegexLater(r"(?i),? (and|or|but) (?!equal|including|not including|excluding)")
# The place of the variable that is left out in "r > 1, < 3".
_NO_SUBJECT = RegexLater(r"(?<=[,;] )(?=[<>])")
# What may stand before the end in "= 2 or more" and "from 2 upwards".
_BEFORE_LONE_END = RegexLater(r"(?i)^(?:= ?|from )")
_PLAIN_END = RegexLater(r"(?P<number>-?\d+(?:\.\d+)?)(?P<rest>.*)")
_PLAIN_UNIT = RegexLater(r"°| [a-zA-Z/]+")
_ANY_WORD = RegexLater(r"[A-Za-z]{2}")
_INFINITE = RegexLater(r"(?i)[-+]? ?(?:∞|oo|inf(?:ty|inity)?)")


class _EndInWords(NamedTuple):
    """One end of "between ... and" or "from ... to"."""

    text: str
    is_closed: bool

    def sign(self, strict: str) -> str:
        """`strict` is < or >. An infinite end is never reached."""
        if self.is_closed and not _INFINITE.fullmatch(self.text):
            return f"{strict}="
        return strict


def with_signs(text: str, variable: str, names: str) -> str:
    """The text with signs for its words. `names` is a pattern for the variable's spellings."""
    if len(text) > _LONGEST or not _ANY_WORD.search(text):
        return text
    subject = re.compile(rf"(?i:{_ANY})(?:(?:{names}|[Ii]t) )?(?i:{_VERB})")
    # Until the text is cut, & stands in for the "and" of "between", and arrows for "or more" and "or less".
    text = _AND_OF_BETWEEN.sub(r"\1 & ", text)
    text = _AND_BEYOND.sub(lambda match: " ↑" if match["more"] else " ↓", text)
    for pattern, sign in _FIRST_SIGNS:  # these may hold an "or" that joins nothing
        text = pattern.sub(sign, text)
    pieces = _JOINT.split(text)
    # Clauses and the words that join them take turns.
    pieces[::2] = [_clause(clause, variable, subject) for clause in pieces[::2]]
    pieces[1::2] = ["or" if joint.lower() == "or" else "and" for joint in pieces[1::2]]
    return _NO_SUBJECT.sub(f"{variable} ", " ".join(pieces))


def _clause(text: str, variable: str, subject: re.Pattern[str]) -> str:
    """One condition, with no "and" or "or" in it."""
    opening = subject.match(text)
    assert opening is not None  # every part of the pattern is optional
    rest = text[opening.end() :]
    if between := _BETWEEN.fullmatch(rest):
        return _two_ends(between["first"], between["second"], variable, closed=bool(between["closed"]))
    span = _FROM_TO.fullmatch(rest)
    # In "up to 2" and "equal to 2", what comes before the "to" is no end.
    if span and span["first"].lower() != "up" and not span["first"].endswith("equal"):
        second = span["second"]
        if span["open"]:
            second += " excluded"
        return _two_ends(span["first"], second, variable, closed=True)
    if rest.endswith(("↑", "↓")):
        sign = ">=" if rest.endswith("↑") else "<="
        end = _BEFORE_LONE_END.sub("", rest[:-1]).strip()
        return f"{variable} {sign} {_in_digits(end)}"
    rest = _with_plain_signs(rest)
    if rest.startswith(("<", ">", "!=")):
        return f"{variable} {rest}"
    return _with_plain_signs(text)


def _with_plain_signs(text: str) -> str:
    for pattern, sign in _SIGNS:
        text = pattern.sub(sign, text)
    return text


def _two_ends(first_text: str, second_text: str, variable: str, *, closed: bool) -> str:
    """The variable between two ends. `closed` says whether an end with no note belongs to the range."""
    second = _read_end(second_text, closed=closed)
    if _has_note_on_both_ends(second_text):
        closed = second.is_closed
    first = _read_end(first_text, closed=closed)
    strict = ">" if _falls(first.text, second.text) else "<"
    return f"{first.text} {first.sign(strict)} {variable} {second.sign(strict)} {second.text}"


def _read_end(text: str, *, closed: bool) -> _EndInWords:
    """An end, which is `closed` or not unless a note after it says otherwise."""
    if note := _NOTE.search(text):
        text = text[: note.start()]
        closed = bool(note["included"])
    return _EndInWords(_in_digits(text), closed)


def _has_note_on_both_ends(last_end: str) -> bool:
    """A note of "inclusive" speaks of both ends, and one of "included" of the last alone."""
    note = _NOTE.search(last_end)
    if not note:
        return False
    return bool(note["both"]) or "clud" not in note[0].lower()


def _in_digits(end: str) -> str:
    return "0" if end.lower() == "zero" else end


def _falls(first: str, second: str) -> bool:
    """Whether the greater end comes first, as in "between -1 and -3"."""
    one, other = _PLAIN_END.fullmatch(first), _PLAIN_END.fullmatch(second)
    if not one or not other:
        return False
    ends_in_unit = _PLAIN_UNIT.fullmatch(other["rest"]) and other["rest"] != " pi"
    shares_unit = ends_in_unit and not one["rest"]
    if one["rest"] != other["rest"] and not shares_unit:
        return False
    return float(one["number"]) > float(other["number"])
