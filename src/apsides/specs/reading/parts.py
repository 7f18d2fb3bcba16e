"""Reading one part of a spec, in each of its cases."""

from collections.abc import Mapping
from dataclasses import dataclass
from string import ascii_lowercase
from typing import Any

from ...errors import Place, SpecError, did_you_mean
from ...expressions.units.unit import Unit
from ...grading.declarations import SymbolUse, Syntax
from ...grading.quantities.amounts import key_amount
from ...grading.types import ANSWER_TYPES
from ..formulas import Formula, blame
from ..part_types import TYPE_BOUND_KEYS, first_type_that_takes, option_value, takes
from ..schema import PartSchema
from ..situations import Situation
from ..spec import DeclaredSymbol, MistakeSpec, OptionSpec, PartSpec
from ..texts.templates import Template
from ..yaml_file import Trail
from .answers import option_numbers, read_answer_formulas, read_answer_text
from .fields import FieldReader
from .figures import read_figure
from .rubrics import points_of, read_rubric, refuse_unequal_points
from .situations import StatedSituations, kinds_stated, read_own_situation
from .sub_parts import WrittenPart
from .working import read_derivation, read_measurements

_MOST_OPTIONS = len(ascii_lowercase)


@dataclass(frozen=True)
class SharedByParts:
    """What every part takes from the top of its spec."""

    places: Mapping[str, Place]  # where each name is defined
    symbols: Mapping[str, DeclaredSymbol]
    assume: tuple[Formula, ...]
    situations: StatedSituations


def read_part(reader: FieldReader, shared: SharedByParts, placed: WrittenPart) -> tuple[PartSpec, ...]:
    """Each case of the part, and last the part as it stands, if that is a whole question."""
    part = placed.written
    part_specs = []
    for number, case in enumerate(part.cases):
        case_trail = (*placed.trail, "cases", number)
        when = reader.formula(case.when, (*case_trail, "when"))
        changes = {key: getattr(case, key) for key in case.model_fields_set - {"when"}}
        changed_part = part.model_copy(update=changes)
        set_by_case: dict[str, Trail] = dict.fromkeys(changes, case_trail)
        part_specs.append(_PartReader(reader, shared, changed_part, placed, set_by_case).part_spec(when))

    has_answer = part.answer is not None or not _needs_answer(part)
    is_whole_question = part.ask is not None and has_answer
    if is_whole_question or not part.cases:
        part_specs.append(_PartReader(reader, shared, part, placed, {}).part_spec(when=None))
    refuse_unequal_points(part_specs)
    return tuple(part_specs)


def _needs_answer(part: PartSchema) -> bool:
    return not (_options_have_conditions(part) or ANSWER_TYPES[part.type].in_spec.is_marked_by_hand)


def _options_have_conditions(part: PartSchema) -> bool:
    """Whether each option says when it is right, so that the part needs no `answer`."""
    return isinstance(part.options, dict)


class _PartReader:
    """Reads a part in one case. `set_by_case` has the case's trail for each key that the case replaces."""

    def __init__(
        self,
        reader: FieldReader,
        shared: SharedByParts,
        written: PartSchema,
        placed: WrittenPart,
        set_by_case: Mapping[str, Trail],
    ) -> None:
        self.reader = reader
        self.shared = shared
        self.written = written
        self.placed = placed
        self.set_by_case = set_by_case
        self.answer_type = ANSWER_TYPES[written.type]
        self.is_choice = self.answer_type.in_spec.syntax is Syntax.OPTIONS
        self.is_derivation = self.answer_type.in_spec.syntax is Syntax.WORKING

    def part_spec(self, when: Formula | None) -> PartSpec:
        reader = self.reader
        written = self.written
        self.refuse_keys_of_other_types()
        own_options = self.own_options()
        self.refuse_missing_keys()
        symbols = self.symbols()
        reader.use_symbols(symbols, self.trail("symbols"))
        own_situation = self.own_situation()
        unit = self.unit()
        self.refuse_wrong_form_of_verify()
        self.refuse_unreadable_sizes()
        options: tuple[OptionSpec, ...] = ()
        with reader.faults.noting():
            options = self.options()
        mistakes = self.mistakes(options)
        return PartSpec(
            label=self.placed.label,
            answer_type=self.answer_type,
            points=points_of(reader, written, self.trail("rubric")),
            place=self.place("options" if _options_have_conditions(written) else "answer"),
            written=written,
            when=when,
            lead_in=self.lead_in(),
            ask=reader.template(written.ask or "", self.trail("ask")),
            answer=read_answer_formulas(reader, written.answer or [], self.answer_type, self.trail("answer")),
            answer_text=read_answer_text(
                reader, written.answer or "", self.answer_type, self.trail("answer")
            ),
            own_options=own_options,
            options=options,
            derivation=read_derivation(reader, written, self.trail) if self.is_derivation else None,
            verify=self.verify(),
            measurements=self.measurements(),
            unit=unit,
            symbols=symbols,
            assume=self.shared.assume + reader.formulas(written.assume, self.trail("assume")),
            situations=self.shared.situations.of_part(reader, own_situation),
            mistakes=mistakes,
            hints=self.hints(),
            solution=self.solution(),
            rubric=read_rubric(reader, written, self.trail("rubric")),
            figure=read_figure(reader, written.figure, self.trail("figure")),
            solution_figure=read_figure(reader, written.solution_figure, self.trail("solution_figure")),
        )

    # Where a key stands

    def owner_trail(self, key: str) -> Trail:
        """The trail of the case that sets the key, or else of the part."""
        return self.set_by_case.get(key, self.placed.trail)

    def trail(self, key: str, *inside: str | int) -> Trail:
        return (*self.owner_trail(key), key, *inside)

    def place(self, key: str) -> Place:
        return self.reader.place(self.trail(key))

    # Which keys a part of this type has

    def refuse_keys_of_other_types(self) -> None:
        written = self.written
        for key in [*TYPE_BOUND_KEYS, *(written.model_extra or ())]:
            if getattr(written, key) is not None and not takes(self.answer_type, key):
                cure = f"Remove it, or set `type: {first_type_that_takes(key)}`."
                self.reader.faults.refuse(self.place(key), f"a {written.type} part takes no {key}. {cure}")
                if (
                    "type" not in written.model_fields_set
                ):  # the rest may be right for the type that was meant
                    self.reader.faults.close(self.place("answer"))
                    self.reader.faults.close(self.place("verify"))
                    self.reader.faults.close(self.place("mistakes"))

    def refuse_missing_keys(self) -> None:
        needed = ["ask", *self.answer_type.in_spec.needs]
        if _needs_answer(self.written):
            needed.append("answer")
        for key in needed:
            if getattr(self.written, key, None) is None:
                self.reader.faults.refuse(self.place(key), "this is missing. Add it.")

    def refuse_wrong_form_of_verify(self) -> None:
        written = self.written
        if written.verify is None or self.measures_symbols():
            return
        if self.answer_type.in_spec.syntax is Syntax.TEXT:
            reason = f"a {written.type} part has no formula to verify. Remove this."
            self.reader.faults.refuse(self.place("verify"), reason)
        is_by_option = isinstance(written.verify, dict)
        if is_by_option != self.is_choice:
            reason = "a choice is verified as {option: condition}, and any other part by a formula."
            self.reader.faults.refuse(self.place("verify"), reason)

    def refuse_unreadable_sizes(self) -> None:
        for key in ("tolerance", "modulo"):
            size = getattr(self.written, key)
            if size is not None and self.answer_type.in_spec.is_one_number:
                with self.reader.faults.noting(), blame(self.place(key)):
                    key_amount(size, key)

    # What the keys say

    def own_options(self) -> dict[str, Any]:
        """The settings that the answer type declares and the schema does not list."""
        own_options = {}
        for key, value in (self.written.model_extra or {}).items():
            with self.reader.faults.noting(), blame(self.place(key)):
                own_options[key] = option_value(self.answer_type, key, value)
        return own_options

    def symbols(self) -> dict[str, DeclaredSymbol]:
        """The spec's symbols, the part's own, and its `variable`, which is real unless it is declared."""
        written = self.written
        symbols = dict(self.shared.symbols)
        symbols |= self.reader.symbols(written.symbols, self.trail("symbols"), known=symbols)
        if written.variable and written.variable not in symbols:
            symbols |= self.reader.symbols({written.variable: "real"}, self.owner_trail("variable"))

        for name in symbols:
            # A result is shown in symbols, though a later part may put numbers in for the same letters.
            if name in self.shared.places and name not in self.shared.symbols and not self.is_derivation:
                key = "variable" if name == written.variable else "symbols"
                self.reader.faults.note(
                    SpecError(self.place(key), f'"{name}" already has a value. Rename one.')
                )
        for name in written.in_terms_of or []:
            if name not in symbols:
                reason = f'"{name}" is not one of the symbols.{did_you_mean(name, symbols)}'
                self.reader.faults.note(SpecError(self.place("in_terms_of"), reason, lacks=name))
        return symbols

    def own_situation(self) -> Situation | None:
        kinds = kinds_stated(self.written)
        if not kinds:
            return None
        return read_own_situation(self.reader, self.written, self.owner_trail(kinds[0]))

    def unit(self) -> Unit | None:
        if self.written.unit is None:
            return None
        with self.reader.faults.noting(), blame(self.place("unit")):
            return self.reader.unit(self.written.unit)
        return None

    def verify(self) -> tuple[Formula, ...]:
        if not self.written.verify or self.measures_symbols():
            return ()
        return read_answer_formulas(self.reader, self.written.verify, self.answer_type, self.trail("verify"))

    def measures_symbols(self) -> bool:
        """Whether `verify` says how symbols are measured, as it must for a derivation, and may for a formula."""
        in_spec = self.answer_type.in_spec
        may_measure = in_spec.symbols is SymbolUse.ALWAYS and in_spec.syntax in (
            Syntax.FORMULA,
            Syntax.EQUATION,
        )
        return self.is_derivation or (may_measure and isinstance(self.written.verify, dict))

    def measurements(self) -> dict[str, Formula]:
        if not self.measures_symbols():
            return {}
        return read_measurements(self.reader, self.written, self.trail("verify"))

    def lead_in(self) -> Template | None:
        if not self.placed.lead_in:
            return None
        return self.reader.template(self.placed.lead_in, self.placed.trail_of_lead_in)

    def hints(self) -> tuple[Template, ...]:
        hints = enumerate(self.written.hints)
        return tuple(self.reader.template(hint, self.trail("hints", number)) for number, hint in hints)

    def solution(self) -> Template | None:
        if not self.written.solution:
            return None
        return self.reader.template(self.written.solution, self.trail("solution"))

    def mistakes(self, options: tuple[OptionSpec, ...]) -> tuple[MistakeSpec, ...]:
        reader = self.reader
        labels = [option.label for option in options]
        mistakes = []
        for number, mistake in enumerate(self.written.mistakes):
            trail = self.trail("mistakes", number)
            place = reader.place(trail)
            formulas = read_answer_formulas(reader, mistake.answer, self.answer_type, (*trail, "answer"))
            chosen: tuple[int, ...] = ()
            if options:
                with reader.faults.noting():
                    chosen = option_numbers(mistake.answer, labels, place)
            answer_text = read_answer_text(reader, mistake.answer, self.answer_type, (*trail, "answer"))
            say = reader.template(mistake.say, (*trail, "say"))
            mistakes.append(MistakeSpec(formulas, chosen, answer_text, say, mistake.credit, place))
        return tuple(mistakes)

    def options(self) -> tuple[OptionSpec, ...]:
        if not self.is_choice:
            return ()
        reader = self.reader
        written = self.written
        labels = list(written.options or [])
        if not 2 <= len(labels) <= _MOST_OPTIONS:
            raise SpecError(self.place("options"), f"a choice needs from 2 to {_MOST_OPTIONS} options.")
        conditions = ["False"] * len(labels)
        with reader.faults.noting():
            conditions = self.conditions_of_options(labels)
        second_routes = written.verify if isinstance(written.verify, dict) else {}
        with reader.faults.noting():
            option_numbers(second_routes, labels, self.place("verify"))  # refuses a label that is no option's

        options = []
        for number, label in enumerate(labels):
            step = label if _options_have_conditions(written) else number
            text = reader.template(label, self.trail("options", step))
            right = reader.formula(conditions[number], self.trail("options", label))
            verify = None
            if label in second_routes:
                verify = reader.formula(second_routes[label], self.trail("verify", label))
            options.append(OptionSpec(label, text, right, verify))
        return tuple(options)

    def conditions_of_options(self, labels: list[str]) -> list[str]:
        """When each option is right: its own condition, or else True or False as `answer` has it."""
        written = self.written
        if not isinstance(written.options, dict):
            right = option_numbers(written.answer or [], labels, self.place("answer"))
            return [str(number in right) for number in range(len(labels))]
        if written.answer is not None:
            raise SpecError(self.place("answer"), "the options' conditions give the answer. Remove this.")
        return list(written.options.values())
