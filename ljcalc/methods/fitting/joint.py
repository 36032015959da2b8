"""Fitting viscosities and second virial coefficients together."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache
from math import exp, log, sqrt

from ljcalc.core.solvers import minimise
from ljcalc.data.catalogue import Substance
from ljcalc.methods.fitting.conclusion import solve_and_conclude
from ljcalc.methods.fitting.engine import Solution, limits
from ljcalc.methods.fitting.gas import GasProblem, GasProperty
from ljcalc.methods.fitting.points import Points, Value, Values, check_points
from ljcalc.methods.fitting.result import Fit
from ljcalc.methods.fitting.substance import Named, constant, find_substance
from ljcalc.methods.fitting.virial import VirialCoefficients
from ljcalc.methods.fitting.viscosity import Viscosities, ViscosityProblem

_ENOUGH = 6  # points, for a property's own scatter to be worth estimating
_ROUGHLY = 0.05  # in ln ε/k


def fit_joint(
    T_viscosity: Values,
    viscosity: Values,
    T_B: Values,
    B: Values,
    molar_mass: Value | None = None,
    *,
    substance: Named | None = None,
    dipole: Value | None = None,
    sigma: Value | None = None,
    epsilon_k: Value | None = None,
    viscosity_uncertainty: Value | Values | None = None,
    B_uncertainty: Value | Values | None = None,
) -> Fit:
    """Fit one σ and ε/k to viscosities and second virial coefficients together.

    The two properties have valleys that cross, so together they often determine what neither does
    alone. For a real gas the result is a compromise that fits each less well than its own set. A
    property without uncertainties is weighted by its scatter about a fit to it alone, but never
    as if it were more precise than the potential: 0.7% for viscosity and 2% for B.

    Args:
        T_viscosity: Temperatures of the viscosities [K].
        viscosity: Viscosities at low pressure [Pa·s].
        T_B: Temperatures of the virial coefficients [K].
        B: Second virial coefficients [m³/mol].
        molar_mass: Molar mass [g/mol].
        substance: The substance, for its molar mass and the `remedy`.
        dipole: Dipole moment [D]. Give it to fit the Stockmayer potential.
        sigma: A value [Å] to hold σ at.
        epsilon_k: A value [K] to hold ε/k at.
        viscosity_uncertainty: As `uncertainty` in `fit_viscosity`.
        B_uncertainty: As `uncertainty` in `fit_virial`.

    Returns:
        The fit. In `fitted`, `residuals` and `outliers`, the viscosities come first.

    Raises:
        LjcalcError: If there are too few points, or no molecule could give them.

    Warns:
        RangeWarning: If the viscosities are plainly not those of a dilute gas.
    """
    viscosities = check_points(
        "viscosity",
        T_viscosity,
        viscosity,
        viscosity_uncertainty,
        "T_viscosity",
        "viscosity_uncertainty",
    )
    coefficients = check_points("B", T_B, B, B_uncertainty, "T_B", "B_uncertainty")
    known = find_substance(substance)
    return solve_joint(viscosities, coefficients, molar_mass, known, dipole, sigma, epsilon_k).fit


def solve_joint(
    viscosities: Points,
    coefficients: Points,
    molar_mass: Value | None,
    substance: Substance | None = None,
    dipole: Value | None = None,
    sigma: Value | None = None,
    epsilon_k: Value | None = None,
) -> Solution:
    """`fit_joint`, with what the plots need."""
    mass = constant("molar_mass", molar_mass, substance)
    viscous = _weighted(lambda points: Viscosities(points, mass), viscosities, dipole)
    virial = _weighted(VirialCoefficients, coefficients, dipole)
    problem = ViscosityProblem([viscous, virial], mass, dipole)
    return solve_and_conclude(problem, sigma, epsilon_k, substance)


def _weighted(
    model: Callable[[Points], GasProperty], points: Points, dipole: Value | None
) -> GasProperty:
    """Put a property's weights on an absolute scale, so that it can be added to another."""
    if points.stated:
        return model(points)
    scatter, count = points.tolerance, len(points.y)
    if count >= _ENOUGH:
        scatter = _scatter(GasProblem([model(points)], None, dipole), points)
    return model(replace(points, weights=[1 / scatter] * count))


def _scatter(alone: GasProblem, points: Points) -> float:
    """The scatter about a fit to one property, or the potential's tolerance if that is more."""
    sigmas, depths = limits(alone, {})
    freedom = len(points.y) - 2

    def about(sigma: float, epsilon_k: float) -> float:
        [fitted] = alone.predict(alone.parameters(sigma, epsilon_k), [points])
        return sqrt(sum(r * r for r in points.residuals(fitted)) / freedom)

    # Any pair within the tolerance settles it, and a few local steps mostly find one.
    cut = cache(lambda x: alone.cut(exp(x), sigmas))
    x, _ = minimise(
        lambda x: cut(x).least,
        log(depths[0]),
        log(depths[1]),
        _ROUGHLY,
        is_done=lambda parabola: parabola.least < freedom * points.tolerance**2,
    )
    if about(cut(x).best, exp(x)) <= points.tolerance:
        return points.tolerance
    valley = alone.search(sigmas, depths)
    return max(about(valley.sigma, valley.epsilon_k), points.tolerance)
