"""The numbers are those of a stone that falls 20 m in 2 s, with g = 10 m/s²."""

import pytest
import yaml
from support import run_here

from apsides.audit.displayed_equations import check_displayed_equations
from apsides.problems.problem import problem_of
from apsides.specs.bank import Bank


def write(folder, equation):
    part = {"ask": "How far?", "answer": "g*t^2/2", "solution": f"So\n$${equation}$$"}
    spec = {"title": "A stone", "given": {"g": "10 m/s^2", "t": "2 s"}, "statement": "{{ g }}, {{ t }}."}
    path = folder / "stone.yaml"
    path.write_text(yaml.safe_dump(spec | {"parts": [part]}))
    return path


@pytest.mark.parametrize(
    ("equation", "is_tested", "is_false"),
    [
        (r"h = \frac{gt^2}{2} = {{ answer }}.", True, False),
        (r"h = gt^2 = {{ answer }}.", True, True),
        (r"h = \frac{({{ g }})({{ t }})^2}{2} = {{ answer }}", True, False),
        (r"h = \frac{({{ g }})({{ t }})^2}{3} = {{ answer }}", True, True),
        (r"h = {{ answer }} = {{ answer | km }}", True, False),
        (r"v = gt = {{ g*t }}, \qquad h = gt^2 = {{ answer }}", True, True),
        (r"1.234 - 1.233 = 0.0014", True, False),  # each was rounded
        (r"1.234 - 1.233 = 0.004", True, True),
        (r"h = gt^2$$ $$= {{ answer }}", True, True),
        (r"mgh = \frac{mv^2}{2}", False, False),
        (r"t = 5\,\mathrm{s}", False, False),  # another moment
    ],
)
def test_each_side_that_can_be_worked_out_is_held_against_the_others(tmp_path, equation, is_tested, is_false):
    variant = problem_of(Bank().by_file_or_id(str(write(tmp_path, equation)))).variant(0)
    findings, tally = check_displayed_equations(variant)
    assert tally == (1, is_tested)
    assert bool(findings) == is_false


def test_check_names_the_step_and_says_how_many_it_tested(tmp_path):
    said = run_here("check", write(tmp_path, "h = gt^2 = {{ answer }}"), "--seeds", 1)
    assert "in SI these are 40 and 20" in said
    assert "1 displayed equation, of which 1 could be tested" in said
