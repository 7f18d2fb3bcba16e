"""Making a variant from a draw."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..errors import SpecError
from ..expressions.printing.maths import to_unicode
from ..expressions.tree import Name
from ..grading.declarations import Syntax
from ..grading.grader import compile_key
from ..grading.key import Key, ListedMistake, text_of
from ..specs.formulas import Formula, blame
from ..specs.givens import Printed
from ..specs.schema import Marking
from ..specs.scope import Scope
from ..specs.spec import PartSpec, marking_options
from ..specs.texts.templates import Insert
from ..specs.texts.text import Maths, Text
from .instructions import with_instructions
from .keys import Options, key_for
from .notation import Notation
from .part import Part
from .part_answers import PartAnswer, answer_from_formulas, answer_from_options, answer_from_text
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
    marking = marking_options(course.marking, printer.scope.spec.written, part_spec.written)
    if part_spec.syntax is Syntax.OPTIONS:
        answer = answer_from_options(printer, part_spec, seed if course.shuffle else None)
    elif part_spec.syntax is Syntax.TEXT:
        answer = answer_from_text(printer, part_spec)
    else:
        answer = answer_from_formulas(printer, part_spec, marking)

    printer = replace(printer, shown={**printer.shown, Name("answer"): answer.inserted})
    if part_spec.in_spec.is_one_number and answer.unit:
        printer = replace(printer, units={**printer.units, Name("answer"): answer.unit})

    key = _checked_key(printer, part_spec, marking, answer)
    instructions = compile_key(key).answer.instructions(answer.unit.unicode if answer.unit else "")
    return Part(
        id=part_spec.label,
        points=int(part_spec.points) if part_spec.points % 1 == 0 else part_spec.points,
        ask=with_instructions(printer.fill(part_spec.ask), instructions),
        answer_key=key,
        answer=answer.typed,
        printed_answer=answer.printed,
        solution=printer.fill(part_spec.solution) if course.worked else Text(),
        hints=tuple(map(printer.fill, part_spec.hints)) if course.worked else (),
        options=answer.options,
        unit=answer.unit,
        figure=printer.figure(part_spec.figure),
        solution_figure=printer.figure(part_spec.solution_figure) if course.worked else None,
        spec=part_spec,
    )


def _checked_key(printer: Printer, part_spec: PartSpec, marking: Options, answer: PartAnswer) -> Key:
    """It is checked without its mistakes first, so that a fault is blamed on the right line."""
    options = [text.plain for text in answer.options] or None
    key = key_for(printer.scope, part_spec, marking, answer.for_key, printer.notation, options=options)
    with blame(part_spec.place):
        compile_key(key)
    if not answer.mistakes:
        return key
    with blame(answer.mistakes[0].spec.place):
        listed = []
        for mistake in answer.mistakes:
            say = text_of(printer.fill(mistake.spec.say).plain, "say")
            listed.append(ListedMistake(mistake.answer, say, mistake.spec.credit))
        key = replace(key, mistakes=tuple(listed))
        compile_key(key)
    return key
