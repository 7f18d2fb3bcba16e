"""Making a variant from a draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

from ..errors import SpecError
from ..expressions.printing.latex import name_latex
from ..expressions.printing.maths import to_unicode
from ..expressions.tree import Name
from ..grading.declarations import Syntax
from ..grading.grader import compile_key
from ..grading.key import Answer, Key, ListedMistake, text_of
from ..specs.faults import Faults
from ..specs.formulas import Formula, blame
from ..specs.givens import Printed
from ..specs.schema import Marking
from ..specs.scope import Scope
from ..specs.spec import PartSpec, Spec, marking_options
from ..specs.texts.material import Material
from ..specs.texts.templates import Insert
from ..specs.texts.text import Maths, Text
from ..specs.yaml_file import load_text
from .axes import empty_axes, with_model_curve
from .derivations import printed_working
from .figures import figure_of
from .instructions import with_instructions
from .keys import MistakenAnswer, Options, key_for, mistaken_formulas
from .notation import Notation
from .part import Part
from .part_answers import PartAnswer, answer_from_formulas, answer_from_options, answer_from_text
from .printing import Printer, as_printed, asked_inserts
from .rubrics import Criterion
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
    return [_case_that_applies(scope, cases) for cases in scope.spec.parts]


def _case_that_applies(scope: Scope, cases: Sequence[PartSpec]) -> PartSpec:
    for case in cases:
        if not case.when or scope.holds(case.when):
            return case
    raise SpecError(cases[-1].place, "none of this part's cases applies to these givens. Add one.")


def assemble(scope: Scope, problem: str, seed: int, course: CourseRules) -> Variant:
    """The variant for the scope's draw. `problem` is its id."""
    spec = scope.spec
    part_specs = part_specs_of(scope)
    printer = as_printed(scope, part_specs)
    printer = replace(printer, notation=_notation(spec, part_specs, course))
    given = {name: _given(printer, name) for name in scope.draw}
    parts = []
    with Faults() as faults:
        for part_spec in part_specs:
            with faults.noting():
                parts.append(_part(printer, part_spec, seed, course))
    return Variant(
        problem=problem,
        seed=seed,
        title=spec.written.title,
        given=given,
        statement=_with_natural_units(printer, printer.fill(spec.statement))
        + _data_line(printer.scope, part_specs),
        figure=figure_of(printer, spec.figure),
        parts=tuple(parts),
        notation=printer.notation,
        scope=printer.scope,
    )


def assemble_for_marking(
    scope: Scope, problem: str, seed: int, course: CourseRules, answers: Mapping[str, Answer]
) -> Variant:
    """A variant that marks as `assemble`'s does, given each part's right answer. It has nothing to print."""
    part_specs = part_specs_of(scope)
    printer = replace(as_printed(scope, part_specs), notation=_notation(scope.spec, part_specs, course))
    parts = []
    for part_spec in part_specs:
        if part_spec.in_spec.has_formulas:
            parts.append(_part_for_marking(printer, part_spec, course, answers[part_spec.label]))
        else:  # its key is in words
            parts.append(_part(printer, part_spec, seed, replace(course, worked=False)))
    title = scope.spec.written.title
    return Variant(problem, seed, title, {}, Text(), None, tuple(parts), printer.notation, printer.scope)


def _part_for_marking(printer: Printer, part_spec: PartSpec, course: CourseRules, answer: Answer) -> Part:
    """Its listed mistakes are worked out only if a response is wrong."""
    printer = printer.within(part_spec)
    marking = marking_options(course.marking, printer.scope.spec.written, part_spec.written)
    printed_rubric: tuple[Criterion, ...] = ()
    if part_spec.rubric:
        whole_answer = answer_from_formulas(printer, part_spec, marking)
        printed_rubric = _rubric(_knowing_the_answer(printer, part_spec, whole_answer), part_spec)
    rubric = [criterion.to_json() for criterion in printed_rubric] or None
    key = key_for(printer.scope, part_spec, marking, answer, printer.notation, rubric=rubric)
    axes = None
    if not part_spec.in_spec.is_one_number:
        axes = empty_axes(compile_key(key).answer.axes(), part_spec, printer.notation)

    def listed_mistakes() -> tuple[ListedMistake, ...]:
        if any(list(mistake.say.tags()) for mistake in part_spec.mistakes):  # one may print the answer
            whole_answer = answer_from_formulas(printer, part_spec, marking)
            return _listed(_knowing_the_answer(printer, part_spec, whole_answer), whole_answer.mistakes)
        return _listed(printer, mistaken_formulas(printer.scope, part_spec, marking.get("tolerance")))

    return Part(
        id=part_spec.label,
        points=_whole_if_possible(part_spec.points),
        lead_in=Text(),
        own_ask=Text(),
        answer_key=key,
        answer="",
        printed_answer=Text(),
        solution=Text(),
        rubric=printed_rubric,
        hints=(),
        options=(),
        unit=part_spec.unit,
        figure=None,
        solution_figure=None,
        spec=part_spec,
        axes=axes,
        mistakes_to_come=listed_mistakes if part_spec.mistakes else None,
    )


def _notation(spec: Spec, part_specs: Sequence[PartSpec], course: CourseRules) -> Notation:
    if not spec.written.notation:
        return Notation()
    symbols = tuple(name for part_spec in part_specs for name in part_spec.symbols)
    roles = tuple(spec.written.notation)
    return _notation_for(spec.document.text, roles, course.notation, symbols, spec.statement.material)


@lru_cache(maxsize=512)
def _notation_for(
    spec_text: str,
    roles: tuple[str, ...],
    course: tuple[str, ...],
    symbols: tuple[str, ...],
    material: Material,
) -> Notation:
    """It reads every text of the spec, and is the same for all students."""
    return Notation.of(roles, course, load_text(spec_text, "").data, symbols, material)


def _given(printer: Printer, name: str) -> Given:
    """A word or a formula in symbols has no number, so its text is its value."""
    scope = printer.scope
    cell = scope.cell(name)
    if isinstance(cell, Printed):
        return Given(cell.value, cell.unicode)
    formula = Formula(Name(name), scope.spec.places[name])
    shown = printer.show(Insert(formula))
    if isinstance(shown, str):
        return Given(shown, shown)
    text = shown.unicode or to_unicode(shown.latex)
    if scope.symbols_in(formula.tree):
        return Given(text, text)
    return Given(scope.number(formula), text)


def _with_natural_units(printer: Printer, statement: Text) -> Text:
    """Tells the student which constants are 1, unless the statement has that very equation."""
    ones = printer.scope.spec.ones
    if not ones:
        return statement
    equation = Maths(printer.notation.latex(" = ".join([*map(name_latex, ones), "1"])))
    for piece in statement.pieces:
        if isinstance(piece, Maths) and piece.latex.replace(" ", "") == equation.latex.replace(" ", ""):
            return statement
    return statement + Text(("\n\nUse units in which ", equation, "."))


def _data_line(scope: Scope, part_specs: Sequence[PartSpec]) -> Text:
    """The constants that the question does not print itself."""
    cited = {insert.formula.tree for insert in asked_inserts(scope, part_specs)}
    pieces: list[str | Maths] = []
    for name, symbol in scope.spec.constants.items():
        if Name(name) not in cited and isinstance(cell := scope.cell(name), Printed):
            lead = ", " if pieces else "\n\nData: "
            pieces += [lead, Maths(f"{symbol} = {cell.latex}")]
    if not pieces:
        return Text()
    return Text((*pieces, "."))


def _part(printer: Printer, part_spec: PartSpec, seed: int, course: CourseRules) -> Part:
    lead_in = printer.fill(part_spec.lead_in)
    printer = printer.within(part_spec)
    marking = marking_options(course.marking, printer.scope.spec.written, part_spec.written)
    if part_spec.syntax is Syntax.OPTIONS:
        answer = answer_from_options(printer, part_spec, shuffle_seed=seed if course.shuffle else None)
    elif part_spec.syntax is Syntax.TEXT:
        answer = answer_from_text(printer, part_spec)
    else:
        answer = answer_from_formulas(printer, part_spec, marking)
    printer = _knowing_the_answer(printer, part_spec, answer)

    key = _checked_key(printer, part_spec, marking, answer)
    unit_text = answer.unit.unicode if answer.unit else ""
    answer_type = compile_key(key).answer
    instructions = answer_type.instructions(unit_text)
    if model := answer_type.model_response():
        answer = replace(answer, typed=model, printed=answer.printed + Text((f" ({model})",)))
    axes = empty_axes(answer_type.axes(), part_spec, printer.notation)
    to_print = part_spec
    if not course.worked:
        to_print = replace(part_spec, derivation=None, solution=None, hints=(), solution_figure=None)
    solution_figure = figure_of(printer, to_print.solution_figure)
    if course.worked and not solution_figure:
        solution_figure = with_model_curve(axes, answer_type.model_strokes(), answer.typed)
    working = _working(printer, to_print, key, answer)
    return Part(
        id=part_spec.label,
        points=_whole_if_possible(part_spec.points),
        lead_in=lead_in,
        own_ask=with_instructions(printer.fill(part_spec.ask), instructions, printer.notation),
        answer_key=key,
        answer=answer.typed,
        printed_answer=answer.printed,
        solution=working + printer.fill(to_print.solution),
        rubric=_rubric(printer, part_spec),
        hints=tuple(map(printer.fill, to_print.hints)),
        options=answer.options,
        unit=answer.unit,
        figure=figure_of(printer, part_spec.figure),
        solution_figure=solution_figure,
        spec=part_spec,
        axes=axes,
        working=working,
    )


def _working(printer: Printer, part_spec: PartSpec, key: Key, answer: PartAnswer) -> Text:
    """A derivation's solution begins with its author's working."""
    if not part_spec.derivation:
        return Text()
    grader = compile_key(key)
    with blame(part_spec.derivation.working_place):
        lines = grader.answer.typeset(grader.read(answer.typed))
        return printer.notation.text(printed_working(lines))


def _rubric(printer: Printer, part_spec: PartSpec) -> tuple[Criterion, ...]:
    return tuple(
        Criterion(printer.fill(criterion.text), _whole_if_possible(criterion.points))
        for criterion in part_spec.rubric
    )


def _knowing_the_answer(printer: Printer, part_spec: PartSpec, answer: PartAnswer) -> Printer:
    """A printer that can fill in `{{ answer }}`."""
    printer = replace(printer, shown={**printer.shown, Name("answer"): answer.inserted})
    if part_spec.in_spec.is_one_number and answer.unit:
        printer = replace(printer, units={**printer.units, Name("answer"): answer.unit})
    return printer


def _whole_if_possible(points: float) -> float:
    """So that 2 points print as 2, and not as 2.0."""
    if points % 1 == 0:
        return int(points)
    return points


def _checked_key(printer: Printer, part_spec: PartSpec, marking: Options, answer: PartAnswer) -> Key:
    """The whole key. It is checked without its mistakes first, so that a fault is blamed on the right line."""
    options = [text.plain for text in answer.options] or None
    rubric = [criterion.to_json() for criterion in _rubric(printer, part_spec)] or None
    key = key_for(
        printer.scope, part_spec, marking, answer.for_key, printer.notation, options=options, rubric=rubric
    )
    with blame(part_spec.place):
        compile_key(key)
    if not answer.mistakes:
        return key
    with blame(answer.mistakes[0].spec.place):
        key = replace(key, mistakes=_listed(printer, answer.mistakes))
        compile_key(key)
    return key


def _listed(printer: Printer, mistakes: Sequence[MistakenAnswer]) -> tuple[ListedMistake, ...]:
    listed = []
    for mistake in mistakes:
        say = text_of(printer.fill(mistake.spec.say).plain, "say")
        listed.append(ListedMistake(mistake.answer, say, mistake.spec.credit))
    return tuple(listed)
