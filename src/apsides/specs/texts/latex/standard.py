"""Commands of LaTeX and the AMS packages that are another way to write something that we know."""

import re

from .expanding import Rule, around, fixed
from .reading import LatexReader, is_word_command

# fmt: off
_SAME_AS = {
    "cfrac": r"\dfrac", "dbinom": r"\binom",
    "tbinom": r"\binom", "stackrel": r"\overset", "hphantom": r"\phantom", "lt": "<", "gt": ">", "vert": "|",
    "Vert": r"\|", "lVert": r"\|", "rVert": r"\|", "lbrace": r"\{", "rbrace": r"\}", "lbrack": "[", "rbrack": "]",
    "colon": ":", "coloneqq": ":=", "land": r"\wedge", "lor": r"\vee", "gets": r"\leftarrow", "bot": r"\perp",
    "leqslant": r"\le", "geqslant": r"\ge", "Longrightarrow": r"\implies", "Longleftrightarrow": r"\iff",
    "varnothing": r"\emptyset", "dotsc": r"\ldots", "dotsb": r"\cdots", "dag": r"\dagger", "hslash": r"\hbar",
    "sun": r"\odot", "Sun": r"\odot", "earth": r"\oplus", "Earth": r"\oplus", "degree": r"^{\circ}",
    "textdegree": r"^{\circ}", "AA": r"\text{Å}", "bmod": r"\;\mathrm{mod}\;", "thinspace": r"\,",
    "enspace": r"\;", ">": r"\:", "hfill": r"\quad", "cr": "\\\\", "newline": "\\\\",
}
_SAME_WITH_ARGUMENT = {"bm": "boldsymbol", "pmb": "boldsymbol", "mathbfit": "boldsymbol", "mathscr": "mathcal",
                       "Bbb": "mathbb", "widehat": "hat", "widetilde": "tilde"}
_FUNCTIONS = ["det", "arg", "sup", "inf", "deg", "dim", "gcd", "lg", "sech", "csch", "cosec", "arccot", "arcsec",
              "arsinh", "arcosh", "artanh", "arcsinh", "arccosh", "arctanh", "sgn", "tr", "Tr", "erf", "Re", "Im"]
# These change only spacing, size or numbering.
_UNSEEN = ["nonumber", "notag", "limits", "nolimits", "middle", "textstyle", "scriptstyle", "scriptscriptstyle",
           "mathstrut", "strut", "allowbreak", "displaybreak", "protect", "relax", "xspace", "mathop", "mathrel",
           "mathbin", "mathord", "smash", "ensuremath", "lefteqn", "mathnormal", "/"]
_SWITCHES = {"rm": "mathrm", "bf": "mathbf", "it": "mathit", "cal": "mathcal", "sf": "mathsf", "tt": "mathtt",
             "boldmath": "boldsymbol"}
_STYLED_WORDS = {"textbf": "mathbf", "textit": "mathit", "emph": "mathit", "textsf": "mathsf", "texttt": "mathtt"}
# fmt: on
_NEGATIONS = {"=": r"\ne ", r"\in": r"\notin "}


def _switch(font: str) -> Rule:
    r"""`{\rm eff}` is `\mathrm{eff}`. `\rm{m} v` is upright to its end, as it is in LaTeX."""
    return lambda reader: rf"\{font}{{{reader.rest_of_group()}}}"


def _styled_words(font: str) -> Rule:
    def rule(reader: LatexReader) -> str:
        words = re.sub(r"(?<!\\)\s+", r"\\ ", reader.argument()).replace("-", r"\text{-}")
        return rf"\{font}{{{words}}}"

    return rule


def _with_unseen_argument(replacement: str) -> Rule:
    def rule(reader: LatexReader) -> str:
        reader.accept("*")
        reader.argument()
        return replacement

    return rule


def _slashed_fraction(reader: LatexReader) -> str:
    """Each half is bracketed unless it is one number or one letter, and the whole stays apart from what follows."""
    halves = [reader.argument().strip(), reader.argument().strip()]
    top, bottom = (half if re.fullmatch(r"\d+|\\[A-Za-z]+|\w", half) else f"({half})" for half in halves)
    following = reader.peek()
    if following.isalnum() or following == "(" or is_word_command(following):
        return f"({top}/{bottom})"
    return rf"{top}/{bottom}\,"


def _negation(reader: LatexReader) -> str:
    relation = reader.argument()
    if relation not in _NEGATIONS:
        raise reader.error(r"can stand only before = and \in here.")
    return _NEGATIONS[relation]


def _labelled_arrow(reader: LatexReader) -> str:
    below = reader.option()
    arrow = rf"\overset{{{reader.argument()}}}{{\longrightarrow}}"
    if below:
        return rf"\underset{{{below}}}{{{arrow}}}"
    return arrow


RULES: dict[str, Rule] = {
    **{f"\\{name}": around(f"\\{same}{{", "}") for name, same in _SAME_WITH_ARGUMENT.items()},
    **{f"\\{name}": fixed(latex) for name, latex in _SAME_AS.items()},
    **{f"\\{name}": fixed(rf"\operatorname{{{name}}}") for name in _FUNCTIONS},
    **{f"\\{name}": fixed("") for name in _UNSEEN},
    **{f"\\{name}": _switch(font) for name, font in _SWITCHES.items()},
    **{f"\\{name}": _styled_words(font) for name, font in _STYLED_WORDS.items()},
    r"\hspace": _with_unseen_argument(r"\quad "),
    r"\vspace": _with_unseen_argument(""),
    r"\vphantom": _with_unseen_argument(""),
    r"\nicefrac": _slashed_fraction,
    r"\sfrac": _slashed_fraction,
    r"\flatfrac": _slashed_fraction,
    r"\not": _negation,
    r"\xrightarrow": _labelled_arrow,
    r"\pmod": around(r"\quad(\mathrm{mod}\ ", ")"),
    r"\substack": around(r"\begin{matrix}", r"\end{matrix}"),
}
