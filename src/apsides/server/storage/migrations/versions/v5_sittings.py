"""Exams that are sat online, by private links."""

import sqlalchemy as sa
from alembic import op

revision = "5"
down_revision = "4"


def upgrade() -> None:
    op.create_table(
        "sittings",
        sa.Column("id", sa.Text, primary_key=True),
        sa.Column("owner", sa.Text, nullable=False),
        sa.Column("exam", sa.Text, nullable=False),
        sa.Column("file", sa.Text, nullable=False),
        sa.Column("rules", sa.Text, nullable=False),
    )
    op.create_table(
        "seats",
        sa.Column("sitting", sa.Text, primary_key=True),
        sa.Column("student", sa.Text, primary_key=True),
        sa.Column("secret", sa.Text, nullable=False),
        sa.Column("extension", sa.Text, nullable=False),
    )
    op.create_index("ix_seats_secret", "seats", ["secret"], unique=True)
    op.create_table(
        "seat_work",
        sa.Column("sitting", sa.Text, primary_key=True),
        sa.Column("student", sa.Text, primary_key=True),
        sa.Column("work", sa.Text, nullable=False),
    )
    op.create_table(
        "second_looks",
        sa.Column("sitting", sa.Text, primary_key=True),
        sa.Column("student", sa.Text, primary_key=True),
        sa.Column("item", sa.Text, primary_key=True),
        sa.Column("details", sa.Text, nullable=False),
    )
