"""Scores on their way to an LMS.

There is one row for each student, holding only their newest score. One server at a time leases it. A score keeps its
timestamp over its retries, and each is a whole second later than the one before, since Moodle compares whole seconds.
"""

import logging
import time
from datetime import UTC, datetime
from math import ceil
from threading import Thread
from typing import Any

import requests
import sqlalchemy as sa
from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.exception import LtiServiceException
from pylti1p3.grade import Grade

from ...errors import ApsidesError
from ..storage.database import Database, insert_new
from ..storage.tables import links, outbox, platforms, students
from .calls import Connector, Session
from .platforms import Platform, secure_url

SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
# For each post after a student's first, or Canvas would use up one of their attempts with it.
_SAME_SUBMISSION: Any = {"https://canvas.instructure.com/lti/submission": {"new_submission": False}}
_LEASE = 120  # longer than the calls' time-outs together
_LONGEST_WAIT, _REFUSED_WAIT = 900, 6 * 3600
# While a score is this new, a clash of timestamps is put down to the LMS's clock, not to a newer grade there.
_FRESH = 300

_log = logging.getLogger("apsides")


def _own(link: str, student: str) -> sa.ColumnElement[bool]:
    return (outbox.c.link == link) & (outbox.c.student == student)


def _renewed() -> dict[str, Any]:
    now = time.time()
    return {"changed": now, "due": now, "state": "waiting", "tries": 0, "stamp": 0, "why": ""}


def put(connection: sa.Connection, link: str, student: str, score: float, out_of: float) -> None:
    values = _renewed() | {"score": score, "out_of": out_of}
    if not insert_new(
        connection, outbox, link=link, student=student, version=1, leased_until=0, last_contact=0, **values
    ):
        differs = (outbox.c.score != score) | (outbox.c.out_of != out_of)
        connection.execute(
            outbox.update().where(_own(link, student), differs).values(version=outbox.c.version + 1, **values)
        )


def send_again(connection: sa.Connection, link: str, *, even_sent: bool = False) -> None:
    unsent = (outbox.c.link == link) & (sa.true() if even_sent else outbox.c.state != "sent")
    connection.execute(outbox.update().where(unsent).values(version=outbox.c.version + 1, **_renewed()))


def scores_of(connection: sa.Connection, link: str) -> dict[str, sa.Row[Any]]:
    """Each student's newest score and what has become of it, by student."""
    rows = connection.execute(sa.select(outbox).where(outbox.c.link == link))
    return {row.student: row for row in rows}


def count_unsent(connection: sa.Connection) -> int:
    return connection.execute(sa.select(sa.func.count()).where(outbox.c.state != "sent")).scalar_one()


def start(database: Database) -> None:
    def run() -> None:
        while True:
            try:
                deliver_due(database)
            except Exception:  # such as a database that is away for a moment
                _log.exception("Scores could not be sent")
                time.sleep(10)
            time.sleep(1)

    Thread(target=run, name="outbox", daemon=True).start()


def deliver_due(database: Database) -> None:
    now = time.time()
    query = (
        sa.select(
            outbox,
            links.c.endpoint,
            platforms.c.details.label("platform"),
            students.c.details.label("person"),
        )
        .join_from(outbox, links, links.c.id == outbox.c.link)
        .join(platforms, platforms.c.id == links.c.platform)
        .join(students, (students.c.link == outbox.c.link) & (students.c.id == outbox.c.student))
        .where(
            outbox.c.due > 0,
            outbox.c.due <= now,
            outbox.c.leased_until < now,
            outbox.c.last_contact <= now - 1,
        )
    )
    with database.reading() as connection:
        rows = connection.execute(query.order_by(outbox.c.due)).all()
    down = set()
    with Session() as session:
        for row in rows:
            platform = Platform(**row.platform)
            if platform.id not in down and (stamp := _lease(database, row)):
                state, wait, why = _send(Connector(platform, database, session), row, stamp)
                _record(database, row, stamp, state, wait, why)
                if why.startswith("No reply"):  # its other scores must not hold up another LMS's
                    down.add(platform.id)


def _lease(database: Database, row: sa.Row[Any]) -> float | None:
    """The timestamp to send, or None if another server or a newer score came first."""
    now, stamp = time.time(), row.stamp or max(int(row.changed), ceil(row.last_contact + 1e-3))
    unchanged = (
        (outbox.c.version == row.version)
        & (outbox.c.last_contact == row.last_contact)
        & (outbox.c.leased_until < now)
    )
    with database.writing() as connection:
        lease = outbox.update().where(_own(row.link, row.student), unchanged)
        taken = connection.execute(
            lease.values(leased_until=now + _LEASE, stamp=stamp, last_contact=max(now, stamp))
        ).rowcount
    return stamp if taken else None


def _send(connector: Connector, row: sa.Row[Any], stamp: float) -> tuple[str, float, str]:
    """What came of it, how long to wait before trying again, and why."""
    wait = min(2.0 ** min(row.tries + 1, 10), _LONGEST_WAIT)
    if not row.endpoint.get("lineitem") or SCOPE not in row.endpoint.get("scope", ()):
        return "refused", 0, "The LMS gave this link no gradebook column, or no permission to fill it."
    grade = (
        Grade().set_user_id(row.person["subject"]).set_score_given(row.score).set_score_maximum(row.out_of)
    )
    grade.set_timestamp(datetime.fromtimestamp(stamp, UTC).isoformat(timespec="milliseconds"))
    grade.set_activity_progress("Submitted").set_grading_progress("FullyGraded").set_extra_claims(
        _SAME_SUBMISSION if row.last_contact else {}
    )
    try:
        endpoint: Any = {
            "scope": [SCOPE],
            "lineitem": secure_url(row.endpoint["lineitem"], "The gradebook's URL"),
        }
        AssignmentsGradesService(connector, endpoint).put_grade(grade)
    except ApsidesError as error:
        return "refused", 0, str(error)
    except LtiServiceException as error:
        connector.forget_tokens()
        return _after_refusal(error.response, wait)
    except requests.RequestException as error:
        return "waiting", wait, f"No reply from the LMS ({type(error).__name__})."
    except (LookupError, TypeError, ValueError):
        return "waiting", wait, "The LMS gave no usable access token."
    return "sent", 0, ""


def _after_refusal(reply: requests.Response, wait: float) -> tuple[str, float, str]:
    status, why = reply.status_code, f"The LMS said {reply.status_code}: {reply.text[:200]}"
    is_score = reply.request.headers.get("Content-Type", "").endswith("score+json")
    if is_score and (status == 409 or (status == 400 and "timestamp" in reply.text.lower())):
        return "superseded", wait, why
    throttled = (
        status == 403 and reply.headers.get("X-Rate-Limit-Remaining", "1").lstrip("-").strip("0.") == ""
    )
    if not is_score or throttled or status in (401, 408, 429) or status >= 500:
        asked = reply.headers.get("Retry-After", "")
        return "waiting", max(wait, min(int(asked), _REFUSED_WAIT) if asked.isdecimal() else 0), why
    return "refused", _REFUSED_WAIT, why  # an unpublished assignment, say, may be published later


def _record(database: Database, row: sa.Row[Any], stamp: float, state: str, wait: float, why: str) -> None:
    now, own = time.time(), _own(row.link, row.student)
    if state == "superseded":
        state, wait, stamp = ("waiting", wait, 0) if now < row.changed + _FRESH else (state, 0, stamp)
    if why:
        _log.warning("A score is %s: %r", state, why)
    outcome = {"state": state, "due": wait and now + wait, "tries": row.tries + 1, "why": why, "stamp": stamp}
    with database.writing() as connection:
        connection.execute(outbox.update().where(own).values(leased_until=0, last_contact=max(now, stamp)))
        connection.execute(outbox.update().where(own, outbox.c.version == row.version).values(outcome))
