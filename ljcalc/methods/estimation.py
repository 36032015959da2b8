"""Choosing a correlation for the constants at hand, by Mourits and Rummens' priority rules."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from ljcalc.core.equation import RECORDS
from ljcalc.core.errors import LjcalcError, check_choice, collect_warnings, warn
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import check, quantity
from ljcalc.equations import corresponding_states as mourits
from ljcalc.equations import other_correlations as others
from ljcalc.equations import vapour_pressure
from ljcalc.equations.corresponding_states import POLAR_FACTOR_LIMIT
from ljcalc.equations.potentials import reduced_dipole
from ljcalc.equations.viscosity_limits import VOLUME_TEST_BAND, volume_test

POLAR_LIMIT = 0.3  # of μ*², above which the paper turns to Stockmayer correlations

# In order of preference: the paper's first, then by what they need.
_NON_POLAR = (
    mourits.tee_gotoh_stewart,
    mourits.halkiadakis_bowrey,
    others.bird_critical_volume,
    others.tee_gotoh_stewart_simple,
    others.bird_boiling,
    others.bird_melting,
)
_ON_REQUEST = (
    mourits.malek_stiel,
    mourits.stiel_thodos_polar,
    mourits.stiel_thodos,
    mourits.halkiadakis_bowrey_general,
    others.tee_gotoh_stewart_joint,
    others.bird_critical_pressure,
    others.wilke_lee,
    others.flynn,
    others.chung,
    others.lennard_jones_fluid,
)
CORRELATIONS: dict[str, Callable[..., Parameters]] = {
    f.__name__.replace("_", "-"): f for f in (*_NON_POLAR, *_ON_REQUEST)
}
_FALLBACKS = list(CORRELATIONS)[: len(_NON_POLAR)]

# What can stand in for a missing constant, best first.
_DERIVATIONS = (
    ("omega", vapour_pressure.acentric_factor),
    ("omega", vapour_pressure.edmister),
    ("polar_factor", vapour_pressure.polar_factor),
    ("Zc", vapour_pressure.critical_compressibility),
)


@dataclass(frozen=True)
class Constants:
    """Checked constants, and the id of the equation behind each one that was derived."""

    values: Mapping[str, float]
    derived: Mapping[str, str]


def estimate(
    *,
    Tc: float | str | None = None,
    Pc: float | str | None = None,
    Vc: float | str | None = None,
    Zc: float | str | None = None,
    omega: float | str | None = None,
    Tb: float | str | None = None,
    dipole: float | str | None = None,
    polar_factor: float | str | None = None,
    molar_mass: float | str | None = None,
    P_07: float | str | None = None,
    P_06: float | str | None = None,
    Vb: float | str | None = None,
    Tm: float | str | None = None,
    Vm: float | str | None = None,
    V25: float | str | None = None,
    method: str | None = None,
    **liquid_data: Any,
) -> Parameters:
    """Estimate σ and ε/k from whatever constants are known.

    A molecule with μ*² ≤ 0.3, or with no dipole moment given, gets Tee, Gotoh and Stewart's
    correlation. A more polar one gets Malek and Stiel's if |x| ≤ 0.035 and the result is physical,
    and otherwise Stiel and Thodos' polar one. Where constants are missing, simpler correlations
    stand in. Any value may be text with a unit, such as "48.3 atm".

    Args:
        Tc: Critical temperature [K].
        Pc: Critical pressure [Pa].
        Vc: Critical volume [m³/mol].
        Zc: Critical compressibility factor; by default from Tc, Pc and Vc.
        omega: Acentric factor; by default from P_07, or else from Tb.
        Tb: Normal boiling point [K].
        dipole: Dipole moment [D].
        polar_factor: The polar factor x; by default from P_06.
        molar_mass: Molar mass [g/mol], which the result carries.
        P_07: Vapour pressure at 0.7 Tc [Pa].
        P_06: Vapour pressure at 0.6 Tc [Pa].
        Vb: Molar volume of the liquid at Tb [m³/mol].
        Tm: Melting point [K].
        Vm: Molar volume of the solid at Tm [m³/mol].
        V25: Molar volume of the liquid at 25 °C [m³/mol], to check σ against.
        method: The id of an equation, to overrule the choice.
        **liquid_data: Arguments of `from_liquid_data`, such as `T`, `density` and
            `compressibility`. They are used when no correlation above applies.

    Returns:
        The set. Its `method` is the equation used, `reason` says why, and `notes` what was assumed.

    Warns:
        RangeWarning: If the constants are outside the method's range, or σ fails a check.
    """
    given = {name: value for name, value in locals().items() if value is not None}
    del given["liquid_data"]
    given.pop("method", None)
    return choose(complete(given), method, liquid_data)


def complete(given: Mapping[str, Any]) -> Constants:
    """Check the given constants, and derive the missing ones that follow from them."""
    values = {name: check(name, value) for name, value in given.items()}
    for lower in ("Tb", "Tm"):
        if values.get(lower, 0) >= values.get("Tc", float("inf")):
            message = f"{lower} = {values[lower]:g} K must be below Tc = {values['Tc']:g} K."
            raise LjcalcError(message, lower)
    derived: dict[str, str] = {}
    for name, function in _DERIVATIONS:
        id = function.__name__.replace("_", "-")
        # Edmister's ω is too rough to give a polar factor.
        too_rough = name == "polar_factor" and derived.get("omega") == "edmister"
        if name not in values and not _missing(id, values) and not too_rough:
            values[name], derived[name] = _evaluate(id, values), id
    return Constants(values, derived)


def choose(constants: Constants, method: str | None, liquid_data: Mapping[str, Any]) -> Parameters:
    """Apply the priority rules, or else the method asked for."""
    values = constants.values
    liquid_data = {name: value for name, value in liquid_data.items() if value is not None}
    if method is not None:
        check_choice("method", method, CORRELATIONS)
        if missing := _missing(method, values):
            raise LjcalcError(f"{method} also needs {_listed(missing)}.", missing[0])
        reason = f"{method} was asked for."
    elif liquid_data and all(_missing(id, values) for id in _FALLBACKS):
        return _from_liquid_data(values, liquid_data)
    else:
        method, reason = _by_rules(values)
    result = apply(method, constants)
    notes = (*result.notes, *_assumptions(result, constants, liquid_data))
    _cross_check(result, values)
    return replace(result, reason=reason, notes=notes)


def applicable(constants: Constants) -> list[str]:
    """The ids of the correlations that the constants suffice for."""
    return [id for id in CORRELATIONS if not _missing(id, constants.values)]


def apply(method: str, constants: Constants) -> Parameters:
    """Evaluate one correlation, and attach the molar mass and dipole moment."""
    values = constants.values
    result: Parameters = _evaluate(method, values)
    result = replace(result, molar_mass=values.get("molar_mass"), dipole=values.get("dipole"))
    if method == "halkiadakis-bowrey-general" and polarity(result) > POLAR_LIMIT:
        return replace(result, potential="stockmayer")
    return result


def polarity(parameters: Parameters) -> float:
    """μ*² of a set; zero if its dipole moment is unknown."""
    return reduced_dipole(parameters.dipole or 0.0, parameters.sigma, parameters.epsilon_k)


def _by_rules(values: Mapping[str, float]) -> tuple[str, str]:
    method, trial = _non_polar(values)
    why = "it is the best of those that the given constants allow"
    if method == "tee-gotoh-stewart":
        why = "Mourits and Rummens prefer it for non-polar and slightly polar molecules"
    chosen = f"the {RECORDS[method].title} is used: {why}."
    if "dipole" not in values:
        return method, f"With no dipole moment the molecule is taken as non-polar, so {chosen}"
    squared = polarity(replace(trial, dipole=values["dipole"]))
    if squared <= POLAR_LIMIT:
        return method, f"μ*² = {squared:.3g} is at most {POLAR_LIMIT}, so {chosen}"
    polar = f"μ*² = {squared:.3g} is above {POLAR_LIMIT}, so the molecule is polar."
    obstacle = _against_malek_stiel(values)
    if not obstacle:
        allowed = f"|x| is at most {POLAR_FACTOR_LIMIT}"
        return "malek-stiel", f"{polar} {allowed}, so the Malek–Stiel correlation is used."
    polar += f" The Malek–Stiel correlation (eq. 15) is passed over because {obstacle}"
    if not (missing := _missing("stiel-thodos-polar", values)):
        return "stiel-thodos-polar", f"{polar}, and Stiel and Thodos’ polar one is used."
    warn(
        f"The molecule is polar (μ*² = {squared:.3g}), but {method} is for non-polar ones. Give"
        f" {_listed(missing)} for Stockmayer parameters."
    )
    return method, f"{polar}, and the other polar one needs {_listed(missing)}, so {chosen}"


def _non_polar(values: Mapping[str, float]) -> tuple[str, Parameters]:
    """The first non-polar correlation that has its inputs and gives a physical result."""
    failures = []
    for id in _FALLBACKS:
        if not _missing(id, values):
            try:
                with collect_warnings():
                    return id, _evaluate(id, values)
            except LjcalcError as error:
                failures.append(error)
    if failures:
        raise failures[0]
    nearest = min((_missing(id, values) for id in reversed(_FALLBACKS[2:])), key=len)
    raise LjcalcError(
        "Too few constants: give Tc with Pc (and omega if you can), Tc with Vc, Tb with Vb, Tm with"
        " Vm, or a liquid’s density with its molar mass and its compressibility or Tb.",
        "Pc" if "Tc" in values else nearest[0] if len(nearest) == 1 else "Tc",
    )


def _against_malek_stiel(values: Mapping[str, float]) -> str:
    if missing := _missing("malek-stiel", values):
        return f"it needs {_listed(missing)}"
    if (size := abs(values["polar_factor"])) > POLAR_FACTOR_LIMIT:
        return f"it is unreliable at |x| = {size:.3g}, above {POLAR_FACTOR_LIMIT}"
    try:
        _evaluate("malek-stiel", values)
    except LjcalcError:
        return "its result is unphysical"
    return ""


def _assumptions(
    result: Parameters, constants: Constants, liquid_data: Mapping[str, Any]
) -> list[str]:
    notes = [
        f"{quantity(name).symbol} = {constants.values[name]:.3f} was derived by {id}."
        for name, id in constants.derived.items()
        if name in RECORDS[str(result.method)].arguments
    ]
    if result.potential == "stockmayer":
        notes.append("These are Stockmayer parameters: use them only with the dipole moment.")
    elif result.dipole is None:
        notes.append("No dipole moment was given, so the molecule was assumed to be non-polar.")
    if liquid_data:
        notes.append(f"The liquid data ({', '.join(liquid_data)}) were not used.")
    return notes


def _cross_check(result: Parameters, values: Mapping[str, float]) -> None:
    if "V25" in values and 40e-6 <= values["V25"] <= 180e-6:
        expected = volume_test(values["V25"])
        if abs(result.sigma - expected) > VOLUME_TEST_BAND:
            warn(
                f"σ = {result.sigma:.2f} Å fails the molar-volume test, which expects"
                f" {expected:.2f} ± {VOLUME_TEST_BAND} Å."
            )
    if result.method == "malek-stiel" and "Vc" in values:
        # The paper keeps none of its eq. 15 values that are this far from eq. 8.
        other = _evaluate("stiel-thodos-polar", values).sigma
        if abs(result.sigma / other - 1) > 0.1:
            warn(
                f"malek-stiel gives σ = {result.sigma:.2f} Å, more than 10% from the {other:.2f} Å"
                " of stiel-thodos-polar. Unless x is very accurate, prefer the latter."
            )


def _from_liquid_data(values: Mapping[str, float], liquid_data: Mapping[str, Any]) -> Parameters:
    from ljcalc.methods.liquids import from_liquid_data

    shared: dict[str, Any] = {n: values[n] for n in ("molar_mass", "Tb", "Tc", "Vc") if n in values}
    return from_liquid_data(**shared, **liquid_data)


def _missing(id: str, values: Mapping[str, float]) -> list[str]:
    return [name for name in RECORDS[id].arguments if name not in values]


def _evaluate(id: str, values: Mapping[str, float]) -> Any:
    record = RECORDS[id]
    assert record.function
    return record.function(**{name: values[name] for name in record.arguments})


def _listed(names: list[str]) -> str:
    return " and ".join(f"the {quantity(name).title} ({name})" for name in names)
