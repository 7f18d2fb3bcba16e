"""A Typer app that also understands the declarations of `parameters.py`."""

import inspect
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, get_args, get_origin

import typer

from .parameters import Argument, Option


class TyperApp(typer.Typer):
    def command(self, *names: Any, **settings: Any) -> Callable[[Any], Any]:
        register = super().command(*names, **settings)

        def add(function: Callable[..., None]) -> Callable[..., None]:
            register(_declared_for_typer(function))
            return function

        return add


def _declared_for_typer(function: Callable[..., None]) -> Callable[..., None]:
    """A stand-in for the function, with Typer's own declarations. The function itself keeps ours."""

    @wraps(function)
    def stand_in(**values: Any) -> None:
        function(**values)

    signature = inspect.signature(function)
    parameters = [_for_typer(parameter) for parameter in signature.parameters.values()]
    # Which of these two Typer reads depends on its version.
    stand_in.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    stand_in.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    return stand_in


def _for_typer(parameter: inspect.Parameter) -> inspect.Parameter:
    if get_origin(parameter.annotation) is not Annotated:
        return parameter
    kind, declared = get_args(parameter.annotation)
    if isinstance(declared, Option):
        declared = typer.Option(*declared.flags, **declared.settings)
    elif isinstance(declared, Argument):
        declared = typer.Argument(**declared.settings)
    return parameter.replace(annotation=Annotated[kind, declared])
