"""Tahery and Modarress's equations, against their tables and against quadrature."""

import math
from statistics import mean

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.integrate import quad

import ljcalc
from ljcalc import equations as eq

TABLE_1, TABLE_2 = (ljcalc.table("tahery-2007", number) for number in (1, 2))
MOLECULES = dict(zip(TABLE_1.substances, TABLE_1.rows, strict=True))
BENZENE = {"T": 298.15, "P": 101325, "density": 873.6, "molar_mass": 78.11, "sigma": 5.25}


def well_depth(row, Vc=1, sigma=1):
    critical = row["Tc"], Vc * row["Vc"] * 1e-6, sigma * row["sigma"]
    return eq.scaled_particle_well_depth(*critical, row["dipole"] or 0, row["polarizability"])


def tensions():
    """For each row of Table 2: the row, eq. 12 and eq. 14, in mN/m."""
    for cas, row in zip(TABLE_2.substances, TABLE_2.rows, strict=True):
        m, molar_mass = MOLECULES[cas], ljcalc.substance(cas).molar_mass
        state = row["T"], 1e3 * row["P"], 1e3 * row["density"], molar_mass, m["sigma"]
        attraction = m["epsilon_k"], m["dipole"] or 0, m["polarizability"]
        cavity = eq.cavity_surface_tension(*state)
        yield row, 1e3 * cavity, 1e3 * eq.scaled_particle_surface_tension(*state, *attraction)


def test_table_1_is_within_a_thousandth_except_for_its_five_polar_rows():
    misses = [r for r in TABLE_1.rows if abs(well_depth(r) / r["epsilon_k"] - 1) > 1e-3]
    assert len(TABLE_1.rows) == 38
    assert [row["substance"] for row in misses] == ["CO", "NO", "CS₂", "C₇H₈", "m-C₈H₁₀"]
    assert misses == [row for row in TABLE_1.rows if (row["dipole"] or 0) > 0.1]
    for row in misses:
        plain = well_depth(row | {"dipole": 0})
        assert 13.5 < (plain - row["epsilon_k"]) / (plain - well_depth(row)) < 30.5


def test_table_2_is_within_two_hundredths_in_both_columns():
    errors = [max(abs(c - row["reiss"]), abs(g - row["calculated"])) for row, c, g in tensions()]
    assert sum(error < 0.02 for error in errors) == len(errors) == 17


def test_surface_tension_is_as_poor_as_the_pages_say():
    pairs = [(row["measured"], tension) for row, _, tension in tensions()]
    assert mean(abs(measured - tension) for measured, tension in pairs) == approx(1.47, abs=0.01)
    assert mean(measured for measured, _ in pairs) == approx(0.81, abs=0.005)
    assert sum(tension > measured for measured, tension in pairs) == 16
    assert eq.scaled_particle_surface_tension(**BENZENE, epsilon_k=506.9) < 0.6 * 28.2e-3


def test_sensitivities_are_not_those_of_the_text():
    by_volume = [well_depth(row, Vc=1.1) / well_depth(row) - 1 for row in TABLE_1.rows]
    by_diameter = [well_depth(row, sigma=1.1) / well_depth(row) - 1 for row in TABLE_1.rows]
    assert -0.055 < min(by_volume) < max(by_volume) < -0.023  # the text has −0.0099
    assert 0.09 < min(by_diameter) < max(by_diameter) < 0.245


@given(st.floats(300, 700), st.floats(150, 400), st.floats(0, 0.4), st.floats(0, 15))
def test_eq_15_makes_eq_14_vanish_at_the_critical_point(Tc, Vc, dipole, polarizability):
    epsilon_k = eq.scaled_particle_well_depth(Tc, Vc * 1e-6, 4.5, dipole, polarizability)
    state = Tc, 1e-9, 80e3 / Vc, 80, 4.5
    # A hair less attraction keeps rounding from turning the result negative.
    tension = eq.scaled_particle_surface_tension(
        *state, epsilon_k * (1 - 1e-9), dipole, polarizability
    )
    assert tension == approx(0, abs=1e-10)


def test_a_solutes_attraction_is_the_integral_of_eq_2():
    k, contact = 1.380649e-16, (5.25 + 3.4) / 2 * 1e-8  # all in Gaussian units
    mu_1, mu_2, alpha_1, alpha_2 = 0.4e-18, 1.1e-18, 10e-24, 2.6e-24
    dispersion = 4 * k * math.sqrt(500 * 130)
    polar = mu_1**2 * alpha_2 + mu_2**2 * alpha_1 + 2 * (mu_1 * mu_2) ** 2 / (3 * k * 298.15)

    def energy(x):
        return -dispersion * (x**-6 - x**-12) - polar / (contact * x) ** 6

    density = 0.8736 / 78.11 * 6.02214076e23
    expected = density * contact * quad(lambda x: energy(x) / k * x**2, 1, math.inf)[0] * k
    solute = {"sigma_2": 3.4, "epsilon_k_2": 130, "dipole_2": 1.1, "polarizability_2": 2.6}
    total = eq.scaled_particle_surface_tension(
        **BENZENE, epsilon_k=500, dipole=0.4, polarizability=10, **solute
    )
    assert 1e3 * (total - eq.cavity_surface_tension(**BENZENE, sigma_2=3.4)) == approx(expected)


def test_a_solute_like_its_solvent_is_the_pure_fluid():
    pure = eq.scaled_particle_surface_tension(**BENZENE, epsilon_k=500)
    same = {"sigma_2": 5.25, "epsilon_k_2": 500}
    assert eq.scaled_particle_surface_tension(**BENZENE, epsilon_k=500, **same) == pure


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: eq.scaled_particle_non_polar(150.8, 74.9e-6, 6), "packing fraction.*past the"),
        (lambda: eq.scaled_particle_well_depth(647, 56e-6, 2.75, 1.85, 1.45), "too polar"),
        (lambda: eq.cavity_surface_tension(**BENZENE | {"sigma": 6.5}), "past the limit"),
        (
            lambda: eq.scaled_particle_surface_tension(**BENZENE, epsilon_k=1500),
            "no liquid surface",
        ),
        (lambda: eq.scaled_particle_surface_tension(**BENZENE, epsilon_k=500, sigma_2=3), "solute"),
    ],
)
def test_a_state_with_no_solution_names_its_cause(call, cause):
    with pytest.raises(ljcalc.LjcalcError, match=cause):
        call()
