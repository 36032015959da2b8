"""Inputs of the correlations: ω, x and Zc."""

from collections.abc import Callable
from math import log10
from typing import NamedTuple

from ljcalc.core.checked import unchecked
from ljcalc.core.constants import ATMOSPHERE, GAS_CONSTANT
from ljcalc.core.equation import Cite, Example, equation
from ljcalc.core.errors import LjcalcError
from ljcalc.core.quantities import quantity
from ljcalc.core.units import from_base, to_base

_PRESSURE_UNITS = {"pressure_unit": ("Torr", "bar", "atm", "kPa", "Pa")}
_ANTOINE_UNITS = _PRESSURE_UNITS | {"temperature_unit": ("°C", "K")}
_FACTORS = (
    r"\omega &= -1 - \log_{10}\bigl[P(0.7\,T_\mathrm{c})/P_\mathrm{c}\bigr] \\"
    r" x &= \log_{10}\bigl[P(0.6\,T_\mathrm{c})/P_\mathrm{c}\bigr] + 1.70\,\omega + 1.552"
)
_WATER = {"Tc": "647.096 K", "Pc": "22.064 MPa"}
_WATER_ANTOINE = {
    "coefficient_A": "7.922699",
    "coefficient_B": "1640.053",
    "coefficient_C": "225.3124",
}
_WATER_EXTENDED = {
    "coefficient_A": "40.18867",
    "coefficient_B": "3414.587",
    "coefficient_C": "-11.59706",
    "coefficient_D": "0.004474144",
}
_FITTED = "Water, with coefficients fitted to the IAPWS-95 vapour pressure from 370 to 460 K"


@equation(
    "acentric-factor",
    latex=r"\omega = -1 - \log_{10}\frac{P_{0.7}}{P_\mathrm{c}}",
    cites=(Cite("mourits-1977", "11"),),
    returns=("omega",),
    example=Example(
        "Water, with the IAPWS-95 vapour pressure at 452.97 K, against Table 5 of the paper.",
        {"P_07": "998.6 kPa", "Pc": _WATER["Pc"]},
        {"omega": "0.344"},
        1.5e-3,
    ),
)
def acentric_factor(P_07: float, Pc: float) -> float:
    """Acentric factor.

    Pitzer’s measure of how far a fluid departs from argon, krypton and xenon, whose vapour pressure
    at 0.7 Tc is a tenth of the critical pressure. It grows with elongation and with polarity.

    Limits: If the substance is solid at 0.7 Tc, as CO₂ is, extrapolate the liquid’s vapour
    pressure; do not use the solid’s.
    """
    return -1 - _log_reduced("P_07", P_07, Pc)


@equation(
    "edmister",
    latex=r"\omega = \frac{3\theta}{7(1-\theta)}\log_{10}P_\mathrm{c} - 1,"
    r"\qquad \theta = T_\mathrm{b}/T_\mathrm{c}",
    cites=(Cite("mourits-1977", "13"),),
    credit="edmister-1958",
    returns=("omega",),
    units={"Pc": "atm"},
    symbols={r"\theta": "reduced boiling point"},
    example=Example(
        "Benzene, against the 0.210 in Table 5 of the paper, which promises 5%.",
        {"Tb": "353.2 K", "Tc": "562.6 K", "Pc": "48.6 atm"},
        {"omega": "0.210"},
        0.05,
    ),
)
def edmister(Tb: float, Tc: float, Pc: float) -> float:
    """Edmister’s estimate of the acentric factor.

    It draws log P as a straight line in 1/T from the normal boiling point to the critical point,
    and reads [the acentric factor](/equations/acentric-factor/) off that line.

    Limits: It is usually within 0.01, which is enough for
    [Tee, Gotoh and Stewart](/equations/tee-gotoh-stewart/) but not for a polar factor. It fails
    when Tb is a sublimation point: for CO₂ it gives 0.42 in place of 0.225.
    """
    if Tb >= Tc:
        raise LjcalcError(f"Tb = {Tb:g} K must be below Tc = {Tc:g} K.", "Tb")
    return 3 * Tb / (7 * (Tc - Tb)) * log10(Pc / ATMOSPHERE) - 1


@equation(
    "polar-factor",
    latex=r"x = \log_{10}\frac{P_{0.6}}{P_\mathrm{c}} + 1.70\,\omega + 1.552",
    cites=(Cite("mourits-1977", "14"),),
    credit="malek-1972",
    returns=("polar_factor",),
    example=Example(
        "Water, with the IAPWS-95 vapour pressure at 388.26 K, against Table 5 of the paper.",
        {"P_06": "169.78 kPa", "Pc": _WATER["Pc"], "omega": "0.344"},
        {"polar_factor": "0.023"},
        0.03,
    ),
)
def polar_factor(P_06: float, Pc: float, omega: float) -> float:
    """Polar factor.

    How far the vapour pressure at 0.6 Tc lies from that of a non-polar fluid with the same acentric
    factor. It is the fourth constant of [Malek and Stiel’s correlation](/equations/malek-stiel/).

    Limits: It is a small difference of large terms: 0.2% in the pressure moves it by 0.001, and σ
    by about 1%. Take ω and both pressures from the same measurements.
    """
    return _log_reduced("P_06", P_06, Pc) + 1.70 * omega + 1.552


@equation(
    "antoine",
    latex=r"\log_{10}P_\mathrm{sat} = A - \frac{B}{t + C}",
    cites=(Cite("mourits-1977", "16"),),
    returns=("vapour_pressure",),
    choices=_ANTOINE_UNITS,
    symbols={"t": "the temperature T, in the unit that the coefficients were fitted in"},
    example=Example(
        f"{_FITTED}, at its normal boiling point.",
        {"T": "373.124 K"} | _WATER_ANTOINE,
        {"vapour_pressure": "101.325 kPa"},
        5e-4,
    ),
)
def antoine(
    T: float,
    coefficient_A: float,
    coefficient_B: float,
    coefficient_C: float,
    pressure_unit: str = "Torr",
    temperature_unit: str = "°C",
) -> float:
    """Antoine equation.

    The usual three-coefficient form for vapour pressures. The coefficients depend on the units they
    were fitted in: older compilations use Torr and °C, the NIST WebBook bar and kelvin.

    Limits: It holds only over the range of the fit, commonly 0.01–2 atm. Extrapolated to the
    critical point it falls about 8% short. Coefficients for a natural logarithm must be divided by
    ln 10.
    """
    shifted = from_base(T, temperature_unit, "temperature") + coefficient_C
    if shifted <= 0:
        message = f"t + C = {shifted:g} is not positive; is C meant for {temperature_unit}?"
        raise LjcalcError(message, "coefficient_C")
    return to_base(10 ** (coefficient_A - coefficient_B / shifted), pressure_unit, "pressure")


@equation(
    "extended-vapour-pressure",
    latex=r"\log_{10}P_\mathrm{sat} = A - \frac{B}{T} + C\log_{10}T + DT",
    cites=(Cite("mourits-1977", "17"),),
    returns=("vapour_pressure",),
    choices=_PRESSURE_UNITS,
    example=Example(
        f"{_FITTED}, at its normal boiling point.",
        {"T": "373.124 K"} | _WATER_EXTENDED,
        {"vapour_pressure": "101.325 kPa"},
        5e-4,
    ),
)
def extended_vapour_pressure(
    T: float,
    coefficient_A: float,
    coefficient_B: float,
    coefficient_C: float,
    coefficient_D: float,
    pressure_unit: str = "Torr",
) -> float:
    """Four-coefficient vapour-pressure equation.

    The form from which the paper takes most of its ω and x. It is linear in its coefficients, and
    follows alcohols better than [Antoine’s](/equations/antoine/) does. You can
    [fit it to your data](/calculators/fit-vapour-pressure/).

    Limits: The paper writes the third term without a base; ljcalc takes 10, as on the left. The
    coefficients are strongly correlated, so keep all their digits and do not extrapolate far.
    """
    exponent = coefficient_A - coefficient_B / T + coefficient_C * log10(T) + coefficient_D * T
    return to_base(10**exponent, pressure_unit, "pressure")


class Factors(NamedTuple):
    """The acentric factor and the polar factor."""

    omega: float
    polar_factor: float


@equation(
    "antoine-factors",
    latex=rf"\begin{{aligned}} \log_{{10}}P(T) &= A - B/(t + C) \\ {_FACTORS} \end{{aligned}}",
    cites=(Cite("mourits-1977", place="eq. 11, 14 and 16"),),
    returns=("omega", "polar_factor"),
    choices=_ANTOINE_UNITS,
    symbols={"t": "the temperature, in the unit that the coefficients were fitted in"},
    example=Example(
        f"{_FITTED}, against Table 5 of the paper.",
        _WATER | _WATER_ANTOINE,
        {"omega": "0.344", "polar_factor": "0.023"},
        0.03,
    ),
)
def antoine_factors(
    Tc: float,
    Pc: float,
    coefficient_A: float,
    coefficient_B: float,
    coefficient_C: float,
    pressure_unit: str = "Torr",
    temperature_unit: str = "°C",
) -> Factors:
    """ω and x from Antoine coefficients.

    Evaluates [the Antoine equation](/equations/antoine/) at 0.7 Tc and 0.6 Tc, for the
    [acentric](/equations/acentric-factor/) and [polar](/equations/polar-factor/) factors.

    Limits: For a usable x the paper asks for a fit within 0.03% over a range that covers 0.6 Tc,
    and preferably 0.7 Tc. Most tabulated coefficients are good enough for ω only.
    """
    given = (coefficient_A, coefficient_B, coefficient_C, pressure_unit, temperature_unit)
    return _factors(lambda T: unchecked(antoine)(T, *given), Tc, Pc)


@equation(
    "extended-vapour-pressure-factors",
    latex=r"\begin{aligned} \log_{10}P(T) &= A - B/T + C\log_{10}T + DT \\"
    rf" {_FACTORS} \end{{aligned}}",
    cites=(Cite("mourits-1977", place="eq. 11, 14 and 17"),),
    returns=("omega", "polar_factor"),
    choices=_PRESSURE_UNITS,
    example=Example(
        f"{_FITTED}, against Table 5 of the paper.",
        _WATER | _WATER_EXTENDED,
        {"omega": "0.344", "polar_factor": "0.023"},
        0.03,
    ),
)
def extended_vapour_pressure_factors(
    Tc: float,
    Pc: float,
    coefficient_A: float,
    coefficient_B: float,
    coefficient_C: float,
    coefficient_D: float,
    pressure_unit: str = "Torr",
) -> Factors:
    """ω and x from four vapour-pressure coefficients.

    Evaluates [the four-coefficient equation](/equations/extended-vapour-pressure/) at 0.7 Tc and
    0.6 Tc, for the [acentric](/equations/acentric-factor/) and [polar](/equations/polar-factor/)
    factors.

    Limits: The fit must cover 0.6 Tc, and preferably 0.7 Tc, for x to mean anything.
    """
    given = (coefficient_A, coefficient_B, coefficient_C, coefficient_D, pressure_unit)
    return _factors(lambda T: unchecked(extended_vapour_pressure)(T, *given), Tc, Pc)


@equation(
    "critical-compressibility",
    latex=r"Z_\mathrm{c} = \frac{P_\mathrm{c}V_\mathrm{c}}{RT_\mathrm{c}}",
    cites=(Cite("mourits-1977", place="text after eq. 8"),),
    returns=("Zc",),
    symbols={"R": "gas constant"},
    example=Example(
        "Water, whose IAPWS-95 critical point has Zc = 0.2294.",
        _WATER | {"Vc": "55.948 cm³/mol"},
        {"Zc": "0.2294"},
        3e-4,
    ),
)
def critical_compressibility(Tc: float, Pc: float, Vc: float) -> float:
    """Critical compressibility factor.

    It is about 0.29 for the noble gases, falls towards 0.25 with chain length, and is lower still
    for strongly polar fluids. Several correlations use it as their measure of shape.

    Limits: It carries the whole error of the critical volume, often several percent.
    """
    Zc = Pc * Vc / (GAS_CONSTANT * Tc)
    if not quantity("Zc").low <= Zc <= quantity("Zc").high:
        raise LjcalcError(
            f"Tc, Pc and Vc do not belong together: they give Zc = {Zc:.3g}, and real fluids have"
            " about 0.27. Check their units.",
            "Vc",
        )
    return Zc


def _log_reduced(name: str, pressure: float, Pc: float) -> float:
    if not 0 < pressure < Pc:
        message = f"A vapour pressure of {pressure:.4g} Pa must lie below Pc = {Pc:.4g} Pa."
        raise LjcalcError(f"{message} Check the units.", name)
    return log10(pressure / Pc)


def _factors(pressure: Callable[[float], float], Tc: float, Pc: float) -> Factors:
    try:
        omega = quantity("omega").check(acentric_factor(pressure(0.7 * Tc), Pc))
        x = quantity("polar_factor").check(polar_factor(pressure(0.6 * Tc), Pc, omega))
    except LjcalcError as error:
        message = f"These coefficients do not suit this critical point, or their units: {error}"
        raise LjcalcError(message, "coefficient_A") from None
    return Factors(omega, x)
