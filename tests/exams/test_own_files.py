"""Images and macros in a built exam, and in quiz files."""

import shutil
from zipfile import ZipFile

import pytest
from pictured import IMAGES, encoded, pictured
from support import run_here

EXAM = "title: Quiz\nseed: long-enough-to-be-secret\nformulas: $\\Veff$\nproblems: [own/pictures.yaml]\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    pictured(tmp_path / "own")
    shutil.copy(tmp_path / "own" / "macros.yaml", tmp_path)
    (tmp_path / "exam.yaml").write_text(EXAM)
    (tmp_path / "roster.csv").write_text("student,name\n1,Ann\n2,Bob\n")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def build():
    return run_here("build", "exam.yaml", "--roster", "roster.csv", "--format", "html", "-o", "out")


@pytest.mark.parametrize("gone", ["own/orbit.svg", "own"])
def test_the_exam_outlives_its_files(folder, gone):
    build()
    assert (folder / "out" / "exam.json").read_text().count(encoded("orbit.svg")) == 1
    if gone == "own":
        shutil.rmtree(gone)
    else:
        (folder / gone).unlink()
    run_here("grade", "out", "out/key.csv", "-o", "marks")
    assert (folder / "marks" / "gradebook.csv").read_text().count(",1,1,2") == 2

    (folder / "roster.csv").write_text("student,name\n1,Ann\n2,Bob\n3,Cy\n")
    assert "The copy in exam.json was used" in build()
    late = (folder / "out" / "papers" / "3.html").read_text()
    assert encoded("orbit.svg") in late and encoded("photo.jpg") not in late
    assert late.count("eff</mi>") == 2
    assert "exam.json was used" in run_here(
        "regrade", "out", "out/key.csv", "--exam", "exam.yaml", "-o", "again"
    )


def test_a_regrade_takes_up_a_mended_key(folder):
    build()
    spec = folder / "own" / "pictures.yaml"
    spec.write_text(spec.read_text().replace("2*h", "3*h"))
    shutil.copy("out/key.csv", "responses.csv")
    run_here("regrade", "out", "responses.csv", "--exam", "exam.yaml", "--apply", "-o", "marks")
    assert (folder / "marks" / "gradebook.csv").read_text().count(",0,1,1") == 2
    assert (folder / "out" / "exam.json").read_text().count(encoded("orbit.svg")) == 1


def test_an_exams_own_text_refuses_an_image(folder):
    (folder / "exam.yaml").write_text(EXAM + "instructions: '![a](own/dot.png)'")
    assert "exam.yaml:5" in run_here("build", "exam.yaml", "--roster", "roster.csv", "-o", "out", status=2)


def export(format, file):
    return run_here("export", "exam.yaml", "--to", format, "--variants", "2", "-o", file)


@pytest.mark.parametrize("format", ["canvas", "qti21"])
def test_an_archive_holds_each_image_once_and_no_svg(folder, format):
    export(format, "quiz.zip")
    with ZipFile("quiz.zip") as archive:
        images = [archive.read(name) for name in archive.namelist() if name.startswith("images/")]
    assert sorted(image[:4] for image in images) == [b"\x89PNG", b"\x89PNG", b"\xff\xd8\xff\xe0"]
    assert (IMAGES / "dot.png").read_bytes() in images


def test_moodle_keeps_a_solutions_image_in_the_feedback(folder):
    export("moodle", "quiz.xml")
    question, feedback, *_ = (folder / "quiz.xml").read_text().split("<generalfeedback")
    assert encoded("dot.png") in question and encoded("photo.jpg") not in question
    assert encoded("photo.jpg") in feedback
    assert ":MCV:=(A)~%0%(B)}" in question


def test_blackboard_says_that_it_holds_no_image(folder):
    assert "holds no image" in export("blackboard", "quiz.txt")
    assert "[Image: a dot]\tcorrect" in (folder / "quiz.txt").read_text()
