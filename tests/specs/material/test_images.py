"""An author's images: which are accepted, and how each document holds them."""

import json
import re
import struct
import zlib
from io import BytesIO

import pytest
from pictured import IMAGES, SPEC, encoded, pictured
from pypdf import PdfReader
from support import need_program, pdf_pages

import apsides
from apsides.errors import SpecError
from apsides.rendering.pdf import latex_pdf
from apsides.specs.bank import SpecCopy

PNG = (IMAGES / "dot.png").read_bytes()
JPEG = (IMAGES / "photo.jpg").read_bytes()


@pytest.fixture
def variant(tmp_path):
    return apsides.load(pictured(tmp_path)).variant(1)


@pytest.mark.parametrize("format", ["markdown", "html", "json"])
def test_a_document_holds_its_images_and_a_solutions_only_with_the_solution(variant, format):
    question = apsides.render(variant, format)
    assert encoded("orbit.svg") in question and encoded("dot.png") in question
    assert f"An ellipse, {variant.given['h'].text} up" in question
    assert encoded("photo.jpg") not in question
    assert encoded("photo.jpg") in apsides.render(variant, format, solutions=True)


def test_widths_and_plain_text(variant):
    assert re.findall(r'<img [^>]* width="(\d+)"', apsides.render(variant, "html"))[::2] == ["302", "113"]
    assert variant.parts[1].solution.plain == "It is [Image: a dot]."
    assert variant.mark({"b": "A"}).parts["b"].status == "correct"


def test_typst_prints_each_kind(variant):
    question, solved = (apsides.render(variant, "pdf", solutions=each) for each in (False, True))
    assert "Sun" in pdf_pages(question)[0]
    assert JPEG[-100:] in solved and JPEG[-100:] not in question


@pytest.mark.slow
def test_the_latex_file_needs_no_other(variant):
    need_program("pdflatex")
    latex = apsides.render(variant, "latex", solutions=True)
    assert latex.count(r"\begin{filecontents*}") == 3
    assert apsides.render(variant, "latex").count(r"\begin{filecontents*}") == 2
    pages = PdfReader(BytesIO(latex_pdf(latex))).pages
    assert "Sun" in pages[0].extract_text()
    assert sum(len(page.images) for page in pages) >= 2


def svg(inside, before=""):
    return f'{before}<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{inside}</svg>'.encode()


def png(width, height, pixels):
    chunks = [b"IHDR" + struct.pack(">II5B", width, height, 8, 0, 0, 0, 0), b"IDAT" + pixels, b"IEND"]
    packed = (
        struct.pack(">I", len(each) - 4) + each + struct.pack(">I", zlib.crc32(each)) for each in chunks
    )
    return PNG[:8] + b"".join(packed)


REPEATS = "".join(f'<g id="g{n + 1}"><use href="#g{n}"/><use href="#g{n}"/></g>' for n in range(30))
BAD_FILES = {
    "empty": (b"", "is damaged"),
    "short png": (PNG[:-20], "cut short"),
    "short jpeg": (JPEG[:-20], "cut short"),
    "no pixels": (png(9, 9, b"junk"), "is damaged"),
    "many pixels": (png(9000, 9000, b""), "25 million"),
    "many bytes": (PNG + bytes(2_000_000), "over 2 MB"),
    "broken svg": (svg("<g>"), "is damaged"),
    "script": (svg("<script>1</script>"), "no script"),
    "handler": (svg('<g onload="1"/>'), "script in onload"),
    "page": (svg("<foreignObject/>"), "no web page"),
    "other file": (svg('<image href="dot.png"/>'), "no other file"),
    "style": (svg("<style>@import 'a.css';</style>"), "another file"),
    "paint": (svg('<g fill="URL( a.svg#b)"/>'), "another file"),
    "entity": (svg("&a;", '<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
    "repeats": (svg(REPEATS), "100,000 shapes"),
    "circle": (svg('<g id="a"><use href="#a"/></g>'), "holds itself"),
}


def error_of(path):
    with pytest.raises(SpecError) as error:
        apsides.load(path)
    assert error.value.place.line == 5
    return str(error.value)


@pytest.mark.parametrize(("data", "said"), BAD_FILES.values(), ids=BAD_FILES)
def test_a_bad_file_is_refused_at_its_line(tmp_path, data, said):
    path = pictured(tmp_path, SPEC.replace("orbit.svg", "bad.svg", 1))
    (tmp_path / "bad.svg").write_bytes(data)
    assert said in error_of(path)


@pytest.mark.parametrize(
    ("mark", "said"),
    [
        ("![](dot.png)", "no description"),
        ("![a](dots.png)", 'Did you mean "dot.png"'),
        ("![a](../out.png)", "outside the spec's folder"),
        ("![a](link.png)", "outside the spec's folder"),
        ("![a](/dot.png)", "from the spec's folder"),
        ("![a](file:dot.png)", "is an address"),
        ("![a](macros.yaml)", "ends in .png"),
        ("![a]({{ h }}.png)", "tag in its name"),
        ("![a](dot.png){height=2cm}", "only a width"),
        ("![a](dot.png){width=101%}", "which is 100%"),
        ("{% if h < 0 km %}{% elif h < 1 km %}![a](no.png){% endif %}", "is not in"),
    ],
)
def test_a_bad_mark_is_refused_at_its_line(tmp_path, mark, said):
    path = pictured(tmp_path / "in", SPEC.replace("![An ellipse, {{ h }} up](orbit.svg){width=50%}", mark))
    (tmp_path / "out.png").write_bytes(PNG)
    (tmp_path / "in" / "link.png").symlink_to(tmp_path / "out.png")
    assert said in error_of(path)


def test_a_bank_can_share_an_image(tmp_path):
    pictured(tmp_path / "topic", SPEC.replace("orbit.svg", "../a%20b.png", 1))
    (tmp_path / "a b.png").write_bytes(PNG)
    (image,) = apsides.load("topic/pictures", banks=[tmp_path]).variant(0).statement.images()
    assert image.file.data == PNG


def test_a_spec_stored_with_the_mark_as_text_still_opens():
    stored = {
        "id": "old",
        "text": "{title: T, statement: '![a](b.png)', parts: [{ask: x, answer: 1}]}",
        "tables": {},
    }
    copy = SpecCopy.from_json(stored)
    assert copy.read().statement.fill(str, bool).plain == "![a](b.png)"
    assert json.dumps(copy.to_json()) == json.dumps(stored)
