"""Ben-Amotz and Herschbach's equation of state, its parameters and their temperature dependence."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

import ljcalc
from ljcalc import LjcalcError
from ljcalc import equations as eq

TABLE_III = ljcalc.table("ben-amotz-1990", 3).rows
ATM, ROOM = 101325.0, 293.15
BROMOBENZENE = {"T": "50 °C", "molar_mass": 157.01}
HEXANE = {"molar_mass": 86.18, "sigma_hs": 5.959, "tau": 2017}

liquids = st.fixed_dictionaries(
    {"molar_mass": st.floats(60, 200), "sigma_hs": st.floats(3.5, 7), "tau": st.floats(1200, 3500)}
)


def test_table_iii_diameters_are_within_a_hundredth_of_an_angstrom():
    errors = [
        abs(eq.cs_vdw_to_lennard_jones(row["sigma_hs"], row["tau"]).sigma - row["sigma"])
        for row in TABLE_III
    ]
    assert sum(error < 0.01 for error in errors) == len(errors) == 57


def test_table_iii_well_depths_follow_eq_4_except_isopentane():
    misses = [
        row["substance"]
        for row in TABLE_III
        if abs(eq.cs_vdw_to_lennard_jones(row["sigma_hs"], row["tau"]).epsilon_k - row["epsilon_k"])
        > 0.55
    ]
    assert misses == ["isopentane"]


def test_bromobenzene_example():
    fluid = eq.cs_vdw_from_compressibility(
        density="1.454 g/cm³", compressibility="0.0776 1/kbar", **BROMOBENZENE
    )
    # The paper iterated by trial, and stopped within 0.001 Å and 4 K of the exact solution.
    assert fluid.sigma_hs == approx(5.706, abs=0.0015)
    assert fluid.tau == approx(2608, abs=5)
    papers = BROMOBENZENE | {"sigma_hs": 5.706, "tau": 2608}
    density = eq.cs_vdw_density(P="7 kbar", **papers)
    assert density == approx(1759, abs=0.5)
    assert eq.cs_vdw_compressibility(density=density, **papers) == approx(0.0122e-8, abs=5e-13)


def test_isooctane_example_holds_at_25_celsius():
    sigma_hs = eq.diameter_from_bondi_volume(eq.bondi_volume({"CH3": 5, "CH2": 1, "CH": 1, "C": 1}))
    tau = eq.attraction_from_boiling_point(372)
    assert (sigma_hs, tau) == (approx(6.58, abs=0.005), approx(2230, abs=5))
    densities = eq.cs_vdw_density("25 °C", ["1 bar", "5.4 kbar"], 114.23, sigma_hs, tau)
    assert densities == approx([672, 849], abs=0.5)


def test_isooctane_example_in_reverse():
    tau = eq.attraction_from_density("25 °C", 688, 114.23, 6.58)
    assert tau / 6.70 + 39 == approx(395, abs=0.5)
    # The paper has −0.129/kbar: its sign is wrong, and its size 2% less than the equation gives.
    assert eq.cs_vdw_compressibility("25 °C", 688, 114.23, 6.58, tau) == approx(0.129e-8, rel=0.025)


@given(liquids, st.floats(1e5, 3e8))
def test_density_and_pressure_are_inverse(liquid, P):
    density = eq.cs_vdw_density(ROOM, P, **liquid)
    assert eq.cs_vdw(ROOM, density, **liquid) == approx(P, rel=1e-7)


@given(liquids, st.floats(1e6, 3e8))
def test_compressibility_is_the_slope_of_the_isotherm(liquid, P):
    low, middle, high = eq.cs_vdw_density(ROOM, [P - 1e4, P, P + 1e4], **liquid)
    expected = (high - low) / 2e4 / middle
    assert eq.cs_vdw_compressibility(ROOM, middle, **liquid) == approx(expected, rel=1e-5)


@given(liquids)
def test_every_measurement_gives_the_parameters_back(liquid):
    M, expected = liquid["molar_mass"], (liquid["sigma_hs"], liquid["tau"])
    density, high = eq.cs_vdw_density(ROOM, [ATM, 1e8], **liquid)
    beta = eq.cs_vdw_compressibility(ROOM, density, **liquid)
    assert eq.cs_vdw_from_two_densities(ROOM, density, 1e8, high, M) == approx(expected)
    assert eq.cs_vdw_from_compressibility(ROOM, density, beta, M) == approx(expected)
    assert eq.diameter_from_density(ROOM, density, M, liquid["tau"]) == approx(expected[0])
    assert eq.attraction_from_density(ROOM, density, M, liquid["sigma_hs"]) == approx(expected[1])


@pytest.mark.parametrize(("T", "P"), [(ROOM, 1e3), (600, 1e6), (700, 3e6), (800, 1e5), (800, 1e8)])
def test_branches_are_the_outer_roots_of_the_quintic(T, P):
    volume = math.pi / 6 * 5.959e-10**3
    y = np.polynomial.Polynomial([0, 1])
    attraction = 4 * 2017 / T * y**2 + P * volume / (1.380649e-23 * T)
    roots = (y * (1 + y + y**2 - y**3) - attraction * (1 - y) ** 3).roots()
    real = sorted(root.real for root in roots if root.imag == 0 and 0 < root.real < 1)
    scale = 86.18e-3 / (6.02214076e23 * volume)
    assert eq.cs_vdw_density(T, P, **HEXANE) == approx(real[-1] * scale)
    assert eq.cs_vdw_density(T, P, **HEXANE, phase="vapour") == approx(real[0] * scale)


def test_a_very_dilute_vapour_is_ideal():
    ideal = 1e-6 * 86.18e-3 / (8.314462618 * ROOM)
    assert eq.cs_vdw_density(ROOM, 1e-6, **HEXANE, phase="vapour") == approx(ideal, rel=1e-8, abs=0)


@pytest.mark.parametrize(
    ("call", "cause", "field"),
    [
        (lambda: eq.cs_vdw(ROOM, 1000, **HEXANE), "packing fraction of 0.774, past the", "density"),
        (lambda: eq.cs_vdw(ROOM, 600, **HEXANE), "under tension", "density"),
        (lambda: eq.cs_vdw_compressibility(ROOM, 300, **HEXANE), "unstable", "density"),
        (lambda: eq.cs_vdw_density(ROOM, "50 kbar", **HEXANE), "close packing", "P"),
        (lambda: eq.cs_vdw_density(20, ATM, **HEXANE), "close packing", "P"),
        (lambda: eq.cs_vdw_density(740, ATM, **HEXANE), "no liquid root.*only above", "P"),
        (lambda: eq.cs_vdw_density(ROOM, 1e7, **HEXANE, phase="vapour"), "no vapour root", "P"),
        (lambda: eq.diameter_from_density(ROOM, 1400, 39.9, 455), "no liquid root", "T"),
        (lambda: eq.diameter_from_density(20, 659, 86.18, 2017), "close packing", "T"),
        (lambda: eq.diameter_from_density(ROOM, 0.659, 86.18, 2017), "g/cm³", "density"),
        (lambda: eq.attraction_from_boiling_point(27.1), "τ = -79.7 K.*negative.*neon", "Tb"),
        (lambda: eq.attraction_from_critical_temperature(44.4), "negative.*neon", "Tc"),
        (lambda: eq.attraction_from_density(ROOM, 659, 86.18, 5.959, 1e10), "τ = -", "density"),
        (
            lambda: eq.cs_vdw_from_compressibility(ROOM, 659, 1e-12, 86.18),
            "close",
            "compressibility",
        ),
        (lambda: eq.cs_vdw_from_two_densities(ROOM, 659, 1e8, 650, 86.18), "above", "density_high"),
        (
            lambda: eq.cs_vdw_from_two_densities(ROOM, 659, 1e8, 659.1, 86.18),
            "close",
            "density_high",
        ),
        (lambda: eq.cs_vdw_from_two_densities(ROOM, 659, 1e6, 720, 86.18, 1e7), "above", "P_high"),
        (lambda: eq.zero_temperature_diameter(5.959, 0.1), "Boltzmann", "sigma_slope"),
        (lambda: eq.diameter_temperature_scale(5.959, -0.6), "Boltzmann", "sigma_slope"),
        (lambda: eq.attraction_temperature_scale(2017, -2017), "negative", "tau_slope"),
        (lambda: eq.attraction_at_temperature(100, 2715, -137), "too cold", "T"),
        (lambda: eq.cs_vdw_boyle_temperature(1000, -300), "no Boyle temperature", "T_A"),
        (lambda: eq.slopes_from_two_temperatures(300, 5, 2000, 300, 5, 2000), "same", "T_2"),
    ],
)
def test_a_state_with_no_solution_names_its_cause(call, cause, field):
    with pytest.raises(LjcalcError, match=cause) as caught:
        call()
    assert caught.value.field == field


@pytest.mark.parametrize("row", TABLE_III, ids=lambda row: row["substance"])
def test_appendix_c_gives_back_the_row_and_its_slopes(row):
    diameter, attraction = (row["sigma_hs"], row["sigma_hs_slope"]), (row["tau"], row["tau_slope"])
    T = ROOM * np.array([1 - 1e-4, 1, 1 + 1e-4, 1.2])
    sigma = eq.boltzmann_diameter(
        T, eq.zero_temperature_diameter(*diameter), eq.diameter_temperature_scale(*diameter)
    )
    tau = eq.attraction_at_temperature(
        T, eq.limiting_attraction(*attraction), eq.attraction_temperature_scale(*attraction)
    )
    assert (sigma[1], (sigma[2] - sigma[0]) / 2e-4) == approx(diameter)
    assert (tau[1], (tau[2] - tau[0]) / 2e-4) == approx(attraction)
    slopes = eq.slopes_from_two_temperatures(T[1], sigma[1], tau[1], T[3], sigma[3], tau[3])
    assert slopes == approx((diameter[1], attraction[1]))


@given(st.floats(300, 3000), st.floats(-70, 400))
def test_boyle_temperature_is_where_tau_equals_t(tau_0, T_A):
    expected = brentq(lambda T: tau_0 * (1 + T_A / T) - T, tau_0 / 2, 3 * tau_0)
    assert eq.cs_vdw_boyle_temperature(tau_0, T_A) == approx(expected)
