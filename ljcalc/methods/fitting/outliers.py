"""Finding the points that stand out from the others."""

from collections.abc import Sequence
from math import log, sqrt

from ljcalc.methods.fitting.linear import LinearFit
from ljcalc.methods.fitting.points import Points
from ljcalc.methods.fitting.quantiles import student_quantile

_FALSE_ALARMS = 0.02  # the chance that clean data have any point flagged
_MOST = 10

_Row = tuple[float, float, float]  # a point's place from −1 to 1, its residual and its weight


def find_outliers(points: Points, residuals: Sequence[float]) -> list[int]:
    """The indices of the suspected outliers.

    A model's error is smooth, so the residuals are compared with a polynomial through them, and
    a point at the end of a trend is not blamed for it. Outliers hide each other and drag their
    neighbours along, so all suspicious points are set aside, and then tried again one by one.
    """
    weights = points.weights if points.stated else [1.0] * len(residuals)
    # Scatter below this is rounding, or less than the experimenter claims.
    least_scatter = 1.0 if points.stated else points.tolerance / 4
    logs = [log(x) for x in points.x]
    low, width = min(logs), max(logs) - min(logs) or 1.0
    places = [2 * (x - low) / width - 1 for x in logs]
    rows = dict(enumerate(zip(places, residuals, weights, strict=True)))
    confidence = 1 - _FALSE_ALARMS / len(residuals)
    kept, proven = dict(rows), 0
    aside: list[int] = []
    while len(aside) < min(len(rows) // 4, _MOST, proven + 3):
        sizes, freedom = _studentised(list(kept.values()), least_scatter)
        size, worst = max(zip(sizes, kept, strict=True))
        limit = student_quantile(confidence, freedom)
        if size < limit / sqrt(1 + 2 * limit**2 / freedom):  # as it looks with two more like it
            break
        aside.append(worst)
        del kept[worst]
        proven = len(aside) if size > limit else proven
    kept |= {index: rows[index] for index in aside[proven:]}
    for index in reversed(aside[:proven]):
        sizes, freedom = _studentised([rows[index], *kept.values()], least_scatter)
        if sizes[0] <= student_quantile(confidence, freedom):
            kept[index] = rows[index]
    return sorted(rows.keys() - kept.keys())


def _studentised(rows: Sequence[_Row], least_scatter: float) -> tuple[list[float], int]:
    """Each row's distance from the trend of the others in standard errors, and their freedom."""
    terms = min(2 + len(rows) // 8, 6, len({round(x, 2) for x, _, _ in rows}))
    columns = [[weight * x**k for x, _, weight in rows] for k in range(terms)]
    trend = LinearFit(columns, [weight * residual for _, residual, weight in rows])
    pairs = zip(trend.residuals, trend.leverages(), strict=True)
    gains, freedom = (r * r / max(1 - h, 1e-9) for r, h in pairs), len(rows) - terms - 1
    return [sqrt(g / max((trend.cost - g) / freedom, least_scatter**2)) for g in gains], freedom
