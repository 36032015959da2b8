import dataclasses
import pickle

import pytest
from pytest import approx

from ljcalc import LjcalcError, Parameters

WATER = Parameters(
    sigma=2.71, epsilon_k=506, molar_mass=18.015, dipole=1.85, potential="stockmayer"
)


def test_delta_is_half_the_squared_reduced_dipole_of_table_2():
    assert WATER.delta == approx(2.46 / 2, abs=0.003)


def test_a_lennard_jones_set_ignores_its_molecules_dipole():
    assert dataclasses.replace(WATER, potential="lennard-jones").delta == 0


def test_a_set_is_frozen_and_round_trips():
    with pytest.raises(dataclasses.FrozenInstanceError):
        WATER.sigma = 3
    assert eval(repr(WATER)) == pickle.loads(pickle.dumps(WATER)) == WATER


def test_zero_is_a_value_and_text_may_carry_units():
    p = Parameters("0.34 nm", "1 kJ/mol", dipole=0, temperature_range=["100 °C", 200])
    assert (p.sigma, p.epsilon_k, p.dipole) == approx((3.4, 120.272, 0), abs=1e-3)
    assert p.temperature_range == (200, 373.15)
    assert "dipole=0.0" in repr(p)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"sigma": -1}, "sigma"),
        ({"epsilon_k": float("nan")}, "epsilon_k"),
        ({"potential": "morse"}, "potential"),
        ({"potential": "nain"}, "core"),
        ({"core": 0.4}, "core"),
        ({"purpose": "fun"}, "purpose"),
        ({"temperature_range": (1, 2, 3)}, "temperature_range"),
        ({"temperature_range": 300}, "temperature_range"),
    ],
)
def test_impossible_sets_are_refused(changes, field):
    with pytest.raises(LjcalcError, match=field):
        dataclasses.replace(WATER, **changes)
