"""The minimum and the profile intervals, recomputed by brute force."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats
from scipy.optimize import least_squares

import ljcalc
from ljcalc.equations.collision_table import curves_by_dipole, evaluate
from ljcalc.equations.hard_core_virial import nain_reduced_virial
from ljcalc.equations.kinetic_theory import hard_sphere_viscosity
from ljcalc.equations.virial import DipoleSeries, covolume, reduced_virial
from ljcalc.methods.fitting.polar_cost import PolarCost
from ljcalc.methods.fitting.valley import ScaledCut, SummedCut

MASS = 40.0


def delta(sigma, depth, dipole):
    return 3621.5 * dipole**2 / (depth * sigma**3)


def viscosity(T, sigma, depth, dipole=0.0):
    omega = evaluate(T / depth, 2, 2, delta(sigma, depth, dipole))
    return hard_sphere_viscosity(T, sigma, MASS) / omega


def virial(T, sigma, depth, dipole=0.0):
    return covolume(sigma) * reduced_virial(T / depth, delta(sigma, depth, dipole))


def lowest(residuals, T, coldest, starts=8):
    """The least sum of squares from several starts, within the range that ljcalc searches."""
    low, high = np.log([1, max(T.max() / 1000, 0.5)]), np.log([50, T.min() / coldest])
    guesses = [[np.log(4), x] for x in np.linspace(low[1], high[1], starts + 2)[1:-1]]
    return min(
        2 * optimize.least_squares(lambda p: residuals(*np.exp(p)), x, bounds=(low, high)).cost
        for x in guesses
    )


@st.composite
def experiments(draw, coldest=0.4):
    """Temperatures for ε/k = 200 K, and a relative error for each."""
    low = coldest * np.exp(draw(st.floats(0, 3)))
    ratio, count = draw(st.floats(1.2, 8)), draw(st.integers(3, 20))
    noise = draw(st.sampled_from([0.0005, 0.005, 0.02]))
    rng = np.random.default_rng(draw(st.integers(0, 10**6)))
    return 200 * np.geomspace(low, low * ratio, count), noise * rng.standard_normal(count)


def assert_global(fit, residuals, T, coldest):
    ours = np.sum(residuals(fit.parameters.sigma, fit.parameters.epsilon_k) ** 2)
    assert ours <= lowest(residuals, T, coldest) * (1 + 1e-6) + 1e-13


@settings(max_examples=30)
@given(experiments())
def test_no_start_finds_a_better_viscosity_fit(experiment):
    T, errors = experiment
    y = viscosity(T, 4.0, 200.0) * (1 + errors)
    fit = ljcalc.fit_viscosity(T, y, MASS)
    assert_global(fit, lambda *pair: viscosity(T, *pair) / y - 1, T, 0.1)


@settings(max_examples=20)
@given(experiments(0.5))
def test_no_start_finds_a_better_virial_fit(experiment):
    T, errors = experiment
    B = virial(T, 4.0, 200.0) * (1 + errors)
    fit = ljcalc.fit_virial(T, B)
    assert_global(fit, lambda *pair: (virial(T, *pair) - B) / np.hypot(B, 50e-6), T, 0.15)


@settings(max_examples=6)
@given(experiments(0.5))
def test_no_start_finds_a_better_joint_fit(experiment):
    T, errors = experiment
    y, B = viscosity(T, 4.0, 200.0) * (1 + errors), virial(T, 4.2, 190.0) * (1 - errors)
    fit = ljcalc.fit_joint(T, y, T, B, MASS, viscosity_uncertainty="1%", B_uncertainty=2e-6)

    def residuals(*pair):
        return np.r_[(viscosity(T, *pair) / y - 1) / 0.01, (virial(T, *pair) - B) / 2e-6]

    assert_global(fit, residuals, T, 0.15)


@pytest.mark.parametrize("noise", [0.001, 0.03])  # within the potential's 0.7%, and beyond it
def test_a_joint_fit_weights_viscosities_by_their_own_scatter(noise):
    T = np.linspace(150, 900, 12)
    y = viscosity(T, 4.0, 200.0) * np.random.default_rng(4).normal(1, noise, 12)
    B = virial(T, 4.2, 190.0)
    alone = least_squares(lambda pair: viscosity(T, *pair) / y - 1, (4, 200), x_scale=(1, 100))
    scatter = max(np.sqrt(2 * alone.cost / 10), 0.007)
    stated, unstated = (
        ljcalc.fit_joint(T, y, T, B, MASS, viscosity_uncertainty=u, B_uncertainty=2e-6).parameters
        for u in (scatter * y, None)
    )
    # Twice the weight would move ε/k by over ten times as much.
    assert unstated.epsilon_k == pytest.approx(stated.epsilon_k, rel=2e-5)


@pytest.mark.parametrize("polar", [viscosity, virial])
def test_no_start_finds_a_better_stockmayer_fit(polar):
    T = np.linspace(400, 1200, 7)
    y = polar(T, 3.2, 350.0, 1.5) * np.random.default_rng(2).normal(1, 0.005, 7)
    if polar is viscosity:
        fit, scale = ljcalc.fit_viscosity(T, y, MASS, dipole=1.5), y
    else:
        fit, scale = ljcalc.fit_virial(T, y, dipole=1.5), np.hypot(y, 50e-6)

    def residuals(pair):
        return (polar(T, *pair, 1.5) - y) / scale

    starts = [(sigma, depth) for sigma in (2.8, 4) for depth in (200, 400, 800)]
    best = min(
        (optimize.least_squares(residuals, x, bounds=([2.7, 170], [6, 1000])) for x in starts),
        key=lambda result: result.cost,
    )
    assert fit.parameters.potential == "stockmayer"
    assert (fit.parameters.sigma, fit.parameters.epsilon_k) == pytest.approx(best.x, rel=1e-4)


@pytest.mark.filterwarnings("ignore::ljcalc.RangeWarning")  # free fits leave the formula's range
@pytest.mark.parametrize("number", range(2, 9))
def test_no_start_finds_a_lower_nain_discriminant(number):
    rows = ljcalc.table("nain-1980", number).rows
    T, B = np.array([(row["T"], 1e-6 * row["measured"]) for row in rows]).T

    def residuals(p):
        return covolume(p[0]) * nain_reduced_virial(T / p[1], p[2]) / B - 1

    bounds = [1, T.max() / 24, 0], [50, T.min() / 0.3, 0.999]
    starts = [(4, depth, core) for depth in (90, 150, 300) for core in (0.1, 0.7)]
    least = min(2 * optimize.least_squares(residuals, x, bounds=bounds).cost for x in starts)
    fit = ljcalc.fit_virial(T, B, potential="nain")
    found = [fit.values[name] for name in ("sigma", "epsilon_k", "core")]
    assert np.sum(residuals(found) ** 2) <= least * (1 + 1e-6)
    assert not fit.determinate
    assert "nearly degenerate" in fit.verdict
    assert fit.intervals["core"].low <= fit.values["core"] <= fit.intervals["core"].high


@pytest.mark.parametrize("uncertainty", [None, "0.5%"])
@pytest.mark.parametrize("span", [(1, 7), (0.5, 1.1), (1.2, 1.8)])
def test_each_interval_ends_where_the_profile_reaches_its_level(span, uncertainty):
    T = 200 * np.linspace(*span, 12)
    y = viscosity(T, 4.0, 200.0) * np.random.default_rng(5).normal(1, 0.004, 12)
    fit = ljcalc.fit_viscosity(T, y, MASS, uncertainty=uncertainty)

    def cost(sigma, depth):
        return np.sum((viscosity(T, sigma, depth) / y - 1) ** 2)

    def profile(f, low, high):
        places = np.geomspace(low, high, 200)
        i = np.argmin([f(x) for x in places])
        bounds = places[max(i - 1, 0)], places[min(i + 1, 199)]
        return optimize.minimize_scalar(f, bounds=bounds, options={"xatol": 1e-9}).fun

    least = cost(fit.parameters.sigma, fit.parameters.epsilon_k)
    rise = (
        stats.chi2.ppf(0.95, 1) * 0.005**2 if uncertainty else least * stats.f.ppf(0.95, 1, 10) / 10
    )
    profiles = {
        "epsilon_k": lambda end: profile(lambda sigma: cost(sigma, end), 2, 8),
        "sigma": lambda end: profile(lambda depth: cost(end, depth), 50, 1000),
        "product": lambda end: profile(lambda e: cost((end / e**0.5) ** 0.5, e), 50, 1000),
    }
    for name, at in profiles.items():
        for end in fit.intervals[name][:2]:
            # 1% of the rise is 0.5% of the interval's half-width.
            assert at(end) - least == pytest.approx(rise, rel=0.01), name


@pytest.mark.parametrize("T_stars", [(0.3, 0.5, 2.0), (1.0, 30.0, 1000.0)])
def test_the_quick_forms_for_many_dipoles_equal_the_plain_ones(T_stars):
    omegas = curves_by_dipole(2, 2, T_stars)
    target = np.array([reduced_virial(T, 1.2) for T in T_stars]) * 1.001
    cost = PolarCost(DipoleSeries(T_stars, [2.0] * 3), list(2 * target), 1.2)
    for each in (0.3, 0.01, 2.5, 1.2):
        model = 1.2 / each * np.array([reduced_virial(T, each) for T in T_stars])
        expected = 4 * np.sum((model - target) ** 2)
        assert cost((1.2 / each) ** (1 / 3)) == pytest.approx(expected, rel=1e-7)
        assert omegas(each) == pytest.approx([evaluate(T, 2, 2, each) for T in T_stars], rel=1e-12)


@pytest.mark.parametrize(("low", "high", "noted"), [(2.2, 4.8, True), (1.5, 4.8, False)])
def test_viscosities_that_any_potential_fits_get_klein_and_hanleys_note(low, high, noted):
    T = 200 * np.linspace(low, high, 8)
    notes = ljcalc.fit_viscosity(T, viscosity(T, 4.0, 200.0), MASS).parameters.notes
    assert ("Klein and Hanley" in str(notes)) == noted


@pytest.mark.parametrize("limits", [(1.0, 30.0), (3.9, 4.1), (4.5, 4.5)])
def test_a_summed_cut_has_the_minimum_and_the_edges_of_a_fine_grid(limits):
    rng, sigmas = np.random.default_rng(3), np.geomspace(*limits, 200_001)
    for ratio in (0.7, 0.95, 1.0, 1.2):  # of the σ that each property would have alone
        shapes = rng.uniform(0.5, 2, (2, 5)) * [[1000], [1]]
        targets = shapes * [[4.0**-2], [(4.0 * ratio) ** 3]] * rng.normal(1, 0.01, (2, 5))
        parts = list(zip(targets, shapes, (-2, 3), strict=True))
        cut = SummedCut(*(ScaledCut(y, shape, n, limits) for y, shape, n in parts))
        costs = sum(((y - np.outer(sigmas**n, shape)) ** 2).sum(axis=1) for y, shape, n in parts)
        inside = sigmas[costs <= cut.least + 400]
        step = 2e-5  # the grid's
        assert cut.best == pytest.approx(sigmas[costs.argmin()], rel=step)
        assert cut.least <= costs.min() * (1 + 1e-12)
        assert cut.edges(cut.least + 400) == pytest.approx((inside[0], inside[-1]), rel=step)
