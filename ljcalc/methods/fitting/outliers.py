"""Finding the points that stand out from the others."""

from collections.abc import Sequence
from math import log, sqrt

from ljcalc.methods.fitting.linear import LinearFit
from ljcalc.methods.fitting.points import Points
from ljcalc.methods.fitting.quantiles import student_quantile

_FALSE_ALARMS = 0.005  # for each step of the search, over all points together
_LOOK_AHEAD = 2
_MOST = 10


def find_outliers(points: Points, residuals: Sequence[float]) -> list[int]:
    """The indices of the suspected outliers.

    A model's error is smooth, so the residuals are compared with a polynomial through them, and
    a point at the end of a trend is not blamed for it. The worst point is set aside and the test
    repeated, even past a step or two that find nothing, since outliers hide each other.
    """
    weights = points.weights if points.stated else [1.0] * len(residuals)
    # Scatter below this is rounding, or less than the experimenter claims.
    least_scatter = 1.0 if points.stated else points.tolerance / 4
    logs = [log(x) for x in points.x]
    low, width = min(logs), max(logs) - min(logs) or 1.0
    places = [2 * (x - low) / width - 1 for x in logs]
    rows = dict(enumerate(zip(places, residuals, weights, strict=True)))
    worst: list[int] = []
    count = 0
    while len(worst) < min(len(residuals) // 4, _MOST, count + 1 + _LOOK_AHEAD):
        position, stands_out = _worst(list(rows.values()), least_scatter)
        worst.append(list(rows)[position])
        del rows[worst[-1]]
        count = len(worst) if stands_out else count
    return sorted(worst[:count])


def _worst(rows: Sequence[tuple[float, float, float]], least_scatter: float) -> tuple[int, bool]:
    """The row with the largest studentised residual, and whether it is significant."""
    terms = min(2 + len(rows) // 7, 6, len({round(x, 2) for x, _, _ in rows}))
    columns = [[weight * x**k for x, _, weight in rows] for k in range(terms)]
    trend = LinearFit(columns, [weight * residual for _, residual, weight in rows])
    pairs = zip(trend.residuals, trend.leverages(), strict=True)
    gain, position = max((r * r / max(1 - h, 1e-9), i) for i, (r, h) in enumerate(pairs))
    freedom = len(rows) - terms - 1
    scatter = max(sqrt(max(trend.cost - gain, 0) / freedom), least_scatter)
    limit = student_quantile(1 - _FALSE_ALARMS / len(rows), freedom)
    return position, sqrt(gain) > limit * scatter
