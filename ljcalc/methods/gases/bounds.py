"""The error of a corrected value: the fraction that 90% of values stay within.

An error is a sum of terms in quadrature. Each term is a size, such as how far T is beyond the set's
range, times a constant that `scripts/generate/gas_corrections` calibrates. Past the limits of that
calibration no error can be stated, and it is infinite here. T and P may be arrays.
"""

from collections.abc import Iterable, Mapping
from math import inf
from typing import Any, NamedTuple

from ljcalc.core.arrays import anywhere, clip, log, maximum, where
from ljcalc.core.caveats import Caveat
from ljcalc.core.parameters import Parameters
from ljcalc.data.catalogue import heat_capacity_error
from ljcalc.data.set_kinds import set_kind
from ljcalc.equations.gas_corrections import HOT, HOTTEST, constants
from ljcalc.methods.gases import association, caveats, checks, corrections, density
from ljcalc.methods.gases.checks import Parts
from ljcalc.methods.gases.collisions import pair_of

_VAPOUR = 300.0  # K, the ε/k from which a gas condenses near room temperature
_POLAR = 1.0  # debye
_PERMANENT = 170.0  # K, the ε/k up to which are methane, the air's gases and the lighter ones
_HOTTEST_VAPOUR = 1500.0  # K; only small molecules have references in a flame
# The sets' errors were calibrated from 200 K, or from 0.7 Tc, which is about this T*.
_COLDEST_CALIBRATED, _COLDEST_T_STAR = 200.0, 0.9
_FARTHEST_COLD = 1.6  # the factor in T below a set's range that the references reach
_COLD_END = 1.5  # a cryogenic fit is at its worst within this factor of its lowest temperature
_COLDEST_PAIR = 75.0  # K, about where the evaluated diffusion coefficients end
_LARGE = 6.0  # Å, about the σ of hexane, past which measurements of diffusion are few
_SHARE_PER_CLUSTERED = 0.25  # nitrogen dioxide is 22% out when nine tenths are in dimers
_SHRINKING_CORE = 4.0  # T* from which CoolProp's gases feel their density less
_TRACE = 0.02  # a mole fraction so small that the gas may count as 100% wrong

# Density moves a value one way, so these terms add to the others' sum and not in quadrature.
DENSITY_TERMS = tuple(
    f"dense {property} of {family} gases"
    for property in ("viscosity", "conductivity")
    for family in ("permanent", "polar", "other")
)


class Bound(NamedTuple):
    """The parts of an error.

    Attributes:
        known: The terms that need no constant, as fractions.
        sizes: What each calibrated constant multiplies, by its name.
        limits: Where no error can be stated, by the cause.
    """

    known: list[Any]
    sizes: dict[str, Any]
    limits: dict[str, Any]

    @property
    def unlimited(self) -> Any:
        """The sum of the terms, even where it does not hold."""
        scales = constants()["errors"]
        variance, of_density = sum([term**2 for term in self.known]), 0.0
        for name, size in self.sizes.items():
            if name in DENSITY_TERMS:
                of_density = of_density + scales[name] * size
            else:
                variance = variance + (scales[name] * size) ** 2
        return variance**0.5 + of_density

    @property
    def error(self) -> Any:
        """The error; infinite where none can be stated."""
        return _limited(self.unlimited, self.limits)


class Error(NamedTuple):
    """An error, infinite where none can be stated, and the causes of that."""

    value: Any
    causes: tuple[str, ...]


def viscosity_bound(p: Parameters, T: Any, P: Any, fraction: float = 1.0) -> Bound:
    """That of one gas's viscosity, at its mole fraction in a gas whose pressure is P."""
    own = corrections.own_constants(p).get("viscosity")
    share, _ = association.effects(p, T, fraction * P)
    low, high = _viscosity_range(p)
    sizes = _extrapolation("viscosity", p, (low, high), T)
    sizes[f"dense viscosity of {_family(p)}"] = _crowding(p, T, P)
    if not own and set_kind(p) == "fit" and low < _COLDEST_CALIBRATED:
        sizes["cold end of a fit"] = clip(log(_COLD_END * low / T) / log(_COLD_END), 0.0, 1.0)
    limits = {
        "parameters": p.viscosity_error is None,
        "cold": min(low, max(low / _FARTHEST_COLD, _coldest_classical(p))) > T,
        "hot": _hottest(p) < T,
        "association": share > association.MOST_IN_CLUSTERS,
        "condensed": density.condenses(p, T, fraction * P),
    }
    of_set = own["error"] if own else p.viscosity_error or 0.0
    return Bound([of_set, _SHARE_PER_CLUSTERED * share], sizes, limits)


def conductivity_bound(p: Parameters, T: Any, P: Any, fraction: float = 1.0) -> Bound:
    """That of one gas's conductivity, in the same way."""
    known, sizes, limits = viscosity_bound(p, T, P, fraction)
    crowding = sizes.pop(f"dense viscosity of {_family(p)}")
    substance = checks.known_substance(p)
    if own := corrections.own_constants(p).get("conductivity"):
        # The fluid's constants were fitted on top of its viscosity, and so take in its error.
        known = [own["error"]]
        sizes = _extrapolation("conductivity", p, own["range"], T)
    elif substance is None:
        limits["heat capacity"] = not checks.has_noble_mass(p)
    elif substance.geometry == "atom":
        sizes["conductivity of atoms"] = 1.0  # first-order theory is a little low
    else:
        sizes[kind_of_conductor(p)] = 1.0
        sizes |= _extrapolation("conductivity", p, (_coldest_calibrated(p), HOT), T)
        known.append(heat_capacity_error(substance, T))
    sizes[f"dense conductivity of {_family(p)}"] = crowding
    _, extra_heat = association.effects(p, T, fraction * P)
    limits["association"] = limits["association"] | (extra_heat > association.MOST_EXTRA_HEAT)
    return Bound([*known, extra_heat], sizes, limits)


def diffusion_bound(a: Parameters, b: Parameters, T: Any, P: Any) -> Bound:
    """That of a binary diffusion coefficient, for single molecules."""
    pair = pair_of(a, b)
    sizes = {"cold diffusion": _beyond(_COLDEST_CALIBRATED / T)}
    if max(a.epsilon_k, b.epsilon_k) > _VAPOUR:
        sizes["diffusion of vapours"] = 1.0
    else:
        sizes["diffusion of gases"] = where(T > HOT, 0.0, 1.0)
        sizes["hot diffusion"] = where(T > HOT, 1.0, 0.0)
    sizes["large diffusion"] = _beyond(max(a.sigma, b.sigma) / _LARGE)
    departure = density.departure(pair, T, P)
    limits = {
        "dense": departure > density.DILUTE,
        "parameters": a.viscosity_error is None or b.viscosity_error is None,
        "cold": max(_COLDEST_PAIR, _coldest_classical(pair)) > T,
        "hot": min(_hottest(a), _hottest(b)) < T,
        "polar pair": bool(a.delta and b.delta),
        "two vapours": min(a.epsilon_k, b.epsilon_k) > _VAPOUR,
    }
    # Each set decides its own share of the pair's σ.
    of_sets = sum(p.sigma * (p.viscosity_error or 0.0) for p in (a, b)) / (a.sigma + b.sigma)
    return Bound([of_sets, departure], sizes, limits)


def kind_of_conductor(p: Parameters) -> str:
    """The group of data whose errors the general conductivity of a gas can expect."""
    is_simple = p.epsilon_k <= _VAPOUR and (p.dipole or 0) < _POLAR
    return "conductivity of gases" if is_simple else "conductivity of vapours"


def of_gas(parts: Parts, T: Any, P: Any, name: str) -> Error:
    """The error of a gas's or a mixture's "viscosity" or "thermal_conductivity"."""
    pure_bound = viscosity_bound if name == "viscosity" else conductivity_bound
    bounds = [pure_bound(p, T, P, y) for p, y in parts]
    limits = {"dense": density.is_dense(parts, T, P)}
    errors = []
    for (_, y), bound in zip(parts, bounds, strict=True):
        errors.append(clip(bound.error, 0.0, 1.0) if y < _TRACE else bound.unlimited)
        for cause, applies in bound.limits.items() if y >= _TRACE else ():
            limits[cause] = limits.get(cause, False) | applies
    return error_of(_mean_over_collisions(parts, errors, T, P), limits)


def of_pair(a: Parameters, b: Parameters, T: Any, P: Any) -> Error:
    """The error of a corrected diffusion coefficient."""
    bound = diffusion_bound(a, b, T, P)
    return error_of(bound.unlimited, bound.limits)


def of_self_diffusion(p: Parameters, T: Any, P: Any) -> Error:
    """That of a pure gas, which unlike a trace may condense or form clusters."""
    bound, of_pure = diffusion_bound(p, p, T, P), viscosity_bound(p, T, P).limits
    return error_of(
        bound.unlimited, bound.limits | {key: of_pure[key] for key in ("association", "condensed")}
    )


def error_of(value: Any, limits: Mapping[str, Any]) -> Error:
    """An error that holds only inside its limits."""
    reached = {cause: applies for cause, applies in limits.items() if applies is not False}
    causes = tuple([cause for cause, applies in reached.items() if anywhere(applies)])
    return Error(_limited(value, reached), causes)


def unstated(errors: Mapping[str, Error]) -> list[Caveat]:
    """For each cause, which properties have no error. Each is named once, with its first cause."""
    by_cause: dict[str, list[str]] = {}
    for name, error in errors.items():
        if error.causes:
            by_cause.setdefault(error.causes[0], []).append(name)
    return [caveats.no_error(tuple(names), cause) for cause, names in by_cause.items()]


def put_first(
    unknown: list[Caveat], warned: list[Caveat], noted: list[Caveat], main: Iterable[str]
) -> None:
    """Make a result say first where it has no error.

    That is a warning for one of its `main` values, unless the user's own input is the cause.
    """
    for each in reversed(unknown):
        is_expected = each.facts["cause"] in ("parameters", "heat capacity")
        if is_expected or set(main).isdisjoint(each.facts["properties"]):
            noted.insert(0, each)
        else:
            warned.insert(0, each.at_level("warning"))


def stated(error: Any) -> Any:
    """An error as a result gives it: where it is unknown, None, or NaN in an array."""
    if isinstance(error, float):
        return None if error == inf else error
    import numpy as np

    known = error.copy()
    known[np.isinf(np.asarray(known))] = np.nan
    known.flags.writeable = False
    return known


def _mean_over_collisions(parts: Parts, errors: list[Any], T: Any, P: Any) -> Any:
    """An unlike collision is no surer than its two gases, or than their diffusion."""
    if len(parts) == 1:
        return errors[0]
    total = 0.0
    for i, ((a, y_a), of_a) in enumerate(zip(parts, errors, strict=True)):
        total = total + y_a**2 * of_a
        for (b, y_b), of_b in zip(parts[:i], errors, strict=False):
            unlike = maximum((of_a + of_b) / 2, diffusion_bound(a, b, T, P).unlimited)
            total = total + 2 * y_a * y_b * unlike
    return total


def _family(p: Parameters) -> str:
    """The gases whose properties change with density as this one's do."""
    if p.delta:
        return "polar gases"
    return "permanent gases" if p.epsilon_k < _PERMANENT else "other gases"


def _viscosity_range(p: Parameters) -> tuple[float, float]:
    """The temperatures [K] at which a set's corrected viscosity has just the set's own error."""
    if own := corrections.own_constants(p).get("viscosity"):
        return own["range"][0], own["range"][1]
    low, high = p.temperature_range or (_coldest_calibrated(p), HOT)
    return low, min(high, max(low, HOT))


def _coldest_calibrated(p: Parameters) -> float:
    return min(max(_COLDEST_CALIBRATED, _COLDEST_T_STAR * p.epsilon_k), HOT)


def _coldest_classical(p: Parameters) -> float:
    return max(checks.BOUND_PAIRS * p.epsilon_k, checks.quantum_limit(p))


def _hottest(p: Parameters) -> float:
    return HOTTEST if _is_tested_in_flames(p) else _HOTTEST_VAPOUR


@checks.cached_by_sets
def _is_tested_in_flames(p: Parameters) -> bool:
    """Whether a gas is of the kind that has references above 1000 K: an atom or a simple gas."""
    substance = checks.known_substance(p)
    is_atom = substance is not None and substance.geometry == "atom"
    return is_atom or p.epsilon_k <= _VAPOUR or _viscosity_range(p)[1] > HOT


def _extrapolation(property: str, p: Parameters, ends: Iterable[float], T: Any) -> dict[str, Any]:
    """How far T is below a range, above it, and, for a simple gas, above 1000 K too."""
    low, high = ends
    flame = max(high, HOT) if _is_tested_in_flames(p) else inf
    return {
        f"cold {property}": _beyond(low / T),
        f"warm {property}": _beyond(clip(T, 0.0, flame) / high),
        f"hot {property}": _beyond(T / flame),
    }


def _beyond(ratio: Any) -> Any:
    return log(clip(ratio, 1.0, inf))


def _crowding(p: Parameters, T: Any, P: Any) -> Any:
    """The departure from the ideal gas, which a hot molecule's smaller core makes count less."""
    return density.departure(p, T, P) * clip(_SHRINKING_CORE * p.epsilon_k / T, 0.5, 1.0) ** 0.5


def _limited(value: Any, limits: Mapping[str, Any]) -> Any:
    for applies in limits.values():
        value = where(applies, inf, value)
    return value
