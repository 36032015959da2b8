"""The second virial coefficient, exact and by Nain's formula."""

from dataclasses import replace
from typing import NamedTuple

from ljcalc.calculators.frame.declaration import Field, calculator
from ljcalc.calculators.frame.report import (
    Axis,
    Block,
    Cell,
    Column,
    Grid,
    ParameterSet,
    Plot,
    Report,
    Series,
    Step,
    Steps,
)
from ljcalc.core.arrays import geomspace
from ljcalc.core.constants import CM3
from ljcalc.core.errors import LjcalcError, collect_warnings
from ljcalc.core.parameters import POTENTIALS, Parameters
from ljcalc.data.catalogue import substance as find_substance
from ljcalc.data.tables import table
from ljcalc.equations.hard_core_virial import NAIN_RANGE
from ljcalc.methods import virial
from ljcalc.methods.lookup import parameters

_FIXED_CORE = 0.48  # what the paper takes for a with plain Lennard-Jones parameters
_OWN, _RANGE = "Your own parameters", "Range of the plot and the table"


class _Curve(NamedTuple):
    label: str
    gas: Parameters
    equation: str

    def at(self, T: float) -> float | None:
        """B [cm³/mol] with no warning; None where eq. 11 does not reach."""
        if (
            self.gas.core is not None
            and not NAIN_RANGE[0] <= T / self.gas.epsilon_k <= NAIN_RANGE[1]
        ):
            return None
        with collect_warnings():
            return virial.second_virial(self.gas, T) / CM3


@calculator(
    "second-virial",
    Field("substance", "substance", help="Or leave it empty, and give the parameters."),
    Field("T", default="25 °C"),
    Field("sigma", group=_OWN),
    Field("epsilon_k", group=_OWN),
    Field("core", group=_OWN, help="Only for parameters that were fitted to Nain’s eq. 11."),
    Field("dipole", group=_OWN, help="Only for Stockmayer parameters."),
    Field("T_min", label="lowest temperature", measures="T", group=_RANGE),
    Field("T_max", label="highest temperature", measures="T", group=_RANGE),
    examples={
        "Carbon dioxide, with Nain’s parameters": {"substance": "carbon dioxide", "T": "298.2 K"},
        "Neopentane, with them typed in": {
            "T": "303.2 K",
            **{"sigma": "7.49 Å", "epsilon_k": "235.3 K", "core": "0.350"},
        },
        "Methane as a Lennard-Jones gas": {
            "T": "303.2 K",
            "sigma": "3.817 Å",
            "epsilon_k": "148.2 K",
        },
    },
)
def second_virial(
    substance: str | None, T: float, T_min: float | None, T_max: float | None, **typed: float | None
) -> Report:
    """Second virial coefficient.

    $B(T)$ and the Boyle temperature of a gas: the [exact result](/equations/exact-second-virial/)
    for its potential, beside [Nain’s empirical formula](/equations/nain-virial/).

    The answer comes from the formula that the parameters were made for, and the other is shown with
    the same σ and ε/k for comparison. With plain Lennard-Jones parameters Nain’s formula takes
    $a = 0.48$, as in his paper. For his seven gases the plot includes the measurements that he
    used. To get parameters from your own, [fit them](/calculators/fit-virial/).
    """
    gas = _gas(substance, **typed)
    B, curves = virial.second_virial(gas, T), _curves(gas)
    rows: list[list[Cell]] = [[c.label, c.at(T), _boyle(c.gas)] for c in curves]
    rows[0][1] = B / CM3
    T_boyle = _boyle(gas)
    columns = [
        Column("Formula"),
        Column("B", "cm³/mol", ".2f"),
        Column("Boyle temperature", "K", ".1f"),
    ]
    shown = f"B = {B / CM3:.2f} cm³/mol"
    step = Step(f"At T* = {T / gas.epsilon_k:.4g}, {shown}.", curves[0].equation)
    blocks: list[Block] = [
        Grid(f"At {T:.5g} K", columns, rows, marked=[0]),
        *_against_temperature(curves, _temperatures(gas, T, T_min, T_max), substance),
        Steps([step]),
        ParameterSet(gas, "Parameters"),
    ]
    boyle = f" The Boyle temperature is {T_boyle:.1f} K." if T_boyle else ""
    summary = f"{shown} at {T:.5g} K ({curves[0].label}).{boyle}"
    return Report(summary, blocks, {"B": B, "T_boyle": T_boyle}, [c.equation for c in curves])


def _gas(substance: str | None, **typed: float | None) -> Parameters:
    given = {name: value for name, value in typed.items() if value is not None}
    if substance is not None and not given:
        with collect_warnings():  # a set made for another purpose warns again when it is used
            return parameters(substance, purpose="virial")
    for name in ("sigma", "epsilon_k"):
        if name not in given:
            field = name if given else "substance"
            raise LjcalcError(f"{field} is empty: name a substance, or give σ and ε/k.", field)
    if "core" in given and "dipole" in given:
        raise LjcalcError("Nain’s formula has no dipole: give core or dipole, not both.", "dipole")
    return Parameters(
        given["sigma"],
        given["epsilon_k"],
        core=given.get("core"),
        dipole=given.get("dipole"),
        potential="nain"
        if "core" in given
        else "stockmayer"
        if "dipole" in given
        else "lennard-jones",
        name=find_substance(substance).name if substance else None,
    )


def _curves(gas: Parameters) -> list[_Curve]:
    """The formula that the set belongs to, then the other."""
    plain = gas if gas.core is None else replace(gas, potential="lennard-jones", core=None)
    exact = _Curve(f"exact, {POTENTIALS[plain.potential]}", plain, "exact-second-virial")
    if gas.potential == "stockmayer":
        return [exact]
    cored = replace(gas, potential="nain", core=_FIXED_CORE) if gas.core is None else gas
    nain = _Curve(f"Nain’s eq. 11, a = {cored.core:g}", cored, "nain-virial")
    return [exact, nain] if gas.core is None else [nain, exact]


def _boyle(gas: Parameters) -> float | None:
    try:
        with collect_warnings():  # those that matter are for the temperature asked for
            return virial.boyle_temperature(gas)
    except LjcalcError:
        return None


def _temperatures(
    gas: Parameters, T: float, T_min: float | None, T_max: float | None
) -> list[float]:
    low, high = (1.0001 * NAIN_RANGE[0] * gas.epsilon_k, 0.9999 * NAIN_RANGE[1] * gas.epsilon_k)
    low = T_min or min(T, low, (T_max or high) / 2)
    high = T_max or max(T, high, 2 * low)
    if low >= high:
        raise LjcalcError(f"T_max = {high:g} K must be above T_min = {low:g} K.", "T_max")
    return geomspace(low, high, 50)


def _against_temperature(
    curves: list[_Curve], temperatures: list[float], substance: str | None
) -> list[Block]:
    try:
        rows = [[T, *(curve.at(T) for curve in curves)] for T in temperatures]
    except LjcalcError as error:
        raise LjcalcError(str(error), "T_min") from None
    series = []
    for index, curve in enumerate(curves, start=1):
        points = [
            (T, B)
            for T, row in zip(temperatures, rows, strict=True)
            if (B := row[index]) is not None
        ]
        x, y = [T for T, _ in points], [B for _, B in points]
        series.append(Series(curve.label, x, y, "line" if index == 1 else "dashed"))
    columns = [Column("T", "K"), *(Column(f"B: {c.label}", "cm³/mol") for c in curves)]
    axes = Axis("T (K)"), Axis("B (cm³/mol)")
    return [
        Plot("Against temperature", *axes, [*series, *_measured(substance)]),
        Grid("The curves as a table", columns, rows, filename="second-virial.csv", folded=True),
    ]


def _measured(substance: str | None) -> list[Series]:
    """The measurements in Nain's Tables 2 to 8, which follow the order of his Table 1."""
    gases = table("nain-1980", 1).substances
    if substance is None or (cas := find_substance(substance).cas) not in gases:
        return []
    rows = table("nain-1980", gases.index(cas) + 2).rows
    T, B = ([float(row[key] or 0) for row in rows] for key in ("T", "measured"))
    return [Series("measured, as given by Nain", T, B, "dots")]
