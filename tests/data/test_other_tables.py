"""The other four publications' tables against themselves, and the evidence of their errata."""

from itertools import pairwise
from math import exp, pi
from statistics import mean, stdev

import pytest
from scipy.integrate import quad

from ljcalc import substance, table

AVOGADRO, BOLTZMANN = 6.02214076e23, 1.380649e-23


def doubtful(t, column):
    return {e.row for e in t.errata if e.status == "doubtful" and e.column == column} - {None}


def test_birds_molar_masses_are_those_of_the_substances():
    t = table("bird-2002", 1)
    for id, row in zip(t.substances, t.rows, strict=True):
        assert row["molar_mass"] == pytest.approx(substance(id).molar_mass, abs=0.011)


def test_birds_critical_viscosities_follow_from_the_critical_constants_but_for_three():
    misses = set()
    for row in table("bird-2002", 1).rows:
        if printed := row["critical_viscosity"]:
            micropoise = 61.6 * (row["molar_mass"] * row["Tc"]) ** 0.5 / row["Vc"] ** (2 / 3)
            if abs(micropoise / printed - 1) > 0.05:
                misses.add(row["substance"])
    assert misses == {"H₂", "He", "NO"}


def test_birds_fitted_diameters_are_those_that_mourits_and_rummens_quote():
    quoted = {}
    for t in (table("mourits-1977", 1), table("mourits-1977", 2)):
        quoted |= dict(zip(t.substances, t.rows, strict=True))
    bird, columns = table("bird-2002", 1), {"c": "MM", "d": "FT", "e": "S"}
    rows = [
        pair
        for pair in zip(bird.substances, bird.rows, strict=True)
        if pair[1]["reference"] in columns
    ]
    assert len(rows) == 11
    # MM is their Lennard-Jones column, so Bird's polar gases need no dipole.
    assert all(row["sigma"] == quoted[id][columns[row["reference"]]] for id, row in rows)


def test_birds_correlated_diameters_follow_the_correlation_but_for_the_doubtful_two():
    t, misses = table("bird-2002", 1), set()
    for index, row in enumerate(t.rows):
        if row["reference"] == "b":
            scale = 2.3454 + 0.2972 * substance(t.substances[index]).omega
            if abs(row["sigma"] / (scale * (row["Tc"] / row["Pc"]) ** (1 / 3)) - 1) > 0.009:
                misses.add(index)
    assert misses == doubtful(t, "sigma")


def test_birds_collision_integrals_fall_as_the_temperature_rises():
    for a, b in pairwise(table("bird-2002", 2).rows):
        assert a["T_star"] < b["T_star"]
        assert b["Omega_22"] < a["Omega_22"]
        assert b["Omega_11"] < a["Omega_11"] < a["Omega_22"]


def test_ben_amotzs_formulas_show_their_coefficients():
    t = table("ben-amotz-1990", 1)
    assert all(row["coefficient"] in row["formula"] for row in t.printed)
    assert all(row["offset"] in row["formula"] for row in t.printed)
    assert t.rows[1]["coefficient"] == round((6 / pi) ** (1 / 3), 4)


def test_ben_amotzs_well_depths_are_tau_over_3_9_but_for_isopentane():
    t = table("ben-amotz-1990", 3)
    misses = {i for i, row in enumerate(t.rows) if abs(row["tau"] / 3.9 - row["epsilon_k"]) > 0.55}
    assert misses == doubtful(t, "epsilon_k") == {1}


def packing_function(row, volume=1.0):
    y = pi / 6 * AVOGADRO * (1e-8 * row["sigma"]) ** 3 / (volume * row["Vc"])
    return 9 * (2 + y) / (32 * (1 - y) ** 2)


def test_the_errata_of_taherys_text_follow_from_his_table_1():
    rows = table("tahery-2007", 1).rows
    non_polar = [packing_function(row) for row in rows if row["dipole"] is None]
    assert (mean(non_polar), stdev(non_polar)) == pytest.approx((0.899, 0.056), abs=1e-3)
    falls = [100 * (1 - packing_function(row, 1.1) / packing_function(row)) for row in rows]
    assert (min(falls), max(falls)) == pytest.approx((2.4, 5.4), abs=0.05)


def test_taherys_deviations_and_their_means():
    t = table("tahery-2007", 2)
    for value, deviation in (("calculated", "deviation"), ("reiss", "reiss_deviation")):
        for row in t.rows:
            assert row[deviation] == pytest.approx(abs(row[value] - row["measured"]), abs=0.0101)
        total = sum(row[deviation] for row in t.rows)
        (scanned,) = (e.scanned for e in t.errata if (e.row, e.column) == (17, deviation))
        assert (f"{total / 17:.2f}", f"{total / 19:.2f}") == (t.summary[0][deviation], scanned)


def test_taherys_first_methane_row_needs_its_corrected_temperature():
    row, sigma = table("tahery-2007", 2).rows[4], 3.697e-10
    y = pi / 6 * sigma**3 * AVOGADRO * 1e6 * row["density"] / 16.043
    x = y / (1 - y)
    tension = BOLTZMANN * row["T"] * (12 * x + 18 * x**2) / (4 * pi * sigma**2)
    assert 1e3 * (tension - 1e3 * row["P"] * sigma / 2) == pytest.approx(row["reiss"], abs=0.01)


@pytest.mark.parametrize("number", range(2, 9))
def test_nains_mean_deviations_follow_from_their_columns_unless_flagged(number):
    t = table("nain-1980", number)
    for key in ("calculated", "fixed_core", "lennard_jones")[: 3 if number < 6 else 1]:
        miss = mean(abs(row[key] - row["measured"]) for row in t.rows) - float(t.summary[0][key])
        assert (abs(miss) > 0.07) == (len(t.rows) in doubtful(t, key)), key


def covolume(sigma):
    return 2 / 3 * pi * AVOGADRO * (1e-8 * sigma) ** 3


def eq_11(T, epsilon_k, sigma, core):
    t = T / epsilon_k
    series = 2.667 / t + 0.6095 / t**2 + 0.1478 / t**3 + 0.0384 / t**4
    return covolume(sigma) * (1 - core**3 - t / 16 * (1 - t / 24) * exp(-4 / t) - series)


def exact(T, epsilon_k, sigma):
    def integrand(x):
        return 3 * x**2 * (1 - exp(-4 * epsilon_k / T * (x**-12 - x**-6)))

    return covolume(sigma) * (0.5**3 + quad(integrand, 0.5, 100, points=[1, 2])[0])


@pytest.mark.parametrize(
    ("number", "pair"), [(2, (122, 3.40)), (3, (95.9, 3.71)), (4, (205, 4.07)), (5, (148.2, 3.817))]
)
def test_nains_comparison_columns_miss_only_where_flagged(number, pair):
    t = table("nain-1980", number)

    def misses(key, B):
        return {i for i, row in enumerate(t.rows) if abs(B(row["T"]) - row[key]) > 0.32}

    coldest_of_carbon_dioxide = set(range(5)) if number == 4 else set()
    assert misses("fixed_core", lambda T: eq_11(T, *pair, 0.48)) == (
        doubtful(t, "fixed_core") | coldest_of_carbon_dioxide
    )
    flagged = doubtful(t, "lennard_jones") - {len(t.rows)}
    assert misses("lennard_jones", lambda T: exact(T, *pair)) == flagged


def test_nains_methane_row_needs_its_corrected_temperature():
    row = table("nain-1980", 5).rows[6]
    assert round(eq_11(row["T"], 148.4, 3.82, 0.477), 1) == row["calculated"]
    assert round(eq_11(402.2, 148.4, 3.82, 0.477), 1) != row["calculated"]
