"""The example exam, from its specs to a gradebook. The marks that are expected follow from its specs' points."""

import csv
import subprocess
import sys

import pytest
from support import ROOT, pdf_pages, run_here

EXAM = ROOT / "examples" / "final" / "final.yaml"
TYPED = {
    "1b": "Veff'(r0) = 0\nl^2 = m r0^3 V'(r0)\nmω² = V''(r0) + 3l^2/(m r0^4) = V''(r0) + 3V'(r0)/r0",
    "2a": "u = (mk/ℓ²)(1 + e cos(θ − θ0))",
    "2b.i": "r(p·p) - p(p·r) - mk r̂",
    "2c.i": "dp/dt = F\ndQ/dt = dr/dt . p + r . dp/dt\n= 2T + V",
    "2c.ii": "Q is periodic so <Qdot> = 0\n0 = 2<T> + <V>\n2<T> = -<V>",
    "4a.i": "starts at +infinity, falls to a negative minimum, then tends to zero",
    "4b": "l^2 = R^2/(R - 3)",
    "4c": "2π/sqrt(1 - 6x)",
}
EARNED = {"1a.i": 2, "1b": 5, "2a": 3, "2b.i": 3, "2c.i": 4, "2c.ii": 3, "4a.i": 2, "4b": 0, "4c": 7}


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.mark.slow
def test_the_final_is_checked_built_and_graded(tmp_path):
    built, responses, marks = tmp_path / "final", tmp_path / "responses.csv", tmp_path / "marks"
    assert "0 faults, 0 warnings" in run_here("check", "--strict", EXAM, "--seeds", 1)

    (tmp_path / "roster.csv").write_text("Student ID\n1\n2\n3\n")
    printed = run_here("build", EXAM, "--roster", tmp_path / "roster.csv", "--no-verify", "-o", built)
    assert "3 papers of 80 points" in printed
    pages = pdf_pages((built / "papers" / "1.pdf").read_bytes())
    last_page = [page for page in pages if "This side has no question" not in page][-1]
    assert "Formulas" in last_page
    assert "For any three vectors" in last_page

    sitting = [sys.executable, ROOT / "examples" / "sit_exam.py", built / "key.csv", responses]
    subprocess.run(sitting, check=True)
    rows = rows_of(responses)
    rows[0] |= TYPED
    with responses.open("w", encoding="utf-8", newline="") as file:
        form = csv.DictWriter(file, list(rows[0]))
        form.writeheader()
        form.writerows(rows)
    (tmp_path / "by-hand.csv").write_text("Student ID,1a.i\n1,2\n")
    run_here("grade", built, responses, "--marks", tmp_path / "by-hand.csv", "-o", marks)

    first, second, _away = rows_of(marks / "gradebook.csv")
    assert {item: float(first[item]) for item in EARNED} == EARNED
    assert second["1a.i"] == second["total"] == ""
    assert second["4a.i"] != ""  # the made-up drawing can be read


def test_a_law_that_is_used_without_being_written_is_asked_for_and_not_marked_down():
    working = "c.i=Qdot = v.p + r.F\n= mv^2 - k/r\n= 2T + V"
    printed = run_here("answer", EXAM.with_name("inverse-square.yaml"), "--seed", 1, working)
    assert "unreadable: Line 1: We cannot tell what this rests on. Write the law" in printed
