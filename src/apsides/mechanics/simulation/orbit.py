"""Measurements on one orbit in a central field, and on the circular orbits with its angular momentum."""

from functools import cached_property

from ...errors import SolverError
from .circular_orbits import circular_radii
from .inputs import require_finite
from .orbit_in_time import OrbitInTime


class SimulatedOrbit(OrbitInTime):
    """What a spec reads as `simulated.X` for an `orbit`.

    The apsides, periods and scattering come from `OrbitShape`, and the motion in time from `OrbitInTime`.
    This class adds the effective potential and its circles.
    """

    def effective_potential_at(self, r: float) -> float:
        """V_eff = V(r) + l²/(2 m r²) in J, for r > 0: the energy of a particle released there with dr/dt = 0."""
        state = self._particle.release(r, self.angular_momentum).start.state
        energy = self._particle.kinetic(state) + self._particle.potential(state)
        return require_finite(energy, "the potential")

    def radial_acceleration_at(self, r: float) -> float:
        """d²r/dt² in m/s² at r > 0, for this orbit's angular momentum."""
        return self._particle.radial_acceleration(r, self.angular_momentum)

    @cached_property
    def stable(self) -> bool:
        """Whether a circular orbit survives a small radial displacement."""
        self._require_motion("circular", quantity="circle to be stable or not")
        return self._particle.circle_is_stable(self._start.radius, self.angular_momentum)

    @cached_property
    def stiffness(self) -> float:
        """k = d²V_eff/dr² on a circular orbit, in N/m."""
        self._require_motion("circular", quantity="stiffness about a circle")
        return self._particle.stiffness(self._start.radius, self.angular_momentum)

    @cached_property
    def _stability_by_radius(self) -> dict[float, bool]:
        """Each circular orbit with this angular momentum, and whether it is stable."""
        l = self.angular_momentum
        return {r: self._particle.circle_is_stable(r, l) for r in circular_radii(self._particle, l)}

    def _only_circle(self, *, stable: bool) -> float:
        """The radius of the stable or the unstable circular orbit. There must be exactly one."""
        radii = [r for r, is_stable in self._stability_by_radius.items() if is_stable == stable]
        if len(radii) != 1:
            count = len(radii) or "no"
            kind = "stable" if stable else "unstable"
            raise SolverError(f"this angular momentum has {count} {kind} circular orbits.")
        return radii[0]

    @property
    def stable_radius(self) -> float:
        """The radius in m of the only minimum of V_eff."""
        return self._only_circle(stable=True)

    @property
    def unstable_radius(self) -> float:
        """The radius in m of the only maximum of V_eff."""
        return self._only_circle(stable=False)

    @property
    def barrier_height(self) -> float:
        """V_eff at its only maximum, in J."""
        return self.effective_potential_at(self.unstable_radius)
