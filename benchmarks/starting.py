"""How soon the quick commands finish, from a cold start, beside the first release.

Each has a floor: a bare Python that only imports the libraries that the command cannot do without.
No change to our own code can make the command quicker than that.
"""

import os
import sys
from statistics import median
from typing import NamedTuple

from releases import Cost, released_tree, run, run_apsides

ROUNDS = 9

YAML = "import yaml"
NUMPY = "import numpy"
JINJA = "import jinja2.sandbox"
# Pydantic imports most of itself only when the first model is made.
PYDANTIC = "import pydantic; pydantic.create_model('Model', number=(int, ...))"


class Timed(NamedTuple):
    command: list[str]
    libraries: list[str]  # the lines of Python that import them


COMMANDS = [
    Timed(["compare", "--key", "7660 m/s", "--response", "7,66 km/s"], []),
    Timed(["compare", "--key", "sqrt(k/m)", "--response", "(k/m)^(1/2)", "--symbols", "k, m"], [NUMPY]),
    Timed(["list"], [YAML]),
    Timed(["generate", "kepler-orbits/hohmann-transfer", "--seed", "1"], [YAML, PYDANTIC, NUMPY, JINJA]),
    Timed(["generate", "stability/yukawa-circles", "--seed", "1"], [YAML, PYDANTIC, NUMPY, JINJA]),
]


def run_floor(libraries: list[str]) -> Cost:
    """With all the savings that the commands make: no search for garbage or plugins, and one thread."""
    lines = ["import gc", "gc.disable()", *libraries, "gc.freeze()"]
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYDANTIC_DISABLE_PLUGINS": "__all__"}
    return run(sys.executable, "-c", "\n".join(lines), environment=environment)


def report(name: str, seconds: float, released_seconds: float) -> None:
    print(f"{name}: {seconds:.2f} s, {released_seconds / seconds:.1f} times as fast as the release")


if __name__ == "__main__":
    for command, libraries in COMMANDS:
        released, today, floor = [], [], []
        for _ in range(ROUNDS):
            released.append(run_apsides(released_tree(), *command).seconds)
            today.append(run_apsides(None, *command).seconds)
            floor.append(run_floor(libraries).seconds)
        report(" ".join(command[:3]), median(today), median(released))
        report("  its floor", median(floor), median(released))
