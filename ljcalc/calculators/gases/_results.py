"""How the gas calculators lay out a result of `gas_properties` or `diffusion`."""

from collections.abc import Iterable, Mapping

from ljcalc.calculators.frame.wording import shown
from ljcalc.core.caveats import Caveat
from ljcalc.core.words import error_percent
from ljcalc.methods.gases.caveats import NO_ERROR_CAUSES

PLAIN = "By plain theory, without ljcalc’s corrections"
TITLES = {
    "viscosity": "Viscosity",
    "thermal_conductivity": "Thermal conductivity",
    "diffusion_coefficient": "Self-diffusion coefficient",
    "heat_capacity": "Heat capacity Cp",
    "density": "Density of the ideal gas",
    "kinematic_viscosity": "Kinematic viscosity",
    "mean_free_path": "Mean free path",
    "prandtl_number": "Prandtl number",
    "schmidt_number": "Schmidt number",
    "lewis_number": "Lewis number",
}
_ALSO_PLAIN = ("viscosity", "thermal_conductivity", "diffusion_coefficient")
Errors = Mapping[str, float | None]


def json_of(values: Mapping[str, float], errors: Errors) -> dict[str, object]:
    """Corrected values for the JSON, where a transport property's bare name is plain theory's."""

    def key(name: str) -> str:
        return f"corrected_{name}" if name in _ALSO_PLAIN else name

    expected = {key(name): error for name, error in errors.items() if name in values}
    return {**{key(name): value for name, value in values.items()}, "expected_errors": expected}


def listed(
    values: Mapping[str, float], errors: Errors, molar_mass: float | None = None
) -> list[tuple[str, str]]:
    """Values for a page, each with its error. With a molar mass, Cp is also given per kilogram."""
    texts = {name: with_error(name, value, errors.get(name)) for name, value in values.items()}
    if molar_mass and "heat_capacity" in values:
        texts["heat_capacity"] += f" = {values['heat_capacity'] / molar_mass:#.4g} kJ/(kg·K)"
    return [(TITLES[name], text) for name, text in texts.items() if name in TITLES]


def with_error(name: str, value: float, error: float | None) -> str:
    """A value in its usual unit, with its expected error if that is known."""
    spec = "#.3g" if name.endswith("_number") else "#.4g"
    return f"{shown(name, value, spec)} {error_text(error)}".rstrip()


def error_text(error: float | None) -> str:
    """An expected error; nothing if it is unknown."""
    return "" if error is None else f"± {error_percent(error)}"


def lead_in(warnings: Iterable[Caveat], name: str) -> str:
    """What a summary begins with if the property that it gives has no error."""
    for each in warnings:
        if each.code == "no-error" and name in each.facts["properties"]:
            return f"No error can be stated, because {NO_ERROR_CAUSES[each.facts['cause']]}. "
    return ""
