"""Paths in the orbital plane."""

from math import pi, tau
from typing import Any

import numpy as np

from ...errors import SolverError
from ...mechanics.orbits import Orbit
from ...specs.figures import Figure
from ...specs.measuring import solved
from .drawing import Drawing, PlaneView


def _orbits(figure: Figure) -> list[Orbit]:
    motions = [solved(figure.situation, fields, figure.coordinate) for fields in figure.motions]
    if not (orbits := [motion for motion in motions if isinstance(motion, Orbit)]):
        raise SolverError(f"a figure of kind {figure.kind} needs an `orbit`.")
    return orbits


def _path(orbit: Orbit, start: float, stop: float) -> Any:
    """Between two angles from periapsis, with the points closest together where the path bends most."""
    angles, radii = orbit.half_path()
    if orbit.bound:
        period = 2 * angles[-1]
        whole = np.arange(np.floor(start / period), np.ceil(stop / period) + 1)[:, None] * period
        radii = np.tile(np.append(radii[:0:-1], radii[:-1]), len(whole))
        angles = (whole + np.append(-angles[:0:-1], angles[:-1])).ravel()
    else:
        angles, radii = np.append(-angles[:0:-1], angles), np.append(radii[:0:-1], radii)
    start, stop = max(start, angles[0]), min(stop, angles[-1])
    kept = np.concatenate([[start], angles[(angles > start) & (angles < stop)], [stop]])
    return np.exp(1j * kept) / np.interp(kept, angles, 1 / radii)


def _whole(orbit: Orbit, far: float) -> Any:
    path = _path(orbit, 0, max(tau, 2 * orbit.apsidal_angle)) if orbit.bound else _path(orbit, -50, 50)
    return path if orbit.bound else path[np.abs(path) <= far]


def _centre(plan: PlaneView, figure: Figure, away: complex) -> None:
    radius = max([3.0, *(radius * plan.scale for radius in figure.values("body"))])
    plan.drawing.disc(plan(0), radius, "light" if radius > 3 else "black")
    label = figure.label("centre")
    plan.drawing.label(label, plan(0), 0 if radius > 20 else away, radius + 2)


def _arrow(plan: PlaneView, path: Any, share: float) -> None:
    lengths = np.abs(np.diff(path)).cumsum()
    at = int(np.searchsorted(lengths, share * lengths[-1]))
    plan.drawing.arrowhead(plan(path[at + 1]), path[at + 1] - path[at])


def orbit(figure: Figure) -> Drawing:
    """One turn, with the periapsis on the right."""
    main, *others = _orbits(figure)
    marks = [(label, _path(main, angle - 1e-3, angle)[-1]) for label, angle in figure.labelled("points")]
    if figure.label("start"):
        marks.append((figure.label("start"), _path(main, main.start_angle - 1e-3, main.start_angle)[-1]))
    far = 1.25 * max([3.5 * main.r_min, *(abs(place) for _, place in marks)])
    path, extra = _whole(main, far), [_whole(other, far) for other in others]
    plan = PlaneView(path, *extra, *(radius * np.array([1, 1j, -1, -1j]) for radius in figure.values("body")))
    drawing = plan.drawing
    if sweep := figure.values("sweep"):
        drawing.line(plan(np.concatenate([[0], _path(main, *sweep), [0]])), 0.5, fill="light")
    if main.motion != "circular":
        apoapsis = main.r_max * np.exp(1j * main.apsidal_angle) if main.bound else 0
        drawing.line(plan(np.array([main.r_min, 0, apoapsis])), 0.5, (1, 2))
        marks += [
            (figure.label("periapsis"), main.r_min),
            *([(figure.label("apoapsis"), apoapsis)] if apoapsis else []),
        ]
    for other_path in extra:
        drawing.dashed(plan(other_path))
    _centre(plan, figure, -1 - 1j)
    drawing.line(plan(path))
    _arrow(plan, path, 0.3 if main.bound else 0.85)
    for label, place in marks:
        drawing.disc(plan(place), 1.9)
        before, after = (
            path[min(max(np.abs(path - place).argmin() + step, 0), len(path) - 1)] for step in (-1, 1)
        )
        drawing.label(
            label, plan(place), place if place.imag == 0 or before == after else (after - before) / 1j
        )
    return drawing


def rosette(figure: Figure) -> Drawing:
    """Several radial periods from an apoapsis, between the circles of the apsides."""
    main = _orbits(figure)[0]
    half = main.apsidal_angle
    path = _path(main, half, half * (1 + 2 * figure.turns)) * np.exp(-1j * half)
    ring = np.exp(1j * np.linspace(0, tau, 73))
    plan = PlaneView(main.r_max * ring, height=170)
    for radius in (main.r_min, main.r_max):
        plan.drawing.dashed(plan(radius * ring))
    _centre(plan, figure, -1j)
    plan.drawing.line(plan(path), 0.9)
    plan.drawing.disc(plan(path[0]), 1.9)
    _arrow(plan, path, 0.12 / figure.turns)
    return plan.drawing


def scattering(figure: Figure) -> Drawing:
    """In from the left, above the centre."""
    main = _orbits(figure)[0]
    turn, offset = main.deflection, main.angular_momentum / (main.mass * main.speed_at_infinity)
    far = 4.5 * max(offset, main.r_min)
    periapsis = np.exp(1j * (pi + turn) / 2)
    path = np.conj(_whole(main, far)) * periapsis
    crossing = periapsis * offset / periapsis.imag if abs(turn) < 2.8 else 1j * offset
    outgoing = crossing + np.exp(1j * turn) * abs(path[-1] - crossing)
    left, right = path[0].real, max(crossing.real, 0) + 0.45 * far
    plan = PlaneView(
        path,
        outgoing,
        right + 1j * offset,
        crossing,
        *(-1j * radius for radius in figure.values("body")),
        width=270,
    )
    drawing = plan.drawing
    drawing.line(plan(np.array([left, right])), 0.5, (1, 2))
    drawing.dashed(plan(np.array([left, right]) + 1j * offset))
    drawing.dashed(plan(np.array([crossing, outgoing])))
    _centre(plan, figure, -1j if turn > 0 else -1 - 1j)
    drawing.line(plan(path))
    _arrow(plan, path, 0.18)
    _arrow(plan, path, 1.0)
    drawing.line(plan(left + np.array([0, 1j * offset])), 0.6)
    drawing.label(figure.label("impact_parameter", "b"), plan(left + 0.5j * offset), -1)
    drawing.line(plan(crossing) + 34 * np.exp(1j * np.linspace(0, turn, 25)), 0.6)
    halfway = np.exp(0.5j * turn)
    drawing.label(figure.label("deflection", r"\Theta"), plan(crossing) + 34 * halfway, halfway, 3)
    if label := figure.label("periapsis"):
        drawing.disc(plan(main.r_min * periapsis), 1.9)
        drawing.label(label, plan(main.r_min * periapsis), periapsis)
    return drawing


def binary(figure: Figure) -> Drawing:
    """Each body's share of the relative orbit, about the centre of mass."""
    main = _orbits(figure)[0]
    first, second = figure.values("masses")
    shares = (-second / (first + second), first / (first + second))
    path, now = _whole(main, 4 * main.r_min), _path(main, 0, 2.4 if main.bound else 1)[-1]
    plan = PlaneView(*(share * path for share in shares))
    drawing = plan.drawing
    drawing.line(plan(now * np.array(shares)), 0.5, (1, 2))
    for arm in (3, 3j):
        drawing.line(plan(0) + np.array([-arm, arm]), 0.8)
    drawing.label(figure.label("centre"), plan(0), now * 1j, 5)
    for share, mass, name, default in zip(
        shares, (first, second), ("first", "second"), ("m_1", "m_2"), strict=True
    ):
        drawing.line(plan(share * path), 1.0, () if share > 0 else (4, 2))
        _arrow(plan, share * path, 0.72)
        size = 2.5 + 3 * mass / (first + second)
        drawing.disc(plan(share * now), size, "black" if share > 0 else "white")
        drawing.label(figure.label(name, default), plan(share * now), share * now, size + 2)
    return drawing
