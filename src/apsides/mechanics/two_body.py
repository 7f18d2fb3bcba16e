"""Two bodies as one: a free centre of mass R, and the separation r = r_1 - r_2.

Positions and velocities are floats on a line, or arrays of components. Units are SI: masses in kg,
positions in m and velocities in m/s. Both masses must be above zero, and M is their sum.
"""

from .number_checks import Values, checked_result, in_range, positive, vector_pair


def _shares(m_1: float, m_2: float) -> tuple[float, float]:
    """m_1/M and m_2/M."""
    total = in_range("total mass", positive("first mass", m_1) + positive("second mass", m_2))
    return m_1 / total, m_2 / total


def reduced_mass(m_1: float, m_2: float) -> float:
    """m = m_1 m_2/(m_1 + m_2), in kg. Needs both masses above zero."""
    # The product m_1 m_2 could overflow where the answer does not.
    return max(_shares(m_1, m_2)) * min(m_1, m_2)


def centre_of_mass(m_1: float, m_2: float, r_1: Values, r_2: Values) -> Values:
    """R = (m_1 r_1 + m_2 r_2)/(m_1 + m_2), in m. Given velocities, it gives the centre's velocity."""
    share_1, share_2 = _shares(m_1, m_2)
    first, second = vector_pair("first position", r_1, "second position", r_2)
    return checked_result("centre of mass", share_1 * first + share_2 * second, like=r_1)


def body_positions(m_1: float, m_2: float, centre: Values, separation: Values) -> tuple[Values, Values]:
    """r_1 = R + m_2 r/M and r_2 = R - m_1 r/M, in m. The separation r points from body 2 to body 1."""
    share_1, share_2 = _shares(m_1, m_2)
    origin, r = vector_pair("centre", centre, "separation", separation)
    return (
        checked_result("first position", origin + share_2 * r, like=centre),
        checked_result("second position", origin - share_1 * r, like=centre),
    )
