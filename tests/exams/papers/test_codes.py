"""Papers that can be scanned. What is expected is read from pictures of the pages, as a scanner would."""

import json
import shutil
from pathlib import Path
from typing import NamedTuple

import numpy
import pypdf
import pypdfium2
import pytest
import quiz_class
import zxingcpp
from support import DATA, need_program, pdf_pages, run_here

from apsides.exams.papers.layout import read_layout
from apsides.files import shipped

ROSTER = ("--roster", "roster.csv")
PIXELS_PER_MM = 8
LATE_STUDENT = "5104,Lena Late,llate@example.edu\n"


@pytest.fixture(autouse=True)
def quiz(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    quiz_class.lay_out()


def build(*options, to="built", status=0):
    return run_here("build", "exam.yaml", "--no-verify", "--no-solutions", *options, "-o", to, status=status)


def edit(name, old, new):
    text = Path(name).read_text(encoding="utf-8")
    assert old in text
    Path(name).write_text(text.replace(old, new), encoding="utf-8")


def add_late_student():
    Path("roster.csv").write_text(Path("roster.csv").read_text().rstrip() + "\n" + LATE_STUDENT)


def copies():
    return read_layout(Path("built")).copies


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


def pictures(pdf):
    scale = PIXELS_PER_MM * 25.4 / 72
    pages = pypdfium2.PdfDocument(Path(pdf).read_bytes())
    return [page.render(scale=scale, grayscale=True).to_numpy().copy() for page in pages]


class Read(NamedTuple):
    copy: str
    page: int


def sides(pdf):
    """Each must have four codes that agree, 12 mm wide and 10 mm from the edges of an A4 page."""
    found = []
    for picture in pictures(pdf):
        codes = sorted(zxingcpp.read_barcodes(picture), key=lambda code: code.text)
        assert [code.text[-1] for code in codes] == list("0123")
        corners = [(code.position.top_left.x, code.position.top_left.y) for code in codes]
        expected = [(10, 10), (188, 10), (188, 275), (10, 275)]
        assert numpy.array(corners) / PIXELS_PER_MM == pytest.approx(numpy.array(expected), abs=0.4)
        (text,) = {code.text[:-1] for code in codes}
        found.append(Read(text[6:13], int(text[13:])))
    return found


def is_ruled_round(picture, area):
    """Whether a line is printed within 0.5 mm of the whole of each edge."""
    left, top, right, bottom = (round(length * PIXELS_PER_MM) for length in area[1:])
    near = PIXELS_PER_MM // 2
    ink = picture < 200
    across = [ink[y - near : y + near, left + near : right - near].any(axis=0) for y in (top, bottom)]
    down = [ink[top + near : bottom - near, x - near : x + near].any(axis=1) for x in (left, right)]
    return all(edge.all() for edge in across + down)


@pytest.mark.slow
@pytest.mark.parametrize("route", [[], ["--pdflatex"]])
def test_every_side_has_codes_and_each_box_is_where_the_layout_says(route):
    if route:
        need_program("pdflatex")
    edit("exam.yaml", "axis.yaml]", "{use: axis.yaml, room: 40 cm}]")
    build("--versions", "1", *route)
    (copy,) = copies().values()
    assert sides("built/print.pdf") == [(copy.id, page) for page in range(1, copy.pages + 1)]
    assert list(copy.parts) == ["1a", "1b", "2a"]
    pages = pictures("built/papers/version-1.pdf")
    for box in [copy.name_box, *(part.answer for part in copy.parts.values())]:
        assert is_ruled_round(pages[box.page - 1], box)
    long_room = copy.parts["2a"].working
    assert len(long_room) > 1
    with_answer_box = 400 + 13
    assert sum(area.bottom - area.top for area in long_room) == pytest.approx(with_answer_box, abs=1)


def test_a_blank_back_has_codes_and_a_name_and_solutions_have_none():
    run_here("build", "exam.yaml", *ROSTER, "--no-verify", "-o", "built")
    by_student = {copy.student: copy for copy in copies().values()}
    mira = by_student["5101"]
    assert mira.blank_pages == (2,)
    assert sides("built/papers/5101.pdf") == [(mira.id, 1), (mira.id, 2)]
    back = pdf_pages(Path("built/papers/5101.pdf").read_bytes())[1]
    assert f"Mira Holt (5101) · Copy {mira.id} · Page 2 of 2" in back
    assert not zxingcpp.read_barcodes(pictures("built/keys/5101-solutions.pdf")[0])


def test_a_paper_with_codes_is_tagged_and_has_no_links_to_its_boxes():
    build("--versions", "1")
    paper = pypdf.PdfReader("built/papers/version-1.pdf", strict=True)
    assert paper.root_object["/MarkInfo"]["/Marked"]
    assert paper.root_object["/StructTreeRoot"]["/K"]
    assert not any(page.annotations for page in paper.pages)


def test_a_second_run_gives_the_same_bytes():
    build("--versions", "2", "--copies", "3")
    build("--versions", "2", "--copies", "3", to="again")
    for name in ("print.pdf", "layout.json", "papers/version-1-copy-2.pdf"):
        assert Path("built", name).read_bytes() == Path("again", name).read_bytes()


def test_each_copy_of_a_version_has_its_own_codes_and_versions_take_turns():
    build("--versions", "2", "--copies", "3")
    fronts = [copies()[side.copy] for side in sides("built/print.pdf") if side.page == 1]
    first, second = (paper["version"] for paper in json.loads(Path("built/exam.json").read_text())["papers"])
    assert [copy.version for copy in fronts] == [first, second, first]
    assert len({copy.id for copy in fronts}) == 3
    assert all(copy.name_box and not copy.student for copy in fronts)


def test_fewer_copies_leave_none_of_the_earlier_ones_in_the_file_to_print():
    build("--versions", "1", "--copies", "2")
    assert "photocopies cannot be scanned" in build("--versions", "1")
    assert len(pdf_pages(Path("built/print.pdf").read_bytes())) == 2


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ([*ROSTER, "--copies", "5"], "--copies goes with --versions"),
        (["--versions", "3", "--copies", "2"], "3 versions need at least 3 copies"),
        (["--versions", "1", "--copies", "2", "--no-codes"], "--copies is for PDFs with codes"),
    ],
)
def test_copies_that_cannot_be_made_are_refused(options, cause):
    assert cause in build(*options, status=2)


def test_old_printouts_are_unknown_to_papers_that_replace_them():
    build(*ROSTER)
    before = set(copies())
    edit("exam.yaml", "problems:", "room: 5 cm\nproblems:")
    build(*ROSTER, "--replace")
    assert not before & set(copies())


def test_old_printouts_keep_their_own_boxes_when_only_the_room_changes():
    build(*ROSTER)
    before = copies()
    edit("exam.yaml", "problems:", "room: 5 cm\nproblems:")
    build(*ROSTER)
    after = copies()
    assert len(after) == 6
    for id, copy in before.items():
        assert after[id].parts == copy.parts
        assert after[id].is_spare


def test_a_late_student_gets_codes_and_nothing_printed_changes():
    build(*ROSTER)
    before, papers = copies(), files_in("built/papers")
    add_late_student()
    build(*ROSTER)
    assert before.items() <= copies().items()
    assert papers.items() <= files_in("built/papers").items()
    assert copies()[sides("built/papers/5104.pdf")[0].copy].student == "5104"


def test_an_exam_without_codes_stays_so_for_a_late_student():
    build(*ROSTER, "--no-codes")
    add_late_student()
    build(*ROSTER)
    assert not Path("built/layout.json").exists()
    assert not zxingcpp.read_barcodes(pictures("built/papers/5104.pdf")[0])
    assert "have no codes" in run_here("spares", "built", "--copies", "1", status=2)


def test_a_regrade_leaves_the_layout_and_the_papers_alone():
    build(*ROSTER)
    before = files_in("built")
    edit("exam.yaml", "problems:", "tolerance: 5%\nproblems:")
    run_here(
        "regrade", "built", "responses.csv", "--exam", "exam.yaml", "-o", "marks", "--no-verify", "--apply"
    )
    after = files_in("built")
    assert after[Path("exam.json")] != before[Path("exam.json")]
    for name in ("layout.json", "print.pdf", "papers/5101.pdf"):
        assert after[Path(name)] == before[Path(name)]


def own_template(margin):
    Path("own").mkdir()
    Path("own/sheet.typ").write_text(f"#set page(margin: {margin})\n#lorem(90)\n<< sheet.candidate.code >>")
    return "--templates", Path("own").resolve()


def test_a_template_that_names_no_boxes_still_gets_codes():
    said = build("--versions", "1", *own_template("24mm"))
    assert "answers to 1a, 1b and 2a" in said
    assert "whole pages" in said
    assert len(sides("built/print.pdf")) == 2


def test_a_page_keeps_the_links_of_its_template_beside_the_codes():
    options = own_template("24mm")
    edit("own/sheet.typ", "#lorem(90)", '#link("https://example.edu/rules")[The rules]')
    build("--versions", "1", *options)
    assert len(sides("built/papers/version-1.pdf")) == 2
    assert b"https://example.edu/rules" in Path("built/papers/version-1.pdf").read_bytes()


def test_a_template_that_prints_in_a_corner_gets_no_codes_and_a_reason():
    said = build(*ROSTER, *own_template("12mm"))
    assert "cannot be scanned: page 1 has print in a corner" in said
    assert not Path("built/layout.json").exists()
    assert "Lorem ipsum" in pdf_pages(Path("built/print.pdf").read_bytes())[0]


def test_a_copy_of_our_template_needs_no_note():
    Path("own").mkdir()
    shutil.copy(shipped("templates") / "sheet.typ", "own")
    assert "Note" not in build(*ROSTER, "--templates", Path("own").resolve())


@pytest.mark.slow
def test_spares_come_in_new_files_with_new_codes_and_outlive_another_build():
    build(*ROSTER)
    printed = files_in("built/papers")
    for _ in range(2):
        run_here("spares", "built", "--copies", "1", "--extra-sheets", "2")
    assert files_in("built/papers") == printed
    build(*ROSTER)
    files = sorted(Path("built/spares").iterdir())
    assert [file.stem for file in files] == ["copies-1", "copies-2", "extra-sheets-1", "extra-sheets-2"]
    fronts = [copies()[side.copy] for file in files for side in sides(file) if side.page == 1]
    assert len({copy.id for copy in fronts}) == 6
    assert all(copy.is_spare and copy.name_box and not copy.student for copy in fronts)
    assert [bool(copy.parts) for copy in fronts] == [True, True, False, False, False, False]
    assert "Mira" not in "".join(pdf_pages(files[0].read_bytes()))


def test_a_layout_of_format_1_keeps_its_meaning():
    layout = read_layout(DATA / "format-1" / "coded-exam")
    named, extra = layout.copies["2J3MCHT"], layout.copies["Q7XK3BD"]
    assert (named.student, named.version, named.pages, named.blank_pages) == ("1001", "HCWN-HYRY", 2, (2,))
    assert named.size.height == 297
    box = named.parts["1a"].answer
    assert (box.page, box.left, box.top, box.right, box.bottom) == (1, 114, 101.8, 186, 112.8)
    assert extra.is_spare
    assert extra.name_box.top == 32.4


@pytest.mark.slow
def test_an_exam_of_format_1_takes_a_late_student_and_still_grades():
    shutil.copytree(DATA / "format-1", "old")
    students = ["007,Sample A", "008,Sample B", "009,Sample C", "010,Sample D"]
    roster = quiz_class.write("four.csv", "student,name", *students)
    options = ["--roster", roster, "--no-verify", "--no-solutions", "-o", "old/built-exam"]
    assert "The new ones are for Sample D" in run_here("build", "old/midterm.yaml", *options)
    assert not Path("old/built-exam/layout.json").exists()
    assert not zxingcpp.read_barcodes(pictures("old/built-exam/papers/010.pdf")[0])
    run_here("grade", "old/built-exam", "old/built-exam/responses.csv", "-o", "marks")
    stored = quiz_class.table("old/built-exam/gradebook.csv")
    assert quiz_class.totals() == {row["student"]: float(row["total"]) for row in stored if row["total"]}
