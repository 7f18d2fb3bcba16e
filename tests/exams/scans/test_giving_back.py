"""The PDFs that students get back."""

import shutil
from io import BytesIO
from pathlib import Path

import pypdfium2
import pytest
import quiz_class
import zxingcpp
from pypdf import PdfReader
from support import pdf_pages, run_here

from apsides.exams.marks.desk.entries import DeskPart
from apsides.exams.marks.desk.log import DeskLog
from apsides.exams.marks.desk.marked_class import MarkedClass
from apsides.exams.marks.desk.marker import Marker
from apsides.exams.marks.desk.marks_file import read_marks
from apsides.exams.record import read_built_exam
from apsides.exams.scans.giving_back import NothingToReturn, returned_pdf
from apsides.exams.scans.pile import ScannedPile

pytestmark = pytest.mark.slow

MM = 72 / 25.4


def scan(pdf, pages):
    files = []
    for number in pages:
        files.append(Path(f"{Path(pdf).stem}-{number}.png"))
        pypdfium2.PdfDocument(pdf)[number - 1].render(scale=150 / 72).to_pil().save(files[-1])
    return files


@pytest.fixture(scope="module")
def sat(tmp_path_factory):
    """Mira hands in both sides and an extra sheet, and Omar only a front. Tess's paper is not scanned."""
    folder = tmp_path_factory.mktemp("sat")
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(folder)
        quiz_class.lay_out()
        run_here("build", "exam.yaml", "--roster", "roster.csv", "--no-verify", "-o", "built")
        run_here("spares", "built", "--copies", "1", "--extra-sheets", "1")
        answers = [f"5101,{quiz_class.HALF}", "5102,8 km/s,8 m/s^2,2000 )(", f"5103,{quiz_class.RIGHT}"]
        quiz_class.grade(quiz_class.write("typed.csv", "student,1a,1b,2a", *answers))
        pile = ScannedPile(Path("built"))
        extra = scan("built/spares/extra-sheets-1.pdf", [1, 2])
        pile.take_in(scan("built/papers/5101.pdf", [2, 1]) + scan("built/papers/5102.pdf", [1]) + extra)
        pile.name_copy(pile.unnamed_copies()[0].copy, "5101", "", by="me")
    return folder


@pytest.fixture
def marked(sat, tmp_path, monkeypatch):
    shutil.copytree(sat, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    built = read_built_exam(Path("built"))
    return MarkedClass(built, read_marks(Path("marks")), DeskLog(Path("marks"), built.id))


def comment_on_miras(marked, item, comment, points=None):
    (part,) = [part for part in marked.answers if part == DeskPart(item, part.problem)]
    answer = marked.answers[part][:1]
    with marked.log.locked():
        if points is not None:
            Marker(marked, "me").give_points(answer, points)
        Marker(marked, "me").comment(answer, comment)


def words_of(file):
    return [" ".join(page.split()) for page in pdf_pages(Path(file).read_bytes())]


def test_the_class_gets_its_own_pages_marks_and_comments(marked):
    comment_on_miras(marked, "2a", "Use #the *mean* of $r$.", points=0.5)
    said = run_here("return", "built", "marks", "-o", "back")
    assert sorted(path.name for path in Path("back").glob("*.pdf")) == ["5101.pdf", "5102.pdf"]
    assert "no total: 5102" in said
    assert "get no PDF: 5103" in said
    summary, front, back, *extra = words_of("back/5101.pdf")
    assert "Total: 2.5 of 4" in summary
    assert "2a: 0.5 of 2" in front
    assert "Use #the *mean* of $r$." in front
    assert (back, extra) == ("Page 2 of 2", ["Extra sheet", "Extra sheet"])
    omar = words_of("back/5102.pdf")[0]
    assert "No total yet. Still to be marked: 2a. On the rest you have 2 of 2." in omar
    assert "Page 2 is not among the scans" in omar
    shown = pypdfium2.PdfDocument("back/5102.pdf")[1].render(scale=2).to_pil()
    printed = pypdfium2.PdfDocument("built/papers/5102.pdf")[0].render(scale=2).to_pil()
    assert {code.text for code in zxingcpp.read_barcodes(shown)} == {
        code.text for code in zxingcpp.read_barcodes(printed)
    }


def test_a_mark_stands_level_with_its_box_and_off_the_scan(marked):
    pile = ScannedPile(Path("built"))
    page = pypdfium2.PdfDocument(returned_pdf(marked, pile, "5101"))[1].get_textpage()
    assert min(page.get_charbox(at)[0] for at in range(4)) > 210 * MM
    copy = pile.layout.copies[pile.pages_of("5101")[0].copy]
    for item, part in copy.parts.items():
        at, _ = page.search(f"{item}:").get_next()
        left, _, _, top = page.get_charbox(at)
        assert left > 210 * MM
        assert part.answer.top < 297 - top / MM < part.answer.bottom


def test_comments_that_a_page_cannot_hold_are_whole_in_the_summary(marked):
    for item in ("1a", "1b", "2a"):
        comment_on_miras(marked, item, "Mind the sign of it. " * 90 + f"End of {item}.")
    Path("long.pdf").write_bytes(returned_pdf(marked, ScannedPile(Path("built")), "5101"))
    *summary, front, _, _, _ = words_of("long.pdf")
    assert all(f"End of {item}." in " ".join(summary) for item in ("1a", "1b", "2a"))
    assert "See the summary." in front
    assert [len(page.images) for page in PdfReader("long.pdf").pages] == [0] * len(summary) + [1] * 4


@pytest.mark.parametrize("were_written", [True, False])
def test_solutions_are_added_only_if_wanted(marked, were_written):
    if not were_written:
        shutil.rmtree("built/keys")
    pile = ScannedPile(Path("built"))
    assert len(PdfReader(BytesIO(returned_pdf(marked, pile, "5101"))).pages) == 5
    last = pdf_pages(returned_pdf(marked, pile, "5101", solutions=True))[5]
    assert "Quiz 3: solutions" in last
    assert "Mira Holt" in last


def test_marks_for_one_version_are_never_put_beside_another(marked):
    pile = ScannedPile(Path("built"))
    pile.take_in(scan("built/spares/copies-1.pdf", [1]))
    pile.name_copy(pile.unnamed_copies()[0].copy, "5103", "", by="me")
    with pytest.raises(NothingToReturn, match="but their scanned paper is version"):
        returned_pdf(marked, pile, "5103")


def test_a_folder_that_holds_no_marks_is_refused(marked):
    assert "Give the folder that `apsides grade` wrote" in run_here(
        "return", "built", "built", "-o", "b", status=2
    )
