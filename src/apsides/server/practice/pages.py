"""The practice site."""

import re
import time
from collections import Counter
from typing import Any
from urllib.parse import quote, urlencode

from flask import Blueprint, Response, g, request
from werkzeug.exceptions import BadRequest, NotFound

from .. import answering
from ..answering import AnswerForm
from ..site import page, see, site
from ..storage import attempts as stored

routes = Blueprint("pages", __name__)


def number(name: str, low: int, high: int) -> int | None:
    if not (text := request.values.get(name, "")):
        return None
    if not re.fullmatch(r"-?[0-9]{1,18}", text) or not low <= int(text) <= high:
        raise BadRequest(f'"{name}" must be a whole number from {low} to {high}.')
    return int(text)


def seed_in(name: str = "seed") -> int | None:
    return number(name, -(10**18), 10**18)


def _filters() -> dict[str, Any]:
    chosen = {"topic": request.values.get("topic"), "level": number("level", 1, 3)}
    return {name: value for name, value in chosen.items() if value}


def link(problem: str, **query: object) -> str:
    return f"/problems/{quote(problem)}" + (f"?{urlencode(query)}" if query else "")


@routes.get("/")
def home() -> Response:
    practice = site().practice
    entries = practice.entries()
    titles = {entry.id: entry.title for entry in entries}
    last = next((row for row in practice.history(g.learner) if not row.paper and row.problem in titles), None)
    return page(
        "home",
        counts=Counter(entry.topic for entry in entries),
        mastery=practice.mastery(g.learner),
        now=time.time(),
        last=last and (titles[last.problem], link(last.problem, seed=last.seed)),
    )


@routes.get("/problems")
def problems() -> Response:
    practice, chosen, words = site().practice, _filters(), request.args.get("words", "")[:200]
    # Only titles are searched: a spec's text holds its solution.
    found = [
        e
        for e in practice.entries(**chosen)
        if all(w in f"{e.id} {e.title}".casefold() for w in words.casefold().split())
    ]
    topics = sorted({entry.topic for entry in practice.entries()})
    return page(
        "problems",
        entries=sorted(found, key=lambda e: (e.topic, e.level)),
        topics=topics,
        chosen=chosen,
        words=words,
        link=link,
    )


@routes.get("/next")
def next_problem() -> Any:
    practice, chosen = site().practice, _filters()
    problem = practice.choose(g.learner, **chosen)
    return see(link(problem, seed=practice.new_seed(problem), **chosen))


@routes.route("/problems/<path:problem>", methods=["GET", "POST"])
def practise(problem: str) -> Any:
    practice, seed, chosen = site().practice, seed_in(), _filters()
    if seed is None:
        return see(link(problem, seed=practice.new_seed(problem, seed_in("after")), **chosen))
    attempt, here = practice.attempt(g.learner, problem, seed), link(problem, seed=seed, **chosen)
    if request.method == "POST":
        with practice.database.writing() as connection, stored.changing(connection, attempt) as attempt:
            anchor = answering.act(attempt)
        return answering.readings(attempt) if answering.is_typing() else see(here + anchor)
    return page(
        "practice",
        sheet=AnswerForm(attempt, editable=not attempt.finished, solutions=attempt.is_over()),
        here=here,
        share=link(problem, seed=seed),
        again=link(problem, after=seed, **chosen),
        onward=f"/next?{urlencode(chosen)}",
    )


@routes.get("/progress")
def progress() -> Response:
    practice = site().practice
    mocks, titles = practice.mocks(g.learner), {entry.id: entry.title for entry in practice.bank.entries()}
    recent = [row for row in practice.history(g.learner) if row.skill is not None and not row.paper][:12]
    return page(
        "progress",
        mastery=practice.mastery(g.learner),
        now=time.time(),
        recent=recent,
        titles=titles,
        link=link,
        mocks=mocks,
    )


@routes.route("/mock", methods=["GET", "POST"])
def new_mock() -> Any:
    practice, chosen = site().practice, _filters()
    running = next((mock for mock in practice.mocks(g.learner) if not mock.finished), None)
    if running:
        return see(f"/mock/{running.id}")
    if request.method == "GET":
        return page("mock-start", topics=sorted({entry.topic for entry in practice.entries()}), chosen=chosen)
    count, minutes = number("count", 1, 12) or 4, number("minutes", 1, 360) or 60
    return see(
        f"/mock/{practice.start_mock(g.learner, count, minutes, chosen.get('topic'), chosen.get('level'))}"
    )


@routes.route("/mock/<id>", methods=["GET", "POST"])
def sit_mock(id: str) -> Any:
    practice = site().practice
    if not id.isalnum() or not (found := practice.mocks(g.learner, id)):
        raise NotFound("You have no mock exam at this address.")
    (mock,) = found
    if request.method == "GET":
        sheets = [
            AnswerForm(
                each,
                editable=not mock.finished,
                hints=False,
                solutions=mock.finished and not practice.is_withheld(each.spec),
            )
            for each in mock.attempts
        ]
        return page("mock", mock=mock, sheets=sheets, left=max(0, round(mock.deadline - time.time())))
    with practice.database.writing() as connection:
        for each in filter(answering.posted, mock.attempts):
            with stored.changing(connection, each) as attempt:
                attempt.keep_drafts(answering.posted(attempt))
    if answering.is_typing():
        return answering.readings(*mock.attempts)
    if request.form.get("action") == "finish":
        practice.hand_in(id)
    return see(f"/mock/{id}")


@routes.get("/help")
def how_to_type() -> Response:
    return page("help")
