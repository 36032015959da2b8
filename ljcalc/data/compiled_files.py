"""The generated files in `compiled/`, read one substance at a time.

Each line starts with a substance's slug, and a substance's lines are together.
"""

import csv
from functools import cache
from typing import Any, NamedTuple

from ljcalc.core.parameters import Parameters
from ljcalc.core.resources import read_text


class Constant(NamedTuple):
    """A property of a substance.

    Attributes:
        value: In ljcalc's unit for the quantity.
        source: An id in the bibliography.
        note: A cause for care, such as another source that disagrees; empty if there is none.
    """

    value: float
    source: str
    note: str = ""


@cache
def _text(file: str) -> str:
    return read_text(f"data/compiled/{file}.csv")


def rows_of(file: str, slug: str) -> list[dict[str, str]]:
    """One substance's rows, found without parsing the rest."""
    text, key = _text(file), f"\n{slug},"
    if (start := text.find(key)) < 0:
        return []
    block = text[start + 1 : text.index("\n", text.rindex(key) + 1)]
    return list(csv.DictReader([text[: text.index("\n")], *block.splitlines()]))


def set_row(slug: str, parameters: Parameters) -> dict[str, object]:
    """The row that stores a set. `set_fields` reads it back."""
    low, high = parameters.temperature_range or (None, None)
    names = ("source", "sigma", "epsilon_k", "potential", "dipole", "polarizability", "method")
    return {
        "slug": slug,
        **{name: getattr(parameters, name) for name in (*names, "basis", "purpose")},
        "low": low,
        "high": high,
        "doubtful": "yes" if parameters.doubtful else "",
        "notes": "|".join(parameters.notes),
    }


def set_fields(row: dict[str, str]) -> dict[str, Any]:
    """The arguments of `Parameters` that a row holds."""
    numbers = ("sigma", "epsilon_k", "dipole", "polarizability")
    words = ("source", "potential", "method", "basis", "purpose")
    return {
        **{name: float(row[name]) for name in numbers if row[name]},
        **{name: row[name] or None for name in words},
        "temperature_range": (float(row["low"]), float(row["high"])) if row["low"] else None,
        "doubtful": bool(row["doubtful"]),
        "notes": tuple(filter(None, row["notes"].split("|"))),
    }
