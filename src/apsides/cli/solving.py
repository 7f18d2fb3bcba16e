"""`solve`."""

from math import pi
from typing import Annotated, Any

import typer

from ..errors import ApsidesError
from .common import AsJson, AsLines, answer_lines, print_json
from .orbit_report import print_report

_DEFAULT_MASS = 1.0
_DEFAULT_LAUNCH_ANGLE = pi / 2  # at right angles to the radius


def solve(
    potential: Annotated[str | None, typer.Option(help='V as a formula in r, such as "-G*M*m/r".')] = None,
    force: Annotated[str | None, typer.Option(help="F as a formula in r, outward positive.")] = None,
    parameters: Annotated[
        list[str] | None, typer.Option("--set", "-p", metavar='"NAME=VALUE"', help="A parameter. Repeatable.")
    ] = None,
    mass: Annotated[
        str | None, typer.Option(help="The reduced mass; 1 if left out. Any value may have a unit.")
    ] = None,
    energy: str | None = None,
    angular_momentum: Annotated[str | None, typer.Option(help="Alone, it finds the circular orbits.")] = None,
    radius: Annotated[
        str | None, typer.Option(help="Any point of the orbit, or the point of launch.")
    ] = None,
    apsides: Annotated[tuple[str, str] | None, typer.Option(metavar="R_MIN R_MAX")] = None,
    circular: Annotated[str | None, typer.Option(metavar="RADIUS")] = None,
    speed: Annotated[
        str | None, typer.Option(help="At --radius, or at infinity with --impact-parameter.")
    ] = None,
    angle: Annotated[
        str | None, typer.Option(help="Of the launch from the outward radius; 90 deg if left out.")
    ] = None,
    impact_parameter: str | None = None,
    jsonl: AsLines = False,
    as_json: AsJson = False,
) -> None:
    """Solve the motion under any central force."""
    from ..mechanics import solving

    if jsonl:
        answer_lines(lambda arguments: solving.solve(**arguments).to_json())
        return
    values = _read_parameters(parameters or [])
    solution = solving.solve(
        potential=potential,
        force=force,
        parameters=values,
        mass=_mass_from(mass, values),
        energy=energy,
        angular_momentum=angular_momentum,
        apsides=apsides,
        circular=circular,
        **_start_of_motion(radius, speed, angle, impact_parameter),
    )
    if as_json:
        print_json(solution.to_json())
    else:
        print_report(solution)


def _read_parameters(settings: list[str]) -> dict[str, str]:
    """Read each --set "NAME=VALUE"."""
    values = {}
    for setting in settings:
        if "=" not in setting:
            raise ApsidesError('Give each parameter as in --set "k=3.986e14 N m^2".')
        name, value = setting.split("=", 1)
        values[name.strip()] = value
    return values


def _mass_from(option: str | None, parameters: dict[str, str]) -> str | float:
    """Read --mass, which is either a value or the name of a parameter."""
    return parameters.get(option or "", option or _DEFAULT_MASS)


def _start_of_motion(
    radius: str | None, speed: str | None, angle: str | None, impact_parameter: str | None
) -> dict[str, Any]:
    """The solver's arguments for a body that comes from infinity, is launched, or only passes a radius."""
    if impact_parameter:
        return {"incoming": {"speed": speed, "impact_parameter": impact_parameter}, "radius": radius}
    if speed or angle:
        return {"launch": {"radius": radius, "speed": speed, "angle": angle or _DEFAULT_LAUNCH_ANGLE}}
    return {"radius": radius}
