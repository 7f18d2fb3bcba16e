"""A quick way into the commands that scripts run again and again.

Typer takes longer to get ready than these take to run. So their plainest command lines are read here, from the
same declarations. Typer reads any other, and gives all the help and all the errors.
"""

import inspect
import os
import sys
from collections.abc import Callable, Sequence
from importlib import import_module
from typing import Any, NamedTuple, get_args, get_origin

from .parameters import Option

# The module and the function of each.
QUICK_COMMANDS = {
    "list": ("problems", "list_problems"),
    "generate": ("problems", "generate"),
    "answer": ("marking", "answer"),
    "compare": ("marking", "compare"),
}
_SETTINGS_THAT_CHECK_NOTHING = {"help", "metavar", "envvar"}
_INTERRUPTED = 130  # as Typer exits after Ctrl-C


class _NotPlain(Exception):
    """This command line is for Typer."""


class _Parameter(NamedTuple):
    name: str
    flag: str  # empty for an argument
    kind: type
    is_repeatable: bool
    is_required: bool
    is_plain: bool  # its value needs no check
    environment_variable: str | None


def run_quickly(arguments: Sequence[str]) -> bool:
    """Run the command if its line is plain, and say whether it was."""
    if not arguments or arguments[0] not in QUICK_COMMANDS:
        return False
    module, name = QUICK_COMMANDS[arguments[0]]
    command = getattr(import_module(f".{module}", __package__), name)
    values = plain_values(command, arguments[1:])
    if values is None:
        return False
    try:
        command(**values)
        sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(_INTERRUPTED)
    except BrokenPipeError:  # as after `| head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    return True


def plain_values(command: Callable[..., None], words: Sequence[str]) -> dict[str, Any] | None:
    """What to call the command with. None unless each word is an argument, a long flag, or a flag's value."""
    parameters = [_parameter(each) for each in inspect.signature(command).parameters.values()]
    if any(os.environ.get(each.environment_variable or "") for each in parameters):
        return None
    try:
        values = _read(parameters, words)
    except _NotPlain:
        return None
    if any(each.is_required and each.name not in values for each in parameters):
        return None
    return values


def _read(parameters: Sequence[_Parameter], words: Sequence[str]) -> dict[str, Any]:
    by_flag = {each.flag: each for each in parameters if each.flag}
    open_arguments = [each for each in parameters if not each.flag]
    values: dict[str, Any] = {}
    remaining = iter(words)
    for word in remaining:
        text: str | None = word
        if word in by_flag:
            parameter = by_flag[word]
            text = "" if parameter.kind is bool else next(remaining, None)
        elif open_arguments and not word.startswith("-"):
            parameter = open_arguments[0] if open_arguments[0].is_repeatable else open_arguments.pop(0)
        else:
            raise _NotPlain
        value = _value(parameter, text)
        values[parameter.name] = (
            [*values.get(parameter.name, []), value] if parameter.is_repeatable else value
        )
    return values


def _value(parameter: _Parameter, text: str | None) -> Any:
    if text is None or not parameter.is_plain:
        raise _NotPlain
    if parameter.kind is bool:
        return True
    if parameter.kind is int and not (text.isascii() and text.isdecimal() and len(text) < 20):
        raise _NotPlain
    return parameter.kind(text)


def _parameter(declared: inspect.Parameter) -> _Parameter:
    """From a declaration such as `Annotated[list[str] | None, Option("--option")]`."""
    kind, info = get_args(declared.annotation)
    if type(None) in get_args(kind):
        kind = get_args(kind)[0]
    is_repeatable = get_origin(kind) is list
    if is_repeatable:
        kind = get_args(kind)[0]
    flag = ""
    if isinstance(info, Option):
        flag = info.flags[0] if info.flags else f"--{declared.name.replace('_', '-')}"
    return _Parameter(
        name=declared.name,
        flag=flag.partition("/")[0],  # of --diagnose/--no-diagnose, the one that turns it on
        kind=kind,
        is_repeatable=is_repeatable,
        is_required=declared.default is inspect.Parameter.empty,
        is_plain=kind in (str, int, bool) and info.settings.keys() <= _SETTINGS_THAT_CHECK_NOTHING,
        environment_variable=info.settings.get("envvar"),
    )
