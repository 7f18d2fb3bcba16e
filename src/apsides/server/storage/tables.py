"""The tables as they are today. A change here needs a migration."""

import json
from typing import Any

import sqlalchemy as sa


class Json(sa.TypeDecorator[Any]):
    """JSON in ASCII text, which either database stores whatever was typed: PostgreSQL refuses a NUL."""

    impl = sa.Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: sa.Dialect) -> str:
        return json.dumps(value)

    def process_result_value(self, value: Any, dialect: sa.Dialect) -> Any:
        return None if value is None else json.loads(value)


def key(name: str, kind: Any = sa.Text) -> sa.Column[Any]:
    return sa.Column(name, kind, primary_key=True)


def needed(name: str, kind: Any = sa.Text, *, index: bool = False) -> sa.Column[Any]:
    return sa.Column(name, kind, nullable=False, index=index)


metadata = sa.MetaData()

secrets = sa.Table("secrets", metadata, key("name"), needed("value"))

# A spec as it was when a student met it, by the hash of its text.
specs = sa.Table("specs", metadata, key("digest"), needed("content", Json))

# One learner's work on one variant. Times are seconds since 1970.
attempts = sa.Table(
    "attempts",
    metadata,
    key("id"),
    needed("learner", index=True),
    needed("paper", index=True),  # a mock exam or an LMS's link; empty for practice
    needed("number", sa.Integer),  # its place on the paper; negative if a link has set it aside
    needed("problem"),
    needed("topic"),
    needed("spec"),
    needed("seed", sa.BigInteger),
    needed("setup", Json),  # the draw, the course's settings and the points
    needed("notes", Json),  # drafts, hints shown and an instructor's overrides
    needed("finished", sa.Boolean),
    sa.Column("skill", sa.Double),
    needed("updated", sa.Double),
)

submissions = sa.Table(
    "submissions",
    metadata,
    key("attempt"),
    key("token"),  # the form's, so that one sent twice counts once
    needed("number", sa.Integer),
    needed("responses", Json),
    needed("marks", Json),
    needed("time", sa.Double),
)

mocks = sa.Table(
    "mocks",
    metadata,
    key("id"),
    needed("learner", index=True),
    needed("started", sa.Double),
    needed("deadline", sa.Double),
    needed("finished", sa.Boolean),
)

withheld = sa.Table("withheld", metadata, key("holder"), key("problem"), key("digest"))

# An LMS, by its issuer and the client id that it gave us.
platforms = sa.Table("platforms", metadata, key("id"), needed("details", Json))

# Things that may be used once, and soon: a login under way, an invitation to register.
tickets = sa.Table("tickets", metadata, key("id"), needed("content", Json), needed("expires", sa.Double))

# What an instructor chose. Each link to it, as in a copied course, has its own students and seed.
assignments = sa.Table("assignments", metadata, key("id"), needed("owner"), needed("plan", Json))

links = sa.Table(
    "links",
    metadata,
    key("id"),
    needed("platform"),
    needed("assignment"),
    needed("seed"),
    needed("plan", Json),
    needed("endpoint", Json),
    needed("closed", sa.Boolean),
)

students = sa.Table("students", metadata, key("link"), key("id"), needed("details", Json))

# The newest score of each student, and how far it has got.
outbox = sa.Table(
    "outbox",
    metadata,
    key("link"),
    key("student"),
    needed("score", sa.Double),
    needed("out_of", sa.Double),
    needed("version", sa.Integer),
    needed("changed", sa.Double),
    needed("state"),  # waiting, sent, refused or superseded
    needed("due", sa.Double, index=True),  # 0 when there is nothing to do
    needed("leased_until", sa.Double),
    needed("tries", sa.Integer),
    needed("stamp", sa.Double),  # of this version; 0 until it is first sent
    needed("last_contact", sa.Double),
    needed("why", Json),
)
