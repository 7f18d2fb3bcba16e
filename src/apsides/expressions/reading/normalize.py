"""Unicode and pasted LaTeX, turned into the plain text that the lexer reads."""

import re
import unicodedata

from ...errors import ExpressionError
from ...regex_later import RegexLater
from .pasted_latex import from_latex
from .vector_marks import ARROW, arrows_for_bold, without_arrows

# Plain text, and the characters that stand for it.
_SAME_SIGNS = {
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
_FRACTION_SIGNS = "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"


def _plain_signs() -> dict[int, str]:
    """The table by which `str.translate` makes each sign plain."""
    table = {}
    for plain, signs in _SAME_SIGNS.items():
        for sign in signs:
            table[ord(sign)] = plain
    for sign in _FRACTION_SIGNS:
        fraction = unicodedata.normalize("NFKC", sign).replace("⁄", "/")
        table[ord(sign)] = f"({fraction})"
    return table


_PLAIN_SIGNS = _plain_signs()

# Unicode
_RAISED_ZERO = RegexLater("(?<=[0-9])(?<!10)⁰(?![⁰¹²³⁴⁵⁶⁷⁸⁹])")  # a phone's nearest thing to a degree sign
_RAISED_O = RegexLater("(?<=[0-9])ᵒ")
_CUBE_ROOT = RegexLater(r"(?<![\w)\]}|⁻])³√")  # with nothing to cube, the 3 belongs to the root
_MIXED_NUMBER = RegexLater(r"(?<![\w.^])(\d+) ?([½⅓⅔¼¾])")
_SUPERSCRIPT = RegexLater(
    r"\^?"
    "([⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱʰʲʳʷʸˡˢˣᵃ-ᵡᶜᶠᶻᶿ⁽⁾¯]+"  # raised digits, signs and letters
    "(?:[ᐟ⁄/˙·][⁰¹²³⁴⁵⁶⁷⁸⁹]+)?)"  # the rest of a fraction or a decimal
)
_SUPERSCRIPT_SIGNS = str.maketrans("ᐟ˙·¯", "/..-")
_LOWERED = RegexLater("_?([₀-₉ₐ-ₜᵢ-ᵥ]+)")
_ACCENTED = RegexLater("(\\w)([\u0307\u0308\u0302\u0304\u0305])")
_ACCENT_NAMES = {
    "\u0307": "_dot ",
    "\u0308": "_ddot ",
    "\u0302": "_hat ",
    "\u0304": "_bar ",
    "\u0305": "_bar ",
}
_ACCENTS_APART = str.maketrans(
    {char: unicodedata.normalize("NFD", char) for char in "ṙẋẏżîĵŷẑẍÿȦȧḂḃĖĠḣṀṁṗṘṡṪẇẊẌ"}
)
_EMOJI_SELECTOR = "\ufe0f"
_LONGEST_SPELT_OUT = 4000

# Subscripts
_SPACED_UNDERSCORE = RegexLater(r"(?<=[^\W\d]) _ ?(?=[\w{])")  # r _ a
_DOUBLE_BRACES = RegexLater(r"(?<=_)\{ ?\{([^{}]{1,20})\} ?\}")  # r_{{a}}
_BRACED_STEM = RegexLater(r"(?<![\^_])\{ ?([^\W\d]\w{0,20}) ?\} ?(?=_)")  # {r}_{a}
_BRACKETED_SUBSCRIPT = RegexLater(r"_ ?[{(] ?([\w☉⊕∞ ,]+?) ?[})]")  # v_{r, 0}
_SHORT_POWER = r"\^(?:-?\d|\{[^{}]{1,12}\}|\(-?\d\))"
_WHOLE_SUBSCRIPT = (
    r"_(?:\{[^{}]{1,20}\}"  # in braces
    r"|(?:max|min|esc|inf|eff|[Ss]un|[Ee]arth)\b"  # a usual word
    r"|[\w☉⊕∞])"  # one sign
)
_POWER_BEFORE_SUBSCRIPT = RegexLater(f"({_SHORT_POWER})({_WHOLE_SUBSCRIPT})")  # v^2_0, R^{-3}_{earth}
_ACCENT_BEFORE_SUBSCRIPT = RegexLater(  # \dot{r}_0
    r"(_(?:d?dot|hat|bar|tilde)) ?"
    r"(_(?:\d+|[^\W_]\b|[^\W\d_]{2,9}\b))"  # digits, one sign or a short word
)

# Tildes
_TIE_BEFORE_UNIT = RegexLater(r"(?<![\w])[\d.]{1,30}(?:e-?\d+)?~[^\W\d]|\}~")  # 5~km
_TIE = RegexLater(r"(?<! )~|~(?! )")
_TILDE_IN_DIGITS = RegexLater(r"(?<=\d)~(?=\d{3}(?![\d.]))")  # 42~164
_TILDE_IN_RANGE = RegexLater(r"(?<![\w.])([\d.]{1,30}) ?~ ?(?=\d)")  # 1~2

_BRACED_COMMA = RegexLater(r"(?<=\d)\{,\}(?=\d)")  # LaTeX's 1{,}5, which has no backslash to give it away


def normalize(text: str) -> str:
    """Typed or pasted text as plain text, with single spaces."""
    if not text.isascii():
        text = _from_unicode(text)
    text = text.translate(_PLAIN_SIGNS)
    if "~" in text:
        text = _without_tildes(text)
    if "\\" in text or "$" in text:
        text = from_latex(text)
    text = _BRACED_COMMA.sub(",", text)
    if ARROW in text or ("×" in text and "_" in text):
        text = without_arrows(text)
    if "_" in text:
        text = _with_plain_subscripts(text)
    if not text.isprintable():
        hidden = next(char for char in text if not char.isprintable())
        raise ExpressionError(f"There is an invisible character (U+{ord(hidden):04X}) here. Type it again.")
    return " ".join(text.split())


def is_blank(text: str) -> bool:
    """Whether there is nothing to see."""
    if text.isascii():  # which has no formatting characters
        return not text.strip()
    return all(char.isspace() or unicodedata.category(char) == "Cf" for char in text)


def _with_plain_subscripts(text: str) -> str:
    """Puts each subscript straight after its letter, with no brackets: `{v}^2_{0}` becomes `v_0^2`."""
    text = _SPACED_UNDERSCORE.sub("_", text)
    text = _DOUBLE_BRACES.sub(r"{\1}", text)
    text = _BRACED_STEM.sub(r"\1", text)
    text = _POWER_BEFORE_SUBSCRIPT.sub(r"\2\1 ", text)
    text = _BRACKETED_SUBSCRIPT.sub(_unbracketed_subscript, text)
    return _ACCENT_BEFORE_SUBSCRIPT.sub(r"\2\1 ", text)


def _unbracketed_subscript(match: re.Match[str]) -> str:
    return "_" + match[1].replace(" ", "").replace(",", "")


def _without_tildes(text: str) -> str:
    """Reads each tilde as LaTeX's space, as the "to" of a range, or as "about"."""
    is_latex = "\\" in text or "$" in text or _TIE_BEFORE_UNIT.search(text)
    if is_latex:
        text = _TILDE_IN_DIGITS.sub(" ", text)
        text = _TILDE_IN_RANGE.sub(r"\1 to ", text)
        text = _TIE.sub(" ", text)
    text = _TILDE_IN_RANGE.sub(r"\1 to ", text)
    return text.replace("~", "≈")


def _from_unicode(text: str) -> str:
    """Spells out raised, lowered, accented and styled characters, and drops those that cannot be seen."""
    text = arrows_for_bold(text)
    text = _RAISED_ZERO.sub("°", text)
    text = _RAISED_O.sub("°", text)
    text = _CUBE_ROOT.sub("∛", text)
    text = _MIXED_NUMBER.sub(r"(\1+\2)", text)
    text = _SUPERSCRIPT.sub(lambda match: f"^({match[1].translate(_SUPERSCRIPT_SIGNS)})", text)
    text = _LOWERED.sub(r"_\1", text)
    text = text.translate(_ACCENTS_APART)
    text = _ACCENTED.sub(lambda match: match[1] + _ACCENT_NAMES[match[2]], text)
    text = text.translate(_PLAIN_SIGNS)
    # NFKC would make ℓ a plain l, and a problem may use both.
    text = "ℓ".join(unicodedata.normalize("NFKC", part) for part in text.split("ℓ"))
    if len(text) > _LONGEST_SPELT_OUT:
        raise ExpressionError("This is too long once its special characters are spelt out. Shorten it.")
    return _with_plain_digits_and_spaces(text)


def _with_plain_digits_and_spaces(text: str) -> str:
    """Makes the digits and spaces of every script ASCII, and drops formatting characters."""
    chars = []
    for char in text:
        if char.isdecimal():
            chars.append(str(unicodedata.digit(char)))
        elif char.isspace():
            chars.append(" ")
        elif unicodedata.category(char) != "Cf" and char != _EMOJI_SELECTOR:
            chars.append(char)
    return "".join(chars)
