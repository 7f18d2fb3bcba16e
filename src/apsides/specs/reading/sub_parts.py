"""Parts within parts. A spec's parts become one flat list, in which each sub-part is a part like any other."""

from string import ascii_lowercase
from typing import NamedTuple

from ..faults import Faults
from ..part_labels import NUMERALS, sub_part_label
from ..schema import PartSchema
from ..yaml_file import Document, Trail

_KEYS_OF_A_DIVIDED_PART = ("ask", "parts")


class WrittenPart(NamedTuple):
    """A part or a sub-part that takes an answer, and where it stands."""

    written: PartSchema
    label: str
    trail: Trail
    lead_in: str | None = None  # on a first sub-part: the `ask` of the part that holds it

    @property
    def trail_of_lead_in(self) -> Trail:
        return (*self.trail[:2], "ask")


def parts_to_answer(document: Document, parts: list[PartSchema], faults: Faults) -> list[WrittenPart]:
    """In the order in which they are printed."""
    found = []
    for at, part in enumerate(parts):
        whole = WrittenPart(part, ascii_lowercase[at], ("parts", at))
        if part.parts is None:
            found.append(whole)
        else:
            found += _sub_parts(document, whole, faults)
    return found


def _sub_parts(document: Document, whole: WrittenPart, faults: Faults) -> list[WrittenPart]:
    _refuse_keys_of_a_question(document, whole, faults)
    sub_parts = []
    for at, written in enumerate(whole.written.parts or []):
        trail = (*whole.trail, "parts", at)
        if written.parts is not None:
            reason = "parts go only two deep, as in (a)(i). Make these sub-parts of the part above."
            faults.refuse(document.place(*trail, "parts"), reason)
            continue
        label = sub_part_label(whole.label, NUMERALS[at])
        lead_in = whole.written.ask if at == 0 else None
        sub_parts.append(WrittenPart(written, label, trail, lead_in))
    return sub_parts


def _refuse_keys_of_a_question(document: Document, whole: WrittenPart, faults: Faults) -> None:
    for key in sorted(whole.written.model_fields_set):
        if key not in _KEYS_OF_A_DIVIDED_PART:
            faults.refuse(
                document.place(*whole.trail, key),
                f"a part with `parts` of its own takes only `ask`, as their lead-in. Move `{key}` into its sub-parts.",
            )
