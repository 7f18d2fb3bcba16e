"""The quick way into a command reads a line just as Typer does, and imports little."""

import shlex
import subprocess
import sys
from functools import wraps
from importlib import import_module
from inspect import signature

import pytest

from apsides.cli.common import progress_bars
from apsides.cli.shortcut import QUICK_COMMANDS, plain_values
from apsides.cli.typer_app import TyperApp
from apsides.grading.types import ANSWER_TYPES


def command_named(name):
    module, function = QUICK_COMMANDS[name]
    return getattr(import_module(f"apsides.cli.{module}"), function)


def as_typer_reads(command, words):
    read = {}
    app = TyperApp()
    app.command()(wraps(command)(lambda **values: read.update(values)))
    app(words, standalone_mode=False)
    return read


@pytest.mark.parametrize(
    "line",
    [
        "list",
        "list comet --json mass --topic virial",
        "generate --seed 007 a/b --solutions --format latex --notation 'mu, phi'",
        "answer a/b 'a=1 m' --seed 3 b=-2 --diagnose",
        "compare --key '7 km' --response '-7 km' --tolerance 2%",
        "compare --key --json --response '' --option A --option B --type choice --type set",
        "compare --jsonl",
    ],
)
def test_a_plain_line_is_read_as_typer_reads_it(line):
    name, *words = shlex.split(line)
    command = command_named(name)
    defaults = {each.name: each.default for each in signature(command).parameters.values()}
    assert defaults | plain_values(command, words) == as_typer_reads(command, words)


@pytest.mark.parametrize(
    "line",
    [
        *("list --level 9", "list -h", "list --bank x", "list --topi x", "list -- x", "list --topic"),
        *("generate", "generate a b", "generate a --seed x", "generate a --seed=1", "generate a -o f"),
        *("answer a/b", "compare x", "compare --no-diagnose"),
    ],
)
def test_any_other_is_left_to_typer(line):
    name, *words = line.split()
    assert plain_values(command_named(name), words) is None


def test_so_is_a_line_that_the_environment_adds_to(monkeypatch):
    monkeypatch.setenv("APSIDES_BANK", "mine")
    assert plain_values(command_named("list"), []) is None


def printed_and_imported(line):
    """What a command prints, and the modules that it has imported by its end."""
    program = "import sys, apsides.cli; apsides.cli.main(); print(*sys.modules, file=sys.stderr)"
    command = [sys.executable, "-c", program, *shlex.split(line)]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    imported = set(done.stderr.split())
    assert "apsides.cli.shortcut" in imported
    return done.stdout, imported


@pytest.mark.parametrize(
    ("line", "printed"), [("list cardioid", "cardioid"), ("compare --key 7km --response 7000m", "correct")]
)
def test_a_quick_command_imports_no_heavy_library(line, printed):
    output, imported = printed_and_imported(line)
    assert printed in output
    assert imported.isdisjoint({"numpy", "pydantic", "jinja2", "sympy", "scipy", "typer", "rich"})


def test_a_plain_formula_needs_numpy_alone_and_no_option_of_a_key():
    output, imported = printed_and_imported("compare --key 'sqrt(k)' --response 'k^(1/2)' --symbols k")
    assert output.startswith("correct")
    assert imported.isdisjoint({"pydantic", "jinja2", "yaml", "sympy", "scipy", "typer", "rich"})
    options = {f"apsides.grading.formulas.options.{name}" for name in ("arbitrary", "series", "up_to")}
    assert imported.isdisjoint(options)


def test_generate_imports_only_the_libraries_and_answer_types_that_it_uses():
    output, imported = printed_and_imported("generate kepler-orbits/hohmann-transfer --seed 1")
    assert "transfer" in output
    assert imported.isdisjoint({"sympy", "scipy", "typer", "rich", "markdown_it", "typst", "defusedxml"})
    answer_types = {name for name in imported if name.startswith("apsides.grading.types.")}
    assert answer_types == {"apsides.grading.types.quantity"}


@pytest.mark.parametrize("is_terminal", [False, True])
def test_progress_is_shown_only_on_a_terminal(is_terminal, monkeypatch, capsys):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    with progress_bars() as progress:
        progress("Marking", 1, 1)
    assert ("Marking" in capsys.readouterr().err) == is_terminal


def test_each_answer_type_is_listed_under_its_own_name():
    assert [answer_type.name for answer_type in ANSWER_TYPES.values()] == list(ANSWER_TYPES)
