"""The physical copies of a class's papers: their files, their place in `layout.json`, and notes on them."""

from collections.abc import Iterable, Iterator, Sequence

from ...errors import ApsidesError
from ...wording import listed
from ..folders import Results, file_stem
from ..record import BuiltExam, Paper
from .layout import LAYOUT_FILE, Layout, PrintedCopy


def paper_file(paper: Paper, copy_number: int = 1) -> str:
    """Only an unnamed version has more than one copy."""
    stem = file_stem(paper.owner.id)
    if copy_number == 1:
        return f"papers/{stem}.pdf"
    return f"papers/{stem}-copy-{copy_number}.pdf"


def copies_of_version(place: int, versions: int, copies: int) -> int:
    """Its share, when so many copies are dealt round the versions. `place` counts from 0."""
    return len(range(place, copies, versions))


def write_layout(
    results: Results, copies: Sequence[PrintedCopy], earlier: Iterable[PrintedCopy] = ()
) -> None:
    """A copy takes the place of an earlier one with its id, which is the same copy made again."""
    new = {copy.id: copy for copy in copies}
    by_id = {copy.id: copy for copy in earlier}
    is_shared = any(by_id[id].version != copy.version for id, copy in new.items() if id in by_id)
    if is_shared or len(new) < len(copies):
        raise ApsidesError("By rare chance two copies have the same code. Change a word of the exam's title.")
    by_id |= new
    if by_id:
        results.add(LAYOUT_FILE, Layout(exam=results.exam, copies=by_id).to_bytes())


def superseded(layout: Layout | None) -> list[PrintedCopy]:
    """Copies that may have been printed before the papers were made again. They stay readable, as spares."""
    if layout is None:
        return []
    return [copy.model_copy(update={"is_spare": True}) for copy in layout.copies.values()]


def box_notes(built: BuiltExam, copies: Sequence[PrintedCopy]) -> Iterator[str]:
    """A note if a template did not say where its boxes are."""
    items = {paper.code: [printed.item for printed in paper.items()] for paper in built.papers}
    unplaced = {item for copy in copies for item in items[copy.version] if item not in copy.parts}
    if not unplaced:
        return
    in_order = [item for item in built.items() if item in unplaced]
    yield (
        f"The template does not say where the answers to {listed(in_order)} go. The papers can be scanned, "
        "but the marker will be shown whole pages. To mend that, copy the lines about `spot` from our template."
    )
