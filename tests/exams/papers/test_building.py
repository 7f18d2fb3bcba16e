import json
import signal
import subprocess
import sys
import time

import pytest
from classroom import ROSTER, STUDENTS, Class, read_csv, shares, small_exam
from openpyxl import load_workbook
from support import SAMPLES, need_program, pdf_pages, run, sample

from apsides import ApsidesError
from apsides.exams.exam import read_exam
from apsides.specs.bank import Bank

pytestmark = pytest.mark.slow

QUICK = ("--format", "markdown", "--no-verify")


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_each_page_has_its_name_code_and_count_and_no_answer(midterm):
    pages = pdf_pages((midterm.out / "papers" / "00421.pdf").read_bytes())
    for number, page in enumerate(pages, 1):
        assert "O'Brien & Søn_1" in page
        assert midterm.codes["00421"] in page
        assert f"Page {number} of {len(pages)}" in page
    period = midterm.answers("00421")[2].split()[0]
    assert period not in "".join(pages)
    assert period in "".join(pdf_pages((midterm.out / "keys" / "00421-solutions.pdf").read_bytes()))
    assert period in pdf_pages((midterm.out / "keys" / "answer-key.pdf").read_bytes())[0]


def test_each_paper_starts_on_a_sheet_of_its_own(midterm):
    pages = pdf_pages((midterm.out / "print.pdf").read_bytes())
    firsts = [at for at, page in enumerate(pages) if "Page 1 of" in page]
    assert [at % 2 for at in firsts] == [0] * len(STUDENTS)


def test_points_are_scaled_and_the_columns_are_fixed(midterm):
    assert list(midterm.key[0]) == ["student", "version", "item", "answer", "points"]
    for problem, points in (("2", 6), ("4", 4)):
        own = [
            float(row["points"])
            for row in midterm.key
            if row["student"] == "00421" and row["item"][0] == problem
        ]
        assert sum(own) == pytest.approx(points, abs=1e-3)


def test_names_stay_text(midterm):
    assert sorted(path.name for path in midterm.folder.iterdir() if "responses" not in path.name) == [
        "out",
        "roster.csv",
    ]
    assert len(list((midterm.out / "papers").iterdir())) == len(STUDENTS)
    assert read_csv(midterm.out / "response-sheet.csv")[3]["name"] == "'=1+1"
    cell = load_workbook(midterm.out / "response-sheet.xlsx").active["B5"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")


def test_names_stay_text_in_every_format(tmp_path):
    need_program("pdflatex")
    name = r"<b>#read(x) \input{y} 100% $_&"
    c = Class(
        tmp_path,
        small_exam(tmp_path),
        f"id,name\n1,{name}\n2,李明\n",
        "--format",
        "pdf,html,markdown",
        "--pdflatex",
    )
    assert "#read(x) \\input{y} 100%" in pdf_pages((c.out / "papers" / "1.pdf").read_bytes())[0]
    assert (
        "<b>#"
        not in (c.out / "papers" / "1.html").read_text() + (c.out / "keys" / "answer-key.html").read_text()
    )
    assert 'Latin Modern font lacks "李明"' in c.said.stderr


def test_a_missing_font_is_named(tmp_path):
    c = Class(
        tmp_path,
        small_exam(tmp_path),
        "id,name\n1,Иван Παπάς\n2,\U00011740\U00016fe4\U0001e290\n",
        "--no-verify",
    )
    assert "Иван Παπάς" in pdf_pages((c.out / "papers" / "1.pdf").read_bytes())[0]
    assert "Install Noto" in c.said.stderr
    assert "Иван" not in c.said.stderr


def test_a_late_student_changes_no_other_paper(tmp_path):
    before = contents(Class(tmp_path, SAMPLES / "midterm.yaml", ROSTER, *QUICK).out / "papers")
    head, *rows = ROSTER.splitlines()
    late = Class(tmp_path, SAMPLES / "midterm.yaml", "\n".join([head, "1,Late,", *rows[::-1]]), *QUICK)
    after = contents(late.out / "papers")
    assert before.items() < after.items()
    assert len(set(after.values())) == len(after)


def test_codes_and_seeds_are_pinned():
    """By HMAC-SHA256 of "apsides/1\\0code\\0421" under the key 2026, and likewise for the variant."""
    import hmac

    exam = read_exam(SAMPLES / "midterm.yaml", Bank())
    assert exam.code("421") == "JYB8-F64R"
    digest = hmac.digest(
        b"2026", b"\0".join([b"apsides/1", b"variant", b"421", b"kepler-probe", b"1"]), "sha256"
    )
    assert exam.picks("421")[0].seed == int(digest.hex()[-13:], 16)


def test_the_seed_is_written_nowhere(tmp_path):
    c = Class(tmp_path, small_exam(tmp_path), ROSTER, *QUICK)
    assert not any(b"long-enough" in data for data in contents(c.out).values())


def test_draws_never_repeat_even_where_pools_overlap(tmp_path):
    third = [entry.id for entry in Bank().entries("virial", 3)]
    (tmp_path / "e.yaml").write_text(
        f"title: T\nseed: 1\nproblems: [{{draw: 3, topic: virial}}, {third[0]}, "
        f"{{draw: {len(third) - 1}, topic: virial, level: 3}}]"
    )
    exam = read_exam(tmp_path / "e.yaml", Bank())
    papers = [[pick.spec.id for pick in exam.picks(str(student))] for student in range(40)]
    assert all(len(set(ids)) == len(ids) and set(ids[3:]) == set(third) for ids in papers)
    assert len({ids[0] for ids in papers}) > 3


def test_options_are_shuffled_and_notation_and_formulas_print(tmp_path):
    (tmp_path / "e.yaml").write_text(
        "title: T\nseed: 1\nshuffle: true\nnotation: [alpha]\nformulas: $v^2 = 2gh$\n"
        "problems: [kepler-laws/weighing-a-planet, stability/yukawa-circles]"
    )
    c = Class(tmp_path, tmp_path / "e.yaml", "", "--versions", "12", *QUICK)
    assert len({row["answer"] for row in c.key if row["answer"].startswith("(")}) > 2
    assert set(shares(c.grade((c.out / "key.csv").read_bytes())).values()) == {1}
    paper = (c.out / "papers" / "version-1.md").read_text()
    assert r"\alpha" in paper
    assert "v^2 = 2gh" in paper


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("problems: [{draw: 40, topic: virial}]", ":3: problems.1: the bank has too few"),
        ("problems: [{draw: 1, topic: viral}]", 'Did you mean "virial"'),
        ("problems: [gone.yaml]", ":3: problems.1: .*cannot be read"),
        ("problems: [{use: virial/cluster-mass, pionts: 2}]", 'Did you mean "points"'),
        ("problems: []", ":3: problems"),
        ("tolerance: 2\nproblems: [virial/cluster-mass]", ":3: tolerance: .*percentage"),
        ("formulas: $\\input{x}$\nproblems: [virial/cluster-mass]", ":3: formulas"),
    ],
)
def test_a_faulty_exam_says_where(tmp_path, line, cause):
    (tmp_path / "e.yaml").write_text(f"title: T\nseed: 1\n{line}")
    with pytest.raises(ApsidesError, match=cause):
        read_exam(tmp_path / "e.yaml", Bank())


def test_a_wrong_key_stops_the_build(tmp_path):
    exam = small_exam(tmp_path, spec=sample("kepler-probe.yaml", "2*pi*", "2.1*pi*"))
    assert "probe.yaml:" in run("build", exam, "--versions", 2, "-o", tmp_path / "out", status=1).stderr
    assert sorted(path.name for path in tmp_path.iterdir()) == ["exam.yaml", "probe.yaml"]


def test_other_work_is_not_written_over(tmp_path):
    c = Class(tmp_path, exam := small_exam(tmp_path), ROSTER, *QUICK)
    (c.out / "response-sheet.csv").write_text("hours of typing")
    before = contents(c.out)
    build = ("build", exam, "--roster", tmp_path / "roster.csv", "-o", c.out, *QUICK)
    assert "has been edited" in run(*build, status=2).stderr
    small_exam(tmp_path, spec=sample("kepler-probe.yaml", "2*pi*", "2.1*pi*"))
    assert "would change" in run(*build, status=2).stderr
    assert "would be lost" in run("build", exam, "--versions", 1, "-o", c.out, status=2).stderr
    assert "another exam" in run("build", SAMPLES / "midterm.yaml", *build[2:], status=2).stderr
    assert contents(c.out) == before


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGTERM])
def test_an_interrupted_build_leaves_nothing(tmp_path, stop):
    command = [
        sys.executable,
        "-m",
        "apsides",
        "build",
        SAMPLES / "midterm.yaml",
        "--versions",
        "150",
        "-o",
        tmp_path / "out",
    ]
    with subprocess.Popen(
        command,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not list(tmp_path.rglob("*.pdf")):
            time.sleep(0.05)
        process.send_signal(stop)
        assert "Traceback" not in process.stderr.read()
    assert process.returncode
    assert list(tmp_path.iterdir()) == []


def test_a_template_can_be_overridden(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "sheet.md").write_text("Our own: << sheet.candidate.code >>")
    c = Class(tmp_path, small_exam(tmp_path), "id\n1\n", "--templates", tmp_path / "mine", *QUICK)
    assert (c.out / "papers" / "1.md").read_text() == f"Our own: {c.codes['1']}"


def test_a_new_exam_has_a_fresh_seed_and_passes_check(tmp_path):
    for name in "ab":
        run("new", "--exam", name, cwd=tmp_path)
    first, second = (read_exam(tmp_path / f"{name}.yaml", Bank()) for name in "ab")
    assert first.seed != second.seed
    assert not first.seed_is_guessable
    assert json.loads(run("check", "a.yaml", "--seeds", 1, "--strict", "--json", cwd=tmp_path).stdout)["ok"]
