"""An exam's settings as the fields of a form, each of them one text."""

from collections.abc import Mapping

from ...errors import ApsidesError
from ...files import plain_newlines
from .exam_text import ExamText

# Each setting, and what it is when the file leaves it out.
_DEFAULTS = {
    "title": "",
    "course": "",
    "instructions": "",
    "formulas": "",
    "paper": "a4",
    "shuffle": "false",
    "round_points": "no",
    "room": "",
    "notation": "",
}
SETTINGS = tuple(_DEFAULTS)
_WAYS_TO_SAY_TRUE = ("true", "yes", "on", "1", "y", "t")


def settings_of(exam: ExamText) -> dict[str, str]:
    settings = {}
    for key, default in _DEFAULTS.items():
        value = exam.data.get(key) or default
        if isinstance(value, list):
            value = ", ".join(map(str, value))
        settings[key] = tidied(str(value))
    settings["shuffle"] = "true" if settings["shuffle"].lower() in _WAYS_TO_SAY_TRUE else "false"
    return settings


def tidied(typed: str) -> str:
    return plain_newlines(typed).strip()


def with_settings(exam: ExamText, changes: Mapping[str, str]) -> ExamText:
    """An empty setting is left out of the file."""
    if changes.get("title") == "":
        raise ApsidesError("The exam needs a title.")
    for key, text in changes.items():
        if "\n" in text:
            text += "\n"  # as YAML reads a block of lines
        exam = exam.with_setting(key, text or None)
    return exam
