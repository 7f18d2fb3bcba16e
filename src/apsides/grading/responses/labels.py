"""Whether what stands before an answer only names it.

`v`, `orbital speed`, `V(r)`, `dA/dt` and `r_a - r_p` do. A power, root, function or multiple of one name
does not: `cos theta = 0.6` says something else than `theta = 0.6`.
"""

import re
from functools import lru_cache

from ...errors import ExpressionError
from ...expressions.functions import STUDENT_SPELLINGS
from ...expressions.greek import LETTERS
from ...expressions.reading.units import scan_unit
from ...expressions.reading.vocabulary import Vocabulary
from ...regex_later import RegexLater

_LONGEST = 200
_GREEK = "|".join(LETTERS)
# A letter and what may follow it in one name: r_0, v_∞, v', r_+, v_c,max.
_NAME = r"[^\W\d][\w∞☉⊕']*(?:(?<=_)[-+])?(?:,\w+)?"
_WORD = RegexLater(_NAME)

# Spellings of functions that are also ordinary words or names.
_ALSO_WORDS = ("abs", "sign", "root", "power", "sh", "ch", "tg")
_SPELT = [spelling for spelling in STUDENT_SPELLINGS if spelling not in _ALSO_WORDS]
_ONE_SYMBOL = rf"(?:{_GREEK}|[^\W\d_])(?:_?\d|_\w+)?"
# Longer arguments, none of which ends a word as the "ond" of "second" does.
_SEVERAL_SYMBOLS = "|".join(
    [
        r"[a-z]?[Α-ω]\w*",  # cosωt, cosΔθ
        r"(?<=[a-z])[A-Z]\w*",  # logGM
        r"(?<=sqrt|cbrt)\w+",
        rf"(?:{_GREEK}|w)_?t|angle",
    ]
)
# A function, also run into its argument: cos, cosθ, log10, sqrt_e.
_FUNCTION = RegexLater(rf"(?:(?i:{'|'.join(_SPELT)})|tg)\d*_?(?P<argument>{_ONE_SYMBOL}|{_SEVERAL_SYMBOLS})?")
_SYMBOL_TWICE = RegexLater(rf"({_GREEK}|[^\W\d_](?:_\w+)?) \1")  # its square
# Words by which a label gives something else than the quantity: "speed squared", "half the period".
_CHANGING_WORDS = RegexLater(
    r"""(?ix) \b (?:
        squares? | sq | sqd | cubes? | root(?=\ ?[\w(]) | reciprocal | inverse | inv | power\ (?:of\ )?\d
      | logarithm | (?:arc)?(?:sine|cosine|tangent|cotangent|secant|cosecant) | exponential
      | twice | thrice | doubled? | tripled? | half | halved | quarter | (?:third|fifth|tenth)s?\ of
      | times\ \w+ | x\ ?\d+\ ?$(?<=\ \d) | one\ over | (?:divided|multiplied)\ by\ (?:\d+|two|three|pi)
      | (?:two|three|four|ten)\ \w | (?:plus|over)\ (?:\d+|one|two) | minus | negative | opposite
      | to\ the\ (?:power|second|third|fourth) | per\ ?cent\ of
    ) \b | (?:squared|cubed|_sq|_square|_inv)\b | \binv_ | √ | ∛"""
)
# Set phrases that name a quantity, although they hold one of those words.
_SET_PHRASES = RegexLater(r"(?i)(?:root[ -])?mean[ -]squared?|inverse[ -](?:square|cube) (?=\w)|half[ -]life")
# A denial, an inequality or a list.
_NOT_ONE_STATEMENT = RegexLater(
    r"(?i)\b(?:or|not|never|isn't|than|at least|at most)\b|[<>!;±∓⇒]|,(?!\w)|\d\D{0,12} and "
)
# Units that would pass for a function or a power: "period in sec", "area in square metres".
_UNIT_IN_WORDS = RegexLater(r" in (?:sec|square \w+|cubic \w+)$")

# The 2 of d^2r/dt^2.
_ORDER = r"(?:\^[({]?\d[)}]?)?"
# Each of the next five counts as one name: dA/dt, <r^2>, |v|, Δv and V(r = R).
_DERIVATIVE = RegexLater(rf"\(?[d∂]{_ORDER} ?(?:{_NAME})? ?\)? ?/ ?\(? ?[d∂] ?{_NAME}{_ORDER}\)?")
_AVERAGE = RegexLater(r"<[\w/^(){} -]{1,40}>(?:_\w+)?")
_SIZE = RegexLater(rf"\|\|? ?(?:Δ ?)?{_NAME} ?\|\|?|abs\({_NAME} ?\)")
_CHANGE_IN = RegexLater(r"(?:[Δδ∆]|\b[Dd]elta\b)[ -]?(?=[^\W\d])")
_VALUE_AT = RegexLater(rf"({_NAME}) ?[(\[][\w ,.=°∞/^*+-]*[)\]]")
_VALUE_AT_ONE_SYMBOL = RegexLater(rf"{_NAME}\(\w+\)")

# Pi, or the x of "2 x r". Either makes a multiple, and is no name.
_PI = RegexLater(r"π|(?<![^\W\d])pi\b|(?<=\d) ?x ")
# A name or an abbreviation such as K.E., and up to nine more words.
_PROSE = RegexLater(rf"(?:(?:[A-Z]\.){{1,3}}[A-Z]?|{_NAME}\.?)(?:(?: |(?<=\w\w)-(?=\w\w))[\w'.]+){{0,9}}")
_SYMBOL_AFTER_WORDS = RegexLater(r"(?<=[a-z]{3}),(?= \w+$)")  # orbital radius, r
_ARTICLE = RegexLater(r"(?i)\b(?:the|of|value)\b")
_EXPONENT_OF_NUMBER = RegexLater(r"(?<=\d)[eE][-+]?\d+")  # the e3 of 7.66e3
_NOT_IN_NAME = RegexLater(r"\W")
# A word that carries on the name before it, as in "orbital speed". A Greek letter or a function does not.
_FURTHER_WORD = RegexLater(
    rf"(?<=\w)[ -](?!(?:{_GREEK}|{'|'.join(STUDENT_SPELLINGS)})(?![a-z]))[a-z]{{3,}}\b"
)

# What changes a combination of names as a whole: cos(ωt), (r_a - r_p)^2, 2(r_a - r_p).
_OUTER_FUNCTION = RegexLater(
    r"(?i)(?:[a-z]{2,} ){0,4}(?:sin|cos|tan|cot|sec|csc|log|ln|lg|exp|[eℯ] ?\^(?![({]?\d))(?!\w* ?\^ ?[({]?-1)"
)
_OUTER_POWER_OR_MULTIPLE = RegexLater(r"(?:@|\w+) ?\^ ?(?:@|-?[\w.]+)|(?:-|\d+ ?[*×·]?) ?@")  # @ is a bracket
_INNERMOST_BRACKET = RegexLater(r"[(\[{][^()\[\]{}]*[)\]}]")
# The last digit of a number that a word follows.
_BEFORE_UNIT = RegexLater(r"\d(?= [^\W\d])")


@lru_cache(maxsize=1024)
def is_name(text: str) -> bool:
    """Whether the text is one name, in symbols or in words."""
    if len(text) > _LONGEST:
        return False
    text = _with_plain_names(text)
    if _CHANGING_WORDS.search(text):
        return False
    text = _SYMBOL_AFTER_WORDS.sub("", text)
    while text[:1] in ("(", "{") and text[-1:] in (")", "}"):
        text = text[1:-1].strip()
    if (value_at := _VALUE_AT.fullmatch(text)) and value_at[1].lower() != "root":
        text = value_at[1]
    if _SYMBOL_TWICE.fullmatch(text):
        return False
    if not _PROSE.fullmatch(text) or _PI.search(text) or _NOT_ONE_STATEMENT.search(text):
        return False
    return not any(map(_function_in, _WORD.findall(text)))


def is_combination(text: str, vocabulary: Vocabulary | None = None) -> bool:
    """Whether the text is built of several names, as `r_a - r_p` and `sqrt(GM/r)` are."""
    if len(text) > _LONGEST or not is_one_statement(text):
        return False
    text = _with_plain_names(text)
    if _CHANGING_WORDS.search(text.replace("√", " sqrt ")):
        return False
    if _OUTER_FUNCTION.match(text) or _OUTER_POWER_OR_MULTIPLE.fullmatch(_brackets_hidden(text)):
        return False
    return len(names_in_text(text, vocabulary)) > 1


def is_one_statement(text: str) -> bool:
    """Whether the text is free of denials, inequalities and lists."""
    if text[:1].isalpha():
        text = _SYMBOL_AFTER_WORDS.sub("", text)
    text = _AVERAGE.sub("q", text)  # its angle brackets are no inequality
    return not _NOT_ONE_STATEMENT.search(_brackets_hidden(text))


def names_in_text(text: str, vocabulary: Vocabulary | None = None) -> set[str]:
    """The names in a formula that need not be declared. Words in a row count as one."""
    if vocabulary is None or vocabulary.units:
        text = _without_units(text)
    text = _EXPONENT_OF_NUMBER.sub("", text)
    text = _PI.sub(" ", text)
    text = _FURTHER_WORD.sub("", text)
    text = _ARTICLE.sub(" ", text)
    text = _VALUE_AT.sub(_as_one_name, text)
    names = set()
    for word in _WORD.findall(text):
        if function := _function_in(word):
            if function["argument"]:
                names.add(function["argument"])
        elif vocabulary and (pieces := vocabulary.split(word)):
            names |= {spelling for spelling, meaning in pieces if not isinstance(meaning, str)}
        elif word not in STUDENT_SPELLINGS:
            names.add(word)
    return names


def not_a_label(text: str) -> ExpressionError:
    """The error for an answer given under a label such as `v^2`, which changes what follows it."""
    return ExpressionError(
        f'This gives "{text[:40]}", which may not be what was asked. '
        "Work out the thing asked for, and give that alone."
    )


def _brackets_hidden(text: str) -> str:
    """The text with @ for each bracket and all that it holds, to a modest depth."""
    for _ in range(8):
        text, found = _INNERMOST_BRACKET.subn("@", text)
        if not found:
            break
    return text


def _without_units(text: str) -> str:
    """The text without the unit that follows each of its first few numbers."""
    numbers = list(_BEFORE_UNIT.finditer(text))[:8]
    for number in reversed(numbers):
        if found := scan_unit(text, number.end()):
            text = text[: number.end()] + text[found.end :]
    return text


def _as_one_name(value_at: re.Match[str]) -> str:
    """`V(r)` is one name, but `cos(x)` and `a(1 - e)` keep their brackets."""
    whole, name = value_at[0], value_at[1]
    if _VALUE_AT_ONE_SYMBOL.fullmatch(whole) and not _function_in(name):
        return _NOT_IN_NAME.sub("_", whole)
    return whole


def _with_plain_names(text: str) -> str:
    """Derivatives, averages and sizes, each as a plain name of its own."""
    text = _SET_PHRASES.sub("mean", text)
    text = _UNIT_IN_WORDS.sub("", text)
    text = _CHANGE_IN.sub("Δ", text)
    for pattern in (_DERIVATIVE, _AVERAGE, _SIZE):
        text = pattern.sub(_stand_in, text)
    return text.strip()


def _stand_in(match: re.Match[str]) -> str:
    """A name for the match. A bracket that it opens or closes for its neighbours is kept."""
    unclosed = match[0].count("(") - match[0].count(")")
    name = "q_" + _NOT_IN_NAME.sub("", match[0])
    if unclosed < 0:
        return name + ")" * -unclosed
    return "(" * unclosed + name


def _function_in(word: str) -> re.Match[str] | None:
    """The function that a word spells, with any `argument` that is run into it."""
    if word in LETTERS:
        return None
    return _FUNCTION.fullmatch(word)
