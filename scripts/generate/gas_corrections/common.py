"""What the stages share: fitting, scoring and saving."""

import json
import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ljcalc.core.parameters import Parameters
from ljcalc.data.catalogue import substance
from ljcalc.equations.gas_corrections import CONSTANTS_PATH, constants
from ljcalc.methods.gases.checks import slug_of
from ljcalc.methods.gases.corrections import FLUIDS_PATH, fingerprint, fluids
from scripts.generate._output import PACKAGE
from scripts.generate._reference import Fluid

HEADINGS = ("Data", "Series", "Corrected", "Plain theory", "Peers (mean)", "Sample")
_LEAST_ERROR = 0.005  # a fit may follow its reference more closely, but that says no more
AIR = Fluid(substance("air"), "Air")


def column(rows: Iterable[Mapping[str, str]], name: str) -> Any:
    """One column's numbers, with NaN for an empty cell."""
    return np.array([float(row[name] or "nan") for row in rows])


def shares(series: Any) -> Any:
    """Each point's weight, if every series is to count the same."""
    counts = Counter(series)
    return np.array([1 / counts[each] for each in series])


def solve(terms: Any, target: Any, weights: Any) -> Any:
    """Weighted linear least squares."""
    roots = np.sqrt(weights)
    return np.linalg.lstsq(terms * roots[:, None], target * roots, rcond=None)[0]


def held_out(terms: Any, target: Any, weights: Any, groups: Any) -> Any:
    """Each point's prediction by a fit that saw nothing of its group."""
    result = np.zeros_like(target)
    for group in set(groups):
        inside = groups == group
        result[inside] = terms[inside] @ solve(terms, target, weights * ~inside)
    return result


def own_error(deviations: Any) -> float:
    """What 90% of a fluid's values stay within, about the curve of their fit."""
    error = math.ceil(1000 * float(np.quantile(abs(deviations), 0.9))) / 1000
    return max(error, _LEAST_ERROR)


def rounded(values: Iterable[float], digits: int = 3) -> list[float]:
    """Values to some significant digits."""
    return [float(f"{value:.{digits}g}") for value in values]


def score(
    data: str, sample: str, series: Any, ratios: Mapping[str, Any], chosen: Any = slice(None)
) -> Sequence[str]:
    """A row of the table. `ratios` to the reference are the corrected, the plain, then peers'."""
    series = np.asarray(series)[chosen]

    def errors(name: str) -> tuple[float, float, float]:
        each = 100 * abs(np.asarray(ratios[name], float)[chosen] - 1)
        means = [each[series == one].mean() for one in set(series)]
        return float(np.median(means)), float(np.mean(means)), each.max()

    corrected, plain, *peers = ratios
    ours = ["&nbsp;/&nbsp;".join(f"{e:.1f}" for e in errors(name)) for name in (corrected, plain)]
    # A peer that lacks part of the data has a mean of NaN, and is left out.
    others = [f"{name}&nbsp;{mean:.1f}" for name in peers if (mean := errors(name)[1]) >= 0]
    return data, str(len(set(series))), *ours, ", ".join(others) or "–", sample


def keep_own(p: Parameters, property: str, **own: Any) -> None:
    """Give a fluid's set its own constants, which count from now on."""
    fluids().setdefault(slug_of(p), {"set": rounded(fingerprint(p), 9)})[property] = own


def save() -> None:
    """Write the constants as they now stand, with a line for each key."""
    for path, values in ((CONSTANTS_PATH, constants()), (FLUIDS_PATH, fluids())):
        lines = [f"{json.dumps(key)}: {_text(key, values[key])}" for key in sorted(values)]
        (PACKAGE / path).write_text("{\n" + ",\n".join(lines) + "\n}\n", "utf-8", newline="\n")


def _text(key: str, value: Any) -> str:
    return json.dumps(value, indent=1 if key == "errors" else None)
