"""Moodle XML: a category for each problem, and a cloze question for each variant."""

import re
from base64 import b64encode
from collections.abc import Iterator
from fractions import Fraction
from math import gcd, lcm
from xml.etree.ElementTree import Element

from ..specs.texts.text import Text
from .boxes import Box, NumberBox, decimal_text
from .markup import LmsWriter, node, xml_bytes
from .quiz import Quiz, QuizQuestion

_FILES = "@@PLUGINFILE@@/"


def write(quiz: Quiz) -> bytes:
    root, marks = node("quiz"), []
    for number, questions in enumerate(quiz.problems, 1):
        titles = {question.title for question in questions}
        names = (quiz.settings.title, f"{number}. {titles.pop() if len(titles) == 1 else 'Drawn problem'}")
        path = "/".join(["$course$", "top", *(name.replace("/", "∕")[:200] for name in names)])
        root.append(node("question", node("category", node("text", path)), type="category"))
        for variant, question in enumerate(questions, 1):
            if any(part.boxes for part in question.parts):
                root.append(_cloze(question, f"{number}. {question.title}, variant {variant}"))
        marks.append(f"{sum(part.points for part in questions[0].parts if part.boxes):.4g}")
    if quiz.settings.instructions or quiz.settings.formulas:
        quiz.notes.append(
            "The exam's instructions and formula sheet are left out: put them in the quiz's description."
        )
    quiz.notes.append(
        'Import with "Get category from file" on. Then add one random question from each category, '
        f"with the maximum marks {', '.join(marks)}."
    )
    return xml_bytes(root)


def _cloze(question: QuizQuestion, name: str) -> Element:
    asking, solving = LmsWriter(_FILES), LmsWriter(_FILES)
    text, solution, weights = _inert(asking.blocks(question.statement)), "", _weights(question)
    for part in question.parts:
        label = Text((f"**({part.label})** ",))
        text += _inert(asking.blocks([label + part.ask, part.figure]))
        for box in part.boxes:
            prompt = f"{asking.write(box.prompt)} " if isinstance(box, NumberBox) else ""
            text += f"<div>{prompt}{{{next(weights)}:{_gap(box, asking)}}}</div>"
        text += "" if part.boxes else "<p><em>This part is not marked.</em></p>"
        solution += solving.blocks([label, *part.solution])
    return node(
        "question",
        node("name", node("text", name[:250])),
        _field("questiontext", text, asking),
        _field("generalfeedback", solution, solving),
        node("penalty", "0"),
        node("hidden", "0"),
        type="cloze",
    )


def _inert(html: str) -> str:
    """So that nothing in a statement passes for a gap or its placeholder."""
    return re.sub(r"\{(?=\d*:|#)", "{ ", html)


def _field(tag: str, html: str, writer: LmsWriter) -> Element:
    files = (
        node("file", b64encode(png).decode(), name=name, path="/", encoding="base64")
        for name, png in writer.pictures.items()
    )
    return node(tag, node("text", html), *files, format="html")


def _weights(question: QuizQuestion) -> Iterator[int]:
    """Moodle takes only whole numbers, so these are the smallest in the ratio of the points."""
    points = [part.points / len(part.boxes) for part in question.parts for _ in part.boxes]
    ratios = [Fraction(each / min(points)).limit_denominator(100) for each in points]
    whole = [int(ratio * lcm(*(other.denominator for other in ratios))) for ratio in ratios]
    return (weight // gcd(*whole) for weight in whole)


def _gap(box: Box, writer: LmsWriter) -> str:
    def alternative(credit: float, answer: str, say: str) -> str:
        feedback = f"#{_in_gap(writer.escape(say))}" if say else ""
        return f"{'=' if credit == 1 else f'%{round(100 * credit)}%'}{answer}{feedback}"

    if isinstance(box, NumberBox):
        # The first match wins, so the key stands first.
        windows = (box.key, *box.mistakes)
        return "NUMERICAL:" + "~".join(
            alternative(w.credit, f"{decimal_text(w.value)}:{decimal_text(w.tolerance)}", w.say)
            for w in windows
        )
    # Radio buttons, since a drop-down cannot show maths. Where several are right, ticking all must earn nothing.
    return ("MR:" if box.several else "MCV:") + "~".join(
        alternative(1 if o.right else -1 if box.several else o.credit, _in_gap(writer.write(o.text)), o.say)
        for o in box.options
    )


def _in_gap(html: str) -> str:
    """Moodle decodes entities once here, and has no escape for a tilde."""
    return html.replace("&", "&amp;").replace("}", r"\}").replace("#", r"\#").replace(
        "~", "∼"
    ) + " " * html.endswith(("\\", "&amp;"))
