"""Cutting normalized text into tokens: numbers, names, functions, units, operators and brackets."""

from typing import NoReturn

from ...errors import ExpressionError
from ...regex_later import RegexLater
from ..calculus.operators import HIGHEST_ORDER
from ..calculus.varying import Rate
from ..tree import EULER, INFINITY, Constant, Name, Node, Number, Word
from ..units.unit import Unit
from .numbers import scan_number, scan_plain_number
from .tokens import Token, refuse_at
from .units import scan_unit
from .unknown_words import explain_unknown_word
from .vector_marks import CROSS, NO_CROSS_PRODUCT
from .vocabulary import LOOKALIKES, Vocabulary, WordPiece

MOST_TOKENS = 1000
TOO_LONG = "This has too many terms for us to work through. Simplify it."
IN_KELVIN = "Give the temperature in kelvin, as in 293 K."

_MOST_UNITS = 60
_ENDS_VALUE = frozenset({"atom", ")", "]", "}", "unit"})
_AXES = "ijkxyz"

_OPERATOR = RegexLater(
    r"\*\*|<=|>=|=<|=>|==|!=|&&"  # of two characters
    r"|\|\|(?= )"  # "or", unless the bars belong to absolute values
    r"|[-+*/^·×()\[\]{}<>=≈|,√∛&]"
)
_SAME_OPERATOR = {
    "**": "^", "·": "*", "×": "*", "==": "=", "≈": "=", "=<": "<=", "=>": ">=",
    "||": "or", "&&": "and", "&": "and",
}  # fmt: skip
_ROOT_SIGNS = {"√": "sqrt", "∛": "cbrt"}

_LETTER = r"[^\W\d]"
_WORD = RegexLater(rf"{_LETTER}(?:[\w☉⊕]|(?<={_LETTER})∞)*")  # GMm, M_☉, v_∞
_DOTTED_NAME = RegexLater(rf"{_LETTER}\w*(?:\.{_LETTER}\w*)*")  # an author's orbit.period
_QUOTED_WORD = RegexLater(r"""(["'])(.*?)\1""")
_PRIMES = RegexLater("['\"]+")
_SPACED_ARC = RegexLater(r"(?i)arc (sin|cos|tan|cot)(?![a-z])")
_LIBRARY_PREFIX = RegexLater(r"(?:math|np|numpy|Math|sp|sympy)\.(?=[A-Za-z])")  # np.sqrt
_X_FOR_TIMES = RegexLater(r"[xX](?= ?[\d(π]| ?pi| ?sqrt)")  # 2 x 3
_DOT_FOR_TIMES = RegexLater(rf"(?<={_LETTER}|\))\.(?={_LETTER}|\()")  # G.M
_RAISED_DECIMAL_POINT = RegexLater(r"(?<![\d.,^])\d+·(?!10 ?\^)\d+(?![\d.,])")  # 9·81, but not 2·10^3
# After a number, sec and arcsec are units unless an argument follows.
_SECANT = RegexLater(
    r"(?:sec ?(?:\^ ?[({]?-?\d[)}]? ?)?"  # sec, perhaps with a power
    r"|arcsec)"
    r"\((?:[-\d.(]|pi|π| ?sqrt)"  # a bracket that opens with a number
)
_OTHER_TEMPERATURE_SCALE = RegexLater(r"(?i)(?:deg(?:rees?)?)?(?:f|celsius|centigrade|fahrenheit)")


def tokenize(text: str, vocabulary: Vocabulary) -> list[Token]:
    """The tokens of normalized text. The last is always of the kind "end"."""
    return _Lexer(text, vocabulary).read_all()


class _Lexer:
    """Moves along a text. Each `read_` method adds the tokens that it finds there, and moves past them."""

    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.text = text
        self.vocabulary = vocabulary
        self.strict = vocabulary.strict
        self.tokens: list[Token] = []
        self.position = 0
        self.spaced = False  # whether a space stands before `position`
        self.last_kind = ""  # of the latest token
        self.units_left = _MOST_UNITS

    def read_all(self) -> list[Token]:
        """Reads to the end of the text."""
        text = self.text
        length = len(text)
        # These cannot begin a unit, and only a student's unit may begin with a bracket or a slash.
        signs = "+-^)(/" if self.strict or not self.vocabulary.units else "+-^)"
        while self.position < length:
            char = text[self.position]
            if char == " ":
                self.position += 1
                self.spaced = True
                continue
            if char in signs or (char == "*" and self.strict and not text.startswith("**", self.position)):
                self.add(char, self.position + 1)
            else:
                self.read_token(char)
            if len(self.tokens) > MOST_TOKENS and not self.strict:
                raise ExpressionError(TOO_LONG)
        self.tokens.append(Token("end", length, False))
        return self.tokens

    def add(
        self, kind: str, end: int, atom: Node | None = None, function: str = "", units: tuple[Unit, ...] = ()
    ) -> None:
        """Adds a token that runs from here to `end`, and moves there."""
        self.tokens.append(Token(kind, self.position, self.spaced, atom, function, units))
        self.position = end
        self.spaced = False
        self.last_kind = kind

    def refuse(self, problem: str, advice: str) -> NoReturn:
        """Refuses the text, pointing to this place."""
        refuse_at(self.text, self.position, problem, advice)

    def read_token(self, char: str) -> None:
        """Reads whatever begins with `char`."""
        may_be_unit = self.vocabulary.units and self.last_kind in _ENDS_VALUE and self.last_kind != "unit"
        if may_be_unit and self.read_unit():
            return
        if char in "0123456789" or (char in ".," and self.is_leading_decimal_sign(char)):
            self.read_number()
        elif self.strict and char.isalpha():
            self.read_authors_word()
        elif char == "∞":
            self.add("atom", self.position + 1, INFINITY)
        elif char in "'\"" and self.follows_function_symbol():
            self.read_primes()
        elif operator := _OPERATOR.match(self.text, self.position):
            self.read_operator(operator[0])
        elif self.strict:
            self.read_authors_word()
        else:
            self.read_students_word()

    # Numbers and operators

    def is_leading_decimal_sign(self, char: str) -> bool:
        """Whether a point or a comma begins a number, as in `.5`."""
        if char == "," and (self.strict or self.last_kind in _ENDS_VALUE):
            return False
        return self.text[self.position + 1 : self.position + 2].isdigit()

    def read_number(self) -> None:
        if self.strict:
            number, end = scan_plain_number(self.text, self.position)
        else:
            stands_alone = self.last_kind not in ("/", "function") and not self.starts_exponent()
            number, end = scan_number(self.text, self.position, self.vocabulary, stands_alone=stands_alone)
        self.add("atom", end, number)

    def starts_exponent(self) -> bool:
        """Whether this place follows `^`, perhaps with a sign between."""
        if self.last_kind in ("+", "-"):
            return len(self.tokens) > 1 and self.tokens[-2].kind == "^"
        return self.last_kind == "^"

    def read_operator(self, sign: str) -> None:
        """Reads an operator, a bracket or a root sign."""
        end = self.position + len(sign)
        if sign in _ROOT_SIGNS:
            self.add("function", end, function=_ROOT_SIGNS[sign])
            return
        if sign == "·" and self.may_be_decimal_point():
            self.refuse('The "·" could be a decimal point or a product', 'Use "." or "*".')
        if sign in "×·" and self.vocabulary.vectors:  # they then differ from each other, and from *
            self.add(sign, end)
            return
        self.add(_SAME_OPERATOR.get(sign, sign), end)

    def may_be_decimal_point(self) -> bool:
        """Whether the raised dot here could be the decimal point of `9·81`."""
        text, dot = self.text, self.position
        between_digits = text[dot - 1 : dot].isdigit() and text[dot + 1 : dot + 2].isdigit()
        nearby = text[max(0, dot - 9) : dot + 9]
        return between_digits and bool(_RAISED_DECIMAL_POINT.search(nearby))

    # Primes

    def follows_function_symbol(self) -> bool:
        """Whether the latest token is a symbol that is a function of another."""
        latest = self.tokens[-1].atom if self.tokens else None
        return isinstance(latest, Name) and latest.name in self.vocabulary.varying.function_of

    def read_primes(self) -> None:
        """Turns the latest token, the u of `u''`, into its derivative."""
        varying = self.vocabulary.varying
        primes = _PRIMES.match(self.text, self.position)
        token = self.tokens[-1]
        assert primes and isinstance(token.atom, Name)
        symbol = token.atom.name
        order = len(primes[0].replace('"', "''"))
        rate = Rate(symbol, varying.function_of[symbol], order)
        if order > HIGHEST_ORDER:
            self.refuse("There are too many primes", f"We read derivatives up to order {HIGHEST_ORDER}.")
        if "'" not in rate.name and len(varying.variables) > 1:
            self.refuse(
                "The prime could be by more than one variable", f"Write it as d{symbol}/d{rate.variable}."
            )
        self.tokens[-1] = token._replace(atom=Name(rate.name))
        self.position = primes.end()
        self.spaced = False

    # Units

    def read_unit(self) -> bool:
        """Reads a unit if one begins here, and says whether one did."""
        if self.text[self.position] in "]},<>=":
            return False
        if self.strict:
            start = self.start_of_authors_unit()
        else:
            start = self.start_of_students_unit()
        if start is None:
            return False
        if not self.units_left:
            self.refuse("There are too many units", "Work the value out, and give it with one unit.")
        scanned = scan_unit(self.text, start, self.vocabulary.declared, strict=self.strict)
        if not scanned:
            return False
        self.units_left -= 1
        self.add("unit", scanned.end, units=tuple(scanned.units))
        return True

    def follows_number(self) -> bool:
        return isinstance(self.tokens[-1].atom, Number)

    def start_of_authors_unit(self) -> int | None:
        """Where to look for a unit, if one may stand here. An author's comes straight after a number."""
        if not self.follows_number():
            return None
        if _WORD.match(self.text, self.position) or self.text[self.position] in "°%":
            return self.position
        return None

    def start_of_students_unit(self) -> int | None:
        """Where to look for a unit, if one may stand here. A declared name mostly outranks a unit."""
        text, start = self.text, self.position
        if _SECANT.match(text, start):
            return None
        is_apart_from_number = self.spaced and self.follows_number()
        if word := _WORD.match(text, start):
            if self.vocabulary.is_all_ones(word[0]):  # 6 M and 6 GM are 6
                return None
            meaning = self.vocabulary.meanings.get(word[0])
            if not isinstance(meaning, Name):
                return start
            if is_apart_from_number and meaning.name not in _AXES:  # 5 m is metres, even where m is a mass
                return start
            return None

        if text[start] in "*·" or (is_apart_from_number and text.startswith("1/", start)):  # 5*km, 5 1/s
            start += 1
        past_brackets = len(text) - len(text[start:].lstrip(" /([{"))
        first_word = _WORD.match(text, past_brackets)
        if first_word and first_word[0] in self.vocabulary.declared:
            return None
        if first_word and self.vocabulary.is_all_ones(first_word[0]):
            return None
        return start

    # Authors' words

    def read_authors_word(self) -> None:
        """Reads a quoted word, a word of logic, a function or a name. Words are never split."""
        match = _DOTTED_NAME.match(self.text, self.position)
        if not match:
            self.read_quoted_word()
            return
        word, end = match[0], match.end()
        if word in ("and", "or", "not"):
            self.add(word, end)
        elif word in self.vocabulary.names:
            self.add("atom", end, Name(word))
        elif self.text[end : end + 2].lstrip().startswith("("):
            self.add("function", end, function=self.authors_function(word, end))
        else:
            self.add("atom", end, self.constant_or_name(word, end))

    def read_quoted_word(self) -> None:
        quoted = _QUOTED_WORD.match(self.text, self.position)
        if not quoted:
            self.refuse(f'We cannot read "{self.text[self.position]}"', "Remove it.")
        self.add("atom", quoted.end(), Word(quoted[2]))

    def authors_function(self, word: str, end: int) -> str:
        """The function that a word before a bracket names. One that we do not know may be the spec's."""
        meaning = self.vocabulary.meanings.get(word)
        if isinstance(meaning, Constant):
            refuse_at(self.text, end, 'A "*" is missing', "Write every product with one.")
        if isinstance(meaning, str):
            return meaning
        return word

    def constant_or_name(self, word: str, end: int) -> Node:
        """What an author's undeclared word stands for."""
        meaning = self.vocabulary.meanings.get(word)
        if not isinstance(meaning, Constant):
            return Name(word)
        # An undeclared e is more often a forgotten eccentricity than Euler's number.
        if word == "e" and not self.text[end:].lstrip().startswith("^"):
            return Name(word)
        return meaning

    # Students' words

    def read_students_word(self) -> None:
        """Reads a word, which may be several names and functions run together."""
        if prefix := _LIBRARY_PREFIX.match(self.text, self.position):
            self.position = prefix.end()
        match = _WORD.match(self.text, self.position)
        if not match:
            self.read_stray_sign()
            return
        word = match[0]
        if word.lower() in ("and", "or") and word not in self.vocabulary.declared:
            self.add(word.lower(), match.end())
        elif pieces := self.vocabulary.split(word) or self.split_unusual_spelling(word):
            self.add_pieces(pieces)
        elif self.is_x_for_times(word):
            self.add("*", self.position + 1)
        elif pieces := self.pi_before_unit(word):
            self.add_pieces(pieces)
        else:
            self.refuse_word(word)

    def add_pieces(self, pieces: list[WordPiece]) -> None:
        """Adds a token for each piece of a word."""
        for spelling, meaning in pieces:
            end = self.position + len(spelling)
            if isinstance(meaning, str):
                self.add("function", end, function=meaning)
            else:
                self.add("atom", end, meaning)

    def split_unusual_spelling(self, word: str) -> list[WordPiece] | None:
        """The pieces of a word in look-alike letters, of `arc sin`, or of Mathematica's `E^(-x)`."""
        if pieces := self.vocabulary.split(word.translate(LOOKALIKES)):
            return pieces
        if arc := _SPACED_ARC.match(self.text, self.position):
            return [(arc[0], "a" + arc[1].lower())]
        if self.text.startswith("E^(-", self.position):
            return [(word, EULER)]
        return None

    def is_x_for_times(self, word: str) -> bool:
        """Whether the word begins with a letter x that is typed for a times sign."""
        if self.last_kind not in _ENDS_VALUE or word[0] in self.vocabulary.declared:
            return False
        if _X_FOR_TIMES.match(self.text, self.position):
            return True
        return word == "x" and self.spaced and self.text.startswith(" ", self.position + 1)

    def pi_before_unit(self, word: str) -> list[WordPiece] | None:
        """The π of `2πrad`. The rest of the word is left to be read as a unit."""
        if not self.vocabulary.units:
            return None
        if word.startswith("π"):
            return self.vocabulary.split("π")
        if word.startswith("pi"):
            return self.vocabulary.split("pi")
        return None

    def refuse_word(self, word: str) -> NoReturn:
        """Refuses a word that is no name, function or unit."""
        after_value = self.last_kind in _ENDS_VALUE
        if self.vocabulary.units and after_value and _OTHER_TEMPERATURE_SCALE.fullmatch(word):
            raise ExpressionError(IN_KELVIN)
        message = explain_unknown_word(self.text, self.position, word, self.vocabulary, after_value)
        raise ExpressionError(message)

    def read_stray_sign(self) -> None:
        """Reads the point of `G.M` as a times sign, and refuses any other sign."""
        char = self.text[self.position]
        if char == CROSS:
            raise ExpressionError(NO_CROSS_PRODUCT)
        if char == "±":
            self.refuse(f'We cannot read "{char}"', "Give one value, without its uncertainty.")
        if self.vocabulary.units or not _DOT_FOR_TIMES.match(self.text, self.position):
            self.refuse(f'We cannot read "{char}"', "Remove it.")
        self.add("*", self.position + 1)
