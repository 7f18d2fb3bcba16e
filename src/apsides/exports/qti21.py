"""QTI 2.1: an item for each box, with explicit bounds, since players differ on `equal` with a tolerance."""

import re
from html import unescape
from string import ascii_uppercase
from xml.etree.ElementTree import Element, fromstring

from ..rendering.html import to_mathml
from ..specs.texts.text import Maths
from .boxes import NumberBox, decimal_text
from .markup import LmsWriter, node, package_manifest, xml_bytes, zipped
from .quiz import Quiz, QuizItem

_NAMESPACE = "http://www.imsglobal.org/xsd/imsqti_v2p1"


class _MathmlWriter(LmsWriter):
    def maths(self, maths: Maths) -> str:
        mathml = to_mathml(maths.latex, display=maths.display)
        return re.sub(
            r"&\w+;", lambda entity: self.escape(unescape(entity[0])), mathml
        )  # XML knows only five

    def element(self, tag: str, html: str, **attributes: object) -> Element:
        element = fromstring(f"<{tag}>{html}</{tag}>")
        element.attrib |= {name: str(value) for name, value in attributes.items()}
        for math in element.iter("math"):
            math.set("xmlns", "http://www.w3.org/1998/Math/MathML")
        return element


def write(quiz: Quiz) -> bytes:
    files, sections, resources = {}, [], []
    for group in quiz.groups():
        references = []
        for variant, item in enumerate(group.items, 1):
            id, writer = f"item-{group.name}-v{variant}", _MathmlWriter("images/")
            files[f"{id}.xml"] = xml_bytes(_item(id, item, group.points, writer))
            pictures = {f"images/{name}": png for name, png in writer.pictures.items()}
            files |= pictures
            references.append(node("assessmentItemRef", identifier=id, href=f"{id}.xml"))
            listed = (node("file", href=name) for name in (f"{id}.xml", *pictures))
            resources.append(
                node("resource", *listed, identifier=id, type="imsqti_item_xmlv2p1", href=f"{id}.xml")
            )
        title = f"{group.name}. {group.title}"
        sections.append(
            node(
                "assessmentSection",
                node("selection", select=1),
                *references,
                identifier=f"group-{group.name}",
                title=title,
                visible="true",
            )
        )
    if rubric := (writer := _MathmlWriter("")).blocks(quiz.settings.texts()):
        sections[0].insert(1, writer.element("rubricBlock", rubric, view="candidate"))
    total = node(
        "setOutcomeValue", node("sum", node("testVariables", variableIdentifier="SCORE")), identifier="SCORE"
    )
    test = node(
        "assessmentTest",
        _outcome("SCORE", "float", "0"),
        node(
            "testPart", *sections, identifier="part", navigationMode="nonlinear", submissionMode="individual"
        ),
        node("outcomeProcessing", total),
        identifier=f"test-{quiz.id}",
        title=quiz.settings.title,
        xmlns=_NAMESPACE,
    )
    needs = [node("dependency", identifierref=resource.get("identifier")) for resource in resources]
    resources.insert(
        0,
        node(
            "resource",
            node("file", href="test.xml"),
            *needs,
            identifier="test",
            type="imsqti_test_xmlv2p1",
            href="test.xml",
        ),
    )
    manifest = package_manifest(
        f"manifest-{quiz.id}",
        resources,
        schema="QTIv2.1 Package",
        version="1.0.0",
        xmlns="http://www.imsglobal.org/xsd/imscp_v1p1",
    )
    quiz.notes.append("Each box is an item of its own, marked all or nothing. Listed mistakes are left out.")
    return zipped({"imsmanifest.xml": xml_bytes(manifest), "test.xml": xml_bytes(test), **files})


def _outcome(name: str, kind: str, default: str = "") -> Element:
    start = node("defaultValue", node("value", default)) if default else None
    return node("outcomeDeclaration", start, identifier=name, cardinality="single", baseType=kind)


def _set(name: str, kind: str, value: str) -> Element:
    return node("setOutcomeValue", node("baseValue", value, baseType=kind), identifier=name)


def _item(id: str, item: QuizItem, points: float, writer: _MathmlWriter) -> Element:
    box, body, worth = (
        item.box,
        writer.element("itemBody", writer.blocks(item.stem)),
        decimal_text(round(points, 6)),
    )
    response = node("variable", identifier="RESPONSE")
    if isinstance(box, NumberBox):
        cardinality, kind, right = "single", "float", [decimal_text(box.key.value)]
        body.append(node("p", node("textEntryInteraction", responseIdentifier="RESPONSE", expectedLength=12)))
        bounds = zip(("gte", "lte"), box.key.ends, strict=True)
        test = node(
            "and",
            *(
                node(side, response, node("baseValue", decimal_text(end), baseType="float"))
                for side, end in bounds
            ),
        )
    else:
        options = dict(zip(ascii_uppercase, box.options, strict=False))
        cardinality, kind = "multiple" if box.several else "single", "identifier"
        right = [letter for letter, option in options.items() if option.right]
        choices = (
            writer.element("simpleChoice", writer.blocks([o.text]), identifier=letter)
            for letter, o in options.items()
        )
        body.append(
            node(
                "choiceInteraction",
                *choices,
                responseIdentifier="RESPONSE",
                shuffle="false",
                maxChoices=int(not box.several),
            )
        )
        test = node("match", response, node("correct", identifier="RESPONSE"))
    correct = node("correctResponse", *(node("value", value) for value in right))
    marking = node(
        "responseCondition",
        node("responseIf", test, _set("SCORE", "float", worth)),
        node("responseElse", _set("SCORE", "float", "0")),
    )
    return node(
        "assessmentItem",
        node("responseDeclaration", correct, identifier="RESPONSE", cardinality=cardinality, baseType=kind),
        _outcome("SCORE", "float", "0"),
        _outcome("MAXSCORE", "float", worth),
        _outcome("FEEDBACK", "identifier"),
        body,
        node("responseProcessing", marking, _set("FEEDBACK", "identifier", "solution")),
        writer.element(
            "modalFeedback",
            writer.blocks(item.solution),
            outcomeIdentifier="FEEDBACK",
            identifier="solution",
            showHide="show",
        ),
        identifier=id,
        title=item.name,
        adaptive="false",
        timeDependent="false",
        xmlns=_NAMESPACE,
    )
