"""The errors of sets that references can test, and the bars that follow from them."""

import math
from collections import defaultdict
from collections.abc import Collection, Iterable

from ljcalc.data.catalogue import Substance
from scripts.generate._curves import Curve, mean_error, nasa_curves
from scripts.generate.catalogue.error_kinds import Kind, kind_of, trial_sets
from scripts.generate.catalogue.model_sets import predicted

_FEWEST = 15  # trials of a kind that get it a bar of its own

Curves = dict[Substance, list[Curve]]
Trials = dict[Kind, list[tuple[Substance, float]]]


def run_trials(curves: Curves) -> Trials:
    """The error of each set that can be tested, by its kinds."""
    trials = defaultdict(list)
    for listed, its_curves in curves.items():
        for kind, each in trial_sets(listed):
            for counted in {kind, (kind[0], "all")} if kind[0] == "estimate" else {kind}:
                trials[counted].append((listed, mean_error(each, its_curves)))
    # Only NASA has atoms and radicals. Its other fits often rest on the very pairs under test.
    for listed, curve in nasa_curves().items():
        for each in listed.parameter_sets if listed not in curves else ():
            if each.purpose == "transport" and kind_of(listed, each)[0] == "assigned":
                trials["assigned", "all"].append((listed, mean_error(each, [curve])))
    return {kind: listed for kind, listed in sorted(trials.items()) if len(listed) >= _FEWEST}


def bar(trials: Iterable[tuple[Substance, float]], without: Substance | None = None) -> float:
    """The error that 90% of new cases stay within, by rank among the known ones."""
    errors = sorted(error for listed, error in trials if listed != without)
    return rounded_up(errors[min(math.ceil(0.9 * (len(errors) + 1)), len(errors)) - 1])


def model_bar(listed: Substance) -> float:
    """The structure model's own bar, for a substance within its reach."""
    prediction = predicted(listed)
    assert prediction
    return rounded_up(prediction[0].viscosity_error or 0)


def rounded_up(error: float) -> float:
    """To a tenth of a per cent."""
    return math.ceil(1000 * error) / 1000


def pooled(kind: Kind, known: Collection[Kind]) -> Kind:
    """A kind that has a bar: this one, or else the same sets of all molecules."""
    return kind if kind in known else (kind[0], "all")
