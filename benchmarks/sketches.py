"""How simulated sketches are marked: `python benchmarks/sketches.py [SKETCHES OF EACH CURVE] [SEED]`."""

import sys
from collections import Counter, defaultdict
from pathlib import Path

import numpy as np

from apsides import compare

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from sketching import CURVES, mistaken, mistakes, sketch_by, unlike


def main(count: int = 60, seed: int = 2024) -> None:
    random = np.random.default_rng(seed)
    statuses: dict[str, Counter[str]] = defaultdict(Counter)
    for curve in CURVES.values():
        for hand in ("freehand", "plotted", "chased"):
            drawings = [sketch_by(hand, curve, random) for _ in range(count)]
            statuses[f"right, {hand}"].update(compare(curve.key, each).status for each in drawings)
            for other in unlike(curve):
                some = drawings[: count // 4]
                statuses[f"another curve, {hand}"].update(compare(other.key, each).status for each in some)
        for name in mistakes(curve):
            drawings = [mistaken(curve, name, random) for _ in range(count // 2)]
            statuses["one feature wrong"].update(compare(curve.key, each).status for each in drawings)
    for kind, counts in sorted(statuses.items()):
        print(f"{kind:26}{counts.total():6} sketches: {dict(counts)}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
