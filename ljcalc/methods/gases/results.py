"""What `gas_properties` and `diffusion` return."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from ljcalc.core.caveats import Caveat
from ljcalc.core.gaps import Gaps
from ljcalc.core.notebook import html_table
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import quantity

V = TypeVar("V")  # a float, or an array in the shape that T and P broadcast to

_OF_GAS = (
    "viscosity",
    "thermal_conductivity",
    "diffusion_coefficient",
    "heat_capacity",
    "density",
    "kinematic_viscosity",
    "mean_free_path",
    "prandtl_number",
    "schmidt_number",
    "lewis_number",
)
_OF_PAIR = ("diffusion_coefficient", "schmidt_number", "lewis_number", "thermal_diffusion_factor")


@dataclass(frozen=True)
class Component(Generic[V]):
    """One gas of a mixture.

    Attributes:
        parameters: The set that was used, with the gas's name.
        mole_fraction: Its share of the mixture.
        diffusion_coefficient: Its corrected coefficient into the others [m²/s].
        schmidt_number: Its Schmidt number in the mixture.
        lewis_number: Its Lewis number in the mixture.
    """

    parameters: Parameters
    mole_fraction: float
    diffusion_coefficient: V
    schmidt_number: V
    lewis_number: V | None


@dataclass(frozen=True)
class GasProperties(Generic[V]):
    """The corrected properties of a dilute gas or mixture. What cannot be known is None.

    Attributes:
        name: The gas's name, if it has one.
        T: Temperature [K].
        P: Pressure [Pa].
        molar_mass: Mean molar mass [g/mol].
        viscosity: [Pa·s].
        thermal_conductivity: [W/(m·K)].
        heat_capacity: Ideal-gas Cp [J/(mol·K)].
        density: That of the ideal gas [kg/m³].
        kinematic_viscosity: [m²/s].
        mean_free_path: [m].
        prandtl_number: Pr.
        diffusion_coefficient: Self-diffusion [m²/s]. For a mixture see `components`.
        schmidt_number: Sc of self-diffusion.
        lewis_number: Le of self-diffusion.
        errors: For the viscosity, the conductivity and the diffusion coefficient, the fraction that
            90% of values stay within. Where none can be stated it is None, or NaN in an array.
        warnings: Why the result may be wrong. Each is text with a stable `.code`.
        notes: Lesser caveats, in the same form.
        plain: Those three properties by plain theory, and the second virial coefficient `B`.
        components: Each gas, with its set and its diffusion into the others.
    """

    name: str | None
    T: V
    P: V
    molar_mass: float
    viscosity: V
    thermal_conductivity: V | None
    heat_capacity: V | None
    density: V
    kinematic_viscosity: V
    mean_free_path: V
    prandtl_number: V | None
    diffusion_coefficient: V | None
    schmidt_number: V | None
    lewis_number: V | None
    errors: Mapping[str, V | None]
    warnings: tuple[Caveat, ...]
    notes: tuple[Caveat, ...]
    plain: Mapping[str, V] = field(repr=False)
    components: tuple[Component[V], ...] = field(repr=False)

    def _repr_html_(self) -> str:
        return _html(self.name or "Gas", self, _OF_GAS)


@dataclass(frozen=True)
class Diffusion(Generic[V]):
    """How two dilute gases diffuse into each other. What cannot be known is None.

    Attributes:
        T: Temperature [K].
        P: Pressure [Pa].
        diffusion_coefficient: The value to use [m²/s]: `measured`, or else `corrected`.
        measured: The value [m²/s] of an evaluated correlation of measurements, or of ab initio
            values. Outside its range it is None, or NaN in an array.
        corrected: The value by ljcalc's general formula [m²/s], at equal parts of the two gases.
        schmidt_number: Sc of a trace of the first gas in the second.
        lewis_number: Le of a trace of the first gas in the second.
        thermal_diffusion_factor: α_T at equal parts. It is positive if the first gas gathers on
            the cold side.
        errors: For those three coefficients, the fraction that 90% of values stay within.
            Where none can be stated it is None, or NaN in an array.
        sources: The ids of the works that `measured` comes from.
        warnings: Why the result may be wrong. Each is text with a stable `.code`.
        notes: Lesser caveats, in the same form.
        estimates: The coefficient [m²/s] by other methods, by the id of each one's equation.
        parameters: The sets of the two gases.
    """

    T: V
    P: V
    diffusion_coefficient: V
    measured: V | None
    corrected: V
    schmidt_number: V | None
    lewis_number: V | None
    thermal_diffusion_factor: V
    errors: Mapping[str, V | None]
    sources: tuple[str, ...]
    warnings: tuple[Caveat, ...]
    notes: tuple[Caveat, ...]
    estimates: Mapping[str, V] = field(repr=False)
    parameters: tuple[Parameters, Parameters] = field(repr=False)

    def _repr_html_(self) -> str:
        return _html(" in ".join(p.name or "a gas" for p in self.parameters), self, _OF_PAIR)


def known_values(result: Any, names: tuple[str, ...] = _OF_GAS) -> dict[str, Any]:
    """Those of a result's values that are known, by name."""
    return {name: value for name in names if (value := getattr(result, name)) is not None}


def as_result(value: Any, gaps: Gaps, *arguments: Any) -> Any:
    """A float, or an array that cannot be changed, in the shape and with the gaps of the input."""
    if value is None:
        return None
    if all(isinstance(each, float) for each in arguments):
        return float(value)
    import numpy as np

    shape = np.broadcast_shapes(*map(np.shape, arguments))
    array = gaps.restore(np.array(np.broadcast_to(value, shape), float))
    array.flags.writeable = False
    return array


def _html(title: str, result: GasProperties[Any] | Diffusion[Any], names: tuple[str, ...]) -> str:
    values = {"T": result.T, "P": result.P} | known_values(result, names)
    quantities = list(map(quantity, values))
    if isinstance(result.T, float):
        headings = ["Quantity", "Value", "Unit", "Expected error"]
        rows = [
            [q.title, values[q.name], q.unit, _percent(result.errors.get(q.name))]
            for q in quantities
        ]
    else:
        headings = [f"{q.symbol} ({q.unit})" if q.unit else q.symbol for q in quantities]
        columns = [value.ravel().tolist() for value in values.values()]
        for name, errors in result.errors.items():
            if name in values and errors is not None:
                headings.append(f"Error of {quantity(name).symbol}")
                columns.append(list(map(_percent, errors.ravel().tolist())))
        rows = [list(row) for row in zip(*columns, strict=True)]
    return html_table(title, rows, headings, result.warnings, result.notes)


def _percent(error: float | None) -> str | None:
    return f"±{error:.1%}" if error is not None and error >= 0 else None  # NaN is not
