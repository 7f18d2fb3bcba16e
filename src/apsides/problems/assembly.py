"""Making a variant from a draw."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from hashlib import sha256
from typing import Any

from ..errors import SpecError
from ..expressions.maths import to_unicode
from ..expressions.tree import Name
from ..grading.keys import compile_key
from .answers import key_options, letters, right_options, takes_several, write_answer
from .formulas import Formula, blame
from .givens import Printed
from .instructions import with_instructions
from .notation import Notation
from .part import Part
from .printing import Printer, answer_units, as_printed, asked_inserts
from .schema import Marking
from .scope import Scope
from .spec import Form, Mistake, marking_options
from .templates import Insert
from .text import Maths, Text, Value
from .variant import Given, Variant


@dataclass(frozen=True)
class Course:
    """An instructor's settings for all problems. None of them changes a drawn number."""

    marking: Marking = field(default_factory=Marking)
    shuffle: bool = False
    notation: tuple[str, ...] = ()
    worked: bool = True  # without solutions and hints, a variant is quicker to make


def forms_of(scope: Scope) -> list[Form]:
    """The form that each part takes for this draw."""
    chosen = []
    for forms in scope.spec.parts:
        form = next((form for form in forms if not form.when or scope.holds(form.when)), None)
        if form is None:
            raise SpecError(forms[-1].place, "none of this part's cases applies to these givens. Add one.")
        chosen.append(form)
    return chosen


def accepted_mistakes(scope: Scope, forms: Sequence[Form]) -> list[Mistake]:
    """The listed mistakes that would be marked right for this draw."""
    found = []
    for form in forms:
        if form.mistakes and form.type != "choice":
            inner = scope.within(form)
            marking = marking_options(scope.spec.shape, form.shape)
            answer = write_answer(inner, form, form.answer, marking).exact
            with blame(form.place):
                grader = compile_key(key_options(inner, form, marking) | {"answer": answer, "figures": None})
            found += [m for m, text in _mistaken(inner, form, marking) if grader.accepts_exactly(text)]
    return found


def _mistaken(scope: Scope, form: Form, marking: Mapping[str, Any]) -> list[tuple[Mistake, str]]:
    """Each mistake's answer. One with no value for this draw cannot be made, and is left out."""
    found = []
    for mistake in form.mistakes:
        try:
            found.append((mistake, write_answer(scope, form, mistake.answer, marking).exact))
        except SpecError:
            continue
    return found


def assemble(scope: Scope, problem: str, seed: int, course: Course) -> Variant:
    forms = forms_of(scope)
    scope, shown = as_printed(scope, forms)
    spec = scope.spec
    names = [name for form in forms for name in form.symbols]
    notation = (
        Notation.of(spec.shape.notation, course.notation, spec.document.data, names)
        if spec.shape.notation
        else Notation()
    )
    printer = Printer(scope, answer_units(forms), shown, notation)
    given = {name: _given(printer, name) for name in scope.draw}
    parts = tuple(_part(replace(printer, scope=scope.within(form)), form, seed, course) for form in forms)
    statement = printer.fill(scope.spec.statement) + _data_line(printer, forms)
    return Variant(
        problem, seed, spec.shape.title, given, statement, printer.figure(spec.figure), parts, notation, scope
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


def _data_line(printer: Printer, forms: Sequence[Form]) -> Text:
    """The constants that the question does not print itself."""
    scope = printer.scope
    cited = {insert.formula.tree for insert in asked_inserts(scope, forms)}
    pieces: list[str | Maths] = []
    for name, symbol in scope.spec.constants.items():
        if Name(name) not in cited and isinstance(cell := scope.cell(name), Printed):
            pieces += [", " if pieces else "\n\nData: ", Maths(f"{symbol} = {cell.latex}")]
    return Text((*pieces, ".") if pieces else ())


def _part(printer: Printer, form: Form, seed: int, course: Course) -> Part:
    scope, shape = printer.scope, form.shape
    marking = marking_options(course.marking, scope.spec.shape, shape)
    key = key_options(scope, form, marking)
    for name, declared in key.get("symbols", {}).items():
        if aliases := printer.notation.aliases(name):
            key["symbols"][name] = declared | {
                "aliases": [*dict.fromkeys([*declared.get("aliases", []), *aliases])]
            }
    options: tuple[Text, ...] = ()
    unit = None
    if form.type == "choice":
        order = list(range(len(form.options)))
        if course.shuffle:
            order.sort(key=lambda at: sha256(f"{seed}/{form.label}/{at}".encode()).digest())
        texts = [printer.fill(option.text) for option in form.options]
        options, right = tuple(texts[at] for at in order), right_options(scope, form)

        def named(places: Sequence[int]) -> str | list[str]:
            return [texts[at].plain for at in places] if takes_several(form) else texts[places[0]].plain

        key |= {"options": [text.plain for text in options], "answer": named(right)}
        mistaken: Sequence[tuple[Mistake, Any]] = [(m, named(m.options)) for m in form.mistakes]
        typed = letters([order.index(at) for at in right])
        answer: Value | str = "; ".join(texts[at].markdown for at in right)
        printed = Text()
        for place in sorted(order.index(at) for at in right):
            gap = "" if not printed else " " if printed.plain.endswith(".") else "; "
            printed += Text((f"{gap}{letters([place])} ", *options[place].pieces))
    else:
        written = write_answer(scope, form, form.answer, marking)
        key["answer"], typed, answer, unit = written.exact, written.typed, written.value, written.unit
        mistaken, printed = (
            _mistaken(scope, form, marking),
            Text((written.value if written.value.unicode else Maths(written.value.latex),)),
        )
        if marking.get("decimal") == "comma":
            typed = typed.replace(",", ";").replace(".", ",")
    printer = replace(printer, shown={**printer.shown, Name("answer"): answer})
    if form.type == "quantity":
        printer = replace(printer, units={**printer.units, Name("answer"): unit} if unit else printer.units)
    with blame(form.place):
        compile_key(key)
    if listed := [
        (m, {"answer": text, "say": printer.fill(m.say).plain, "credit": m.credit}) for m, text in mistaken
    ]:
        key["mistakes"] = [entry for _, entry in listed]
        with blame(listed[0][0].place):
            compile_key(key)
    return Part(
        id=form.label,
        type=form.type,
        points=int(form.points) if form.points % 1 == 0 else form.points,
        ask=with_instructions(printer.fill(form.ask), form, unit.unicode if unit else ""),
        key=key,
        answer=typed,
        printed_answer=printed if options else printer.notation.text(printed),
        solution=printer.fill(form.solution) if course.worked else Text(),
        hints=tuple(map(printer.fill, form.hints)) if course.worked else (),
        options=options,
        unit=unit,
        figure=printer.figure(form.figure),
        solution_figure=printer.figure(form.solution_figure) if course.worked else None,
        form=form,
    )
