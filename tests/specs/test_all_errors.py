"""One run names every error of a spec, each once, in the order of the file."""

import json
import pickle

import pytest
from support import run_here, sample

from apsides.errors import SpecError

PROBE = "kepler-probe.yaml"
SIX_FAULTS = (
    *("level: 1", "levle: 1"),
    *("step: 50, unit: kg", "step: 50, unit: kgz"),
    *("{{ h_a }}", "{{ h_b }}"),
    *("unit: km\n", "unit: kg\n"),
    *("answer: (h_p + h_a)/2", "answer: (h_p + h_a/2"),
    *("    answer: e\n", "\n"),
)
SIX_PLACES = [
    (4, "levle"),
    (12, "given.m"),
    (25, "statement"),
    (28, "parts.a.answer"),
    (32, "parts.a.mistakes.1.answer"),
    (36, "parts.b.answer"),
]


@pytest.fixture
def error_of(load):
    def error(*changes):
        with pytest.raises(SpecError) as raised:
            load(sample(PROBE, *changes))
        return raised.value

    return error


def places(error):
    return [(each.place.line, each.place.field) for each in error.errors]


def test_errors_of_shape_reading_and_meaning_come_together(error_of):
    error = error_of(*SIX_FAULTS)
    assert places(error) == SIX_PLACES
    assert (error.place.line, error.reason) == (4, 'this key is not known. Did you mean "level"?')
    assert len(str(error).splitlines()) == 6
    assert places(pickle.loads(pickle.dumps(error))) == SIX_PLACES


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("given:", "givens:", 6),
        ("given:", "data:", 6),
        ("let:", "given:", 15),
        ("    pick:", "    pik:", 8),
        ("kg^2\n", "kgz^2\n", 11),
        ("6371 km", "6371 kmz", 7),
        (", R: 3390 km", "", 7),
        ("step: 10, ", "", 13),
        ("{from: 300, to: 900, step: 10, unit: km}", "about 300 km", 16),
        ("  h_p: {", "  h_q: {", 16),
        ("a: R + (h_p + h_a)/2", "a: R + (h_p + h_a/2", 16),
        ("a: R + (h_p + h_a)/2", "a: R + m", 16),
        ("a: R + (h_p + h_a)/2", "a: [R]", 16),
        ("a: R + (h_p + h_a)/2", "a: R/(1 - e)", 17),
        ("orbit: {", "motion: {", 21),
        ("mass: m, ", "", 21),
        ("mass: m, ", "mass: max(m, m, m), ", 21),
        ("-G*M*m/r,", "-G*M*n/r,", 21),
        ("{{ planet }}", "{% iff e > 0 %}x{% else %}y{% endif %}", 24),
        ("    unit: km\n", "    type: essay on orbits\n", 29),
        ("    unit: km\n", "    unit: kg\n", 28),
        ("    unit: km\n", "    tolerance: 5 kmz\n", 29),
    ],
)
def test_one_fault_is_one_error(error_of, old, new, line):
    assert [each.place.line for each in error_of(old, new).errors] == [line]


def test_a_name_that_is_lacking_in_many_places_lists_their_lines(error_of):
    assert error_of("  h_a: {", "  h_b: {").reason.endswith("It is also needed on lines 21, 25, 32.")


def test_a_part_that_changes_a_faulty_orbit_is_not_blamed(error_of):
    error = error_of("orbit: {", "motion: {", "    unit: km\n", "    orbit: {circular: a}\n")
    assert places(error) == [(21, "motion")]


def test_errors_on_one_line_are_all_named(error_of):
    error = error_of("(mass {{ M }}, radius {{ R }})", "{{ x + y }} {{ R + }} {{ M | km }}")
    assert places(error) == 4 * [(24, "statement")]


def test_errors_under_a_misspelt_key_keep_their_lines(error_of):
    error = error_of("statement:", "statment:", "{{ h_a }}", "{{ h_b }}")
    assert places(error) == [(23, "statment"), (25, "statement")]


def test_a_repeated_key_and_an_eaten_backslash_do_not_stop_the_run(error_of):
    error = error_of(
        *("level: 1\n\n", "level: 1\nlevel: 2\n"),
        *("ask: Find its eccentricity.", 'ask: "Find $\\theta$."'),
        *("answer: T", "answer: P"),
    )
    assert places(error) == [(5, "level"), (36, "parts.b.ask"), (44, "parts.c.answer")]


def test_check_makes_a_finding_of_each(spec_file):
    path = spec_file(sample(PROBE, *SIX_FAULTS, "{{ h_p }}", "{{ h_q }}"))
    printed = run_here("check", path, "--json", status=1)
    report, _ = json.JSONDecoder().raw_decode(printed[printed.index("{") :])
    assert [finding["line"] for finding in report["findings"]] == [4, 12, 25, 25, 28, 32, 36]


def test_generate_names_them_all(spec_file):
    assert len(run_here("generate", spec_file(sample(PROBE, *SIX_FAULTS)), status=2).splitlines()) == 6


def test_build_names_those_of_every_problem(spec_file, tmp_path):
    first = spec_file(sample(PROBE, *SIX_FAULTS))
    second = spec_file(sample(PROBE, "answer: T", "answer: P"))
    exam = spec_file(f"title: T\nseed: a-long-secret-seed\nproblems: [{first.name}, {second.name}]\n")
    roster = tmp_path / "class.csv"
    roster.write_text("id,name\n1,Ada\n")
    printed = run_here("build", exam, "--roster", roster, "-o", tmp_path / "out", status=2)
    assert (printed.count(first.name), printed.count(second.name)) == (6, 1)


def test_keys_that_cannot_be_made_are_named_together(load):
    problem = load("title: T\nstatement: S\nparts:\n- {ask: A, answer: 0 m}\n- {ask: B, answer: sqrt(-1)}")
    with pytest.raises(SpecError) as raised:
        problem.variant(0)
    assert places(raised.value) == [(4, "parts.a.answer"), (5, "parts.b.answer")]
