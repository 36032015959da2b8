"""Fitting the Lennard-Jones or Stockmayer potential to properties of a dilute gas."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import hypot, log
from operator import mul
from typing import ClassVar

from ljcalc.core.arrays import power
from ljcalc.core.parameters import Parameters, dipole_energy
from ljcalc.core.quantities import check
from ljcalc.equations.collision_table import DELTA_LIMIT
from ljcalc.methods.fitting.caveats import round_figures
from ljcalc.methods.fitting.engine import Problem
from ljcalc.methods.fitting.points import Points, Value, condense
from ljcalc.methods.fitting.result import Interval
from ljcalc.methods.fitting.scan import Span, log_grid
from ljcalc.methods.fitting.valley import Cut, ScaledCut, SearchedCut, SummedCut

_MEASURED = (0.6, 200.0)  # T*
_WEAK = 3.0  # times the σ of the largest δ; past it δ < 0.1, and σ is nearly a scale factor again


class GasProperty(ABC):
    """Measurements of a property that is a power of σ times a function of T* and δ.

    Attributes:
        plural: What the measurements are called.
        purpose: What parameters fitted to them are good for.
        sigma_power: The power of σ.
        T_stars: The range of T* that the search may use.
        telling: A range of T* over which the function changes shape enough to fix ε/k.
        step: The step in ln σ that passes over no minimum when δ depends on σ.
    """

    plural: ClassVar[str]
    purpose: ClassVar[str]
    sigma_power: ClassVar[int]
    T_stars: ClassVar[Span]
    telling: ClassVar[Span]
    step: ClassVar[float]

    def __init__(self, points: Points):
        self.points = points
        (self._T, y), uncertainties = condense([points.T, points.y], points.uncertainties)
        self.target = [value / u for value, u in zip(y, uncertainties, strict=True)]
        self.factors = [self.factor(T) / u for T, u in zip(self._T, uncertainties, strict=True)]

    @abstractmethod
    def factor(self, T: float) -> float:
        """The part of the property that depends on neither σ nor ε."""

    @abstractmethod
    def reduced(self, T: Sequence[float], epsilon_k: float, delta: float) -> list[float]:
        """The part that depends on T* and δ."""

    def shape(self, epsilon_k: float) -> list[float]:
        """What σ = 1 Å would give in place of `target`, without a dipole."""
        return list(map(mul, self.factors, self.reduced(self._T, epsilon_k, 0.0)))

    def polar_cost(self, epsilon_k: float, polarity: float) -> Callable[[float], float]:
        """The sum of squares against σ, where δ is `polarity` over ε/k σ³, if a dipole is taken."""
        raise NotImplementedError

    def curve(self, T: Sequence[float], gas: Parameters) -> list[float]:
        """The property at any temperatures."""
        scale, values = gas.sigma**self.sigma_power, self.reduced(T, gas.epsilon_k, gas.delta)
        return [scale * self.factor(t) * value for t, value in zip(T, values, strict=True)]


class GasProblem(Problem):
    """One potential fitted to one property or two. A dipole moment makes it Stockmayer's."""

    def __init__(
        self, properties: Sequence[GasProperty], molar_mass: Value | None, dipole: Value | None
    ):
        self.properties = properties
        self.sets = [p.points for p in properties]
        self.basis = " and ".join(f"{len(p.points.y)} {p.plural}" for p in properties)
        self._molar_mass = None if molar_mass is None else check("molar_mass", molar_mass)
        self._dipole = None if dipole is None else check("dipole", dipole)
        self.potential = "stockmayer" if self._dipole else "lennard-jones"
        self._polarity = dipole_energy(self._dipole or 0.0, 1.0, 1.0)  # δ ε/k σ³
        self._ceiling = sum(hypot(*p.target) ** 2 for p in properties)  # a miss of 100%
        # B falls again as σ shrinks and the dipoles draw closer. A viscosity would settle σ.
        self.forked = bool(self._dipole) and all(p.sigma_power > 0 for p in properties)

    def depths(self, sigmas: Span) -> Span:
        low = max(max(p.points.T) / p.T_stars[1] for p in self.properties)
        high = min(min(p.points.T) / p.T_stars[0] for p in self.properties)
        return max(low, self._polarity / (DELTA_LIMIT * sigmas[1] ** 3)), high

    def cut(self, epsilon_k: float, sigmas: Span) -> Cut:
        if self._polarity:
            return self._polar_cut(epsilon_k, sigmas)
        cuts = [
            ScaledCut(p.target, p.shape(epsilon_k), p.sigma_power, sigmas) for p in self.properties
        ]
        if len(cuts) == 1:
            return cuts[0]
        # Each sum has one minimum, so that of both lies between theirs.
        between = min(cut.best for cut in cuts), max(cut.best for cut in cuts)
        if all(cut.is_convex(sigma) for cut in cuts for sigma in between):
            return SummedCut(*cuts)
        places = sorted({*map(log, (*sigmas, *between)), *log_grid(between, 0.3)[1:-1]})
        return SearchedCut(_total([cut.cost for cut in cuts]), places)

    def parameters(self, sigma: float, epsilon_k: float) -> Parameters:
        return Parameters(
            sigma,
            epsilon_k,
            molar_mass=self._molar_mass,
            dipole=self._dipole,
            potential=self.potential,
            purpose=self.properties[0].purpose if len(self.properties) == 1 else None,
        )

    def predict(self, best: Parameters, sets: Sequence[Points]) -> list[list[float]]:
        return [p.curve(points.T, best) for p, points in zip(self.properties, sets, strict=True)]

    def advice(self, best: Parameters, valley: Interval) -> str:
        first = self.properties[0]
        (cold, hot), T = first.telling, first.points.T
        remedy = "or else hold ε/k at a value from a correlation, and fit σ alone."
        if min(T) <= cold * valley.low and max(T) >= hot * valley.high:
            return f"The temperatures are wide enough: add points or reduce the scatter, {remedy}"
        advice = f"To settle it, measure {first.plural} from about {cold:g} to {hot:g} times ε/k"
        # A gas is seldom measured outside `_MEASURED`, so a well that puts it there is no guide.
        guide = min(best.epsilon_k, min(T) / _MEASURED[0])
        if guide > max(T) / _MEASURED[1]:
            advice += f" ({self.telling_range(guide)} if ε/k is near {round_figures(guide)} K)"
        return f"{advice}, {remedy}"

    def telling_range(self, epsilon_k: float) -> str:
        """The temperatures that would determine a well of this depth, in words."""
        low, high = (round_figures(T_star * epsilon_k) for T_star in self.properties[0].telling)
        return f"{low} to {high} K"

    def _polar_cut(self, epsilon_k: float, sigmas: Span) -> Cut:
        """δ depends on σ, so σ is no longer a mere scale factor."""
        costs = [p.polar_cost(epsilon_k, self._polarity) for p in self.properties]
        smallest = power(self._polarity / (DELTA_LIMIT * epsilon_k), 1 / 3)
        low, weak = (min(max(sigmas[0], s), sigmas[1]) for s in (smallest, _WEAK * smallest))
        fine = log_grid((low, weak), min(p.step for p in self.properties))
        places = fine + log_grid((weak, sigmas[1]), 1.0)[1:]
        return SearchedCut(_total(costs), places, self._ceiling, self.forked)


def _total(costs: Sequence[Callable[[float], float]]) -> Callable[[float], float]:
    if len(costs) == 1:
        return costs[0]
    first, second = costs
    return lambda sigma: first(sigma) + second(sigma)
