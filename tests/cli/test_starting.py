"""The quick way into a command reads a line just as Typer does, and imports little."""

import shlex
import subprocess
import sys
from functools import wraps
from importlib import import_module
from inspect import signature

import pytest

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


@pytest.mark.parametrize(
    ("line", "printed"), [("list cardioid", "cardioid"), ("compare --key 7km --response 7000m", "correct")]
)
def test_a_quick_command_imports_no_heavy_library(line, printed):
    command = [sys.executable, "-X", "importtime", "-m", "apsides", *line.split()]
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=True)
    imported = {row.rpartition("|")[2].strip().partition(".")[0] for row in done.stderr.splitlines()}
    assert printed in done.stdout and "typer" in imported
    assert imported.isdisjoint({"numpy", "pydantic", "jinja2", "sympy", "scipy"})


def test_each_answer_type_is_listed_under_its_own_name():
    assert [answer_type.name for answer_type in ANSWER_TYPES.values()] == list(ANSWER_TYPES)
