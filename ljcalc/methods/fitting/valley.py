"""The sum of squares over the σ–ε/k plane, as one cut across σ for each ε/k."""

from bisect import insort
from collections.abc import Callable
from functools import cache, partial
from math import cos, dist, exp, hypot, inf, log, pi, sqrt
from typing import Protocol

from ljcalc.core.arrays import linspace
from ljcalc.core.solvers import find_root
from ljcalc.methods.fitting.linear import Vector, dot
from ljcalc.methods.fitting.result import Interval
from ljcalc.methods.fitting.scan import Scan, Span, log_grid

_STEP = 1 / 3  # in ln ε/k; the models change shape over steps three times as long
_PRECISION = 1e-9  # of σ


class Cut(Protocol):
    """The sum of squares against σ, at one ε/k.

    Attributes:
        limits: The range of σ that is allowed.
        best: The σ at which the sum is least.
        least: The sum there.
    """

    limits: Span
    best: float
    least: float

    def edges(self, level: float) -> Span:
        """The smallest and largest σ with a sum of at most `level`; if none, the best twice."""

    def branches(self) -> Span:
        """The sum at the minimum of smallest σ, and at that of largest."""


class ScaledCut:
    """The cut of a model that is `shape` times a power of σ, for which all is in closed form.

    `target` and `shape` are already divided by the uncertainties.
    """

    def __init__(self, target: Vector, shape: Vector, power: int, limits: Span):
        self.limits, self._power = limits, power
        self._curvature = hypot(*shape) ** 2 or 1e-300
        self._scale = scale = dot(target, shape) / self._curvature
        self._floor = dist(target, [scale * value for value in shape]) ** 2
        self.best = self._sigma(scale)
        self.least = self.cost(self.best)

    def cost(self, sigma: float) -> float:
        """The sum of squares at one σ."""
        return self._floor + self._curvature * (sigma**self._power - self._scale) ** 2

    def slope(self, sigma: float) -> float:
        """Its derivative by ln σ."""
        scale = sigma**self._power
        return 2 * self._power * self._curvature * scale * (scale - self._scale)

    def is_convex(self, sigma: float) -> bool:
        """Whether that slope rises, at this σ and all the way from there to the best."""
        return 2 * sigma**self._power > self._scale

    def edges(self, level: float) -> Span:
        reach = sqrt(max(level - self._floor, 0) / self._curvature)
        a, b = self._sigma(self._scale - reach), self._sigma(self._scale + reach)
        return min(a, b), max(a, b)

    def branches(self) -> Span:
        return self.least, self.least

    def _sigma(self, scale: float) -> float:
        sigma: float = max(scale, 1e-300) ** (1 / self._power)
        return min(max(sigma, self.limits[0]), self.limits[1])


class SummedCut:
    """The sum of two `ScaledCut`s that are convex between their minima, and so has just one."""

    def __init__(self, first: ScaledCut, second: ScaledCut):
        self.limits, self._first, self._second = first.limits, first, second

        def slope(x: float) -> float:
            return first.slope(exp(x)) + second.slope(exp(x))

        low, high = sorted((first.best, second.best))
        if slope(log(low)) >= 0:
            self.best = low
        elif slope(log(high)) <= 0:
            self.best = high
        else:
            self.best = exp(find_root(slope, log(low), log(high), _PRECISION))
        self.least = self._cost(self.best)

    def edges(self, level: float) -> Span:
        if level <= self.least:
            return self.best, self.best

        def excess(sigma: float) -> float:  # nearly a straight line
            return sqrt(max(self._cost(sigma) - self.least, 0)) - sqrt(level - self.least)

        # The sum passes the level no later than either part does.
        lows, highs = zip(self._first.edges(level), self._second.edges(level), strict=True)
        low, high = (
            find_root(excess, self.best, end, _PRECISION) if excess(end) > 0 else end
            for end in (max(lows), min(highs))
        )
        return low, high

    def branches(self) -> Span:
        return self.least, self.least

    def _cost(self, sigma: float) -> float:
        return self._first.cost(sigma) + self._second.cost(sigma)


class SearchedCut:
    """The cut of any other model, scanned from the largest σ down.

    Args:
        places: The values of ln σ to scan, in rising order.
        ceiling: A sum so large that, once it is rising past this, no smaller σ can do better.
        forked: Whether two minima may lie close together.
    """

    def __init__(
        self,
        cost: Callable[[float], float],
        places: Vector,
        ceiling: float = inf,
        forked: bool = False,
    ):
        def at(x: float) -> float:
            return cost(exp(x))

        costs = [at(places[-1])]
        for x in places[-2::-1]:
            costs.append(at(x))
            if costs[-1] > max(ceiling, costs[-2]):
                break
        known = dict(zip(places[-len(costs) :], reversed(costs), strict=True))
        self.limits = exp(min(known)), exp(places[-1])
        self._scan = Scan(at, list(known), zooms=2 if forked else 0, steep=forked, known=known)
        self.best, self.least = exp(self._scan.best), self._scan.least

    def edges(self, level: float) -> Span:
        if level <= self.least:
            return self.best, self.best
        spans = self._scan.spans(level)
        return exp(spans[0][0]), exp(spans[-1][1])

    def branches(self) -> Span:
        return self._scan.outermost()


class Valley:
    """The global least-squares fit, and the region in which the sum is within an allowance of it.

    Args:
        cut: The cut at each ε/k.
        depths: The range of ε/k to search; the same value twice holds it fixed.
        hints: Values of ln ε/k to try as well, where a minimum may be too sharp for the scan.
        forked: Whether the valley has two branches. One can hide the other's minimum, so each is
            then scanned alone as well.
    """

    def __init__(
        self, cut: Callable[[float], Cut], depths: Span, hints: Vector = (), forked: bool = False
    ):
        self._cut = cache(lambda x: cut(exp(x)))
        places = log_grid(depths, _STEP)
        for hint in hints:
            if places[0] < hint < places[-1] and min(abs(x - hint) for x in places) > 1e-3:
                insort(places, hint)
        self._scan = Scan(lambda x: self._cut(x).least, places, zooms=1)
        for side in (0, 1) if forked else ():
            branch = Scan(partial(self._branch, side), places, zooms=1, rival=self._scan.least)
            self._scan.offer(branch.best)
        best: Cut = self._cut(self._scan.best)
        self.sigma, self.epsilon_k, self.least = best.best, exp(self._scan.best), best.least

    def stretches(self, allowance: float) -> list[Interval]:
        """The ranges of ε/k in the region: one for each of its separate parts."""
        return [
            Interval(exp(low), exp(high), self._is_open(low), self._is_open(high))
            for low, high in self._scan.spans(self.least + allowance)
        ]

    def floor(self, epsilon_k: float) -> float:
        """The best σ at one ε/k."""
        return self._cut(log(epsilon_k)).best

    def extent(self, value: Callable[[float, float], float], allowance: float) -> Interval:
        """The profile interval of a function of σ and ε/k that rises with σ."""
        level = self.least + allowance

        def end(side: int, sign: int) -> tuple[float, bool]:
            def edge(x: float) -> float:
                return self._cut(x).edges(level)[side]

            greatest, x = self._scan.greatest(lambda x: sign * value(edge(x), exp(x)), level)
            return sign * greatest, self._scan.at_end(x) or _at_limit(edge(x), self._cut(x))

        (low, open_low), (high, open_high) = end(0, -1), end(1, 1)
        best = value(self.sigma, self.epsilon_k)
        return Interval(min(low, best), max(high, best), open_low, open_high)

    def outlines(self, allowance: float) -> list[list[tuple[float, float]]]:
        """Each part of the region as a polygon of (σ, ε/k), for plots."""
        level, polygons = self.least + allowance, []
        for low, high in self._scan.spans(level):
            count = min(11 + int(6 * (high - low)), 21)  # a short valley is a plain ellipse
            places = [low + (high - low) * (1 - cos(a)) / 2 for a in linspace(0, pi, count)]
            edges = [(self._cut(x).edges(level), exp(x)) for x in places]
            polygons.append([(s[0], e) for s, e in edges] + [(s[1], e) for s, e in edges[::-1]])
        return polygons

    def _branch(self, side: int, x: float) -> float:
        return self._cut(x).branches()[side]

    def _is_open(self, x: float) -> bool:
        return self._scan.at_end(x) or _at_limit(self._cut(x).best, self._cut(x))


def _at_limit(sigma: float, cut: Cut) -> bool:
    low, high = cut.limits
    return low < high and min(sigma / low, high / sigma) < 1 + 1e-5
