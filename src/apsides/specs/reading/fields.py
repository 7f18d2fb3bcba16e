"""Reading one field of a spec: a formula, a text or some symbols."""

from collections.abc import Container, Mapping
from typing import Any

from ...errors import Place
from ...expressions.calculus.varying import Varying
from ...expressions.reading.units import parse_unit
from ...expressions.units.unit import Unit
from ...expressions.vectors.names import VectorNames
from ...grading.formulas.symbols import Symbol, varying_of, vectors_of
from ..faults import Faults
from ..formulas import Formula, blame
from ..natural_units import check_is_plain
from ..schema import SymbolSchema
from ..spec import DeclaredSymbol
from ..texts.material import Material
from ..texts.templates import Template
from ..yaml_file import Document, Trail
from .templates import parse_template

_LARGEST_NUMBER = 1e300


class FieldReader:
    """Parses fields with the names that are known so far. Each field's trail says where to blame.

    A field's error is noted in `faults`, and a stand-in is returned, so that the reading goes on.
    """

    def __init__(self, document: Document, faults: Faults, material: Material) -> None:
        self.document = document
        self.faults = faults
        self.material = material
        self.has_natural_units = False
        self.names: set[str] = {"answer"}
        self.varying = Varying()  # among the symbols of the spec, or of the part that is being read
        self.vectors = VectorNames()  # likewise

    def place(self, trail: Trail) -> Place:
        return self.document.place(*trail)

    def formula(self, text: str, trail: Trail) -> Formula:
        with self.faults.noting():
            return Formula.parse(text, self.place(trail), self.names, self.varying, self.vectors)
        return Formula.unreadable(self.place(trail))

    def unit(self, text: str) -> Unit:
        """Raises `ExpressionError` for one that is not known, or that natural units rule out."""
        unit = parse_unit(text)
        if self.has_natural_units:
            check_is_plain(unit)
        return unit

    def formulas(self, texts: list[str], trail: Trail) -> tuple[Formula, ...]:
        return tuple(self.formula(text, (*trail, at)) for at, text in enumerate(texts))

    def template(self, text: str, trail: Trail) -> Template:
        is_block = trail in self.document.blocks
        with self.faults.noting():
            return parse_template(
                text, self.place(trail), self.names, self.faults, self.material, is_block=is_block
            )
        return Template([], self.place(trail))

    def symbols(
        self, written: Mapping[str, SymbolSchema | str], trail: Trail, known: Container[str] = ()
    ) -> dict[str, DeclaredSymbol]:
        """`known` are the symbols that are declared already."""
        symbols = {}
        for name, declaration in written.items():
            json = _symbol_json(declaration)
            symbols[name] = DeclaredSymbol(Symbol(), {})  # if its declaration is faulty
            with self.faults.noting(), blame(self.place((*trail, name))):
                symbols[name] = DeclaredSymbol(Symbol.of(name, json), json)
                self.unit(json.get("unit", ""))
        # The t of `r: {of: t}` needs no declaring either.
        for declared in list(symbols.values()):
            variable = declared.symbol.function_of
            if variable and variable not in symbols and variable not in known:
                symbols |= self.symbols({variable: "real"}, trail)
        return symbols

    def use_symbols(self, symbols: Mapping[str, DeclaredSymbol], trail: Trail) -> None:
        """Reads what follows with these symbols, and with the derivatives of those that vary."""
        self.names.update(symbols)
        with self.faults.noting(), blame(self.place(trail)):
            declared = {name: each.symbol for name, each in symbols.items()}
            self.varying = varying_of(declared)
            self.vectors = vectors_of(declared)


def _symbol_json(declaration: SymbolSchema | str) -> dict[str, Any]:
    """A symbol as a key declares it. A bare word, such as `positive`, is its domain."""
    if isinstance(declaration, str):
        return {"domain": declaration}
    json = declaration.model_dump(exclude_defaults=True)
    if isinstance(json.get("domain"), list):
        json["domain"] = [_number_or_text(end) for end in json["domain"]]
    return json


def _number_or_text(end: str) -> float | str:
    """An end of a domain. `pi/2` and `inf` stay text, since JSON has no such numbers."""
    try:
        number = float(end)
    except ValueError:
        return end
    if abs(number) < _LARGEST_NUMBER:
        return number
    return end
