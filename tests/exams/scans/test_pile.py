"""Scanning, from the files to each student's crops. What is true of each page comes from the simulator."""

import json
import random
import shutil
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO
from pathlib import Path

import piles
import pytest
from PIL import Image
from support import DATA, ROOT, run_here

from apsides import ApsidesError
from apsides.exams.papers.layout import read_layout
from apsides.exams.papers.spares import add_extra_sheets, add_spare_copies
from apsides.exams.scans import scan_files
from apsides.exams.scans.pages import QueueReason
from apsides.exams.scans.pile import ScannedPile

QUIZ = DATA / "class-files"
MIRA, OMAR, TESS = "5101", "5102", "5103"
QUICK = ("--no-verify", "--no-solutions")


def build(out, *options, exam=QUIZ / "exam.yaml"):
    run_here("build", exam, *(options or ("--roster", QUIZ / "roster.csv")), *QUICK, "-o", out)
    return out


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    """Three papers of one sheet, with every box on its front; a spare copy; and an extra sheet."""
    folder = build(tmp_path_factory.mktemp("scans") / "quiz")
    add_spare_copies(folder, 1)
    add_extra_sheets(folder, 1)
    return folder


@pytest.fixture(scope="module")
def sides(built):
    """By student, "spare" or "extra", and page."""
    pages = piles.printed_pages(built, list(read_layout(built).copies.values()))
    return {(whose(page.copy), page.number): page for page in pages}


def whose(copy):
    return copy.student or ("spare" if copy.version else "extra")


@pytest.fixture
def pile(built, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return ScannedPile(Path(shutil.copytree(built, tmp_path / "quiz")))


def saved(name, image):
    image.save(name, compress_level=1)
    return Path(name)


def take(pile, image):
    """Scans one page, and gives its id."""
    (page_id,) = pile.take_in([saved("page.png", image)]).pages
    return page_id


def reasons(pile):
    return [entry.reason for entry in pile.queue()]


def ids(pile, student):
    return [page.id for page in pile.pages_of(student)]


@pytest.mark.parametrize("spoiling", piles.SPOILINGS)
def test_a_spoilt_page_is_placed_and_its_boxes_are_found(pile, sides, spoiling):
    chance = random.Random(3)
    front = sides[OMAR, 1]
    image = front.image.copy()
    piles.scribble(image, front.copy.parts["1b"].answer, chance)
    Path("scan").write_bytes(piles.file_bytes(piles.SPOILINGS[spoiling](image, chance)))
    pile.take_in([Path("scan")])
    assert [(student.id, student.name) for student in pile.students()] == [(OMAR, "Omar Quill")]
    assert pile.queue() == []
    for item, part in front.copy.parts.items():
        (crop,) = pile.crop(OMAR, item, "answer")
        assert piles.box_error(crop, part.answer) < 2
    assert not pile.looks_blank(OMAR, "1b")


def test_a_shuffled_pile_in_two_batches_gives_the_promised_json(pile, tmp_path):
    copies = [copy for copy in pile.layout.copies.values() if copy.student in (MIRA, OMAR)]
    kinds = ("upside down", "1-bit")
    simulated = piles.make_pile(pile.folder, tmp_path / "in", spoilings=kinds, copies=copies)
    run_here("scan", "quiz", simulated.files[0])
    said = run_here(
        "scan", "quiz", simulated.files[1], saved("cover.png", Image.new("L", (99, 99))), "--json"
    )
    assert json.loads(said[said.index("{") :]) == {
        "pages": [
            {"file": file, "page": place, "student": true.sat.copy.student, "sheet": true.sat.number}
            for (file, place), true in sorted(simulated.truth.items())
        ],
        "missing": [{"student": TESS, "sheet": 1}, {"student": TESS, "sheet": 2}],
        "unplaced": [{"file": "cover.png", "page": 1, "why": "no code could be read"}],
    }


def test_an_absent_student_is_told_from_one_who_lacks_a_page(pile, sides):
    take(pile, sides[MIRA, 2].image)
    missing = [(page.student, page.sheet, page.is_absent) for page in pile.missing()]
    assert missing[:3] == [(MIRA, 1, False), (OMAR, 1, True), (OMAR, 2, True)]
    assert pile.crop(MIRA, "1a", "answer") == []
    assert not pile.is_whole(MIRA, "1a")
    assert not pile.looks_blank(MIRA, "1a")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_the_same_file_again_changes_nothing_and_nor_does_a_build_or_a_regrade(pile, sides):
    take(pile, sides[MIRA, 1].image)
    before = contents(pile.folder / "scans")
    assert Path("page.png").read_bytes() in before.values()
    assert pile.take_in([Path(shutil.copy("page.png", "renamed.png"))]).known_files == ["renamed.png"]
    build(pile.folder, "--roster", QUIZ / "roster.csv", "--replace")
    Path("typed.csv").write_text(f"student,1a\n{OMAR},8 km/s\n")
    run_here("grade", "quiz", "typed.csv", "-o", "marks")
    run_here("regrade", "quiz", "typed.csv", "--exam", QUIZ / "exam.yaml", "-o", "marks")
    assert contents(pile.folder / "scans") == before
    assert len(pile.catch_up().pages_of(MIRA)) == 1


def test_the_same_scan_in_another_file_is_no_rival(pile, sides):
    first = take(pile, sides[MIRA, 1].image)
    pile.take_in([saved("again.tiff", sides[MIRA, 1].image)])
    assert (ids(pile, MIRA), pile.queue(), pile.repeats()) == ([first], [], 1)


@pytest.mark.parametrize("where", ["box", "beside", "room", "margin"])
def test_one_faint_letter_anywhere_near_is_not_blank(pile, sides, where):
    front = sides[MIRA, 1]
    box, (room,) = front.copy.parts["1b"].answer, front.copy.parts["1b"].working
    areas = {"box": box, "beside": box._replace(left=60), "room": room, "margin": box._replace(left=188)}
    image = front.image.copy()
    piles.scribble(image, areas[where], random.Random(1), shade=215, letters=1)
    take(pile, piles.skewed(image, random.Random(1)))
    assert [pile.looks_blank(MIRA, item) for item in ("1a", "1b", "2a")] == [True, False, True]


def test_nothing_is_blank_for_a_student_who_wrote_on_a_back(pile, sides):
    take(pile, sides[MIRA, 1].image)
    assert pile.looks_blank(MIRA, "1a")
    back = sides[MIRA, 2].image.copy()
    piles.scribble(back, sides[MIRA, 1].copy.parts["1a"].answer, random.Random(1))
    take(pile, back)
    assert not pile.looks_blank(MIRA, "1a")


# The repair queue


def test_a_second_scan_waits_until_a_person_prefers_one(pile, sides):
    first = take(pile, sides[MIRA, 1].image)
    second = take(pile, sides[MIRA, 1].image.rotate(180))
    (entry,) = pile.queue()
    assert (entry.page.id, entry.reason, entry.rival.id) == (second, QueueReason.SECOND_SCAN, first)
    assert ids(pile, MIRA) == [first]
    assert not pile.looks_blank(MIRA, "1a")
    number = pile.prefer(second, "Ana")
    assert (ids(pile, MIRA), pile.queue(), pile.repairs()[number].by) == ([second], [], "Ana")
    pile.undo(number, "Ben")
    assert (ids(pile, MIRA), reasons(pile)) == ([first], [QueueReason.SECOND_SCAN])


def test_a_page_with_no_code_is_placed_by_a_person_and_shown_whole(pile, sides):
    page_id = take(pile, piles.without_codes(sides[MIRA, 1].image, 0, 1, 2, 3).rotate(90, expand=True))
    assert reasons(pile) == [QueueReason.NO_CODE]
    said = run_here("scan", "quiz", "--place", f"{page_id}={sides[MIRA, 1].copy.id}:1:90", "--by", "Ana")
    assert "by Ana" in said
    assert (ids(pile.catch_up(), MIRA), pile.queue()) == ([page_id], [])
    (crop,) = pile.crop(MIRA, "1a", "answer")
    assert Image.open(BytesIO(crop)).size == sides[MIRA, 1].image.size


def test_placing_a_page_never_pushes_another_out(pile, sides):
    stray = take(pile, Image.new("L", (99, 99)))
    real = take(pile, sides[MIRA, 1].image)
    pile.place(stray, sides[MIRA, 1].copy.id, 1, "Ana")
    assert (ids(pile, MIRA), reasons(pile)) == ([real], [QueueReason.SECOND_SCAN])
    pile.discard(stray, "Ana")
    assert pile.queue() == []


@pytest.mark.parametrize("how", ["one code", "two codes in a photo", "badly curled"])
def test_boxes_are_not_guessed_at(pile, sides, how):
    image = sides[MIRA, 1].image
    if how == "one code":
        image = piles.without_codes(image, 0, 1, 2)
    elif how == "badly curled":
        image = piles.photographed(piles.curled(image, 5), random.Random(1))
    else:
        image = piles.photographed(piles.without_codes(image, 2, 3), random.Random(1))
    take(pile, image)
    assert [page.is_located for page in pile.pages_of(MIRA)] == [False]
    assert reasons(pile) == [QueueReason.NOT_LOCATED]


def test_two_pages_in_one_picture_wait_for_a_person(pile, sides):
    left, right = sides[MIRA, 1].image, sides[OMAR, 1].image
    both = Image.new("L", (2 * left.width, left.height))
    both.paste(left, (0, 0))
    both.paste(right, (left.width, 0))
    page_id = take(pile, both)
    assert (pile.students(), reasons(pile)) == ([], [QueueReason.TWO_PAGES])
    pile.place(page_id, sides[OMAR, 1].copy.id, 1, "Ana")
    assert piles.box_error(pile.crop(OMAR, "1a", "answer")[0], sides[OMAR, 1].copy.parts["1a"].answer) < 1


def test_pages_of_another_exam_and_of_unlisted_copies_are_queued(pile, tmp_path):
    inputs = Path(shutil.copytree(QUIZ, tmp_path / "inputs"))
    (inputs / "exam.yaml").write_text((QUIZ / "exam.yaml").read_text().replace("a-seed", "another-seed"))
    other = build(tmp_path / "other", "--versions", 1, exam=inputs / "exam.yaml")
    unlisted = build(tmp_path / "unlisted", "--versions", 1)
    for folder in (other, unlisted):
        take(pile, next(piles.printed_pages(folder)).image)
    assert (pile.students(), reasons(pile)) == ([], [QueueReason.OTHER_EXAM, QueueReason.UNKNOWN_CODE])


def test_extra_and_loose_sheets_come_last(pile, sides):
    loose = take(pile, Image.new("L", (99, 99)))
    extra = take(pile, sides["extra", 1].image)
    front = take(pile, sides[MIRA, 1].image)
    (unnamed,) = pile.unnamed_copies()
    assert (unnamed.version, unnamed.missing) == ("", [2])
    assert Image.open(BytesIO(pile.name_crop(unnamed.copy))).height < 300
    assert "No student has the id" in run_here("scan", "quiz", "--attach", f"{loose}=999", status=2)
    run_here("scan", "quiz", "--name", f"{unnamed.copy}=mholt@example.edu", "--attach", f"{loose}=05101")
    sheets = [(page.id, page.sheet) for page in pile.catch_up().pages_of(MIRA)]
    assert sheets == [(front, 1), (extra, 3), (loose, 5)]


def test_a_student_never_has_two_papers_in_silence(pile, sides):
    spare = sides["spare", 1].copy
    on_spare = take(pile, sides["spare", 1].image)
    take(pile, sides[MIRA, 1].image)
    with pytest.raises(ApsidesError, match="already has a paper"):
        pile.name_copy(spare.id, MIRA, "", "Ana")
    pile.name_copy(spare.id, OMAR, "", "Ana")
    assert (OMAR, "Omar Quill", spare.version, spare.id) in pile.students()
    take(pile, sides[OMAR, 1].image)
    assert (ids(pile, OMAR), reasons(pile)) == ([on_spare], [QueueReason.SECOND_PAPER])


def test_copies_of_one_version_are_named_one_by_one(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pile = ScannedPile(build(tmp_path / "quiz", "--versions", 1, "--copies", 2))
    first, _, second, _ = piles.printed_pages(pile.folder)
    take(pile, first.image)
    take(pile, second.image)
    said = run_here("scan", "quiz", "--name", f"{first.copy.id}=77,Holt, Mira", "--json")
    assert f"page 1 of the copy {second.copy.id}, which has no student yet" in said
    assert pile.catch_up().students() == [("77", "Holt, Mira", first.copy.version, first.copy.id)]
    assert "already has a paper" in run_here("scan", "quiz", "--name", f"{second.copy.id}=077", status=2)


# Bad files, kills and crowds


@pytest.mark.parametrize("format", ["PDF", "TIFF", "PNG", "JPEG"])
@pytest.mark.parametrize("share", [0, 0.4, 0.7, 0.97])
def test_a_file_that_is_cut_short_refuses_its_batch(pile, format, share):
    noise = Image.effect_noise((300, 300), 40)
    file = BytesIO()
    several = {"save_all": True, "append_images": [noise]} if format in ("PDF", "TIFF") else {}
    noise.save(file, format, **several, **({"compression": "tiff_lzw"} if format == "TIFF" else {}))
    Path("cut").write_bytes(file.getvalue()[: int(share * len(file.getvalue()))])
    with pytest.raises(ApsidesError, match=r"^cut: .*damaged.*\nNo file was taken in"):
        pile.take_in([saved("good.png", noise), Path("cut")])
    assert not (pile.folder / "scans").exists()


@pytest.mark.parametrize("name", ["two.pdf", "two.tiff"])
@pytest.mark.parametrize(
    ("limit", "value", "words"),
    [("MOST_BYTES", 99, "MB"), ("MOST_PAGES", 1, "over 1 pages"), ("MOST_PIXELS", 9999, "million pixels")],
)
def test_a_file_past_a_limit_is_refused(pile, monkeypatch, name, limit, value, words):
    Image.new("L", (9, 9)).save(name, save_all=True, append_images=[Image.new("L", (100, 100))])
    monkeypatch.setattr(scan_files, limit, value)
    assert words in run_here("scan", "quiz", name, status=2)


def test_threads_that_share_a_pile_or_a_folder_read_each_page_once(pile, sides):
    files = [saved(f"{student}.png", sides[student, 1].image) for student in (MIRA, OMAR)]
    with ThreadPoolExecutor(3) as threads:
        reports = list(threads.map(lambda each: each.take_in(files), [pile, pile, ScannedPile(pile.folder)]))
    assert sum(len(report.pages) for report in reports) == 2
    assert (len(pile.catch_up().students()), pile.queue()) == (2, [])
    assert len(list(pile.folder.glob("scans/pages/*"))) == 2


@pytest.mark.slow
def test_a_kill_loses_no_page(pile):
    subprocess.run([sys.executable, ROOT / "examples" / "scan_exam.py", "quiz", "pile.pdf"], check=True)
    log = pile.folder / "scans" / "scans.jsonl"
    with subprocess.Popen([sys.executable, "-m", "apsides", "scan", "quiz", "pile.pdf"]) as process:
        while process.poll() is None and not (log.exists() and b'"kind":"page"' in log.read_bytes()):
            time.sleep(0.01)
        process.kill()
    Path("pile.pdf").unlink()
    with log.open("ab") as file:
        file.write(b'{"kind":"pa')
    assert pile.catch_up().unread() > 0
    assert run_here("scan", "quiz").endswith("Placed: 6 pages of 3 students.\n")
