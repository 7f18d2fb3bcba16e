"""Written parts and rubrics: in a key, in a spec, and in print."""

import pytest
from support import DATA, ROOT, pdf_pages, run_here

import apsides
from apsides import ApsidesError, InvalidKeyError, compare

SPEC = (DATA / "written.yaml").read_text(encoding="utf-8")


def variant_of(folder, old="", new=""):
    assert old in SPEC
    (folder / "spec.yaml").write_text(SPEC.replace(old, new, 1), encoding="utf-8")
    return apsides.load(folder / "spec.yaml").variant(1)


@pytest.mark.parametrize(
    ("rubric", "cause"),
    [
        ("Says so", "must list"),
        ([{"points": 1}], '"for" must be text'),
        ([{"for": "It", "points": -1}], "above 0"),
        ([{"for": "It", "point": 1}], "points"),
    ],
)
def test_a_faulty_rubric_in_a_key_is_refused(rubric, cause):
    with pytest.raises(InvalidKeyError, match=cause):
        compare({"type": "written", "rubric": rubric}, "Words")


def test_a_part_is_worth_the_sum_of_its_rubric(tmp_path):
    assert [part.points for part in variant_of(tmp_path).parts] == [2, 3]


@pytest.mark.parametrize(
    ("added", "cause"),
    [
        ("points: 1", "add up to 3, but the part has `points: 1`"),
        ("cases: [{when: r > 5 m, rubric: [{for: It}]}]", "worth 1 in one case and 3 in another"),
    ],
)
def test_points_that_disagree_are_refused(tmp_path, added, cause):
    with pytest.raises(ApsidesError, match=cause):
        variant_of(tmp_path, "type: written", f"type: written\n    {added}")


@pytest.mark.parametrize("format", ["markdown", "latex", "html", "json"])
def test_a_rubric_is_printed_only_with_the_solutions(tmp_path, format):
    variant = variant_of(tmp_path)
    assert "torque" not in apsides.render(variant, format)
    assert "Says that the torque is zero" in apsides.render(variant, format, solutions=True)


def test_an_exams_solutions_and_key_scale_the_rubric(tmp_path):
    (tmp_path / "exam.yaml").write_text("title: Q\nseed: 7\nproblems: [{use: spec.yaml, points: 10}]\n")
    (tmp_path / "spec.yaml").write_text(SPEC, encoding="utf-8")
    (tmp_path / "roster.csv").write_text("id,name\n1,Ann\n2,Bo\n")
    run_here("build", tmp_path / "exam.yaml", "--roster", tmp_path / "roster.csv", "-o", tmp_path / "built")

    def text_of(name):
        return " ".join(" ".join(pdf_pages((tmp_path / "built" / name).read_bytes())).split())

    assert "torque" not in text_of("papers/1.pdf")
    for name in ("keys/1-solutions.pdf", "keys/answer-key.pdf"):
        assert text_of(name).count("Says that the torque is zero (2 points)") == 1
    assert text_of("keys/answer-key.pdf").count("1a, in version") == 2  # its rubric holds the answer


def test_the_docs_show_the_example_as_it_is():
    example = (ROOT / "examples" / "equal-areas.yaml").read_text(encoding="utf-8")
    assert example in (ROOT / "docs" / "written-answers.md").read_text(encoding="utf-8")


def test_the_answer_command_gives_no_zero_for_a_written_part():
    said = run_here("answer", DATA / "written.yaml", "--seed", 1, "b=No twist.")
    assert "(b) ?/3 pending" in said
    assert "with b still to be marked" in said
