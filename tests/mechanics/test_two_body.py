import math

import numpy as np
import pytest
from scipy import constants

from apsides.errors import SolverError
from apsides.mechanics.two_body import body_positions, centre_of_mass, reduced_mass


def test_the_reduced_mass_of_hydrogen():
    ratio = reduced_mass(constants.m_e, constants.m_p) / constants.m_e
    assert ratio == pytest.approx(1 / (1 + constants.value("electron-proton mass ratio")), rel=1e-10)


def test_extreme_masses_do_not_overflow():
    assert reduced_mass(1e200, 1e200) == 5e199
    assert reduced_mass(1e-200, 1e200) == 1e-200


def test_the_earth_moon_barycentre_lies_inside_the_earth():
    centre = centre_of_mass(5.972e24, 7.346e22, 0.0, 3.844e8)
    assert type(centre) is float
    assert centre == pytest.approx(4671e3, rel=1e-4)


def test_the_separation_points_from_the_second_body_to_the_first():
    assert body_positions(3, 1, 10.0, 4.0) == (11.0, 7.0)


@pytest.mark.parametrize("dimensions", [1, 2, 3])
def test_the_split_loses_nothing(dimensions):
    first, second = np.random.default_rng(dimensions).normal(size=(2, dimensions))
    centre = centre_of_mass(2.0, 7.0, first, second)
    np.testing.assert_allclose(body_positions(2.0, 7.0, centre, first - second), [first, second], rtol=1e-13)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: reduced_mass(0, 1), "first mass must be positive"),
        (lambda: reduced_mass(1, math.nan), "second mass must be finite"),
        (lambda: centre_of_mass(1, 1, [0, 0], [1, 2, 3]), "same number of components"),
        (lambda: body_positions(1, 1, 0.0, [1, 2]), "same number of components"),
        (lambda: centre_of_mass(1, 1, math.inf, 0), "position must be finite"),
    ],
)
def test_impossible_input_names_its_cause(call, cause):
    with pytest.raises(SolverError, match=cause):
        call()
