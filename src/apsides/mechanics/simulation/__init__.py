"""The second route to every key: Newton's equations, integrated in Cartesian coordinates and measured.

Nothing here may come from the reference solver, or from a formula for an orbit. All values are in SI.

What a spec reads as `simulated.X` is the public attribute X of one of three classes:

    orbit      a particle in a central field; built on orbit_shape and orbit_in_time
    well       a body that moves in one dimension
    bodies     a few bodies in a plane; relative_motion follows the first two as a pair

They rest on these modules:

    the force        forces, derivatives, potential_table
    the start        inputs, initial_conditions, length_scales
    the motion       particle, n_body, trajectory
    the integrator   stepping, dop853, roots
    measurements     history, cutoffs, extrapolation, escape, circular_orbits

`film` gives the same motions frame by frame, for a page to play: see filming and frames.
"""

from collections.abc import Mapping

from ...errors import SolverError
from ...expressions.tree import Node
from .bodies import SimulatedBodies
from .filming import film
from .orbit import SimulatedOrbit
from .well import SimulatedWell

__all__ = ["film", "simulate"]


def simulate(kind: str, fields: Mapping[str, float | Node], coordinate: str) -> object:
    """A situation in SI, with an attribute or a method for each quantity. Nothing runs until one is read."""
    if kind == "orbit":
        return SimulatedOrbit(fields, coordinate)
    if kind == "well":
        return SimulatedWell(fields, coordinate)
    if kind == "bodies":
        return SimulatedBodies(fields)
    raise SolverError(f'"{kind}" cannot be simulated: it is not orbit, well or bodies.')
