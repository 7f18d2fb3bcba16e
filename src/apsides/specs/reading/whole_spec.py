"""Reading a spec from top to bottom: first its names, then everything that may use them."""

from ...errors import Place, SpecError
from ...grading.formulas.symbols import NAME
from ..formulas import blame
from ..givens import Source
from ..schema import SpecSchema
from ..spec import Spec
from ..validation import validated
from ..yaml_file import Document
from .fields import FieldReader
from .figures import read_figure
from .givens import Tables, constant_row, read_source
from .parts import SharedByParts, read_part
from .situations import StatedSituations, read_own_situation
from .sub_parts import parts_to_answer

_RESERVED_NAMES = frozenset(
    {"answer", "pi", "inf", "and", "or", "not", "if", "orbit", "well", "simulated", "true", "false"}
)
_MOST_NAMES = 200


def read_spec(document: Document, tables: Tables) -> Spec:
    """The spec in a file, parsed. Its names and dimensions are still to be checked."""
    _refuse_exam_file(document)
    written = validated(document, SpecSchema, "a problem spec")

    sources = []
    for name, given in written.given.items():
        sources.append(read_source(name, given, document.place("given", name), tables))
    latex_of_constants = {}
    for name in written.constants:
        place = document.place("constants")
        with blame(place):
            constant = constant_row(name, tables)
        sources.append(Source(name, place, rows=[{name: constant["value"]}]))
        latex_of_constants[name] = constant["latex"]

    places = _places_of_names(document, written, sources)
    reader = FieldReader(document)
    reader.names.update(places)

    symbols = reader.symbols(written.symbols, ("symbols",))
    reader.use_symbols(symbols, ("symbols",))
    situations = StatedSituations(read_own_situation(reader, written, ()), written.orbits)
    assume = reader.formulas(written.assume, ("assume",))
    shared = SharedByParts(places, symbols, assume, situations)
    return Spec(
        document=document,
        written=written,
        sources=tuple(sources),
        constants=latex_of_constants,
        symbols=symbols,
        lets={name: reader.formula(text, ("let", name)) for name, text in written.let.items()},
        require=reader.formulas(written.require, ("require",)),
        situations=situations.of_spec(reader),
        statement=reader.template(written.statement, ("statement",)),
        figure=read_figure(reader, written.figure, ("figure",)),
        parts=tuple(read_part(reader, shared, part) for part in parts_to_answer(document, written.parts)),
        places=places,
    )


def _refuse_exam_file(document: Document) -> None:
    data = document.data
    if isinstance(data, dict) and "problems" in data and "parts" not in data:
        reason = "this is an exam file, not a problem. Use `apsides build`."
        raise SpecError(document.place("problems"), reason)


def _places_of_names(document: Document, written: SpecSchema, sources: list[Source]) -> dict[str, Place]:
    """Where each name of the spec is defined."""
    places: dict[str, Place] = {}
    for source in sources:
        for name in source.at(0):
            _define(name, source.place, places)
    for name in written.symbols:
        _define(name, document.place("symbols", name), places)
    for name in written.let:
        _define(name, document.place("let", name), places)
    return places


def _define(name: str, place: Place, places: dict[str, Place]) -> None:
    """Adds a name to `places`, if it may be one and is new."""
    if not NAME.fullmatch(name) or name in _RESERVED_NAMES:
        raise SpecError(place, f'"{name}" cannot be a name. Use letters, digits and _, as in r_0.')
    if name in places:
        raise SpecError(place, f'"{name}" is already defined on line {places[name].line}. Rename one.')
    if len(places) >= _MOST_NAMES:
        raise SpecError(place, f"a spec may define at most {_MOST_NAMES} names.")
    places[name] = place
