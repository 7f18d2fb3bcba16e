"""`solve`."""

from math import degrees, pi
from typing import TYPE_CHECKING, Annotated, Any

import typer

from ..errors import ApsidesError
from ..expressions.numerals import Numeral
from ..expressions.reading.units import parse_unit
from .common import AsJson, AsLines, answer_lines, print_json

if TYPE_CHECKING:
    from ..mechanics.solving import Solution

# Each row of the report, with its SI unit.
_ROWS = {
    "energy": ("Energy", "J"),
    "angular_momentum": ("Angular momentum", "kg m²/s"),
    "r_min": ("Closest approach", "m"),
    "r_max": ("Greatest distance", "m"),
    "stable": ("Stable", ""),
    "radial_period": ("Radial period", "s"),
    "radial_frequency": ("Radial frequency", "rad/s"),
    "orbital_frequency": ("Orbital frequency", "rad/s"),
    "apsidal_angle": ("Apsidal angle", "rad"),
    "precession": ("Precession per period", "rad"),
    "closed": ("Closes", ""),
    "mean_kinetic": ("Mean kinetic energy", "J"),
    "mean_potential": ("Mean potential energy", "J"),
    "deflection": ("Deflection", "rad"),
    "speed_at_infinity": ("Speed at infinity", "m/s"),
}
_HANDIER = {"m": ["kpc", "pc", "au", "km"], "s": ["Myr", "yr", "d", "h"], "m/s": ["km/s"]}

Text = str | None


def solve(
    potential: Annotated[Text, typer.Option(help='V as a formula in r, such as "-G*M*m/r".')] = None,
    force: Annotated[Text, typer.Option(help="F as a formula in r, outward positive.")] = None,
    parameters: Annotated[
        list[str] | None, typer.Option("--set", "-p", metavar='"NAME=VALUE"', help="A parameter. Repeatable.")
    ] = None,
    mass: Annotated[
        Text, typer.Option(help="The reduced mass; 1 if left out. Any value may have a unit.")
    ] = None,
    energy: Text = None,
    angular_momentum: Annotated[Text, typer.Option(help="Alone, it finds the circular orbits.")] = None,
    radius: Annotated[Text, typer.Option(help="Any point of the orbit, or the point of launch.")] = None,
    apsides: Annotated[tuple[str, str] | None, typer.Option(metavar="R_MIN R_MAX")] = None,
    circular: Annotated[Text, typer.Option(metavar="RADIUS")] = None,
    speed: Annotated[Text, typer.Option(help="At --radius, or at infinity with --impact-parameter.")] = None,
    angle: Annotated[
        Text, typer.Option(help="Of the launch from the outward radius; 90 deg if left out.")
    ] = None,
    impact_parameter: Text = None,
    jsonl: AsLines = False,
    as_json: AsJson = False,
) -> None:
    """Solve the motion under any central force."""
    from ..mechanics import solving

    if jsonl:
        answer_lines(lambda ask: solving.solve(**ask).to_json())
        return
    ask: dict[str, Any] = {
        "energy": energy,
        "angular_momentum": angular_momentum,
        "apsides": apsides,
        "circular": circular,
    }
    if impact_parameter:
        ask |= {"incoming": {"speed": speed, "impact_parameter": impact_parameter}, "radius": radius}
    elif speed or angle:
        ask["launch"] = {"radius": radius, "speed": speed, "angle": angle or pi / 2}
    else:
        ask["radius"] = radius
    pairs = [parameter.partition("=") for parameter in parameters or []]
    if not all(equals for _, equals, _ in pairs):
        raise ApsidesError('Give each parameter as in --set "k=3.986e14 N m^2".')
    named = {name.strip(): value for name, _, value in pairs}
    solution = solving.solve(
        potential=potential, force=force, parameters=named, mass=named.get(mass or "", mass or 1.0), **ask
    )
    if as_json:
        print_json(solution.to_json())
    else:
        print("\n".join(f"{label:24}{text}" for label, text in _report(solution)))


def _report(solution: "Solution") -> list[tuple[str, str]]:
    data = solution.to_json()

    def shown(value: float | bool, unit: str) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        return _with_unit(value, unit if solution.has_units or unit == "rad" else "")

    rows = [("Motion", data["motion"])] if "motion" in data else []
    rows += [(label, shown(data[name], unit)) for name, (label, unit) in _ROWS.items() if name in data]
    if solution.has_units and abs(data.get("precession", 0)) > 1e-13:
        rows.append(("Precession rate", _in(data["precession"] / data["radial_period"], "arcsec/century")))
    for circle in data.get("circular_orbits", []):
        rows.append(
            (
                "Circular orbit",
                f"r = {shown(circle['radius'], 'm')}, {'' if circle['stable'] else 'un'}stable",
            )
        )
    rows += [
        ("Barrier", f"{shown(b['height'], 'J')} at r = {shown(b['radius'], 'm')}")
        for b in data.get("barriers", [])
    ]
    return rows + ([("Circular orbits", "none")] if data.get("circular_orbits") == [] else [])


def _in(value: float, unit: str) -> str:
    return f"{Numeral.shortest(value / parse_unit(unit).size, 6).unicode} {unit}"


def _with_unit(value: float, unit: str) -> str:
    text = (
        f"{Numeral.shortest(value if abs(value) > 1e-13 or unit != 'rad' else 0, 7).unicode} {unit}".strip()
    )
    if unit == "rad" and abs(value) > 1e-13:
        return f"{text} = {degrees(value):.6g}°" if abs(value) > 1e-3 else f"{text} = {_in(value, 'arcsec')}"
    handy = next((other for other in _HANDIER.get(unit, []) if abs(value) >= parse_unit(other).size), None)
    return f"{text} = {_in(value, handy)}" if handy else text
