"""The job that each exam of the instructor's pages has under way."""

import sqlalchemy as sa
from alembic import op

revision = "3"
down_revision = "2"


def upgrade() -> None:
    op.create_table(
        "jobs",
        sa.Column("exam", sa.Text, primary_key=True),
        sa.Column("details", sa.Text, nullable=False),
        sa.Column("heard", sa.Double, nullable=False),
    )
