"""What one student typed and handed in. Answers are by item, such as 2b."""

from collections.abc import Mapping

from pydantic import BaseModel

from ...exams.record import BuiltExam, Paper
from ..attempts import identifier


class AskedProblem(BaseModel):
    """Enough of a printed problem to tell when `build --replace` has put another in its place."""

    problem: str
    seed: int
    parts: list[str]
    is_shuffled: bool
    draw: dict[str, str]

    def is_same_as(self, other: "AskedProblem") -> bool:
        """A regrade may add or remove a given that is not printed."""
        shared_givens = self.draw.keys() & other.draw.keys()
        if any(self.draw[name] != other.draw[name] for name in shared_givens):
            return False
        return self.model_dump(exclude={"draw"}) == other.model_dump(exclude={"draw"})


def asked_on(paper: Paper, built: BuiltExam) -> list[AskedProblem]:
    return [
        AskedProblem(
            problem=question.spec.id,
            seed=question.seed,
            parts=[key.part for key in question.keys],
            is_shuffled=built.settings.shuffle and any(key.options for key in question.keys),
            draw=dict(question.draw),
        )
        for question in paper.questions
    ]


class Receipt(BaseModel):
    """A whole paper, as it was handed in."""

    time: float
    answers: dict[str, str]
    token: str = ""  # the form's; empty if it was handed in because time ran out

    @property
    def code(self) -> str:
        """For the student to quote. The instructor's page shows it too."""
        digits = identifier(self.time, sorted(self.answers.items()))[:8].upper()
        return f"{digits[:4]}-{digits[4:]}"


class PaperWork(BaseModel):
    asked: list[AskedProblem]
    started: float | None = None
    drafts: dict[str, str] = {}
    late: dict[str, str] = {}  # what came after the end. It counts only if the student is given more time.
    receipts: list[Receipt] = []

    def is_for(self, asked: list[AskedProblem]) -> bool:
        return len(asked) == len(self.asked) and all(map(AskedProblem.is_same_as, asked, self.asked))

    @property
    def is_begun(self) -> bool:
        return self.started is not None or bool(self.drafts or self.receipts)


def answers_among(typed: Mapping[str, str]) -> dict[str, str]:
    """Those that are not blank, without the space around them."""
    return {item: text.strip() for item, text in typed.items() if text.strip()}
