"""Fitting the densities of a liquid or a dense fluid."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from math import dist

from ljcalc.core.arrays import power
from ljcalc.core.checked import unchecked
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check, quantity
from ljcalc.equations.dense_fluid import (
    CLOSE_PACKING,
    CRITICAL_PACKING,
    TAU_STAR,
    cs_vdw_density,
    cs_vdw_to_lennard_jones,
    filled_density,
    hard_sphere_factor,
    hard_sphere_stiffness,
    ideal_pressure,
)
from ljcalc.equations.hard_sphere_diameters import diameter_ratio
from ljcalc.methods.fitting.engine import Problem, Solution, solve
from ljcalc.methods.fitting.points import (
    Points,
    Value,
    Values,
    check_points,
    check_series,
    condense,
)
from ljcalc.methods.fitting.result import Fit, Interval
from ljcalc.methods.fitting.scan import Span
from ljcalc.methods.fitting.valley import Cut, SearchedCut, Valley

_T_STARS = (0.1, 50.0)
_LEAST_STIFFNESS = 0.1  # near the critical point a pressure says little about the density
_PASSES = 6


def fit_density(
    T: Value | Values,
    P: Values,
    density: Values,
    molar_mass: Value,
    *,
    sigma: Value | None = None,
    epsilon_k: Value | None = None,
    uncertainty: Value | Values | None = None,
) -> Fit:
    """Fit σ and ε/k to the density of a liquid or a dense fluid against pressure.

    The model is Ben-Amotz and Herschbach's Carnahan–Starling–van der Waals equation. On one
    isotherm this is a fit of its diameter and attraction, which their eq. 3 and 4 turn into σ and
    ε/k. With several temperatures, those equations also tie the isotherms together.

    Args:
        T: Temperature [K], one for all points or one for each.
        P: Pressures [Pa].
        density: Densities [kg/m³].
        molar_mass: Molar mass [g/mol].
        sigma: A value [Å] to hold the Lennard-Jones σ at.
        epsilon_k: A value [K] to hold ε/k at.
        uncertainty: Standard uncertainty of the density [kg/m³], one for all points or one for
            each, or text such as "0.1%". Without it, the scatter is estimated from the residuals.

    Returns:
        The fit. Its `values` also have `tau`, and `sigma_hs` at the mean temperature `T`.

    Raises:
        LjcalcError: If there are too few points, or the equation has no fluid like them.
    """
    points = check_points("density", T, density, uncertainty)
    points = replace(points, P=check_series(quantity("P"), P, len(points.y)))
    return solve_density(points, molar_mass, sigma, epsilon_k).fit


def solve_density(
    points: Points,
    molar_mass: Value,
    sigma: Value | None = None,
    epsilon_k: Value | None = None,
) -> Solution:
    """`fit_density`, with what the plots need."""
    return solve(DensityProblem(points, check("molar_mass", molar_mass)), sigma, epsilon_k)


class DensityProblem(Problem):
    """Densities at known temperatures and pressures.

    The equation gives the pressure outright, so the search compares pressures. Dividing each
    deviation by the bulk modulus of an earlier pass makes it a relative deviation in density.
    """

    def __init__(self, points: Points, molar_mass: float):
        self.sets = [points]
        self.basis = f"{len(points.y)} densities"
        self._molar_mass = molar_mass
        self._mean_T = sum(points.T) / len(points.T)
        (self._T, self._density, P), self._errors = condense(
            [points.T, points.y, points.P], [1 / weight for weight in points.weights], coordinates=2
        )
        states = zip(self._T, self._density, P, strict=True)
        self._Z = [P / ideal_pressure(T, density, molar_mass) for T, density, P in states]
        self._stiffness = [1.0] * len(self._Z)  # the bulk modulus over the ideal gas's

    def depths(self, sigmas: Span) -> Span:
        return max(self._T) / _T_STARS[1], min(self._T) / _T_STARS[0]

    def cut(self, epsilon_k: float, sigmas: Span) -> Cut:
        weights = [1 / (s * error) for s, error in zip(self._stiffness, self._errors, strict=True)]
        target = [weight * Z for weight, Z in zip(weights, self._Z, strict=True)]
        packings, attractions = self._terms(epsilon_k)
        rows = [(w, y, w * a * y) for w, y, a in zip(weights, packings, attractions, strict=True)]
        fullest = 0.99 / max(packings)  # a σ that is held could overfill space

        def cost(sigma: float) -> float:
            cube = min(sigma**3, fullest)
            model = [w * hard_sphere_factor(y * cube) - pull * cube for w, y, pull in rows]
            return dist(target, model) ** 2

        # A smaller σ mimics a liquid's low pressure with a state that is mechanically unstable.
        largest = power(CLOSE_PACKING / max(packings), 1 / 3)
        high = min(max(largest, sigmas[0]), sigmas[1])
        return SearchedCut(cost, (min(max(sigmas[0], largest / 8), high), high), 0.15)

    def search(self, sigmas: Span, depths: Span) -> Valley:
        """Repeat the search until the bulk moduli agree with those of its result."""
        for remaining in reversed(range(_PASSES)):
            valley = super().search(sigmas, depths)
            packings, attractions = self._terms(valley.epsilon_k)
            ys = [min(y * valley.sigma**3, CLOSE_PACKING) for y in packings]
            stiffness = [
                max(hard_sphere_stiffness(y) - 2 * a * y, _LEAST_STIFFNESS)
                for y, a in zip(ys, attractions, strict=True)
            ]
            pairs = zip(stiffness, self._stiffness, strict=True)
            if not remaining or all(abs(new / old - 1) < 0.01 for new, old in pairs):
                break
            self._stiffness = stiffness
        return valley

    def parameters(self, sigma: float, epsilon_k: float) -> Parameters:
        sigma_hs, tau = self._diameter(sigma, epsilon_k, self._mean_T), TAU_STAR * epsilon_k
        notes = unchecked(cs_vdw_to_lennard_jones)(sigma_hs, tau, self._mean_T).notes
        link = (
            "The link from the equation of state to the potential adds about 1% in σ and 5–10% in"
            " ε/k, which the intervals leave out."
        )
        return Parameters(
            sigma, epsilon_k, molar_mass=self._molar_mass, purpose="liquid", notes=(link, *notes)
        )

    def predict(self, best: Parameters, sets: Sequence[Points]) -> list[list[float]]:
        states = zip(sets[0].T, sets[0].P, sets[0].y, strict=True)
        return [[self._root(T, P, density, best) for T, P, density in states]]

    def derived(self, best: Parameters) -> Mapping[str, Callable[[float, float], float]]:
        return {"sigma_hs": lambda sigma, depth: self._diameter(sigma, depth, self._mean_T)}

    def advice(self, best: Parameters, valley: Interval) -> str:
        return (
            "To settle it, measure up to a pressure that compresses the dense fluid by 5% or more"
            " (about 1000 bar for most liquids), or else hold ε/k at a value from a correlation."
        )

    def finish(self, fit: Fit, allowance: float) -> Fit:
        low, high, *ends = fit.intervals["epsilon_k"]
        tau = Interval(TAU_STAR * low, TAU_STAR * high, *map(bool, ends))
        values = {**fit.values, "tau": TAU_STAR * fit.values["epsilon_k"], "T": self._mean_T}
        return replace(fit, values=values, intervals={**fit.intervals, "tau": tau})

    def _terms(self, epsilon_k: float) -> tuple[list[float], list[float]]:
        """Each point's packing fraction for σ = 1 Å, and its 4τ/T."""
        filled = {
            T: filled_density(self._molar_mass, self._diameter(1.0, epsilon_k, T))
            for T in set(self._T)
        }
        packings = [density / filled[T] for T, density in zip(self._T, self._density, strict=True)]
        return packings, [4 * TAU_STAR * epsilon_k / T for T in self._T]

    def _root(self, T: float, P: float, measured: float, best: Parameters) -> float:
        """The equation's density, on the branch nearest to the measured one."""
        sigma_hs, tau = self._diameter(best.sigma, best.epsilon_k, T), TAU_STAR * best.epsilon_k
        dense = measured > CRITICAL_PACKING * filled_density(self._molar_mass, sigma_hs)
        for phase in ("liquid", "vapour") if dense else ("vapour", "liquid"):
            try:
                return unchecked(cs_vdw_density)(T, P, self._molar_mass, sigma_hs, tau, phase)
            except LjcalcError as error:
                reason = error
        message = f"The best fit has no fluid at one of the states. {reason} Check the units."
        raise LjcalcError(message, "density")

    @staticmethod
    def _diameter(sigma: float, epsilon_k: float, T: float) -> float:
        return sigma * diameter_ratio(T / epsilon_k, "monte-carlo")
