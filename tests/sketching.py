"""Simulated hands that sketch curves. Nothing here comes from the grader.

Each curve is given twice: as the points that a person would join freehand, and as its true values.
"""

import json
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.interpolate import PchipInterpolator


class Curve(NamedTuple):
    answer: str
    symbols: dict  # the variable comes first
    shape: str  # curves that look alike share this name; model-labelled
    freehand: list  # points to join, from left to right
    values: Callable
    window: tuple  # of the variable, for a plot
    height: float  # of its features, for a plot

    @property
    def key(self):
        return {
            "type": "sketch",
            "answer": self.answer,
            "variable": next(iter(self.symbols)),
            "symbols": self.symbols,
        }

    @property
    def domain(self):
        return str(next(iter(self.symbols.values())))


def positive(names):
    return dict.fromkeys(names.split(), "positive")


def real(names):
    return {"x": "real", **positive(names)}


# fmt: off
CURVES = {
    "kepler": Curve(
        "l^2/(2*m*r^2) - k/r", positive("r l m k"), "well",
        [(0.06, 1), (0.1, 0.1), (0.22, -0.5), (0.45, -0.25), (0.7, -0.11), (0.97, -0.06)],
        lambda r: 0.5 / r**2 - 1 / r, (0, 10), 0.5),
    "lennard-jones": Curve(
        "4*E*((s/r)^12 - (s/r)^6)", positive("r E s"), "well",
        [(0.2, 1), (0.23, 0), (0.3, -0.55), (0.45, -0.18), (0.65, -0.05), (0.97, -0.02)],
        lambda r: 4 * (r**-12 - r**-6), (0, 3), 1),
    "oscillator": Curve(
        "l^2/(2*m*r^2) + k*r^2/2", positive("r l m k"), "bowl",
        [(0.07, 1), (0.15, 0.5), (0.35, 0.27), (0.65, 0.5), (0.92, 0.97)],
        lambda r: 0.5 / r**2 + r**2 / 2, (0, 3.5), 1.8),
    "yukawa": Curve(
        "1/(2*r^2) - 2*exp(-r)/r", positive("r"), "well and barrier",
        [(0.05, 1), (0.09, 0), (0.18, -0.5), (0.33, 0), (0.47, 0.27), (0.72, 0.1), (0.97, 0.03)],
        None, (), 0),
    "inverse-cube": Curve(
        "l^2/(2*m*r^2) - a/r^3", positive("r l m a"), "barrier",
        [(0.07, -1), (0.12, -0.1), (0.26, 0.48), (0.5, 0.22), (0.75, 0.09), (0.97, 0.05)],
        lambda r: 0.5 / r**2 - 1 / (3 * r**3), (0, 6), 1 / 6),
    "morse": Curve(
        "D*(1 - exp(-a*(r - b)))^2", positive("r D a b"), "well on the axis",
        [(0.08, 1), (0.14, 0.35), (0.26, 0), (0.45, 0.3), (0.68, 0.46), (0.97, 0.49)],
        lambda r: (1 - np.exp(-1.5 * (r - 1))) ** 2, (0, 5), 1),
    "logarithmic": Curve(
        "k*ln(r/a)", positive("r k a"), "ever rising",
        [(0.03, -1), (0.1, -0.45), (0.28, 0), (0.6, 0.35), (0.97, 0.6)],
        np.log, (0, 5), 1.6),
    "repulsive": Curve(
        "k/r", positive("r k"), "falling to zero",
        [(0.05, 1), (0.12, 0.5), (0.3, 0.2), (0.6, 0.09), (0.97, 0.05)],
        lambda r: 1 / r, (0, 8), 0.8),
    "attractive": Curve(
        "-k/r", positive("r k"), "rising to zero",
        [(0.05, -1), (0.12, -0.5), (0.3, -0.2), (0.6, -0.09), (0.97, -0.05)],
        lambda r: -1 / r, (0, 8), 0.8),
    "plummer": Curve(
        "-k/sqrt(r^2 + a^2)", positive("r k a"), "soft core",
        [(0, -0.58), (0.1, -0.54), (0.3, -0.3), (0.6, -0.12), (0.97, -0.05)],
        lambda r: -1 / np.sqrt(r**2 + 1), (0, 9), 1),
    "spring": Curve(
        "k*r^2/2", positive("r k"), "rising from zero",
        [(0, 0), (0.25, 0.07), (0.55, 0.35), (0.9, 0.95)],
        lambda r: r**2, (0, 2), 1.5),
    "double well": Curve(
        "b*x^4 - a*x^2", real("a b"), "two wells below",
        [(0.08, 1), (0.15, 0), (0.28, -0.5), (0.5, 0), (0.72, -0.5), (0.85, 0), (0.92, 1)],
        lambda x: x**4 - 2 * x**2, (-2, 2), 1),
    "double well on the axis": Curve(
        "k*(x^2 - a^2)^2", real("k a"), "two wells on the axis",
        [(0.08, 1), (0.16, 0.3), (0.28, 0), (0.5, 0.42), (0.72, 0), (0.84, 0.3), (0.92, 1)],
        lambda x: (x**2 - 1) ** 2, (-2, 2), 1),
    "parabola": Curve(
        "k*x^2/2", real("k"), "one well on the axis",
        [(0.12, 0.95), (0.3, 0.27), (0.5, 0), (0.7, 0.27), (0.88, 0.95)],
        lambda x: x**2, (-2, 2), 1.5),
    "gaussian well": Curve(
        "-V*exp(-x^2/a^2)", real("V a"), "dip",
        [(0.03, -0.01), (0.25, -0.08), (0.5, -0.6), (0.75, -0.08), (0.97, -0.01)],
        lambda x: -np.exp(-(x**2)), (-3, 3), 1),
    "pendulum": Curve(
        "m*g*l*(1 - cos(theta))", {"theta": ["-pi", "pi"], **positive("m g l")}, "valley on the axis",
        [(0, 0.6), (0.1, 0.55), (0.27, 0.27), (0.5, 0), (0.73, 0.27), (0.9, 0.55), (1, 0.6)],
        lambda x: 1 - np.cos(x), (-np.pi, np.pi), 2),
    "pendulum from its pivot": Curve(
        "-m*g*l*cos(theta)", {"theta": ["-pi", "pi"], **positive("m g l")}, "valley below",
        [(0, 0.5), (0.1, 0.42), (0.25, 0), (0.5, -0.5), (0.75, 0), (0.9, 0.42), (1, 0.5)],
        lambda x: -np.cos(x), (-np.pi, np.pi), 1),
}
# fmt: on


def unlike(curve):
    """The curves of another shape, on the same axes."""
    return [other for other in CURVES.values() if other.domain == curve.domain and other.shape != curve.shape]


def as_json(strokes):
    return json.dumps([np.clip(stroke, [0, -1], [1, 1]).round(4).tolist() for stroke in strokes])


# The first hand joins the freehand points, out of scale.


def freehand(points, random, bend=lambda xs, ys: ys):
    """`bend` changes the curve that the person means, to make a mistake of it."""
    xs, ys = np.array(points, dtype=float).T
    is_off_scale = np.abs(ys) > 0.9
    scaled = ys * random.uniform(0.65, 1.2) * random.uniform(0.92, 1.08, len(ys))
    ys = np.where(is_off_scale, ys * random.uniform(0.9, 1.25, len(ys)), scaled)
    xs = xs ** random.uniform(0.85, 1.2)
    across = np.linspace(xs[0], xs[-1], 2000)
    path = np.column_stack([across, bend(across, PchipInterpolator(xs, ys)(across))])
    path = _at_a_changing_pace(path, random)
    path += _wobble(len(path), random) * [0.004, 0.012] + random.normal(0, [0.002, 0.005], path.shape)
    return as_json([_hooked(stroke, random) for stroke in _lifted(path, random)])


def _at_a_changing_pace(path, random):
    lengths = np.append(0, np.cumsum(np.hypot(*(np.diff(path, axis=0) * [1, 0.5]).T)))
    count = random.integers(60, 400)
    paces = np.cumsum(np.exp(0.4 * _wobble(count, random)[:, 0]))
    wanted = (paces - paces[0]) / np.ptp(paces) * lengths[-1]
    return np.column_stack([np.interp(wanted, lengths, path[:, axis]) for axis in (0, 1)])


def _wobble(count, random):
    """Slow waves in x and y, of about unit size."""
    times = np.linspace(0, 2 * np.pi, count)[:, None]
    waves = [np.sin(random.uniform(1, 9, 2) * times + random.uniform(0, 7, 2)) for _ in range(4)]
    return sum(waves) / 2**0.5


def _lifted(path, random):
    """Up to three strokes, in any order and direction, that overlap or leave a gap."""
    cuts = np.sort(random.choice([0.2, 0.35, 0.5, 0.65, 0.8], random.integers(0, 3), replace=False))
    strokes = []
    for first, last in zip([0, *cuts], [*cuts, 1], strict=True):
        start = max(0, first + random.uniform(-0.08, 0.02)) if first else 0
        stroke = path[int(start * len(path)) : int(last * len(path)) + 1]
        stroke = stroke + random.normal(0, [0.003, 0.008])
        strokes.append(stroke[:: random.choice([1, -1])])
    return [strokes[at] for at in random.permutation(len(strokes))]


def _hooked(stroke, random):
    for _ in range(2):
        if random.random() < 0.35:
            angle = random.uniform(0, 2 * np.pi)
            flick = random.uniform(0.01, 0.04) * np.array([np.cos(angle), 2 * np.sin(angle)])
            stroke = np.vstack([stroke, stroke[-1] + np.outer([0.3, 0.6, 1], flick)])
        stroke = stroke[::-1]
    return stroke


def mistakes(curve):
    """By name, ways to bend a right curve into a wrong one."""
    ys = [y for _, y in curve.freehand]
    found = {"upside down": lambda xs, ys: -ys}
    if abs(ys[-1]) < 0.1:
        side = np.sign(ys[-1])
        found["tail stays off the axis"] = lambda xs, ys: ys + side * 0.3 * _ramp(xs, 0.2, 0.6)
        found["tail crosses the axis"] = lambda xs, ys: ys - side * 0.4 * _ramp(xs, 0.4, 1.1)
        found["tail has a hump"] = lambda xs, ys: ys - side * 0.4 * np.exp(-(((xs - 0.72) / 0.08) ** 2))
    if abs(ys[-1]) > 0.9:
        found["levels off"] = _levelled
    if abs(ys[0]) > 0.9 and curve.domain == "positive" and curve.shape != "well on the axis":
        found["finite at zero"] = None
    return found


def _ramp(xs, first, last):
    share = np.clip((xs - first) / (last - first), 0, 1)
    return share**2 * (3 - 2 * share)


def _levelled(xs, ys):
    """Held at a middling height from three quarters of the way across."""
    return ys + (0.55 - ys) * _ramp(xs, 0.55, 0.75)


def mistaken(curve, name, random):
    bend = mistakes(curve)[name]
    if bend:
        return freehand(curve.freehand, random, bend)
    side = np.sign(curve.freehand[0][1])
    rest = [(0.15 + 0.85 * x, y) for x, y in curve.freehand[1:]]
    return freehand([(0, 0.55 * side), (0.08, 0.52 * side), *rest], random)


# A second hand traces a plot of the true curve, squashed or cut off to fit.


def plotted(curve, random):
    across = np.linspace(0.004, 1, random.integers(80, 300))
    low, high = curve.window
    if curve.domain in ("positive", "real"):
        low, high = np.array(curve.window) * random.uniform(0.9, 1.3)
    ys = curve.values(low + (high - low) * across) / curve.height * random.uniform(0.4, 0.7)
    style = random.choice(["tanh", "clipped", "cut off"])
    if style == "tanh":
        ys = np.tanh(ys) * random.uniform(0.9, 1)
    path = np.column_stack([across, np.clip(ys, -1, 1)])
    if style == "cut off":
        inside = np.flatnonzero(np.abs(ys) < 1)
        path = path[max(inside[0] - 1, 0) : inside[-1] + 2]
    path += random.normal(0, [0.003, random.uniform(0.004, 0.018)], path.shape)
    strokes = np.array_split(path, random.integers(1, 4))
    return as_json([stroke[:: random.choice([1, -1])] for stroke in strokes])


# A third hand is a pen with inertia that chases the curve. The grader was not tuned on it.


def chased(points, random):
    """It rounds corners, overshoots, trembles, dwells as it lands, and may go over a stretch twice."""
    xs, ys = np.array(points, dtype=float).T
    ys = np.where(np.abs(ys) > 0.9, ys * 1.15, ys * random.uniform(0.6, 1.25))
    xs = xs + random.uniform(-0.08, 0.08) * np.sin(np.pi * xs)
    steps = np.append(0, np.cumsum(np.hypot(np.diff(xs), np.diff(ys) / 2) ** 0.7))
    times = np.linspace(0, steps[-1], random.integers(150, 500))
    targets = PchipInterpolator(steps, np.column_stack([xs, ys]))(times)[:: random.choice([1, -1])]
    strokes = [_chase(targets, random)]
    if random.random() < 0.3:
        first = random.integers(len(targets) * 2 // 3)
        strokes.append(_chase(targets[first : first + len(targets) // 4], random))
    if random.random() < 0.15:
        strokes.append(random.uniform([0, -1], [1, 1], (1, 2)))  # a stray tap
    return as_json(strokes)


def _chase(targets, random):
    pen, velocity, drift = targets[0].copy(), np.zeros(2), np.zeros(2)
    tremor = random.uniform(0.001, 0.004) * np.array([1, 2.5])
    path = []
    for at, target in enumerate([*[targets[0]] * 8, *targets, *[targets[-1]] * 8]):
        drift = 0.96 * drift + random.normal(0, [0.0015, 0.004])
        velocity = 0.7 * velocity + 0.08 * (target + drift - pen)
        pen = pen + velocity
        path.append(pen + tremor * np.sin(0.9 * at + np.array([0, 1.3])))
    return np.round(np.array(path) * [340, 115]) / [340, 115]  # a phone's pixels


def sketch_by(hand, curve, random):
    """A right sketch by the hand of that name. A curve whose features are too unequal to plot is drawn freehand."""
    if hand == "chased":
        return chased(curve.freehand, random)
    if hand == "plotted" and curve.values:
        return plotted(curve, random)
    return freehand(curve.freehand, random)
