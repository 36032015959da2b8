"""How well each source and correlation gives the reference viscosities and virial coefficients."""

from functools import cache
from typing import NamedTuple

from ljcalc.core.resources import read_csv


class Score(NamedTuple):
    """The errors [%] of one way to get σ and ε/k, over the reference fluids that it covers.

    Attributes:
        property: "viscosity" or "virial".
        kind: "ljcalc", "source" or "correlation".
        id: For ljcalc, "default" (what `parameters` returns), "estimate" or "estimate-with-x";
            else the id of the source or of the equation.
        fluids: "all", "non-polar" or "polar".
        intended: Whether these are the fluids that it is meant for.
        in_sample: Whether it was fitted to the very values that it is scored on.
        size: The number of fluids.
        median: The median of their mean errors.
        percentile_90: Their 90th percentile.
        worst: The largest of them.
        worst_fluid: The name of the fluid that has it.
        baseline: The median of ljcalc's estimate on the same fluids.
    """

    property: str
    kind: str
    id: str
    fluids: str
    intended: bool
    in_sample: bool
    size: int
    median: float
    percentile_90: float
    worst: float
    worst_fluid: str
    baseline: float


@cache
def scores() -> tuple[Score, ...]:
    """Every score."""
    kinds = Score.__annotations__.items()
    return tuple(
        Score._make(
            row[name] == "True" if kind is bool else kind(row[name]) for name, kind in kinds
        )
        for row in read_csv("data/compiled/scores.csv")
    )


def typical_error(id: str, property: str = "viscosity") -> Score | None:
    """A source's or a method's score on the fluids that it is meant for; None if it has none."""
    return next((s for s in scores() if (s.id, s.property) == (id, property) and s.intended), None)


def error_bound(kind_of_set: str, kind_of_molecule: str) -> float | None:
    """The expected viscosity error of such sets (90% of cases); None if it is unknown.

    Where too few molecules of a kind have a reference, the bound is that of all molecules.
    """
    bounds = _bounds()
    return bounds.get((kind_of_set, kind_of_molecule), bounds.get((kind_of_set, "all")))


@cache
def _bounds() -> dict[tuple[str, str], float]:
    rows = read_csv("data/compiled/errors.csv")
    return {(row["set"], row["molecules"]): float(row["bound"]) for row in rows}
