"""A link's problems on paper, with the numbers that each student has online."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...exams.exam import Pick
from ...exams.papers.making import PaperPlan, Printing, make_paper
from ...exams.people.person import Person
from ...rendering.pdf_editing.joining import double_sided
from ..attempts import Attempt
from .classes import Link


class PaperOrder(NamedTuple):
    student: str
    name: str
    work: Sequence[Attempt]


def version_code(link: Link, student: str) -> str:
    """It is printed on the paper, and tells namesakes apart."""
    return link.plan.exam(link.seed).code(student)


def papers_pdf(link: Link, orders: Iterable[PaperOrder], *, solutions: bool) -> bytes:
    """The papers, or else their solutions. Each starts on a sheet of its own."""
    printing = Printing(papers=not solutions, solutions=solutions, verify=False, codes=False)
    pdfs: list[bytes] = []
    for order in orders:
        plan = PaperPlan(
            settings=link.plan.settings,
            printing=printing,
            owner=Person(order.name),
            anonymous=False,
            code=version_code(link, order.student),
            picks=[Pick(attempt.spec, attempt.seed, attempt.points) for attempt in order.work],
            draws=[attempt.draw for attempt in order.work],
        )
        pdfs += make_paper(plan).files.values()
    return double_sided(pdfs)
