"""Parsing the formulas and texts of a spec whose shape is sound."""

from collections.abc import Callable, Mapping
from string import ascii_lowercase
from typing import Any

from ..errors import Place, SpecError, did_you_mean
from ..expressions.reading.normalize import normalize
from ..expressions.reading.units import parse_unit
from ..expressions.tree import Measure, Negative, Product
from ..grading.declarations import Syntax
from ..grading.formulas.symbols import NAME, Symbol
from ..grading.responses.trimming import bracketed_list, cut
from ..grading.types import ANSWER_TYPES
from .figures import FigureSpec, figure_spec_of
from .formulas import Formula, blame
from .givens import Source, Tables, constant_row, source_of
from .part_types import TYPE_BOUND_KEYS, AnyType, first_type_that_takes, option_value, takes
from .schema import AnswerSchema, FigureSchema, PartSchema, SpecSchema, SymbolSchema
from .situations import Situation, situation_in, situation_of
from .spec import DeclaredSymbol, MistakeSpec, OptionSpec, PartSpec, Situations, Spec
from .texts.templates import Template
from .validation import validated
from .yaml_file import Document, Trail

_RESERVED = frozenset(
    {"answer", "pi", "inf", "and", "or", "not", "if", "orbit", "well", "simulated", "true", "false"}
)
_MOST_NAMES = 200


def read_spec(document: Document, tables: Tables) -> Spec:
    if isinstance(document.data, dict) and "problems" in document.data and "parts" not in document.data:
        raise SpecError(
            document.place("problems"), "this is an exam file, not a problem. Use `apsides build`."
        )
    return _SpecReader(document, validated(document, SpecSchema, "a problem spec"), tables).spec()


class _SpecReader:
    def __init__(self, document: Document, written: SpecSchema, tables: Tables) -> None:
        self.document, self.written, self.tables = document, written, tables
        self.places: dict[str, Place] = {}
        self.names: set[str] = {"answer"}

    def define(self, name: str, place: Place) -> None:
        if not NAME.fullmatch(name) or name in _RESERVED:
            raise SpecError(place, f'"{name}" cannot be a name. Use letters, digits and _, as in r_0.')
        if name in self.places:
            raise SpecError(
                place, f'"{name}" is already defined on line {self.places[name].line}. Rename one.'
            )
        if len(self.places) >= _MOST_NAMES:
            raise SpecError(place, f"a spec may define at most {_MOST_NAMES} names.")
        self.places[name] = place
        self.names.add(name)

    def formula(self, text: str, *trail: str | int) -> Formula:
        return Formula.parse(text, self.document.place(*trail), self.names)

    def formulas(self, texts: list[str], *trail: str | int) -> tuple[Formula, ...]:
        return tuple(self.formula(text, *trail, at) for at, text in enumerate(texts))

    def template(self, text: str, *trail: str | int) -> Template:
        return Template.parse(
            text, self.document.place(*trail), self.names, block=trail in self.document.blocks
        )

    def figure_spec(self, written: FigureSchema | None, *trail: str | int) -> FigureSpec | None:
        if written is None:
            return None
        alt = self.template(written.alt, *trail, "alt")
        return figure_spec_of(
            written, self.document.place(*trail), lambda text: self.formula(text, *trail), alt
        )

    def spec(self) -> Spec:
        written, place = self.written, self.document.place
        sources = [
            source_of(name, given, place("given", name), self.tables) for name, given in written.given.items()
        ]
        constants = {}
        for name in written.constants:
            with blame(place("constants")):
                row = constant_row(name, self.tables)
            sources.append(Source(name, place("constants"), [{name: row["value"]}]))
            constants[name] = row["latex"]
        for source in sources:
            for name in source.at(0):
                self.define(name, source.place)
        for section in ("symbols", "let"):
            for name in getattr(written, section):
                self.define(name, place(section, name))
        self.symbols = self.declared(written.symbols, ("symbols",))
        self.main = situation_in(written, self.document, (), self.names)
        self.assume = self.formulas(written.assume, "assume")
        return Spec(
            self.document,
            written,
            tuple(sources),
            constants,
            self.symbols,
            {name: self.formula(text, "let", name) for name, text in written.let.items()},
            self.formulas(written.require, "require"),
            self.situations(self.main, complete=False),
            self.template(written.statement, "statement"),
            self.figure_spec(written.figure, "figure"),
            tuple(self.part(part, at) for at, part in enumerate(written.parts)),
            self.places,
        )

    def declared(self, schemas: Mapping[str, SymbolSchema | str], trail: Trail) -> dict[str, DeclaredSymbol]:
        found = {}
        for name, written in schemas.items():
            json: dict[str, Any] = (
                {"domain": written} if isinstance(written, str) else written.model_dump(exclude_defaults=True)
            )
            if isinstance(json.get("domain"), list):
                json["domain"] = [_number_or_text(end) for end in json["domain"]]
            with blame(self.document.place(*trail, name)):
                found[name] = DeclaredSymbol(Symbol.of(name, json), json)
        return found

    def situations(self, main: Situation | None, *, complete: bool = True) -> Situations:
        """The spec's own situation may be unfinished, so long as every part finishes it."""
        found = {}
        for name, written in self.written.orbits.items():
            own = situation_of("orbit", written, self.document, ("orbits", name), self.names)
            base = main if main and main.kind == "orbit" else self.main
            found[name] = (base.changed_by(own) if base else own).completed()
        try:
            return found | ({"": main.completed()} if main else {})
        except SpecError:
            if complete and not found:
                raise
            return found

    def part(self, written: PartSchema, at: int) -> tuple[PartSpec, ...]:
        part_specs = []
        for number, case in enumerate(written.cases):
            trail: Trail = ("parts", at, "cases", number)
            merged = written.model_copy(
                update={key: getattr(case, key) for key in case.model_fields_set - {"when"}}
            )
            trails = dict.fromkeys(case.model_fields_set, trail)
            part_specs.append(self.part_spec(merged, at, trails, self.formula(case.when, *trail, "when")))
        has_default = written.ask is not None and (
            written.answer is not None or isinstance(written.options, dict)
        )
        return (
            *part_specs,
            *([self.part_spec(written, at, {}, None)] if has_default or not part_specs else []),
        )

    def part_spec(
        self, written: PartSchema, at: int, trails: Mapping[str, Trail], when: Formula | None
    ) -> PartSpec:
        def where(key: str, *more: str | int) -> Trail:
            return (*trails.get(key, ("parts", at)), key, *more)

        def refuse(key: str, reason: str) -> SpecError:
            return SpecError(self.document.place(*where(key)), reason)

        answer_type = ANSWER_TYPES[written.type]
        syntax = answer_type.in_spec.syntax
        own_options = {}
        for key in [*TYPE_BOUND_KEYS, *(written.model_extra or ())]:
            if getattr(written, key) is not None and not takes(answer_type, key):
                cure = f"Remove it, or set `type: {first_type_that_takes(key)}`."
                raise refuse(key, f"a {written.type} part takes no {key}. {cure}")
        for key, value in (written.model_extra or {}).items():
            with blame(self.document.place(*where(key))):
                own_options[key] = option_value(answer_type, key, value)
        by_conditions = isinstance(written.options, dict)
        for key in ["ask", *answer_type.in_spec.needs, *([] if by_conditions else ["answer"])]:
            if getattr(written, key, None) is None:
                raise refuse(key, "this is missing. Add it.")
        symbols = {**self.symbols, **self.declared(written.symbols, where("symbols"))}
        if written.variable and written.variable not in symbols:
            symbols |= self.declared({written.variable: "real"}, where("variable")[:-1])
        for name in symbols.keys() & self.places.keys() - self.symbols.keys():
            raise refuse(
                "variable" if name == written.variable else "symbols",
                f'"{name}" already has a value. Rename one.',
            )
        for name in set(written.in_terms_of or []) - symbols.keys():
            raise refuse("in_terms_of", f'"{name}" is not one of the symbols.{did_you_mean(name, symbols)}')
        self.names |= symbols.keys()
        kind = next((kind for kind in ("orbit", "well", "bodies") if getattr(written, kind)), "")
        own = situation_in(written, self.document, where(kind)[:-1], self.names)
        with blame(self.document.place(*where("unit"))):
            unit = None if written.unit is None else parse_unit(written.unit)
        is_choice = syntax is Syntax.OPTIONS
        if syntax is Syntax.TEXT and written.verify is not None:
            raise refuse("verify", f"a {written.type} part has no formula to verify. Remove this.")
        if isinstance(written.verify, dict) != is_choice and written.verify is not None:
            raise refuse(
                "verify", "a choice is verified as {option: condition}, and any other part by a formula."
            )
        options = self.options(written, where) if is_choice else ()
        mistakes = tuple(
            MistakeSpec(
                self.items(mistake.answer, answer_type, where("mistakes", n, "answer")),
                self.labelled(mistake.answer, [o.label for o in options], where("mistakes", n))
                if is_choice
                else (),
                self.answer_text(mistake.answer, answer_type, where("mistakes", n, "answer")),
                self.template(mistake.say, *where("mistakes", n, "say")),
                mistake.credit,
                self.document.place(*where("mistakes", n)),
            )
            for n, mistake in enumerate(written.mistakes)
        )
        return PartSpec(
            label=ascii_lowercase[at],
            answer_type=answer_type,
            points=written.points,
            place=self.document.place(*where("options" if by_conditions else "answer")),
            written=written,
            when=when,
            ask=self.template(written.ask or "", *where("ask")),
            answer=self.items(written.answer or [], answer_type, where("answer")),
            answer_text=self.answer_text(written.answer or "", answer_type, where("answer")),
            own_options=own_options,
            options=options,
            verify=self.items(written.verify, answer_type, where("verify")) if written.verify else (),
            unit=unit,
            symbols=symbols,
            assume=self.assume + self.formulas(written.assume, *where("assume")),
            situations=self.situations(self.main.changed_by(own) if self.main and own else own or self.main),
            mistakes=mistakes,
            hints=tuple(self.template(hint, *where("hints", n)) for n, hint in enumerate(written.hints)),
            solution=self.template(written.solution, *where("solution")) if written.solution else None,
            figure=self.figure_spec(written.figure, *where("figure")),
            solution_figure=self.figure_spec(written.solution_figure, *where("solution_figure")),
        )

    def answer_text(self, answer: AnswerSchema, answer_type: AnyType, trail: Trail) -> Template | None:
        if answer_type.in_spec.syntax is not Syntax.TEXT:
            return None
        if not isinstance(answer, str):
            raise SpecError(
                self.document.place(*trail), f"a {answer_type.name} has one text here, not a list."
            )
        return self.template(answer, *trail)

    def items(
        self, answer: "AnswerSchema | dict[str, str]", answer_type: AnyType, trail: Trail
    ) -> tuple[Formula, ...]:
        place = self.document.place(*trail)
        if not answer_type.in_spec.has_formulas:
            return ()
        if not answer_type.in_spec.is_list:
            if not isinstance(answer, str):
                raise SpecError(
                    place,
                    f"a {answer_type.name} has one formula here. For a list, set `type: vector` or `set`.",
                )
            return (self.formula(answer, *trail),)
        if not isinstance(answer, str):
            return self.formulas(list(answer), *trail)
        with blame(place):
            text = normalize(answer)
            is_call = text[:1] not in "([{-" and "*(" not in text.partition(",")[0]
            found = None if is_call or len(cut(text, ",")) > 1 else bracketed_list(text, ",")
            before, inside, after = found or ("", text.removeprefix("{").removesuffix("}"), "")
            trees = [self.formula(item, *trail).tree for item in cut(inside, ",")]
            if before:
                factor = self.formula(before.rstrip("*") if before != "-" else "1", *trail).tree
                trees = [Negative(tree) if before == "-" else Product((factor, tree)) for tree in trees]
            return tuple(
                Formula(Measure(tree, parse_unit(after)) if after else tree, place) for tree in trees
            )

    def labelled(
        self, answer: "AnswerSchema | dict[str, str]", labels: list[str], trail: Trail
    ) -> tuple[int, ...]:
        for label in (named := [answer] if isinstance(answer, str) else list(answer)):
            if label not in labels:
                reason = f'"{label}" is not one of the options.{did_you_mean(label, labels)}'
                raise SpecError(self.document.place(*trail), reason)
        return tuple(map(labels.index, named))

    def options(self, written: PartSchema, where: Callable[..., Trail]) -> tuple[OptionSpec, ...]:
        labels = list(written.options or [])
        if not 2 <= len(labels) <= 26:
            raise SpecError(self.document.place(*where("options")), "a choice needs from 2 to 26 options.")
        if isinstance(written.options, dict):
            if written.answer is not None:
                raise SpecError(
                    self.document.place(*where("answer")),
                    "the options' conditions give the answer. Remove this.",
                )
            conditions = list(written.options.values())
        else:
            right = self.labelled(written.answer or [], labels, where("answer"))
            conditions = [str(at in right) for at in range(len(labels))]
        verify = written.verify if isinstance(written.verify, dict) else {}
        self.labelled(verify, labels, where("verify"))
        return tuple(
            OptionSpec(
                label,
                self.template(label, *where("options", label if isinstance(written.options, dict) else at)),
                self.formula(condition, *where("options", label)),
                self.formula(verify[label], *where("verify", label)) if label in verify else None,
            )
            for at, (label, condition) in enumerate(zip(labels, conditions, strict=True))
        )


def _number_or_text(text: str) -> float | str:
    try:
        number = float(text)
    except ValueError:
        return text
    return number if abs(number) < 1e300 else text
