"""Work that takes a while, such as building papers, with a progress bar that any server can show.

A job only runs what the commands run, and those are safe to kill. So one that dies is simply started again.
"""

import logging
import time
from collections.abc import Callable
from dataclasses import asdict, dataclass, field
from secrets import token_hex
from threading import Event, Thread
from typing import Any

import sqlalchemy as sa
from flask import Blueprint, Response, current_app, request
from werkzeug.exceptions import NotFound

from ...errors import ApsidesError
from ...parallel import Progress
from ..api.endpoints import reply
from ..site import see, site
from ..storage.database import Database, insert_new
from ..storage.tables import jobs
from .access import own_exam
from .frame import EXAM, exam_page
from .workspace import ExamFiles

_log = logging.getLogger("apsides")
_SECONDS_BETWEEN_REPORTS = 0.5
_SECONDS_UNTIL_DEAD = 30

routes = Blueprint("jobs", __name__, url_prefix=EXAM)

Outcome = dict[str, Any]  # JSON, for the page that follows. Its `notes` are shown there.


@dataclass
class Job:
    """The latest job of one exam."""

    title: str
    step: str  # the page to go on to
    token: str = field(default_factory=lambda: token_hex(8))
    stage: str = "Starting"
    done: int = 0
    total: int = 0
    state: str = "running"  # or finished, or failed
    error: str = ""
    outcome: Outcome = field(default_factory=dict)


def start(exam: ExamFiles, title: str, step: str, work: Callable[[Progress], Outcome]) -> Any:
    """Run `work` in the background, unless the exam has a job under way, and go to the progress bar."""
    database = site().practice.database
    job = Job(title, step)
    with database.writing() as connection:
        insert_new(connection, jobs, exam=exam.url, details=None, heard=0)
        row = connection.execute(sa.select(jobs).where(jobs.c.exam == exam.url).with_for_update()).one()
        earlier = _job_in(row)
        if earlier and earlier.state == "running":
            raise ApsidesError(f"This exam is busy: {earlier.title.lower()}. Try again when that has ended.")
        connection.execute(_update(exam, job))
    app = current_app._get_current_object()  # type: ignore[attr-defined]

    def run() -> None:
        with app.app_context():
            _run(database, exam, job, work)

    Thread(target=run, daemon=True).start()
    return see(f"{exam.url}/job")


def _run(database: Database, exam: ExamFiles, job: Job, work: Callable[[Progress], Outcome]) -> None:
    has_ended = Event()

    def note_progress(stage: str, done: int, total: int) -> None:
        job.stage, job.done, job.total = stage, done, total

    def report() -> None:
        """It also shows that the job is alive. The last report is written after the job has ended."""
        is_last = False
        while not is_last:
            is_last = has_ended.wait(_SECONDS_BETWEEN_REPORTS)
            try:
                with database.writing() as connection:
                    connection.execute(_update(exam, job))
            except sa.exc.SQLAlchemyError:
                _log.exception("Could not report on a job")

    Thread(target=report, daemon=True).start()
    try:
        job.outcome = work(note_progress)
        job.state = "finished"
    except ApsidesError as error:
        job.error = exam.workspace.without_folder(str(error))
        job.state = "failed"
    except Exception:
        _log.exception("A job failed")
        job.error = "This is a fault of ours, and nothing was lost. The server's log has the details."
        job.state = "failed"
    finally:
        has_ended.set()


def _update(exam: ExamFiles, job: Job) -> sa.Update:
    return jobs.update().where(jobs.c.exam == exam.url).values(details=asdict(job), heard=time.time())


def _job_in(row: sa.Row[Any] | None) -> Job | None:
    if row is None or not row.details:
        return None
    job = Job(**row.details)
    if job.state == "running" and time.time() - row.heard > _SECONDS_UNTIL_DEAD:
        job.state = "failed"
        job.error = "The server stopped before this was done. Nothing was lost: start it again."
    return job


def latest(exam: ExamFiles) -> Job | None:
    with site().practice.database.reading() as connection:
        return _job_in(connection.execute(sa.select(jobs).where(jobs.c.exam == exam.url)).first())


def just_finished(exam: ExamFiles) -> Outcome:
    """What the job gave, if the browser has just come from its progress bar."""
    job = latest(exam) if "job" in request.args else None
    if job and job.token == request.args["job"]:
        return job.outcome
    return {}


@routes.get("/job")
def progress(owner: str, name: str) -> Any:
    """The progress bar. It goes on to the job's own page when that has finished."""
    exam = own_exam(owner, name)
    job = latest(exam)
    if job is None:
        raise NotFound("Nothing is under way for this exam.")
    if "json" in request.args:
        return reply({"state": job.state, "stage": job.stage, "done": job.done, "total": job.total})
    if job.state == "finished":
        return see(f"{exam.url}/{job.step}?job={job.token}")
    response: Response = exam_page(exam, job.step.partition("/")[0], "job", job=job)
    return response
