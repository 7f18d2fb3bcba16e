"""Exams that are sat online, by private links."""

revision = "5"
down_revision = "4"


def upgrade() -> None:
    pass
