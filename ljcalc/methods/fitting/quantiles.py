"""Quantiles of Student's t and of χ², written out because SciPy is not in the browser."""

from collections.abc import Callable
from functools import lru_cache
from math import exp, lgamma, log, log1p, sqrt

from ljcalc.core.solvers import find_root


@lru_cache(maxsize=256)
def student_quantile(confidence: float, freedom: int) -> float:
    """The t for which |T| < t has the probability `confidence`, which is at least 0.5."""
    high = 1.0
    while _student_within(high, freedom) < confidence:
        high *= 2
    return find_root(lambda t: _student_within(t, freedom) - confidence, high / 2, high, 1e-10)


@lru_cache(maxsize=256)
def chi_squared_quantile(confidence: float, freedom: int) -> float:
    """The value that χ² stays below with the probability `confidence`, from 0.9 to 0.9999."""
    a = freedom / 2

    def shortfall(x: float) -> float:
        first = exp(a * log(x) - x - lgamma(a + 1))
        return _series(first, lambda n: x / (a + n + 1)) - confidence

    return 2 * find_root(shortfall, a, a + 5 * sqrt(a) + 6, 1e-10)


def _student_within(t: float, freedom: int) -> float:
    if t * t < freedom:
        return _incomplete_beta(t * t / (freedom + t * t), 0.5, freedom / 2)
    return 1 - _incomplete_beta(freedom / (freedom + t * t), freedom / 2, 0.5)


def _incomplete_beta(x: float, a: float, b: float) -> float:
    """The regularised function, by a series that converges quickly for x ≤ ½."""
    first = exp(a * log(x) + b * log1p(-x) + lgamma(a + b) - lgamma(a + 1) - lgamma(b))
    return _series(first, lambda n: x * (a + b + n) / (a + n + 1))


def _series(term: float, ratio: Callable[[int], float]) -> float:
    """Sum positive terms, each `ratio(n)` times the one before."""
    total, n = term, 0
    while term > 1e-17 * total:
        term *= ratio(n)
        total, n = total + term, n + 1
    return total
