"""The table that `solve` prints."""

from math import degrees
from typing import TYPE_CHECKING, Any, NamedTuple

from ..expressions.numerals import Numeral
from ..expressions.reading.units import parse_unit

if TYPE_CHECKING:
    from ..mechanics.solving import Solution


class ReportedQuantity(NamedTuple):
    """A result of the solver that has a row of its own."""

    name: str  # in the solution's JSON
    label: str
    si_unit: str = ""


class ReportRow(NamedTuple):
    label: str
    text: str


_QUANTITIES = [
    ReportedQuantity("energy", "Energy", "J"),
    ReportedQuantity("angular_momentum", "Angular momentum", "kg m²/s"),
    ReportedQuantity("r_min", "Closest approach", "m"),
    ReportedQuantity("r_max", "Greatest distance", "m"),
    ReportedQuantity("stable", "Stable"),
    ReportedQuantity("radial_period", "Radial period", "s"),
    ReportedQuantity("radial_frequency", "Radial frequency", "rad/s"),
    ReportedQuantity("orbital_frequency", "Orbital frequency", "rad/s"),
    ReportedQuantity("apsidal_angle", "Apsidal angle", "rad"),
    ReportedQuantity("precession", "Precession per period", "rad"),
    ReportedQuantity("closed", "Closes"),
    ReportedQuantity("mean_kinetic", "Mean kinetic energy", "J"),
    ReportedQuantity("mean_potential", "Mean potential energy", "J"),
    ReportedQuantity("deflection", "Deflection", "rad"),
    ReportedQuantity("speed_at_infinity", "Speed at infinity", "m/s"),
]
_LABEL_WIDTH = 24

# A value is given again in the first of these units that it reaches.
_LARGER_UNITS = {"m": ["kpc", "pc", "au", "km"], "s": ["Myr", "yr", "d", "h"], "m/s": ["km/s"]}
_FIGURES_IN_SI = 7
_FIGURES_IN_OTHER_UNITS = 6

# In radians.
_ROUNDING_ERROR_OF_ANGLE = 1e-13
_LARGEST_ANGLE_IN_ARCSECONDS = 1e-3


def print_report(solution: "Solution") -> None:
    """Print a row for each result that the motion has."""
    results = solution.to_json()
    rows = _motion_rows(results, solution.has_units) + _circular_orbit_rows(results, solution.has_units)
    print("\n".join(f"{row.label:{_LABEL_WIDTH}}{row.text}" for row in rows))


def _motion_rows(results: dict[str, Any], has_units: bool) -> list[ReportRow]:
    """The rows about the orbit that was asked for."""
    rows = []
    if "motion" in results:
        rows.append(ReportRow("Motion", results["motion"]))
    for quantity in _QUANTITIES:
        if quantity.name in results:
            text = _value_text(results[quantity.name], quantity.si_unit, has_units)
            rows.append(ReportRow(quantity.label, text))
    precession = results.get("precession", 0)
    if has_units and abs(precession) > _ROUNDING_ERROR_OF_ANGLE:
        rate = precession / results["radial_period"]
        rows.append(ReportRow("Precession rate", _converted(rate, "arcsec/century")))
    return rows


def _circular_orbit_rows(results: dict[str, Any], has_units: bool) -> list[ReportRow]:
    """The rows about the minima and maxima of the effective potential, where the solver can list them."""
    if results.get("circular_orbits") == []:
        return [ReportRow("Circular orbits", "none")]
    rows = []
    for circle in results.get("circular_orbits", []):
        radius = _value_text(circle["radius"], "m", has_units)
        stability = "stable" if circle["stable"] else "unstable"
        rows.append(ReportRow("Circular orbit", f"r = {radius}, {stability}"))
    for barrier in results.get("barriers", []):
        height = _value_text(barrier["height"], "J", has_units)
        radius = _value_text(barrier["radius"], "m", has_units)
        rows.append(ReportRow("Barrier", f"{height} at r = {radius}"))
    return rows


def _value_text(value: float | bool, si_unit: str, has_units: bool) -> str:
    """A result as it is printed. If the problem was given in pure numbers, only angles have a unit."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if si_unit == "rad":
        return _angle_text(value)
    if not has_units:
        return _number_text(value)
    in_si = f"{_number_text(value)} {si_unit}"
    for unit in _LARGER_UNITS.get(si_unit, []):
        if abs(value) >= parse_unit(unit).size:
            return f"{in_si} = {_converted(value, unit)}"
    return in_si


def _angle_text(radians: float) -> str:
    """An angle in radians, and again in degrees or, if it is small, in seconds of arc."""
    if abs(radians) > _LARGEST_ANGLE_IN_ARCSECONDS:
        return f"{_number_text(radians)} rad = {degrees(radians):.6g}°"
    if abs(radians) > _ROUNDING_ERROR_OF_ANGLE:
        return f"{_number_text(radians)} rad = {_converted(radians, 'arcsec')}"
    return "0 rad"


def _converted(si_value: float, unit: str) -> str:
    """A value in another unit, as in "6778 km"."""
    value = si_value / parse_unit(unit).size
    return f"{_number_text(value, _FIGURES_IN_OTHER_UNITS)} {unit}"


def _number_text(value: float, most_figures: int = _FIGURES_IN_SI) -> str:
    return Numeral.shortest(value, most_figures).unicode
