"""Deep linking: an instructor picks problems or an exam, and sets the rules."""

from dataclasses import replace

from flask import Blueprint, Response, request
from werkzeug.exceptions import Forbidden

from ...exams.exam import Settings
from ..practice.pages import number
from ..site import page, site
from . import links, messages, passes, plans, platforms

_MOST_PROBLEMS = 30

routes = Blueprint("choosing", __name__, url_prefix="/lti")


def form(own_pass: str, error: str = "") -> Response:
    bank = site().practice.bank
    entries = sorted(bank.entries(), key=lambda entry: (entry.topic, entry.level))
    offered = {"entries": entries, "exams": plans.exam_files(bank), "solutions": plans.SOLUTIONS}
    return page(
        "lti-choose",
        400 if error else 200,
        framed=True,
        own_pass=own_pass,
        error=error,
        sent=request.form,
        **offered,
    )


@routes.post("/choose")
def choose() -> Response:
    holder, practice, sent = passes.holder("choosing"), site().practice, request.form
    exam, problems = sent.get("exam", ""), list(dict.fromkeys(sent.getlist("problem")))
    if (
        bool(exam) == bool(problems)
        or len(problems) > _MOST_PROBLEMS
        or sent.get("solutions") not in plans.SOLUTIONS
    ):
        return form(passes.text(), f"Choose either an exam, or from 1 to {_MOST_PROBLEMS} problems.")
    if exam:
        settings, slots = plans.from_exam(practice.bank, exam)
    else:
        slots = plans.from_problems(practice.bank, problems)
        name = slots[0].pool[0].title if len(slots) == 1 else "Central forces"
        settings = Settings(name, shuffle=True, notation=practice.notation)
    settings = replace(settings, title=sent.get("title", "").strip()[:200] or settings.title)
    plan = plans.Plan(settings, slots, exam, number("attempts", 1, 100), sent["solutions"], "hints" in sent)
    if not (platform := platforms.registered(practice.database).get(holder["platform"])):
        raise Forbidden("This LMS is no longer registered.")
    reply = messages.deep_link_reply(
        platform,
        practice.database,
        holder["deployment"],
        holder["settings"],
        url=f"{site().public_url}/lti/launch",
        title=settings.title,
        points=plan.points,
        assignment=links.add_assignment(practice.database, platform, plan),
    )
    return page(
        "lti-post",
        framed=True,
        url=holder["settings"]["deep_link_return_url"],
        fields={"JWT": reply},
        storage=None,
    )
