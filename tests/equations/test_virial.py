"""The series for B against quadrature of its defining integral."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from ljcalc import LjcalcError
from ljcalc.equations.virial import reduced_boyle_temperature, reduced_second_virial, reduced_virial


def orientation_rule(nodes=40):
    """ζ and its weight over the three angles of two dipoles, for half of the symmetric sphere."""
    cosine, weight = np.polynomial.legendre.leggauss(nodes)
    c1, c2, phi = np.meshgrid(cosine, cosine, (np.arange(nodes // 2) + 0.5) * 2 * math.pi / nodes)
    zeta = 2 * c1 * c2 - np.sqrt((1 - c1**2) * (1 - c2**2)) * np.cos(phi)
    return zeta.ravel(), np.repeat(np.outer(weight, weight).ravel(), nodes // 2) / (2 * nodes)


def by_quadrature(T_star, delta):
    zeta, weight = orientation_rule() if delta else (np.zeros(1), np.ones(1))

    def integrand(r):
        energy = 4 * (r**-12 - r**-6 - delta * zeta / 2 * r**-3)
        return (np.expm1(-energy / T_star) * weight).sum() * r * r

    core = 0.4  # the Boltzmann factor is zero inside it
    parts = [quad(integrand, a, b, epsrel=1e-9)[0] for a, b in ((core, 1), (1, 2), (2, 1000))]
    tail = (4 / T_star + 4 * delta**2 / (3 * T_star**2)) / 1000**3
    return core**3 - 3 * sum(parts) - tail


@pytest.mark.parametrize("delta", [0, 0.3, 1.2, 2.5])
@pytest.mark.parametrize("T_star", [0.3, 0.5, 1, 2, 5, 20, 200])
def test_series_matches_quadrature(T_star, delta):
    expected = by_quadrature(T_star, delta)
    assert reduced_second_virial(T_star, delta) == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("delta", [0, 1.2, 8])
def test_quadrature_vanishes_at_the_boyle_temperature(delta):
    assert by_quadrature(reduced_boyle_temperature(delta), delta) == pytest.approx(0, abs=1e-7)


@given(st.floats(0, 500))
def test_every_dipole_has_a_boyle_temperature(delta):
    assert reduced_virial(reduced_boyle_temperature(delta), delta) == pytest.approx(0, abs=1e-9)


@given(st.lists(st.floats(0.3, 1e4), max_size=5), st.floats(0, 2.5))
def test_arrays_agree_with_floats_and_a_dipole_only_attracts(T_stars, delta):
    values = reduced_second_virial(np.array(T_stars), delta)
    assert values == pytest.approx([reduced_virial(T, delta) for T in T_stars], rel=1e-11)
    assert all(values <= reduced_virial(np.array(T_stars)) + 1e-11 * abs(values))


def test_series_is_still_converged_where_it_is_about_to_be_refused():
    assert reduced_second_virial(0.022) == pytest.approx(by_quadrature(0.022, 0), rel=1e-7)
    for T_star in (0.02, 1e-6, [1, 0.02]):
        with pytest.raises(LjcalcError, match="far too cold"):
            reduced_second_virial(T_star)
