"""ljcalc's empirical corrections, applied to sets. T is checked already, and may be an array."""

import json
from collections.abc import Mapping
from functools import cache
from math import inf, isclose, log
from typing import Any

from ljcalc.core.arrays import clip, exp
from ljcalc.core.caveats import warn
from ljcalc.core.constants import GAS_CONSTANT
from ljcalc.core.parameters import Parameters, dipole_energy
from ljcalc.core.resources import read_text
from ljcalc.equations.collision_table import evaluate
from ljcalc.equations.gas_corrections import (
    HOT,
    HOTTEST,
    conductivity_terms,
    constants,
    diffusion_terms,
    polynomial,
    weighted,
)
from ljcalc.equations.mixture_theory import kihara_excess
from ljcalc.methods.gases import caveats, checks

FLUIDS_PATH = "data/gases/fluids.json"
_HEAVIEST_HYDROGEN = 6.1  # g/mol: tritium
_WATER = ("water", "heavy-water")


@cache
def fluids() -> dict[str, dict[str, Any]]:
    """By slug: the `set` that a fluid's own constants were fitted with, and those constants."""
    found: dict[str, dict[str, Any]] = json.loads(read_text(FLUIDS_PATH))
    return found


def fingerprint(p: Parameters) -> list[float]:
    """All of a set that its plain viscosity and conductivity depend on."""
    return [p.sigma, p.epsilon_k, p.molar_mass or 0.0, p.dipole or 0.0, p.delta]


@checks.cached_by_sets
def own_constants(p: Parameters) -> Mapping[str, Any]:
    """A fluid's constants for `viscosity` and `conductivity`, if they were fitted with this set."""
    entry = fluids().get(checks.slug_of(p))
    return entry if entry and _is_fingerprint(p, entry["set"]) else {}


def _is_fingerprint(p: Parameters, numbers: list[float]) -> bool:
    return all(isclose(a, b, rel_tol=1e-6) for a, b in zip(numbers, fingerprint(p), strict=True))


def own_covers(p: Parameters, property: str, T: Any) -> Any:
    """Whether a fluid's own constants for a property were fitted at this temperature."""
    own = own_constants(p).get(property)
    if not own:
        return False
    low, high = own["range"]
    return (low <= T) & (high >= T)


def reach(p: Parameters) -> tuple[float, float]:
    """The temperatures [K] at which a set serves, once it is corrected."""
    own = own_constants(p).get("viscosity")
    low, high = own["range"] if own else p.temperature_range or (0.0, HOT)
    return low, high if high < HOT else max(high, HOTTEST)


def warn_untested(p: Parameters, span: tuple[float, ...]) -> None:
    """Like `checks.warn_unfitted`, for the wider range that the corrections give a set."""
    low, high = reach(p)
    if not span or low <= span[0] <= span[1] <= high:
        return
    T, end = (span[0], low) if span[0] < low else (span[1], high)
    if end in (p.temperature_range or ()):
        checks.warn_unfitted(p, (T,))
    else:
        warn(caveats.untested(p.name, p.source, low, high, T))


def viscosity_factor(p: Parameters, T: Any) -> Any:
    """The corrected viscosity over the plain one."""
    own = own_constants(p).get("viscosity", {})
    start = max(own["range"][1], HOT) if own else HOT
    factor = clip(T / start, 1.0, inf) ** own.get("exponent", constants()["viscosity"])
    return factor * exp(_held(own, T)) if own else factor


def _held(own: Mapping[str, Any], T: Any) -> Any:
    """A fluid's own polynomial, which keeps its last value beyond its range."""
    return polynomial(own["coefficients"], clip(T, *own["range"]))


def general_terms(p: Parameters, T: Any, heat_capacity: Any) -> list[Any]:
    """The terms of the general conductivity. An unknown molecule is taken to be nonlinear."""
    substance = checks.known_substance(p)
    rotation = 1.0 if substance and substance.geometry == "linear" else 1.5
    is_hydrogen = checks.molar_mass(p) < _HEAVIEST_HYDROGEN
    internal = heat_capacity / GAS_CONSTANT - 2.5
    return conductivity_terms(internal, rotation, T / p.epsilon_k, polarity(p), is_hydrogen)


def polarity(p: Parameters) -> float:
    """δ from the molecule's dipole moment, whatever the set's potential."""
    dipole = p.dipole
    if not dipole and (substance := checks.known_substance(p)):
        dipole = substance.dipole  # a mechanism's zero often means only that it has no use for one
    return dipole_energy(dipole or 0.0, p.sigma, p.epsilon_k)


def conductivity_ratio(p: Parameters, T: Any, heat_capacity: Any) -> Any:
    """λM/(ηR), which is 15/4 for an atom."""
    terms = general_terms(p, T, heat_capacity)
    ratio = 3.75 + weighted("conductivity", terms)
    own = own_constants(p).get("conductivity", {})
    if "coefficients" in own:
        return ratio + terms[0] * _held(own, T)
    return ratio


@checks.cached_by_sets
def pair_traits(a: Parameters, b: Parameters) -> tuple[float, float, float, float]:
    """The shape, the mismatch and the polarity of a pair, and its ε/k if just one gas is water."""
    mismatch = log(a.sigma / b.sigma) * log(a.epsilon_k / b.epsilon_k)
    if (checks.slug_of(a) in _WATER) != (checks.slug_of(b) in _WATER):
        return 0.0, mismatch, 0.0, (a.epsilon_k * b.epsilon_k) ** 0.5
    shape = (_acentric_factor(a) * _acentric_factor(b)) ** 0.5
    return shape, mismatch, abs(a.delta - b.delta), 0.0


def _acentric_factor(p: Parameters) -> float:
    substance = checks.known_substance(p)
    return max(substance.omega or 0.0, 0.0) if substance else 0.0


def empirical_factor(a: Parameters, b: Parameters, T: Any) -> Any:
    """The fitted part of the correction of a pair's diffusion."""
    return exp(weighted("diffusion", diffusion_terms(T, *pair_traits(a, b))))


def diffusion_factors(
    a: Parameters, b: Parameters, pair: Parameters, T: Any, fraction_a: float = 0.5
) -> tuple[Any, Any, Any]:
    """Kihara's 1 + Δ, the viscosities' mean factor, and the empirical factor of the pair."""
    T_star, M_a, M_b = T / pair.epsilon_k, checks.molar_mass(a), checks.molar_mass(b)
    omega = evaluate(T_star, 1, 1, pair.delta)
    A_star, C_star = (evaluate(T_star, l, 2, pair.delta) / omega for l in (2, 1))
    r_a, r_b = (
        (p.sigma / pair.sigma) ** 2 * evaluate(T / p.epsilon_k, 2, 2, p.delta) / omega
        for p in (a, b)
    )
    return (
        1 + kihara_excess(fraction_a, M_a / (M_a + M_b), r_a, r_b, A_star, C_star),
        (viscosity_factor(a, T) * viscosity_factor(b, T)) ** 0.5,
        empirical_factor(a, b, T),
    )
