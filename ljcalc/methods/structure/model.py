"""The trained model: linear functions of a molecule's features, and the error of their result.

Each function takes the weights as an argument, so that the generator can score weights from which
a compound was held out with the very code that users run.
"""

import json
from collections import defaultdict
from collections.abc import Mapping
from functools import cache
from inspect import unwrap
from math import exp, log, sqrt
from operator import mul
from typing import Any

from ljcalc.core.equation import RECORDS
from ljcalc.core.resources import read_text
from ljcalc.equations.corresponding_states import tee_gotoh_stewart
from ljcalc.methods.structure.features import Description
from ljcalc.methods.structure.weight_table import WeightTable

Model = Mapping[str, Any]

LEVELS = "01234"
TARGETS = ("Tb/Tc", "Tc", "Tc/Pc", "omega")
# The functions that every prediction needs, with the number of scalings that each uses.
HEADS = dict.fromkeys((*TARGETS, "sigma"), 3) | {"polarizability": 1}
_UNCHECKED = unwrap(tee_gotoh_stewart)
_RADICAL_ERROR = 0.06  # the spread of computed cross-sections of radicals about their parents'


@cache
def trained(name: str) -> Model:
    """The weights for a "structure" or a "composition"."""
    model: Model = json.loads(read_text(f"data/structure/{name}.json"))
    return model


def linear(head: Mapping[str, list[float]], description: Description) -> float:
    """One linear function: weights for the terms of size, and for each scaling of each count."""
    scalings, total = description.scalings(), sum(map(mul, head["size"], description.base()))
    for name, count in description.counts.items():
        if weights := head.get(name):
            total += count * sum(map(mul, weights, scalings))
    return float(total)


def every_linear(description: Description) -> dict[str, float]:
    """`linear` for each of `HEADS` of the trained model, in one pass."""
    weights, sums = trained("structure"), iter(_every_weight().sums(description.counts))
    base, scalings = description.base(), description.scalings()
    return {
        head: sum(map(mul, weights[head]["size"], base)) + sum(map(mul, scalings[:used], sums))
        for head, used in HEADS.items()
    }


@cache
def _every_weight() -> WeightTable:
    """Each feature's weights in all of `HEADS`, with zeros where it has none."""
    weights, columns = trained("structure"), sum(HEADS.values())
    rows: dict[str, list[float]] = defaultdict(lambda: [0.0] * columns)
    start = 0
    for head, used in HEADS.items():
        for name, own in weights[head].items():
            for column, weight in enumerate(own[:used], start):
                rows[name][column] = weight
        start += used
    return WeightTable(rows, columns)


def constants(
    model: Model, description: Description, known: Mapping[str, float]
) -> dict[str, float]:
    """Tc, Pc, ω and Tb by any weights."""
    return constants_from({head: linear(model[head], description) for head in TARGETS}, known)


def constants_from(linears: Mapping[str, float], known: Mapping[str, float]) -> dict[str, float]:
    """Tc, Pc, ω and Tb. A known one replaces its prediction, and Tc then carries Pc and Tb."""
    boiling = 1 / (1 + exp(-linears["Tb/Tc"]))
    from_boiling = known["Tb"] / boiling if "Tb" in known else None
    Tc = known.get("Tc") or from_boiling or exp(linears["Tc"])
    return {
        "Tc": Tc,
        "Pc": known.get("Pc") or Tc / exp(linears["Tc/Pc"]),
        "omega": known.get("omega", linears["omega"]),
        "Tb": known.get("Tb", boiling * Tc),
    }


def uncorrected(values: Mapping[str, float]) -> tuple[float, float]:
    """σ and ε/k by Tee, Gotoh and Stewart, with ω held within their range as `estimate` does."""
    omega = min(values["omega"], RECORDS["tee-gotoh-stewart"].ranges["omega"][1])
    # Unchecked, because a huge molecule's Pc is below any that has been measured.
    result = _UNCHECKED(values["Tc"], values["Pc"], omega)
    return result.sigma, result.epsilon_k


def pair(
    model: Model, description: Description, values: Mapping[str, float]
) -> tuple[float, float]:
    """σ and ε/k from the critical constants, with σ corrected towards real viscosities."""
    return corrected(values, linear(model["sigma"], description))


def corrected(values: Mapping[str, float], correction: float) -> tuple[float, float]:
    """The same, given the correction of ln σ."""
    sigma, epsilon_k = uncorrected(values)
    return sigma * exp(correction), epsilon_k


def polarizability(model: Model, description: Description) -> float:
    """The polarizability volume [Å³]."""
    return linear(model["polarizability"], description) * (description.size + 2)


def error_terms(support: Mapping[str, int], description: Description) -> dict[str, float]:
    """What makes a prediction less sure, given how many training compounds have each feature."""
    n, counts = description.size + 2, description.counts
    unseen = dict.fromkeys(LEVELS, 0.0)
    for name, count in counts.items():
        if (level := name[0]) in unseen:
            unseen[level] += (count * count if count < 3 else 9) / (1 + support.get(name, 0))
    return {f"new {level}": total / n**2 for level, total in unseen.items()} | {
        "any": 1.0,
        "small": 1 / n**2,
        "large": log(n) ** 2,
        "polar": counts.get("D largest dipole", 0) / n,
        "donors": counts.get("0 donors", 0) / n,
        "heteroatoms": sum(counts.get(f"0 {element}", 0) for element in ("N", "O", "F")) / n,
        "inorganic": counts.get("1 inorganic", 0),
    }


def viscosity_error(
    model: Model, description: Description, *, radical: bool = False, predicted: bool = True
) -> float:
    """The expected error of the set's viscosities, as a fraction (90% of cases).

    Args:
        model: The weights.
        description: The molecule, or a radical's analogue.
        radical: Whether the set is for a radical.
        predicted: Whether the critical constants are predictions, which new features unsettle.
    """
    terms, error = error_terms(model["support"], description), model["error"]
    weights = error["kind"] | (error["novelty"] if predicted else {})
    variance = max(error["floor"] ** 2, sum(w * terms[name] for name, w in weights.items()))
    # No viscosity has been measured well for a larger molecule, so that is an extrapolation.
    beyond = max(0.0, log((description.size + 2) / (error["largest measured"] + 2)))
    return sqrt(variance + (error["growth"] * beyond) ** 2 + radical * _RADICAL_ERROR**2)
