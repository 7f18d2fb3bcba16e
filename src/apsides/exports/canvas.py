"""QTI 1.2 as Canvas reads it: a question group for each box."""

from hashlib import sha256
from xml.etree.ElementTree import Element

from .boxes import ChoiceBox, NumberBox, decimal_text
from .markup import LmsWriter, node, package_manifest, xml_bytes, zipped
from .quiz import Group, Quiz, QuizItem

_RESPONSE = "response1"


def write(quiz: Quiz) -> bytes:
    writer, groups = LmsWriter("%24IMS-CC-FILEBASE%24/images/"), quiz.groups()
    # Canvas replaces a quiz that has the same identifier, so it depends on the title as well as the seed.
    id = "apsides_" + sha256(f"{quiz.id}/{quiz.settings.title}".encode()).hexdigest()[:20]
    sections = [_section(f"{id}_{at}", group, writer) for at, group in enumerate(groups)]
    assessment = node(
        "assessment", node("section", *sections, ident="root_section"), ident=id, title=quiz.settings.title
    )
    meta = node(
        "quiz",
        node("title", quiz.settings.title),
        node("description", writer.blocks(quiz.settings.texts())),
        node("shuffle_answers", "false"),
        node("quiz_type", "assignment"),
        node("points_possible", decimal_text(round(sum(group.points for group in groups), 4))),
        identifier=id,
        xmlns="http://canvas.instructure.com/xsd/cccv1p0",
    )
    files = {
        f"{id}/{id}.xml": xml_bytes(
            node("questestinterop", assessment, xmlns="http://www.imsglobal.org/xsd/ims_qtiasiv1p2")
        ),
        f"{id}/assessment_meta.xml": xml_bytes(meta),
        **{f"images/{name}": png for name, png in writer.pictures.items()},
    }
    quiz.notes.append(
        "Each box is a question of its own. Listed mistakes are left out: Canvas would give them full credit."
    )
    if any(isinstance(item.box, ChoiceBox) and item.box.several for group in groups for item in group.items):
        quiz.notes.append("Where several options are right, Canvas gives partial credit by its own rule.")
    return zipped({"imsmanifest.xml": xml_bytes(_manifest(id, list(files))), **files})


def _manifest(id: str, files: list[str]) -> Element:
    questions, meta, *pictures = files
    kind = "associatedcontent/imscc_xmlv1p1/learning-application-resource"
    resources = [
        node(
            "resource",
            node("file", href=questions),
            node("dependency", identifierref=f"{id}_meta"),
            identifier=id,
            type="imsqti_xmlv1p2",
        ),
        node("resource", node("file", href=meta), identifier=f"{id}_meta", type=kind, href=meta),
        *(
            node(
                "resource",
                node("file", href=name),
                identifier=f"{id}_image{at}",
                type="webcontent",
                href=name,
            )
            for at, name in enumerate(pictures)
        ),
    ]
    return package_manifest(
        f"{id}_manifest",
        resources,
        schema="IMS Content",
        version="1.1.3",
        xmlns="http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1",
    )


def _section(id: str, group: Group, writer: LmsWriter) -> Element:
    points = decimal_text(round(group.points, 4))
    selection = node(
        "selection",
        node("selection_number", "1"),
        node("selection_extension", node("points_per_item", points)),
    )
    items = (_item(f"{id}_{at}", item, points, writer) for at, item in enumerate(group.items))
    return node(
        "section",
        node("selection_ordering", selection),
        *items,
        ident=id,
        title=f"{group.name}. {group.title}",
    )


def _material(html: str) -> Element:
    return node("material", node("mattext", html, texttype="text/html"))


def _item(id: str, item: QuizItem, points: str, writer: LmsWriter) -> Element:
    box = item.box
    if isinstance(box, NumberBox):
        kind, (low, high) = "numerical_question", map(decimal_text, box.key.ends)
        entry = node("render_fib", node("response_label", ident="answer1"), fibtype="Decimal")
        response = node("response_str", entry, ident=_RESPONSE, rcardinality="Single")
        right = [node("vargte", low, respident=_RESPONSE), node("varlte", high, respident=_RESPONSE)]
    else:
        kind = "multiple_answers_question" if box.several else "multiple_choice_question"
        options = {f"{id}_{at}": option for at, option in enumerate(box.options)}
        labels = (
            node("response_label", _material(writer.write(o.text)), ident=name) for name, o in options.items()
        )
        response = node(
            "response_lid",
            node("render_choice", *labels),
            ident=_RESPONSE,
            rcardinality="Multiple" if box.several else "Single",
        )
        tests = [
            (node("varequal", name, respident=_RESPONSE), option.right) for name, option in options.items()
        ]
        every = node("and", *(test if is_right else node("not", test) for test, is_right in tests))
        right = [every] if box.several else [test for test, is_right in tests if is_right]
    facts = {"question_type": kind, "points_possible": points}
    fields = (
        node("qtimetadatafield", node("fieldlabel", label), node("fieldentry", value))
        for label, value in facts.items()
    )
    always = (
        node("conditionvar", node("other")),
        node("displayfeedback", feedbacktype="Response", linkrefid="general_fb"),
    )
    score = node("conditionvar", *right), node("setvar", "100", action="Set", varname="SCORE")
    return node(
        "item",
        node("itemmetadata", node("qtimetadata", *fields)),
        node("presentation", _material(writer.blocks(item.stem)), response),
        node(
            "resprocessing",
            node("outcomes", node("decvar", maxvalue=100, minvalue=0, varname="SCORE", vartype="Decimal")),
            node("respcondition", *always, **{"continue": "Yes"}),
            node("respcondition", *score, **{"continue": "No"}),
        ),
        node("itemfeedback", node("flow_mat", _material(writer.blocks(item.solution))), ident="general_fb"),
        ident=id,
        title=item.name,
    )
