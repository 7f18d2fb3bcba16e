"""Making a variant from a draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any

from ..errors import SpecError
from ..expressions.printing.maths import to_unicode
from ..expressions.tree import Name
from ..grading.grader import compile_key
from ..specs.formulas import Formula, blame
from ..specs.givens import Printed
from ..specs.schema import Marking
from ..specs.scope import Scope
from ..specs.spec import MistakeSpec, PartSpec, marking_options
from ..specs.texts.templates import Insert
from ..specs.texts.text import Maths, Text, Value
from .answers import key_options, letters, right_options, takes_several, write_answer
from .instructions import with_instructions
from .notation import Notation
from .part import Part
from .printing import Printer, answer_units, as_printed, asked_inserts
from .variant import Given, Variant


@dataclass(frozen=True)
class CourseRules:
    """An instructor's settings for all problems. None of them changes a drawn number."""

    marking: Marking = field(default_factory=Marking)
    shuffle: bool = False
    notation: tuple[str, ...] = ()
    worked: bool = True  # without solutions and hints, a variant is quicker to make


def part_specs_of(scope: Scope) -> list[PartSpec]:
    """The form that each part takes for this draw."""
    chosen = []
    for part_specs in scope.spec.parts:
        part_spec = next(
            (part_spec for part_spec in part_specs if not part_spec.when or scope.holds(part_spec.when)), None
        )
        if part_spec is None:
            raise SpecError(
                part_specs[-1].place, "none of this part's cases applies to these givens. Add one."
            )
        chosen.append(part_spec)
    return chosen


def accepted_mistakes(scope: Scope, part_specs: Sequence[PartSpec]) -> list[MistakeSpec]:
    """The listed mistakes that would be marked right for this draw."""
    found = []
    for part_spec in part_specs:
        if part_spec.mistakes and part_spec.type != "choice":
            inner = scope.within(part_spec)
            marking = marking_options(scope.spec.written, part_spec.written)
            answer = write_answer(inner, part_spec, part_spec.answer, marking).exact
            with blame(part_spec.place):
                grader = compile_key(
                    key_options(inner, part_spec, marking) | {"answer": answer, "figures": None}
                )
            found += [m for m, text in _mistaken(inner, part_spec, marking) if grader.accepts_exactly(text)]
    return found


def _mistaken(scope: Scope, part_spec: PartSpec, marking: Mapping[str, Any]) -> list[tuple[MistakeSpec, str]]:
    """Each mistake's answer. One with no value for this draw cannot be made, and is left out."""
    found = []
    for mistake in part_spec.mistakes:
        try:
            found.append((mistake, write_answer(scope, part_spec, mistake.answer, marking).exact))
        except SpecError:
            continue
    return found


def assemble(scope: Scope, problem: str, seed: int, course: CourseRules) -> Variant:
    part_specs = part_specs_of(scope)
    scope, shown = as_printed(scope, part_specs)
    spec = scope.spec
    names = [name for part_spec in part_specs for name in part_spec.symbols]
    notation = (
        Notation.of(spec.written.notation, course.notation, spec.document.data, names)
        if spec.written.notation
        else Notation()
    )
    printer = Printer(scope, answer_units(part_specs), shown, notation)
    given = {name: _given(printer, name) for name in scope.draw}
    parts = tuple(
        _part(replace(printer, scope=scope.within(part_spec)), part_spec, seed, course)
        for part_spec in part_specs
    )
    statement = printer.fill(scope.spec.statement) + _data_line(printer, part_specs)
    return Variant(
        problem,
        seed,
        spec.written.title,
        given,
        statement,
        printer.figure(spec.figure),
        parts,
        notation,
        scope,
    )


def _given(printer: Printer, name: str) -> Given:
    scope = printer.scope
    cell = scope.cell(name)
    if isinstance(cell, Printed):
        return Given(cell.value, cell.unicode)
    formula = Formula(Name(name), scope.spec.places[name])
    shown = printer.show(Insert(formula))
    text = shown if isinstance(shown, str) else shown.unicode or to_unicode(shown.latex)
    return Given(
        text if isinstance(shown, str) or scope.symbols_in(formula.tree) else scope.number(formula), text
    )


def _data_line(printer: Printer, part_specs: Sequence[PartSpec]) -> Text:
    """The constants that the question does not print itself."""
    scope = printer.scope
    cited = {insert.formula.tree for insert in asked_inserts(scope, part_specs)}
    pieces: list[str | Maths] = []
    for name, symbol in scope.spec.constants.items():
        if Name(name) not in cited and isinstance(cell := scope.cell(name), Printed):
            pieces += [", " if pieces else "\n\nData: ", Maths(f"{symbol} = {cell.latex}")]
    return Text((*pieces, ".") if pieces else ())


def _part(printer: Printer, part_spec: PartSpec, seed: int, course: CourseRules) -> Part:
    scope = printer.scope
    marking = marking_options(course.marking, scope.spec.written, part_spec.written)
    key = key_options(scope, part_spec, marking)
    for name, declared in key.get("symbols", {}).items():
        if aliases := printer.notation.aliases(name):
            key["symbols"][name] = declared | {
                "aliases": [*dict.fromkeys([*declared.get("aliases", []), *aliases])]
            }
    options: tuple[Text, ...] = ()
    unit = None
    if part_spec.type == "choice":
        order = list(range(len(part_spec.options)))
        if course.shuffle:
            order.sort(key=lambda at: sha256(f"{seed}/{part_spec.label}/{at}".encode()).digest())
        texts = [printer.fill(option.text) for option in part_spec.options]
        options, right = tuple(texts[at] for at in order), right_options(scope, part_spec)

        def named(places: Sequence[int]) -> str | list[str]:
            return [texts[at].plain for at in places] if takes_several(part_spec) else texts[places[0]].plain

        key |= {"options": [text.plain for text in options], "answer": named(right)}
        mistaken: Sequence[tuple[MistakeSpec, Any]] = [(m, named(m.options)) for m in part_spec.mistakes]
        typed = letters([order.index(at) for at in right])
        answer: Value | str = "; ".join(texts[at].markdown for at in right)
        printed = Text()
        for place in sorted(order.index(at) for at in right):
            gap = "" if not printed else " " if printed.plain.endswith(".") else "; "
            printed += Text((f"{gap}{letters([place])} ", *options[place].pieces))
    else:
        written = write_answer(scope, part_spec, part_spec.answer, marking)
        key["answer"], typed, answer, unit = written.exact, written.typed, written.value, written.unit
        mistaken, printed = (
            _mistaken(scope, part_spec, marking),
            Text((written.value if written.value.unicode else Maths(written.value.latex),)),
        )
        if marking.get("decimal") == "comma":
            typed = typed.replace(",", ";").replace(".", ",")
    printer = replace(printer, shown={**printer.shown, Name("answer"): answer})
    if part_spec.type == "quantity":
        printer = replace(printer, units={**printer.units, Name("answer"): unit} if unit else printer.units)
    with blame(part_spec.place):
        compile_key(key)
    if listed := [
        (m, {"answer": text, "say": printer.fill(m.say).plain, "credit": m.credit}) for m, text in mistaken
    ]:
        key["mistakes"] = [entry for _, entry in listed]
        with blame(listed[0][0].place):
            compile_key(key)
    return Part(
        id=part_spec.label,
        type=part_spec.type,
        points=int(part_spec.points) if part_spec.points % 1 == 0 else part_spec.points,
        ask=with_instructions(printer.fill(part_spec.ask), part_spec, unit.unicode if unit else ""),
        key=key,
        answer=typed,
        printed_answer=printed if options else printer.notation.text(printed),
        solution=printer.fill(part_spec.solution) if course.worked else Text(),
        hints=tuple(map(printer.fill, part_spec.hints)) if course.worked else (),
        options=options,
        unit=unit,
        figure=printer.figure(part_spec.figure),
        solution_figure=printer.figure(part_spec.solution_figure) if course.worked else None,
        spec=part_spec,
    )
