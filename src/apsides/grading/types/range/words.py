"""A range in words, rewritten with signs. "Between" leaves its ends out, and "from ... to" takes them in."""

import re

_LONGEST = 300
_MORE = "(?:more|greater|larger|bigger|higher|faster|longer)"
_LESS = "(?:less|fewer|smaller|lower|slower|shorter)"
_ABOVE = f"(?:{_MORE} than|above|over|beyond|exceed(?:s|ing)?)"
_BELOW = f"(?:{_LESS} than|below|under)"
_NOT = "(?:no|not|never|cannot|can't|does not)(?: be)?"
# The longer phrases come first, since they hold the shorter.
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
_FIRST_SIGNS = [(re.compile(rf"(?i)\b(?:{words})\b"), sign) for words, sign in _WITH_OR.items()]
_SIGNS = [(re.compile(rf"(?i)\b(?:{words})\b"), sign) for words, sign in _WITHOUT_OR.items()]
_AND_BEYOND = re.compile(
    rf"(?i) (?:(?:or|and) |(?=upwards?$))(?:(?P<more>{_MORE}|above|over|up(?:wards?)?|beyond)|{_LESS}|below|under|down)"
    r"(?=$|[,;]| or (?!equal)| and | but )"
)
_VERB = r"(?:(?:is|are|lies?|stays?|ranges?|runs?|goes|varies|(?:must|should|can|may|has to|needs to)(?: be| lie)?) )?"
_ANY = r"(?:(?:for|when|if) )?(?:(?:all|any|anything|anywhere|everything) )?(?:values? (?:of )?)?"

_INCLUDED, _EXCLUDED = "inclusive(?:ly)?|included|incl\\.?", "exclusive(?:ly)?|excluded|excl\\.?"
_NOTE = re.compile(rf"(?i),? \(?(?P<both>both |ends )?(?:(?P<included>{_INCLUDED})|{_EXCLUDED})\)?$")
_BETWEEN = re.compile(r"(?i)(?:strictly |in |(inclusively ))?between (.+?) & (.+)")
_FROM_TO = re.compile(
    r"(?i)(?:in the range (?:of )?)?(?:from )?([^<>=]+?),? "
    r"(?:(?:up )?to|through|until)(?P<open>,? (?:but )?(?:not including|excluding))?(?: and including)? ([^<>=]+)"
)
_AND_OF_BETWEEN = re.compile(r"(?i)(\bbetween .+?) and ")
_JOINT = re.compile(r"(?i),? (and|or|but) (?!equal|including|not including|excluding)")
_PLAIN_END = re.compile(r"(-?\d+(?:\.\d+)?)(.*)")
_INFINITE = re.compile(r"(?i)[-+]? ?(?:∞|oo|inf(?:ty|inity)?)")


def with_signs(text: str, variable: str, names: str) -> str:
    """The text with signs for its words. `names` is a pattern for the variable's spellings."""
    if len(text) > _LONGEST or not re.search(r"[A-Za-z]{2}", text):
        return text
    subject = re.compile(rf"(?i:{_ANY})(?:(?:{names}|[Ii]t) )?(?i:{_VERB})")
    text = _AND_OF_BETWEEN.sub(r"\1 & ", text)
    # Arrows stand in for "or more" and "or less", and & for the "and" of "between", until the text is cut.
    text = _AND_BEYOND.sub(lambda match: " ↑" if match["more"] else " ↓", text)
    for pattern, sign in _FIRST_SIGNS:  # these may hold an "or" that joins nothing
        text = pattern.sub(sign, text)
    pieces = _JOINT.split(text)
    for at in range(0, len(pieces), 2):
        pieces[at] = _clause(pieces[at], variable, subject)
    for at in range(1, len(pieces), 2):
        pieces[at] = "or" if pieces[at].lower() == "or" else "and"
    return re.sub(r"(?<=[,;] )(?=[<>])", f"{variable} ", " ".join(pieces))


def _clause(text: str, variable: str, subject: re.Pattern[str]) -> str:
    """One condition, with no "and" or "or" in it."""
    opening = subject.match(text)
    assert opening is not None
    rest = text[opening.end() :]
    if between := _BETWEEN.fullmatch(rest):
        return _two_ends(between[2], between[3], variable, closed=bool(between[1]))
    if (span := _FROM_TO.fullmatch(rest)) and span[1].lower() != "up" and not span[1].endswith("equal"):
        high = f"{span[3]} excluded" if span["open"] else span[3]
        return _two_ends(span[1], high, variable, closed=True)
    if rest.endswith(("↑", "↓")):
        end = _in_digits(re.sub(r"(?i)^(?:= ?|from )", "", rest[:-1]).strip())
        return f"{variable} {'>=' if rest[-1] == '↑' else '<='} {end}"
    for pattern, sign in _SIGNS:
        rest, text = pattern.sub(sign, rest), pattern.sub(sign, text)
    return f"{variable} {rest}" if rest.startswith(("<", ">", "!=")) else text


def _two_ends(first: str, second: str, variable: str, *, closed: bool) -> str:
    first_note, second_note = _NOTE.search(first), _NOTE.search(second)
    first_closed = second_closed = closed
    if second_note:
        second, second_closed = second[: second_note.start()], bool(second_note["included"])
        # "Inclusive" speaks of both ends, and "included" of the last alone.
        if second_note["both"] or "clud" not in second_note[0].lower():
            first_closed = second_closed
    if first_note:
        first, first_closed = first[: first_note.start()], bool(first_note["included"])
    first, second = _in_digits(first), _in_digits(second)
    sign = ">" if _falls(first, second) else "<"
    before, after = _sign(sign, first, closed=first_closed), _sign(sign, second, closed=second_closed)
    return f"{first} {before} {variable} {after} {second}"


def _in_digits(end: str) -> str:
    return "0" if end.lower() == "zero" else end


def _sign(strict: str, end: str, *, closed: bool) -> str:
    return f"{strict}=" if closed and not _INFINITE.fullmatch(end) else strict


def _falls(first: str, second: str) -> bool:
    """Whether the greater end comes first, as in "between -1 and -3"."""
    one, other = _PLAIN_END.fullmatch(first), _PLAIN_END.fullmatch(second)
    if not one or not other:
        return False
    shares_unit = not one[2] and re.fullmatch(r"°| [a-zA-Z/]+", other[2]) and other[2] != " pi"
    return bool(one[2] == other[2] or shares_unit) and float(one[1]) > float(other[1])
