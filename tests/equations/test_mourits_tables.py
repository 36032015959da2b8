"""Mourits and Rummens' tables, recomputed from their equations.

The paper's own critical constants were only deposited, so modern ones from chemicals stand in. Each
test names the rows that miss its tolerance, so that a new miss and a vanished one both fail.
"""

from statistics import median
from types import SimpleNamespace

import chemicals
import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI
from pytest import approx

import ljcalc
from ljcalc import equations as eq
from ljcalc.equations.viscosity_limits import VOLUME_LINES, VOLUME_TEST_BAND
from scripts.generate import volume_test

pytestmark = pytest.mark.filterwarnings("ignore::ljcalc.RangeWarning")  # the paper goes further


def by_cas(number):
    table = ljcalc.table("mourits-1977", number)
    return dict(zip(table.substances, table.rows, strict=True))


def molecules(diameters, products):
    factors = by_cas(5)
    return [
        SimpleNamespace(
            name=row["substance"],
            cas=cas,
            sigma=row,
            P=by_cas(products)[cas],
            omega=next(w for key in OMEGAS if (w := factors[cas][key]) is not None),
            x=factors[cas]["x"] if factors[cas]["omega"] else factors[cas]["x_literature"],
            Tc=chemicals.Tc(cas),
            Pc=chemicals.Pc(cas),
            Vc=chemicals.Vc(cas),
            Zc=eq.critical_compressibility(chemicals.Tc(cas), chemicals.Pc(cas), chemicals.Vc(cas)),
        )
        for cas, row in by_cas(diameters).items()
    ]


OMEGAS = ("omega_nonpolar", "omega", "omega_literature")
NON_POLAR, POLAR = molecules(1, 3), molecules(2, 4)
TABLE_6 = ljcalc.table("mourits-1977", 6).rows


def misses(rows, computed, printed, tolerance):
    rows = [m for m in rows if printed(m) is not None]
    return {m.name for m in rows if abs(computed(m) / printed(m) - 1) > tolerance}


def product(p):
    return eq.viscosity_product(p.sigma, p.epsilon_k)


def eq7(m):
    return eq.stiel_thodos(m.Tc, m.Vc, m.Zc)


def eq12(m):
    return eq.tee_gotoh_stewart(m.Tc, m.Pc, m.omega)


def eq15(m):
    return eq.malek_stiel(m.Tc, m.Pc, m.omega, m.x)


def test_eq_7():
    # σ goes as Zc to the −1.2, so it feels every revision of Vc; the product hardly does.
    assert misses(NON_POLAR, lambda m: eq7(m).sigma, lambda m: m.sigma["eq7"], 0.02) == {
        "(CN)₂",
        "F₂",
        "i-C₄H₁₀",
        "n-C₅H₁₂",
        "butene-1",
        "C₂H₂",
        "mesitylene",
    }
    assert len(misses(NON_POLAR, lambda m: eq7(m).sigma, lambda m: m.sigma["eq7"], 0.01)) <= 14
    assert misses(NON_POLAR, lambda m: product(eq7(m)), lambda m: m.P["eq7"], 0.0225) == {
        "F₂",
        "(CN)₂",
    }


def test_eq_8():
    def sigma(m):
        return eq.stiel_thodos_polar(m.Tc, m.Vc).sigma

    assert misses(POLAR, sigma, lambda m: m.sigma["eq8"], 0.015) == {
        "HBr",
        "CH₂Cl₂",
        "CH₃Br",
        "(CH₃)₂O",
        "CH₃CHO",
    }
    assert misses(POLAR, sigma, lambda m: m.sigma["eq8"], 0.04) == set()


@pytest.mark.parametrize(
    ("function", "percent"),
    [(eq.stiel_thodos, 3.6), (eq.halkiadakis_bowrey, -2.8), (eq.halkiadakis_bowrey_general, -4.7)],
)
def test_eq_7_runs_large_and_eq_9_and_10_small_as_the_paper_says(function, percent):
    ratios = [function(m.Tc, m.Vc, m.Zc).sigma / m.sigma["sigma"] for m in NON_POLAR]
    assert 100 * (median(ratios) - 1) == approx(percent, abs=0.1)


def test_eq_12():
    def printed(m):
        return m.sigma["eq12"]

    assert misses(NON_POLAR, lambda m: eq12(m).sigma, printed, 0.005) == {"C₂H₂"}
    assert len(misses(NON_POLAR, lambda m: eq12(m).sigma, printed, 0.002)) <= 8
    assert misses(POLAR, lambda m: eq12(m).sigma, printed, 0.01) == {"COS", "CH₂Cl₂"}
    own = [m for m in NON_POLAR if m.sigma["basis"] == "eq. 12"]
    assert len(own) == 19
    assert misses(own, lambda m: eq12(m).epsilon_k, lambda m: m.sigma["epsilon_k"], 0.004) == set()


def test_eq_13():
    def error(m):
        return eq.edmister(chemicals.Tb(m.cas), m.Tc, m.Pc) - m.omega

    assert {m.name for m in NON_POLAR if abs(error(m)) > 0.01} == {
        "Ne",
        "CO₂",
        "CS₂",
        "SF₆",
        "(CN)₂",
        "I₂",
        "C₂H₂",
        "C₆H₆",
    }
    carbon_dioxide = next(m for m in NON_POLAR if m.name == "CO₂")
    assert error(carbon_dioxide) + carbon_dioxide.omega == approx(0.42, abs=0.01)


def test_eq_11_and_14_from_reference_vapour_pressures():
    errors = {}
    for m in POLAR:
        try:
            Tc, Pc = PropsSI("Tcrit", m.cas), PropsSI("Pcrit", m.cas)
        except ValueError:
            continue  # CoolProp has no equation of state for it
        low, high = (PropsSI("P", "T", share * Tc, "Q", 0, m.cas) for share in (0.6, 0.7))
        errors[m.name] = abs(eq.polar_factor(low, Pc, eq.acentric_factor(high, Pc)) - m.x)
    assert len(errors) == 14
    assert max(errors.values()) < 0.007
    assert {name for name, error in errors.items() if error > 0.002} == {
        "N₂O",
        "COS",
        "HCl",
        "C₂H₅OH",
        "CH₃OH",
        "(C₂H₅)₂O",
        "(CH₃)₂O",
    }


def test_eq_15():
    # Rounding x to 0.001 alone moves σ by up to 0.7%.
    assert misses(POLAR, lambda m: eq15(m).sigma, lambda m: m.sigma["eq15"], 0.009) == {
        "COS",
        "CHCl₃",
        "CH₃CHO",  # their critical constants have been revised
        "C₂H₅Cl",
        "(C₂H₅)₂O",  # their x is doubtful
    }
    both = [m for m in POLAR if m.sigma["eq15"] and m.sigma["eq12"]]
    ratio_misses = misses(
        both,
        lambda m: eq15(m).sigma / eq12(m).sigma,
        lambda m: m.sigma["eq15"] / m.sigma["eq12"],
        0.0065,
    )
    assert ratio_misses == {"(C₂H₅)₂O"}


def test_table_6_from_its_own_constants():
    counts = {"eq. 12": 0, "eq. 8": 0, "eq. 15": 0}
    for row in (row for row in TABLE_6 if row["basis"] in counts):
        Tc, Pc, Vc = row["Tc"], f"{row['Pc']} atm", f"{row['Vc']} cm3/mol"
        if row["basis"] == "eq. 12":
            p, tolerances = eq.tee_gotoh_stewart(Tc, Pc, row["omega"]), (0.0065, 2.5)
        elif row["basis"] == "eq. 8":
            p, tolerances = eq.stiel_thodos_polar(Tc, Vc), (0.0005, 0.05)
        else:  # dimethyl sulfoxide's x is printed as 0.003; one more digit gives both numbers
            p, tolerances = eq.malek_stiel(Tc, Pc, row["omega"], 0.0034), (0.005, 1)
        assert p.sigma == approx(row["sigma"], abs=tolerances[0]), row["substance"]
        assert p.epsilon_k == approx(row["epsilon_k"], abs=tolerances[1]), row["substance"]
        counts[row["basis"]] += 1
    assert counts == {"eq. 12": 6, "eq. 8": 2, "eq. 15": 1}


def test_reduced_dipoles():
    """To one unit in the last printed digit. The paper took larger dipoles for three alcohols."""

    def error(m):
        row = m.sigma
        squared = eq.reduced_dipole(chemicals.dipole_moment(m.cas), row["sigma"], row["epsilon_k"])
        return abs(squared - row["reduced_dipole_squared"])

    assert {m.name for m in POLAR if error(m) >= 0.015} == {"C₂H₅OH", "n-C₃H₇OH", "i-C₃H₇OH"}


def test_priority_rules_pick_the_papers_method():
    """`estimate` is given the dipole that the paper's own μ*² implies."""
    ids = {"eq. 12": "tee-gotoh-stewart", "eq. 8": "stiel-thodos-polar", "eq. 15": "malek-stiel"}
    cases = [(m.sigma, m.Tc, m.Pc, m.Vc, m.omega, m.x) for m in NON_POLAR + POLAR]
    cases += [(r, r["Tc"], r["Pc"] * 101325, r["Vc"] / 1e6, r["omega"], r["x"]) for r in TABLE_6]
    cases = [case for case in cases if case[0]["basis"] != "viscosity"]
    exceptions = {}
    for row, Tc, Pc, Vc, omega, x in cases:
        squared = row.get("reduced_dipole_squared", 0)
        dipole = (squared * row["sigma"] ** 3 * row["epsilon_k"] / 7243) ** 0.5
        p = ljcalc.estimate(Tc=Tc, Pc=Pc, Vc=Vc, omega=omega, polar_factor=x, dipole=dipole)
        if p.method != ids.get(row["basis"]):
            exceptions[row["substance"]] = p.method
    assert len(cases) == 49
    assert exceptions == {
        "(C₂H₅)₂O": "tee-gotoh-stewart",
        "CH₃I": "malek-stiel",
        "n-C₃H₇OH": "stiel-thodos-polar",
        "CH₃OH": "stiel-thodos-polar",
        "CH₃CHO": "malek-stiel",
        "CH₃CN": "malek-stiel",
        "CH₃CO₂C₂H₅": "malek-stiel",
        "C₆H₅NO₂": "malek-stiel",
    }


def test_limiting_forms_of_the_collision_integral():
    def worst(function, low, high):
        grid = np.linspace(low, high, 400)
        exact = np.array([chemicals.collision_integral_Kim_Monroe(T, 2, 2) for T in grid])
        return 100 * np.abs(function(grid) / exact - 1).max()

    assert worst(eq.indeterminate_collision_integral, 0.4, 1.4) == approx(0.78, abs=0.01)
    assert worst(eq.sutherland_collision_integral, 0.9, 5) == approx(0.14, abs=0.01)


def test_limiting_forms_of_the_viscosity_follow_the_full_equation():
    gas = ljcalc.Parameters(3.465, 113.5, molar_mass=39.948)
    cold, warm = np.linspace(0.41, 1.39, 30) * 113.5, np.linspace(0.91, 4.99, 30) * 113.5
    limit = eq.indeterminate_viscosity(cold, 39.948, 3.465, 113.5)
    assert limit == approx(ljcalc.viscosity(gas, cold), rel=0.008)
    sutherland = eq.sutherland_viscosity(warm, 39.948, 3.465 / 1.146, 113.5 / 0.917)
    assert sutherland == approx(ljcalc.viscosity(gas, warm), rel=0.002)


def test_volume_lines_follow_from_the_tables():
    lines = volume_test.lines()
    for series, (slope, intercept) in VOLUME_LINES.items():
        assert (slope, intercept) == approx(lines[series][:2], abs=0.051), series
    assert 2 * lines["all liquids"][2] == approx(VOLUME_TEST_BAND, abs=0.005)


@pytest.mark.parametrize(
    ("V25", "sigma", "rejected"),
    [
        (54.0, 3.350, True),  # nitromethane by eq. 15, as in the paper
        (139.6, 7.706, True),  # mesitylene from viscosity, as in the paper
        (131.6, 5.909, True),  # n-hexane from viscosity, as in the paper
        (98.5, 5.841, False),  # ethyl acetate by eq. 15, which the paper rejects
        (74.0, 4.599, True),  # acetone, which the paper recommends
        (89.4, 5.455, False),  # benzene
    ],
)
def test_volume_test_verdicts(V25, sigma, rejected):
    assert (abs(eq.volume_test(V25 / 1e6) - sigma) > VOLUME_TEST_BAND) == rejected


def test_birds_correlated_rows_follow_eq_12():
    table = ljcalc.table("bird-2002", 1)
    rows = {
        cas: SimpleNamespace(
            name=row["substance"],
            row=row,
            p=eq.tee_gotoh_stewart(row["Tc"], row["Pc"] * 101325, chemicals.omega(cas)),
        )
        for cas, row in zip(table.substances, table.rows, strict=True)
        if row["reference"] == "b" and row["substance"] != "Benzene"
    }.values()
    assert len(rows) == 19
    assert misses(rows, lambda m: m.p.sigma, lambda m: m.row["sigma"], 0.0035) == {
        "n-C₄H₁₀",
        "i-C₅H₁₂",
        "n-C₉H₂₀",
    }
    assert misses(rows, lambda m: m.p.epsilon_k, lambda m: m.row["epsilon_k"], 0.01) == {
        "n-C₉H₂₀",
        "CH₃CH=CH₂",
    }


def test_the_exponent_of_table_4_is_just_under_the_slope_of_the_collision_integral():
    T_star, gaps = np.geomspace(0.4, 1.4, 30), {}
    for m in POLAR:
        omega = ljcalc.collision_integral(T_star, delta=m.sigma["reduced_dipole_squared"] / 2)
        gaps[m.name] = -np.polyfit(np.log(T_star), np.log(omega), 1)[0] - m.P["n"]
    # The two that miss have only Lennard-Jones values, and so that potential's exponent.
    assert {name for name, gap in gaps.items() if not 0 < gap < 0.021} == {"HF", "HCN"}
