"""Evaluated binary diffusion coefficients, from the table that the site shows."""

from dataclasses import dataclass
from functools import cache
from itertools import pairwise
from typing import Any

from ljcalc.core.arrays import clip, exp, log
from ljcalc.core.resources import read_csv

ADDRESS = "tables/ljcalc/1/"

_CM2 = 1e-4  # m²


@dataclass(frozen=True)
class EvaluatedPair:
    """The best correlation for one pair of gases.

    Attributes:
        sources: The ids of the works that it comes from: two for a gas in air by Blanc's law.
        basis: "evaluated", "ab initio", "measured" or "Blanc’s law".
        address: Its row on the site.
        temperature_range: Where it holds [K].
        coefficients: A, s, S, S′ and φ₀/k of the table; zero for a term that is left out.
        errors: The uncertainty, as a fraction, at some temperatures from the coldest up.
    """

    sources: tuple[str, ...]
    basis: str
    address: str
    temperature_range: tuple[float, float]
    coefficients: tuple[float, ...]
    errors: tuple[tuple[float, float], ...]

    @property
    def source(self) -> str:
        """The id of the work to name: ljcalc, if it combined several."""
        return self.sources[0] if len(self.sources) == 1 else "ljcalc"

    def diffusion_coefficient(self, T: Any) -> Any:
        """D [m²/s] at 1 atm, for a float or an array. The caller checks the range."""
        A, s, S, S_prime, phi = self.coefficients
        D = _CM2 * A * T**s * exp(-S / T - S_prime / T**2)
        return D / log(phi / T) ** 2 if phi else D

    def error(self, T: Any) -> Any:
        """The expected error of D as a fraction (90% of cases), for a float or an array."""
        total: Any = self.errors[0][1]
        for (cold, first), (hot, last) in pairwise(self.errors):
            total = total + (last - first) * log(clip(T, cold, hot) / cold) / log(hot / cold)
        return total


def evaluated_pair(slug_a: str | None, slug_b: str | None) -> EvaluatedPair | None:
    """The correlation for two substances of the catalogue, in either order, if there is one."""
    entry = _rows().get(frozenset((slug_a, slug_b)))
    if entry is None:
        return None
    number, row = entry
    low, high = float(row["T_min"]), float(row["T_max"])
    places = {"min": low, "300": 300.0, "500": 500.0, "1000": 1000.0, "max": high}
    errors = [(T, row[f"error_{key}"]) for key, T in places.items()]
    return EvaluatedPair(
        tuple(row["source"].split()),
        row["basis"],
        f"{ADDRESS}#row-{number}",
        (low, high),
        tuple(float(row[key] or 0) for key in ("A", "s", "S", "S_prime", "phi")),
        tuple((T, float(percent) / 100) for T, percent in errors if percent),
    )


@cache
def _rows() -> dict[frozenset[str | None], tuple[int, dict[str, str]]]:
    """Each row and its number, by its gases' slugs. `tables.table` would load TOML as well."""
    return {
        frozenset(row[key].replace(" ", "-") for key in ("gas_a", "gas_b")): (number, row)
        for number, row in enumerate(read_csv("data/publications/ljcalc/1.csv"), 1)
    }
