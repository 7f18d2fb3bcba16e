"""Reading what a spec's texts draw on: its macros and those of its folders, and the labels of its equations."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from ...errors import ApsidesError, SpecError
from ..faults import UNREADABLE, Faults
from ..schema import MacroFileSchema, MacrosSchema
from ..texts.images.marks import ImageCopy
from ..texts.latex.macros import Macro, MacroCollector, with_macros_expanded
from ..texts.latex.numbering import EquationNumbers
from ..texts.material import Material
from ..validation import validated
from ..yaml_file import Document, load_text

_KEY = "macros"


@dataclass(frozen=True)
class MacroFile:
    text: str
    file: str = field(compare=False)  # names it in errors


def read_material(
    document: Document,
    own_macros: MacrosSchema,
    files: Iterable[MacroFile],
    images: tuple[ImageCopy, ...] | None,
    faults: Faults,
) -> Material:
    try:
        macros = read_macros(files, document, own_macros)
    except SpecError as error:
        faults.note(error)
        return Material(images=images, lacks_macros=True)
    texts = []
    for text in texts_in(document.data):
        with suppress(ApsidesError):  # it is reported when the text itself is read
            texts.append(with_macros_expanded(text, macros))
    return Material(macros, images, EquationNumbers.of(texts), lacks_macros=own_macros == UNREADABLE)


def read_macros(
    files: Iterable[MacroFile], document: Document, own_macros: MacrosSchema
) -> tuple[Macro, ...]:
    """Those of the files, and then the document's own, which win."""
    collector = MacroCollector()
    with Faults() as faults:
        for file in files:
            with faults.noting():
                shared = load_text(file.text, file.file)
                written = validated(shared, MacroFileSchema, "a file of macros")
                _collect(collector, shared, written.macros, faults)
        if own_macros != UNREADABLE:
            _collect(collector, document, own_macros, faults)
    return collector.macros()


def _collect(collector: MacroCollector, document: Document, written: MacrosSchema, faults: Faults) -> None:
    if isinstance(written, str):
        place = document.place(_KEY)
        if (_KEY,) in document.blocks:
            place = replace(place, line=place.line + 1)
        with faults.noting():
            collector.add_pasted(written, place)
        return
    lines = document.text.split("\n")
    for name, body in written.items():
        place = document.place(_KEY, name)
        if re.search(rf":\s+{re.escape(body)}\s+#\d", lines[place.line - 1]):
            faults.note(SpecError(place, "YAML takes a # after a space for a comment. Use single quotes."))
            continue
        with faults.noting():
            collector.add_pair(name, body, place)


def texts_in(data: Any) -> Iterator[str]:
    """Every string of a spec's data but its macros, in order. An option's text may be a key."""
    if isinstance(data, str):
        yield data
    elif isinstance(data, list):
        for item in data:
            yield from texts_in(item)
    elif isinstance(data, dict):
        for key, value in data.items():
            if key != _KEY:
                yield key
                yield from texts_in(value)
