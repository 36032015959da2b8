"""Table II of Ben-Amotz and Herschbach, against the theories that it summarises."""

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import quad
from scipy.optimize import brentq

import ljcalc
from ljcalc import equations as eq
from ljcalc.equations.hard_sphere_diameters import MODELS

R_MIN = 2 ** (1 / 6)


def ratio(T_star, model, density_star=None):
    return eq.effective_diameter(100 * T_star, 3, 100, model, density_star) / 3


def core(r):
    return 4 * (r**-12 - r**-6) + 1


def barker_henderson(T_star):
    return 0.5 + quad(lambda r: -np.expm1(-core(r) / T_star), 0.5, R_MIN)[0]


def verlet_weis(T_star, density_star):
    """The WCA diameter, by the approximation of Verlet and Weis (Phys. Rev. A 5, 939)."""
    d_0 = barker_henderson(T_star)

    def spread(r):
        return (r / d_0 - 1) ** 2 * np.exp(-core(r) / T_star) * (48 * r**-13 - 24 * r**-7) / T_star

    def mismatch(d):
        y = np.pi / 6 * density_star * d**3
        w = y - y**2 / 16
        slope = (1 - 4.25 * w + 1.362 * w**2 - 0.8751 * w**3) / (1 - w) ** 2
        return d_0 * (1 + slope * quad(spread, 0.5, R_MIN)[0]) - d

    return brentq(mismatch, 0.8, 1.1)


def test_the_constants_are_those_of_the_table():
    rows = ljcalc.table("ben-amotz-1990", 2).rows
    for model, row in zip(MODELS, rows, strict=True):
        expected = row["sigma_0"] * (1 + (2 / row["T_0"]) ** 0.5) ** (-1 / 6)
        assert ratio(2, model, 1) == approx(expected, rel=2e-5)


def test_cubics_give_the_tabulated_values_at_unit_density():
    assert eq.perturbation_temperature_scale(1, "wca") == approx(1.502, abs=5e-4)
    assert eq.perturbation_temperature_scale(1, "lado") == approx(1.330, abs=5e-4)


@pytest.mark.parametrize("T_star", [0.5, 1, 2, 3])
def test_boltzmann_and_barker_henderson_match_their_definitions(T_star):
    closest = brentq(lambda r: core(r) - 2 * T_star, 0.8, R_MIN)
    assert ratio(T_star, "boltzmann") == approx(closest, rel=5e-5)
    assert ratio(T_star, "barker-henderson") == approx(barker_henderson(T_star), rel=3e-4)


@pytest.mark.parametrize("T_star", [0.5, 1.25, 2])
@pytest.mark.parametrize("density_star", [0.2, 0.6, 0.9])
def test_wca_matches_verlet_and_weis(T_star, density_star):
    assert ratio(T_star, "wca", density_star) == approx(verlet_weis(T_star, density_star), rel=1e-3)


def test_wca_needs_a_density_and_warns_outside_its_range():
    with pytest.raises(ljcalc.LjcalcError, match="depends on density"):
        ratio(1, "wca")
    with pytest.warns(ljcalc.RangeWarning, match=r"0\.2 to 1\.1"):
        ratio(1, "lado", 1.3)
