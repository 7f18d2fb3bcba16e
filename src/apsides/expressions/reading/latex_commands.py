"""The LaTeX commands that we read, and the plain text for each."""

from itertools import product

from ..greek import LETTERS, VARIANTS
from .vector_marks import ARROW

_SPACES = ", ; : > quad qquad space thinspace medspace thickspace enspace enskip nobreakspace newline"
_UNSEEN = (
    "! / ( ) [ ] displaystyle textstyle scriptstyle rm it sf tt cal limits nolimits nonumber notag "
    "negthinspace small large Large normalsize left right middle mleft mright"
)
_BRACKET_SIZES = [size + side for size, side in product(("big", "Big", "bigg", "Bigg"), ("", "l", "r", "m"))]
_PREFIXES = "kilo mega giga tera centi milli micro nano pico femto"
_UNITS = (
    "metre meter second gram kilogram joule newton watt hertz kelvin pascal coulomb volt electronvolt "
    "radian minute hour day year tonne barn parsec lightyear arcminute arcsecond per squared cubed"
)

# Commands that take no argument, each with its plain text.
PLAIN = {
    **LETTERS,
    **VARIANTS,
    **{f"up{name}": letter for name, letter in LETTERS.items()},
    **dict.fromkeys([" ", *_SPACES.split()], " "),
    **dict.fromkeys([*_UNSEEN.split(), *_BRACKET_SIZES], ""),
    **dict.fromkeys(["le", "leq", "leqq", "leqslant"], "<="),
    **dict.fromkeys(["ge", "geq", "geqq", "geqslant"], ">="),
    **dict.fromkeys(["ne", "neq"], "!="),
    **dict.fromkeys(["approx", "simeq", "sim", "cong", "approxeq", "thickapprox", "doteq"], "≈"),
    **dict.fromkeys(["equiv", "coloneqq"], "="),
    **dict.fromkeys(["Rightarrow", "Longrightarrow", "implies", "therefore", "rightarrow", "to"], " ⇒ "),
    **dict.fromkeys(["vert", "lvert", "rvert", "Vert", "lVert", "rVert", "mid", "|"], "|"),
    **dict.fromkeys(["cup", "lor", "vee"], " or "),
    **dict.fromkeys(["cap", "land", "wedge"], " and "),
    **dict.fromkeys(["emptyset", "varnothing"], "∅"),
    **dict.fromkeys(["circ", "degree", "textdegree"], "°"),
    **dict.fromkeys(["celsius", "degreeCelsius"], "°C"),
    **dict.fromkeys(["times", "texttimes", "cross"], "×"),
    **dict.fromkeys(["cdot", "cdotp", "centerdot", "bullet"], "·"),
    **dict.fromkeys(["div", "slash"], "/"),
    **dict.fromkeys(["%", "percent"], "%"),
    **dict.fromkeys(["odot", "Sun", "astrosun"], "☉"),
    **dict.fromkeys(["oplus", "Earth"], "⊕"),
    **dict.fromkeys(["AA", "angstrom"], "Å"),
    **dict.fromkeys(["lt", "langle"], "<"),
    "gt": ">",
    "rangle": "> ",
    "partial": "∂",
    **dict.fromkeys(["{", "lbrace"], "{"),
    **dict.fromkeys(["}", "rbrace"], "}"),
    **{name: name for name in _PREFIXES.split()},
    **{name: f"{name} " for name in _UNITS.split()},
    "astronomicalunit": "au ",
    "max": "max",
    "min": "min",
    "textmu": "μ",
    "bf": ARROW,
    "ast": "*",
    "pm": "±",
    "mp": "∓",
    **dict.fromkeys(["infty", "inf"], "∞"),
    "in": " in ",
    "colon": ":",
    "\\": "; ",
    "lbrack": "[",
    "rbrack": "]",
    "prime": "'",
    "_": "_",
    "dd": "d",
    "imath": "i",
    "jmath": "j",
}

# siunitx's short forms, which mean units only inside its own commands.
_SHORT_UNITS = "m km cm mm nm fm s ms kg g N kN J kJ MJ W Hz K eV keV MeV GeV au square cubic"
IN_UNITS = {name: f"{name} " for name in _SHORT_UNITS.split()}

# The commands below take arguments. A font leaves its argument as it is.
FONTS = {
    "mathrm", "text", "textrm", "textnormal", "textup", "textsf", "texttt", "mathit", "textit", "mathnormal",
    "operatorname", "mathop", "mbox", "hbox", "mathsf", "mathtt", "mathbb", "mathcal", "mathscr", "boxed",
    "fbox", "ensuremath", "emph", "num",
}  # fmt: skip
VECTORS = {"mathbf", "textbf", "boldsymbol", "bm", "pmb", "mathbfit", "vb", "vec", "vv", "overrightarrow"}
SCRIPTS = {"textsuperscript": "^", "textsubscript": "_"}
DROPPED = {"hspace", "phantom", "hphantom", "vphantom", "color", "textcolor", "label", "tag"}
ACCENTS = {
    "dot": "dot", "ddot": "ddot", "hat": "hat", "widehat": "hat", "bar": "bar", "overline": "bar",
    "tilde": "tilde", "widetilde": "tilde",
}  # fmt: skip
SIUNITX = {"SI", "qty", "si", "unit", "ang", "tothe"}
FRACTIONS = {"frac", "dfrac", "tfrac", "cfrac", "nicefrac", "sfrac", "flatfrac"}
