"""The textbook's closed forms, in plain SI numbers and radians. The public names are those in `__all__`.

    two bodies as one    reduced_mass, centre_of_mass, body_positions
    Kepler orbits        Conic, orbital_period, circular_speed, escape_speed
    Kepler's equation    eccentric_anomaly, parabolic_anomaly, hyperbolic_anomaly, true_anomaly, mean_anomaly
    F = -k r^n           is_stable, frequency_ratio, apsidal_angle, mean_kinetic, mean_potential

Each function states its equation and its range, outside which it raises `SolverError`.
For any other force, use `apsides.solve`.
"""

from .mechanics.anomalies import (
    eccentric_anomaly,
    hyperbolic_anomaly,
    mean_anomaly,
    parabolic_anomaly,
    true_anomaly,
)
from .mechanics.conics import Conic, circular_speed, escape_speed, orbital_period
from .mechanics.power_law import apsidal_angle, frequency_ratio, is_stable, mean_kinetic, mean_potential
from .mechanics.two_body import body_positions, centre_of_mass, reduced_mass

__all__ = [
    "Conic",
    "apsidal_angle",
    "body_positions",
    "centre_of_mass",
    "circular_speed",
    "eccentric_anomaly",
    "escape_speed",
    "frequency_ratio",
    "hyperbolic_anomaly",
    "is_stable",
    "mean_anomaly",
    "mean_kinetic",
    "mean_potential",
    "orbital_period",
    "parabolic_anomaly",
    "reduced_mass",
    "true_anomaly",
]
