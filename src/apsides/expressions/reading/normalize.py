"""Unicode and pasted LaTeX, turned into the plain text that the lexer reads."""

import re
import unicodedata

from ...errors import ExpressionError
from .pasted_latex import from_latex
from .vector_marks import ARROW, arrows_for_bold, without_arrows

_SAME = {
    "-": "−–—‐‑‒﹣ー",
    "*": "∗⁢✱",
    "·": "⋅∙•・",
    "×": "✕✖⨯╳",
    "/": "÷⁄∕",
    "°": "º˚∘",
    "'": "′’‘´ʹ",
    '"': "″”“〃",
    "<=": "≤⩽≦",
    ">=": "≥⩾≧",
    "!=": "≠",
    "≈": "≃≅∼≒≐",
    "<": "⟨〈〈",
    ">": "⟩〉〉",
    "|": "∣‖",
    "☉": "⊙",
    "⊕": "🜨♁",
    "^": "ˆ",
    ",": "、٫",
    ".": "。",
    "(": "〖",
    ")": "〗",
    "[": "【",
    "]": "】",
    "∅": "Ø⌀",
    " and ": "∧∩",
    " or ": "∨∪或",
    " in ": "∈∊",
    "ħ": "ℏ",
    "⇒": "⟹→⟶∴",
    "=": "≡",
    " ": "\t\n\r⁡",
}
_TABLE = {ord(char): plain for plain, chars in _SAME.items() for char in chars}
_TABLE |= {
    ord(char): f"({unicodedata.normalize('NFKC', char).replace('⁄', '/')})" for char in "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
}
_MIXED = re.compile(r"(?<![\w.^])(\d+) ?([½⅓⅔¼¾])")
_RAISED = re.compile("\\^?([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱʰʲʳʷʸˡˢˣᵃ-ᵡᶜᶠᶻᶿ⁽⁾¯]+(?:[ᐟ⁄/˙·][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)")
_RAISED_SIGNS = str.maketrans("ᐟ˙·¯", "/..-")
_LOWERED = re.compile("_?([₀-₉ₐ-ₜᵢ-ᵥ]+)")
_ACCENTS = re.compile("(\\w)([\u0307\u0308\u0302])")
_ACCENT_NAMES = {"\u0307": "_dot ", "\u0308": "_ddot ", "\u0302": "_hat "}
_PRECOMPOSED = str.maketrans({char: unicodedata.normalize("NFD", char) for char in "ṙẋẏżîĵŷẑ"})
# A power typed before its subscript: v^2_0, R^{-3}_{earth}. Without braces, a subscript is one sign or a usual word.
_POWER = r"\^(?:-?\d|\{[^{}]{1,12}\}|\(-?\d\))"
_WHOLE_SUBSCRIPT = r"_(?:\{[^{}]{1,20}\}|(?:max|min|esc|inf|eff|[Ss]un|[Ee]arth)\b|[\w☉⊕∞])"
_POWER_FIRST = re.compile(f"({_POWER})({_WHOLE_SUBSCRIPT})")
_BRACED_COMMA = re.compile(r"(?<=\d)\{,\}(?=\d)")
_SUBSCRIPT = re.compile(r"_ ?[{(] ?([\w☉⊕∞ ,]+?) ?[})]")
_DOUBLE_BRACES = re.compile(r"(?<=_)\{ ?\{([^{}]{1,20})\} ?\}")
_BRACED_STEM = re.compile(r"(?<![\^_])\{ ?([^\W\d]\w{0,20}) ?\} ?(?=_)")  # {r}_{a}
_ACCENT_FIRST = re.compile(r"(_(?:d?dot|hat|bar|tilde)) ?(_(?:\d+|[^\W_]\b|[^\W\d_]{2,9}\b))")  # \dot{r}_0
_SPACED_SUBSCRIPT = re.compile(r"(?<=[^\W\d]) _ ?(?=[\w{])")
# A tilde is LaTeX's space, or "about", or the "to" of a range.
_TIE_BEFORE_UNIT = re.compile(r"(?<![\w])[\d.]{1,30}(?:e-?\d+)?~[^\W\d]|\}~")
_TIE = re.compile(r"(?<! )~|~(?! )")
_TILDE_IN_DIGITS = re.compile(r"(?<=\d)~(?=\d{3}(?![\d.]))")
_TILDE_RANGE = re.compile(r"(?<![\w.])([\d.]{1,30}) ?~ ?(?=\d)")
_MOST_EXPANDED = 4000


def normalize(text: str) -> str:
    if not text.isascii():
        text = _from_unicode(text)
    text = text.translate(_TABLE)
    if "~" in text:
        text = _without_tildes(text)
    if "\\" in text or "$" in text:
        text = from_latex(text)
    text = _BRACED_COMMA.sub(",", text)  # LaTeX, though it may have no backslash
    if ARROW in text or ("×" in text and "_" in text):
        text = without_arrows(text)
    if "_" in text:
        text = _SPACED_SUBSCRIPT.sub("_", text)
        text = _BRACED_STEM.sub(r"\1", _DOUBLE_BRACES.sub(r"{\1}", text))
        text = _POWER_FIRST.sub(r"\2\1 ", text)
        text = _SUBSCRIPT.sub(lambda match: f"_{re.sub('[ ,]', '', match[1])}", text)
        text = _ACCENT_FIRST.sub(r"\2\1 ", text)
    if not text.isprintable():
        odd = next(char for char in text if not char.isprintable())
        raise ExpressionError(f"There is an invisible character (U+{ord(odd):04X}) here. Type it again.")
    return " ".join(text.split())


def is_blank(text: str) -> bool:
    """Whether there is nothing to see."""
    return all(char.isspace() or unicodedata.category(char) == "Cf" for char in text)


def _without_tildes(text: str) -> str:
    if "\\" in text or "$" in text or _TIE_BEFORE_UNIT.search(text):
        text = _TILDE_IN_DIGITS.sub(" ", text)
        text = _TIE.sub(" ", _TILDE_RANGE.sub(r"\1 to ", text))
    return _TILDE_RANGE.sub(r"\1 to ", text).replace("~", "≈")


def _from_unicode(text: str) -> str:
    text = arrows_for_bold(text)
    text = re.sub("(?<=[0-9])(?<!10)⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])", "°", text)  # a phone's nearest thing to a degree sign
    text = re.sub("(?<=[0-9])ᵒ", "°", text)
    text = re.sub(r"(?<![\w)\]}|⁻])³√", "∛", text)  # with nothing to cube, the 3 belongs to the root
    text = _MIXED.sub(r"(\1+\2)", text)
    text = _RAISED.sub(lambda match: f"^({match[1].translate(_RAISED_SIGNS)})", text)
    text = _LOWERED.sub(r"_\1", text)
    text = _ACCENTS.sub(lambda match: match[1] + _ACCENT_NAMES[match[2]], text.translate(_PRECOMPOSED))
    # NFKC would make ℓ a plain l, and a problem may use both.
    parts = text.translate(_TABLE).split("ℓ")
    text = "ℓ".join(unicodedata.normalize("NFKC", part) for part in parts)
    if len(text) > _MOST_EXPANDED:
        raise ExpressionError("This is too long once its special characters are spelt out. Shorten it.")
    return "".join(
        str(unicodedata.digit(char)) if char.isdecimal() else " " if char.isspace() else char
        for char in text
        if unicodedata.category(char) != "Cf" and char != "\ufe0f"
    )
