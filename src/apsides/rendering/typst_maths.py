"""The LaTeX that specs may use, as Typst maths.

The list of commands is short and closed, so a direct translation can be exact, with no general converter
to trust.
"""

import re
from functools import lru_cache

from ..expressions.printing.maths import FRACTIONS, OPERATORS, SIGNS, TOKEN

_SIGNS = SIGNS | {"epsilon": "ϵ", "phi": "ϕ", "vartheta": "ϑ", "varrho": "ϱ", "odot": "⊙", "circ": "∘"}
_SIGNS |= {"cdot": "⋅", "hbar": "ℏ"}
_SPACES = {
    ",": "thin",
    ":": "med",
    ";": "thick",
    " ": "space",
    "!": "#h(-0.17em)",
    "quad": "quad",
    "qquad": "wide",
}
_WRAPPERS = {
    "dot": "dot({})",
    "ddot": "dot.double({})",
    "hat": "hat({})",
    "vec": "arrow({})",
    "bar": "macron({})",
    "tilde": "tilde({})",
    "overline": "overline({})",
    "mathrm": "upright({})",
    "mathbf": "upright(bold({}))",
    "boldsymbol": "bold({})",
    "mathcal": "cal({})",
    "mathit": "italic({})",
}
_RIGHT = r"\right"
_LAST_SUBSCRIPT = re.compile(r"_\((?:[^()]|\([^()]*\))*\)$")
_FRACTIONS = {"frac": "{}", "tfrac": "inline({})", "dfrac": "display({})"}


def string(text: str) -> str:
    """A Typst string literal, in which nothing is markup."""
    return '"' + re.sub(r"[\x00-\x1f]", " ", text).replace("\\", "\\\\").replace('"', '\\"') + '"'


@lru_cache(maxsize=8192)
def to_typst(latex: str) -> str:
    return _Translator(TOKEN.findall(latex)).run()


def _character(char: str) -> str:
    return "\\" + char if char.isascii() and not char.isalnum() and char not in "+-='" else char


class _Translator:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens = tokens[::-1]

    def run(self, *closing: str) -> str:
        """Translates up to a closing token, which is left for the caller."""
        text = ""
        while self.skip_spaces() and self.tokens[-1] not in closing:
            piece = self.piece()
            if piece == "'" and (lowered := _LAST_SUBSCRIPT.search(text)):
                # Typst would put the prime on the subscript.
                text = f"{text[: lowered.start()]}'{lowered[0]}"
                continue
            if piece[:1] in ("^", "_", "'") and not text:
                text = "zws"
            # A space beside a bar or a string would show, so only words are kept apart.
            apart = re.match(r"[\w#]", piece) and piece[0] != "_" and re.search(r"[\w)]$", text)
            text += " " * bool(apart) + piece
        return text

    def skip_spaces(self) -> bool:
        while self.tokens and self.tokens[-1].isspace():
            self.tokens.pop()
        return bool(self.tokens)

    def until(self, closing: str) -> str:
        text = self.run(closing)
        del self.tokens[-1:]
        return text

    def argument(self) -> str:
        return (self.piece(whole_number=False) if self.skip_spaces() else "") or "zws"

    def words(self) -> str:
        if not self.skip_spaces() or (first := self.tokens.pop()) != "{":
            return string(first if self.tokens else "")
        text, depth = "", 1
        while self.tokens and (depth := depth + (self.tokens[-1] == "{") - (self.tokens[-1] == "}")):
            token = self.tokens.pop()
            text += "" if token in "{}" else SIGNS.get(token[1:], " ") if token[0] == "\\" else token
        del self.tokens[-1:]
        return string(text)

    def delimiter(self) -> str:
        found = self.argument()
        return "" if found == "\\." else found

    def piece(self, *, whole_number: bool = True) -> str:
        token = self.tokens.pop()
        name = token[1:]
        if token == "{":
            return self.until("}")
        if token in ("^", "_"):
            script = self.argument()
            return "degree" if token + script == "^∘" else f"{token}({script})"
        if token.isdigit() and whole_number:
            while self.tokens and (
                self.tokens[-1].isdigit()
                or (self.tokens[-1] == "." and "." not in token and "".join(self.tokens[-2:-1]).isdigit())
            ):
                token += self.tokens.pop()
            return token
        if token[0] != "\\":
            return {"&": "&", "~": "space"}.get(token) or _character(token)
        if name in FRACTIONS:
            return _FRACTIONS[name].format(f"frac({self.argument()},{self.argument()})")
        if name == "sqrt":
            order = self.tokens.pop() and self.until("]") if self.tokens[-1:] == ["["] else ""
            return f"root({order},{self.argument()})" if order else f"sqrt({self.argument()})"
        if name in _WRAPPERS:
            return _WRAPPERS[name].format(self.argument())
        if name in ("text", "textrm"):
            return f"upright({self.words()})"
        if name in OPERATORS or name == "operatorname":
            return f"op({self.words()})" if name == "operatorname" else name
        if name == "left":
            return f"lr({self.delimiter()}{self.until(_RIGHT)}{self.delimiter()})"
        if name.startswith("begin"):
            return self.environment(name[6:-1])
        if name == "\\":
            return "\\ "
        return _SPACES.get(name) or _character(_SIGNS.get(name, ""))

    def environment(self, name: str) -> str:
        end, rows = f"\\end{{{name}}}", []
        while self.tokens:
            cells = [self.run(end, "\\\\", "&")]
            while self.tokens and (last := self.tokens.pop()) == "&":
                cells.append(self.run(end, "\\\\", "&"))
            rows.append(cells)
            if not self.tokens or last == end:
                break
        if name == "pmatrix":
            return f"mat({';'.join(','.join(row) for row in rows)})"
        if name == "cases":
            return f"cases({','.join(' & quad '.join(row) for row in rows)})"
        return " \\ ".join(" & ".join(row) for row in rows)
