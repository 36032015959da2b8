"""The computed collision integrals against Kim and Monroe, Monchick and Mason, and Bird."""

import math

import cantera
import numpy as np
import pytest
from chemicals.lennard_jones import As_collision, collision_integral_Kim_Monroe
from hypothesis import given
from hypothesis import strategies as st

import ljcalc
from ljcalc import LjcalcError, RangeWarning, collision_integral
from ljcalc.equations.collision_integrals import curve, neufeld_diffusion, neufeld_viscosity
from ljcalc.equations.collision_table import PAIRS, evaluate
from scripts.generate.collision_integrals import average, by_strength, shipped

# The grid of Monchick and Mason's table, which Cantera embeds.
TABLE_T_STARS = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.4, 2, 3, 5, 10, 20, 50, 100)
TABLE_DELTAS = (0, 0.25, 0.5, 0.75, 1, 1.5, 2, 2.5)


@pytest.mark.parametrize("pair", As_collision)
def test_lennard_jones_integrals_match_kim_and_monroe(pair):
    T_stars = np.geomspace(0.3, 400, 200)
    expected = [collision_integral_Kim_Monroe(T_star, *pair) for T_star in T_stars]
    assert collision_integral(T_stars, *pair) == pytest.approx(expected, rel=2e-4)


@pytest.mark.parametrize("delta", TABLE_DELTAS)
def test_stockmayer_viscosity_integral_matches_monchick_and_mason(delta):
    """Cantera's viscosity at 1000 K of an invented gas gives back the entry of its table."""
    T, sigma, species = 1000, 3e-10, []
    for index, T_star in enumerate(TABLE_T_STARS):
        one = cantera.Species(f"S{index}", {"Ar": 1})
        one.thermo = cantera.ConstantCp(500, 2000, 101325, [300, 0, 0, 20786])
        depth = cantera.boltzmann * T / T_star
        dipole = math.sqrt(8 * math.pi * cantera.epsilon_0 * delta * depth * sigma**3)
        one.transport = cantera.GasTransportData("atom", sigma, depth, dipole)
        species.append(one)
    gas = cantera.Solution(thermo="ideal-gas", species=species, transport_model="mixture-averaged")
    gas.TP = T, 101325
    mass = gas.molecular_weights / cantera.avogadro
    hard_spheres = 5 / 16 * np.sqrt(mass * cantera.boltzmann * T / math.pi) / sigma**2
    expected = hard_spheres / gas.species_viscosities
    assert collision_integral(TABLE_T_STARS, 2, 2, delta) == pytest.approx(expected, rel=0.013)


def test_table_is_what_the_scattering_gives_on_other_grids():
    T_stars, deltas = np.array([0.5, 0.83, 2.7, 31, 700]), np.array([0, 0.07, 0.6, 1.3, 2.5])
    recomputed = average(by_strength(T_stars, 2.5, nodes=40, count=41), deltas)
    assert shipped(T_stars, deltas) == pytest.approx(recomputed, rel=3e-4)


def test_orientation_average_has_the_moments_of_two_random_dipoles():
    # With ζ = 2 cos θ₁ cos θ₂ − sin θ₁ sin θ₂ cos φ, ⟨ζ²⟩ = 2/3 and ⟨ζ⁴⟩ = 24/25.
    moments = average(lambda d: np.power.outer(d, [0, 2, 4]), np.array([2.0]))
    assert moments[0] == pytest.approx([1, 2 / 3, 24 / 25], rel=1e-9)


@given(st.floats(0.15, 800), st.floats(0, 2.5), st.sampled_from(PAIRS))
def test_neighbouring_moments_obey_the_recursion(T_star, delta, pair):
    l, s = pair
    if (l, s + 1) not in PAIRS:
        l, s = 1, 1
    omega = curve(l, s, delta)
    slope = (omega(T_star * 1.001) - omega(T_star / 1.001)) / (2 * math.log(1.001))
    expected = omega(T_star) + slope / (s + 2)
    assert curve(l, s + 1, delta)(T_star) == pytest.approx(expected, rel=3e-4)


@given(st.floats(1e-6, 1e7), st.floats(0, 500), st.sampled_from(PAIRS))
def test_curve_is_positive_and_falls_and_arrays_agree_with_it(T_star, delta, pair):
    omega = curve(*pair, delta)
    assert 0 < omega(1.01 * T_star) < omega(T_star) < math.inf
    assert evaluate(np.array([T_star]), *pair, delta)[0] == pytest.approx(omega(T_star), rel=1e-10)


@pytest.mark.parametrize("delta", [0.0, 1.2])
@pytest.mark.parametrize("edge", [0.1, 1000.0])
def test_curve_has_no_kink_at_the_ends_of_the_table(edge, delta):
    below, at, above = (curve(2, 2, delta)(edge * factor) for factor in (1 - 1e-5, 1, 1 + 1e-5))
    assert above - at == pytest.approx(at - below, rel=1e-3)


def test_stockmayer_joins_lennard_jones_and_its_own_continuation():
    assert collision_integral(0.5, delta=1e-4) == pytest.approx(collision_integral(0.5), rel=1e-7)
    assert curve(2, 2, 2.5 + 1e-7)(0.5) == pytest.approx(curve(2, 2, 2.5)(0.5), rel=1e-6)


@pytest.mark.parametrize("arguments", [(0.07,), (2000,), ([1, 2000],), (1.0, 2, 2, 3.0)])
def test_extrapolation_warns(arguments):
    with pytest.warns(RangeWarning, match="outside the range") as caught:
        collision_integral(*arguments)
    assert len(caught) == 1


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((0.01,), "0.01 is too far outside"),
        ((1.0, 2, 2, 20.0), "20 is too far outside"),
        ((0.0,), "T_star = 0"),
        (([1, -2.5],), "-2.5"),
        ((math.nan,), "nan"),
        ((1.0, 2, 1), r"\(2, 1\) is not tabulated"),
        ((1.0, 1.5, 2), "not tabulated"),
        ((1.0, [1, 2], 2), "one real number"),
        ((1.0, 2, 2, -0.1), "cannot be negative"),
        ((1.0, 2, 2, math.nan), "nan"),
        ((1.0, 2, 2, np.array([0.1, 0.2])), "one real number"),
    ],
)
def test_impossible_input_is_named(arguments, message):
    with pytest.raises(LjcalcError, match=message):
        collision_integral(*arguments)


@pytest.mark.parametrize(
    ("l", "fit", "misses", "worst"),
    [(2, neufeld_viscosity, [0.3, 50, 75, 100], 0.0056), (1, neufeld_diffusion, [100], 0.0026)],
)
def test_neufeld_is_within_0_2_per_cent_of_table_e2_with_these_exceptions(l, fit, misses, worst):
    rows = ljcalc.table("bird-2002", 2).rows
    errors = {row["T_star"]: abs(fit(row["T_star"]) / row[f"Omega_{l}{l}"] - 1) for row in rows}
    assert len(errors) == 82
    assert [T_star for T_star, error in errors.items() if error > 0.002] == misses
    assert max(errors.values()) < worst


@pytest.mark.parametrize(
    ("l", "misses", "worst"), [(2, [0.3, 0.35, 50, 75, 100], 0.0062), (1, [75, 100], 0.0025)]
)
def test_table_e2_is_within_0_1_per_cent_with_these_exceptions(l, misses, worst):
    errors = {
        row["T_star"]: abs(row[f"Omega_{l}{l}"] / collision_integral(row["T_star"], l, l) - 1)
        for row in ljcalc.table("bird-2002", 2).rows
    }
    assert [T_star for T_star, error in errors.items() if error > 0.001] == misses
    assert max(errors.values()) < worst


@pytest.mark.parametrize(
    ("l", "fit", "worst"), [(2, neufeld_viscosity, 0.0018), (1, neufeld_diffusion, 0.0008)]
)
def test_neufeld_matches_kim_and_monroe(l, fit, worst):
    T_stars = np.geomspace(0.3, 100, 200)
    expected = [collision_integral_Kim_Monroe(T_star, l, l) for T_star in T_stars]
    assert fit(T_stars) == pytest.approx(expected, rel=worst)
