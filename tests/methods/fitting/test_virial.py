"""Fits to virial coefficients, alone and with viscosities."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

import ljcalc
from ljcalc import LjcalcError, fit_joint, fit_virial
from ljcalc.equations.hard_core_virial import nain_virial
from ljcalc.equations.kinetic_theory import chapman_enskog_viscosity
from ljcalc.equations.virial import exact_second_virial
from scripts.generate import fit_trials


def measured(number):
    rows = ljcalc.table("nain-1980", number).rows
    return [row["T"] for row in rows], [1e-6 * row["measured"] for row in rows]


@pytest.mark.parametrize("options", [{}, {"core": 0.477}])
def test_nains_methane_data_give_his_parameters(options):
    fit = fit_virial(*measured(5), **options)
    assert (fit.parameters.sigma, fit.parameters.epsilon_k) == pytest.approx((3.82, 148), rel=0.02)
    assert fit.determinate
    assert fit.parameters.purpose == "virial"


@pytest.mark.parametrize("trial", [fit_trials.virial, fit_trials.joint])
def test_intervals_hold_the_truth(trial):
    score = fit_trials.score(trial, 80)
    assert score.determinate >= 0.98
    assert min(score.sigma_held, score.epsilon_held) >= 0.9


def test_a_B_near_zero_does_not_dominate():
    T = np.array([150, 200, 250, 300, 410.2, 500, 700])  # the Boyle temperature is 410.15 K
    B = exact_second_virial(T, 3.4, 120.0)
    B[4] += 0.5e-6
    assert fit_virial(T, B).parameters.epsilon_k == pytest.approx(120, rel=0.003)
    B[4] = 0.0
    assert fit_virial(T, B).parameters.epsilon_k == pytest.approx(120, rel=0.001)
    with pytest.raises(LjcalcError, match="divides by B"):
        fit_virial(T, B, potential="nain")


def test_eq_12_says_when_one_point_has_most_of_the_weight():
    assert "B near zero at 323.2 K" in " ".join(
        fit_virial(*measured(3), core=0.454).parameters.notes
    )


def test_exact_values_of_nains_formula_return_its_parameters_but_no_approval():
    T = np.linspace(250, 900, 10)
    fit = fit_virial(T, nain_virial(T, 4.41, 177.6, 0.582), potential="nain")
    found = [fit.values[name] for name in ("sigma", "epsilon_k", "core")]
    assert found == pytest.approx([4.41, 177.6, 0.582], rel=1e-4)
    assert not fit.determinate


def test_a_narrow_range_is_indeterminate():
    assert not fit_virial(*measured(7)).determinate


def test_a_deep_narrow_well_that_mimics_a_long_molecule_is_not_approved():
    T = np.linspace(255, 505, 12)
    fit = fit_virial(T, PropsSI("Bvirial", "T", T, "Dmolar", 1e-4, "n-Hexane"))
    assert fit.parameters.sigma < 4  # its viscosity gives 6.3 Å
    assert "too deep a well" in fit.verdict


def test_a_lost_sign_is_flagged_where_the_model_misses_other_points_by_more():
    T = np.r_[np.arange(170, 500, 20), np.arange(500, 1201, 50)]
    B = PropsSI("Bvirial", "T", T, "Dmolar", 1e-4, "Ethane")
    assert fit_virial(T, B).outliers == ()
    lost = list(T).index(700)
    B[lost] *= -1
    assert fit_virial(T, B).outliers == (lost,)


def test_two_properties_determine_what_viscosity_does_not():
    T = np.linspace(200, 440, 8)
    y, B = chapman_enskog_viscosity(T, 5.0, 400.0, 78.0), exact_second_virial(T[3:], 5.0, 400.0)
    assert not ljcalc.fit_viscosity(T, y, 78).determinate
    fit = fit_joint(T, y, T[3:], B, 78)
    assert fit.determinate
    assert (fit.parameters.sigma, fit.parameters.epsilon_k) == pytest.approx((5, 400), rel=1e-5)
    assert fit.fitted == pytest.approx([*y, *B], rel=1e-5)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"potential": "kihara"}, "potential"),
        ({"potential": "stockmayer"}, "dipole"),
        ({"potential": "nain", "dipole": 1}, "dipole"),
        ({"potential": "lennard-jones", "core": 0.4}, "core"),
    ],
)
def test_options_that_disagree_are_refused(options, field):
    with pytest.raises(LjcalcError) as caught:
        fit_virial(*measured(5), **options)
    assert caught.value.field == field
