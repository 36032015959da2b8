"""Dense fluids: how the diameter and the attraction depend on temperature."""

import math
from typing import NamedTuple

from ljcalc.core.equation import Cite, Correction, Example, derivation, equation
from ljcalc.core.errors import LjcalcError
from ljcalc.core.quantities import quantity
from ljcalc.equations.dense_fluid import ROOM_TEMPERATURE

_HEXANE = "n-Hexane, from Table III of the paper"
_HEXANE_DIAMETER = {"sigma_hs": "5.959 Å", "sigma_slope": "-0.1124 Å"}
_HEXANE_ATTRACTION = {"tau": "2017 K", "tau_slope": "-549 K"}
_HEXANE_CONSTANTS = {"tau_0": "1468 K", "T_A": "109.63 K"}
_D = {"d": "short for T ∂σₕₛ/∂T"}


class Slopes(NamedTuple):
    """How the parameters of the equation of state change with ln T.

    Attributes:
        sigma_slope: T ∂σ/∂T of the hard-sphere diameter [Å].
        tau_slope: T ∂τ/∂T [K].
    """

    sigma_slope: float
    tau_slope: float


@equation(
    "attraction-at-temperature",
    latex=r"\tau = \tau_0\left(1 + \frac{T_\mathrm{A}}{T}\right)",
    cites=(Cite("ben-amotz-1990", "5"), Cite("ben-amotz-1990", "B1")),
    returns=("tau",),
    corrections=(
        Correction(
            r"\tau = \tau_0\,[1 - (T_\mathrm{A}/T)]",
            r"\tau = \tau_0\,[1 + (T_\mathrm{A}/T)]",
            "Eq. 5 has a minus sign and eq. B1, said to be the same equation, a plus. Only the plus"
            " agrees with eq. B2, C2, C5 and C6: it gives back the 2017 K of n-hexane, where the"
            " minus gives 919 K.",
        ),
    ),
    example=Example(
        f"{_HEXANE}: the constants from eq. C5 and C6 must give back its τ.",
        {"T": "20 °C"} | _HEXANE_CONSTANTS,
        {"tau": "2017 K"},
        3e-4,
    ),
)
def attraction_at_temperature(T: float, tau_0: float, T_A: float) -> float:
    r"""Attraction parameter against temperature.

    The first two terms of a perturbation series in $1/T$. In most liquids τ falls on heating, so
    $T_\mathrm{A}$ is positive; water and the lower alcohols are among the exceptions. The constants
    come from [eq. C5](/equations/limiting-attraction/) and
    [eq. C6](/equations/attraction-temperature-scale/).

    Limits: The slopes in Table III mostly rest on data from 10 to 30 °C, and are much less certain
    than τ itself.
    """
    tau = tau_0 * (1 + T_A / T)
    if tau < quantity("tau").low:
        message = f"τ would be {tau:.3g} K: T = {T:.5g} K is too cold for these constants."
        raise LjcalcError(message, "T")
    return tau


derivation(
    "cs-vdw-boyle-condition",
    __name__,
    r"""Condition for the Boyle temperature.

    At low density [the equation of state](/equations/cs-vdw/) has a second virial coefficient
    proportional to $1 - \tau/T$. Setting that to zero, with τ from
    [eq. 5](/equations/attraction-at-temperature/), gives this quadratic.
    """,
    latex=r"x^2 - x - \frac{T_\mathrm{A}}{\tau_0} = 0,"
    r" \qquad x = \frac{T_\mathrm{Boyle}}{\tau_0}",
    cites=(Cite("ben-amotz-1990", "B2"),),
    quantities=("T_boyle", "tau_0", "T_A"),
    symbols={"x": "Boyle temperature over τ₀"},
)


@equation(
    "cs-vdw-boyle-temperature",
    latex=r"\frac{T_\mathrm{Boyle}}{\tau_0}"
    r" = \frac12\left[1 + \left(1 + \frac{4T_\mathrm{A}}{\tau_0}\right)^{1/2}\right]",
    cites=(Cite("ben-amotz-1990", "B3"),),
    returns=("T_boyle",),
    corrections=(
        Correction(
            r"1 - 4(T_\mathrm{A}/\tau_0)",
            r"1 + 4(T_\mathrm{A}/\tau_0)",
            "Only the plus sign solves eq. B2. The minus belongs with the minus in eq. 5.",
        ),
    ),
    example=Example(
        "Round numbers for which eq. B2 factorises: $x^2 - x - 0.11 = (x - 1.1)(x + 0.1)$.",
        {"tau_0": "1000 K", "T_A": "110 K"},
        {"T_boyle": "1100 K"},
        1e-12,
    ),
)
def cs_vdw_boyle_temperature(tau_0: float, T_A: float) -> float:
    r"""Boyle temperature of the equation of state.

    The larger root of [eq. B2](/equations/cs-vdw-boyle-condition/). If τ does not depend on
    temperature, it is the Boyle temperature itself.

    Limits: This uses a dense-fluid parameter in the dilute gas, and comes out high. For the
    Lennard-Jones fluid τ is $3.9\,\varepsilon/k$, and the true Boyle temperature
    $3.418\,\varepsilon/k$.
    """
    if -tau_0 / 4 > T_A:
        message = "There is no Boyle temperature: with T_A below −τ₀/4, τ is always less than T."
        raise LjcalcError(message, "T_A")
    return tau_0 / 2 * (1 + math.sqrt(1 + 4 * T_A / tau_0))


derivation(
    "diameter-slope",
    __name__,
    r"""Slope of the diameter.

    The derivative of [eq. 3](/equations/boltzmann-diameter/).
    [Table III](/tables/ben-amotz-1990/3/) lists this slope and the diameter at 20 °C; with eq. 3
    they make two equations for [$\sigma_0$](/equations/zero-temperature-diameter/) and
    [$T_0$](/equations/diameter-temperature-scale/).
    """,
    latex=r"-T\frac{\partial\sigma_\mathrm{hs}}{\partial T} = \frac{\sigma_0}{12}"
    r"\left(\frac{\sigma_\mathrm{hs}}{\sigma_0}\right)^7\left(\frac{T}{T_0}\right)^{1/2}",
    cites=(Cite("ben-amotz-1990", "C1"),),
    quantities=("T", "sigma_hs", "sigma_slope", "sigma_0", "T_0"),
)

derivation(
    "attraction-slope",
    __name__,
    r"""Slope of the attraction parameter.

    The derivative of [eq. 5](/equations/attraction-at-temperature/).
    [Table III](/tables/ben-amotz-1990/3/) lists this slope and τ at 20 °C; with eq. 5 they make two
    equations for [$\tau_0$](/equations/limiting-attraction/) and
    [$T_\mathrm{A}$](/equations/attraction-temperature-scale/).
    """,
    latex=r"-T\frac{\partial\tau}{\partial T} = \tau_0\,\frac{T_\mathrm{A}}{T}",
    cites=(Cite("ben-amotz-1990", "C2"),),
    quantities=("T", "tau", "tau_slope", "tau_0", "T_A"),
)


def _remainder(sigma_hs: float, sigma_slope: float) -> float:
    """σ + 12 T ∂σ/∂T, which Boltzmann's form keeps between zero and σ."""
    if not -sigma_hs / 12 < sigma_slope < 0:
        raise LjcalcError(
            f"T ∂σ/∂T = {sigma_slope:.3g} Å does not fit Boltzmann’s form, in which the diameter"
            f" shrinks on heating with a slope between −σ/12 = {-sigma_hs / 12:.3g} Å and zero.",
            "sigma_slope",
        )
    return sigma_hs + 12 * sigma_slope


@equation(
    "zero-temperature-diameter",
    latex=r"\sigma_0 = \sigma_\mathrm{hs}^{7/6}\,(\sigma_\mathrm{hs} + 12d)^{-1/6},"
    r" \qquad d = T\frac{\partial\sigma_\mathrm{hs}}{\partial T}",
    cites=(Cite("ben-amotz-1990", "C3"),),
    returns=("sigma_0",),
    symbols=_D,
    example=Example(
        f"{_HEXANE}, against a numerical solution of eq. 3 and C1.",
        _HEXANE_DIAMETER,
        {"sigma_0": "6.2194 Å"},
        1e-5,
    ),
)
def zero_temperature_diameter(sigma_hs: float, sigma_slope: float) -> float:
    r"""The constant σ₀ from a diameter and its slope.

    Turns two columns of [Table III](/tables/ben-amotz-1990/3/) into the first constant of
    [eq. 3](/equations/boltzmann-diameter/). The second is
    [$T_0$](/equations/diameter-temperature-scale/).

    Limits: The slope must lie between $-\sigma_\mathrm{hs}/12$ and zero. Near the first limit, as
    for propane, $\sigma_0$ is only a constant of the curve and no real size.
    """
    sigma_0: float = sigma_hs * (sigma_hs / _remainder(sigma_hs, sigma_slope)) ** (1 / 6)
    return sigma_0


@equation(
    "diameter-temperature-scale",
    latex=r"T_0 = T\left(\frac{\sigma_\mathrm{hs} + 12d}{12d}\right)^2,"
    r" \qquad d = T\frac{\partial\sigma_\mathrm{hs}}{\partial T}",
    cites=(Cite("ben-amotz-1990", "C4"),),
    returns=("T_0",),
    symbols=_D,
    corrections=(
        Correction(
            r"T_0 = T\,(\sigma + 12d)/(12d)^2",
            r"T_0 = T\,[(\sigma + 12d)/(12d)]^2",
            "Without the square the right side is not a temperature. With it, eq. 3 gives back the"
            " diameter of every row of Table III; without it, n-hexane gets 5.73 Å for 5.959 Å.",
        ),
    ),
    example=Example(
        f"{_HEXANE}, against a numerical solution of eq. 3 and C1.",
        _HEXANE_DIAMETER,
        {"T_0": "3424.8 K"},
        2e-5,
    ),
)
def diameter_temperature_scale(
    sigma_hs: float, sigma_slope: float, T: float = ROOM_TEMPERATURE
) -> float:
    r"""The constant T₀ from a diameter and its slope.

    Turns two columns of [Table III](/tables/ben-amotz-1990/3/) into the second constant of
    [eq. 3](/equations/boltzmann-diameter/). The first is
    [$\sigma_0$](/equations/zero-temperature-diameter/). A hard molecule has a high $T_0$.

    Limits: It is very sensitive to the slope, and spans five orders of magnitude in the table. Use
    it only with the $\sigma_0$ from the same row.
    """
    return T * (_remainder(sigma_hs, sigma_slope) / (12 * sigma_slope)) ** 2


@equation(
    "limiting-attraction",
    latex=r"\tau_0 = \tau + T\frac{\partial\tau}{\partial T}",
    cites=(Cite("ben-amotz-1990", "C5"),),
    returns=("tau_0",),
    example=Example(
        f"{_HEXANE}: 2017 K less 549 K.", _HEXANE_ATTRACTION, {"tau_0": "1468 K"}, 1e-9
    ),
)
def limiting_attraction(tau: float, tau_slope: float) -> float:
    r"""The constant τ₀ from an attraction parameter and its slope.

    Turns two columns of [Table III](/tables/ben-amotz-1990/3/) into the first constant of
    [eq. 5](/equations/attraction-at-temperature/), the value that τ approaches when hot.

    Limits: It is a long extrapolation. Use it only with the
    [$T_\mathrm{A}$](/equations/attraction-temperature-scale/) from the same row.
    """
    if tau + tau_slope <= 0:
        message = f"T ∂τ/∂T = {tau_slope:.4g} K is below −τ: the attraction would turn negative."
        raise LjcalcError(message, "tau_slope")
    return tau + tau_slope


@equation(
    "attraction-temperature-scale",
    latex=r"T_\mathrm{A} = T\,\frac{-T\,\partial\tau/\partial T}"
    r"{\tau + T\,\partial\tau/\partial T}",
    cites=(Cite("ben-amotz-1990", "C6"),),
    returns=("T_A",),
    example=Example(
        f"{_HEXANE}, against a numerical solution of eq. 5 and C2.",
        _HEXANE_ATTRACTION,
        {"T_A": _HEXANE_CONSTANTS["T_A"]},
        5e-5,
    ),
)
def attraction_temperature_scale(
    tau: float, tau_slope: float, T: float = ROOM_TEMPERATURE
) -> float:
    r"""The temperature scale of the attraction, from τ and its slope.

    Turns two columns of [Table III](/tables/ben-amotz-1990/3/) into the second constant of
    [eq. 5](/equations/attraction-at-temperature/). It is negative where τ grows on heating.

    Limits: Use it only with the [$\tau_0$](/equations/limiting-attraction/) from the same row.
    """
    return -T * tau_slope / limiting_attraction(tau, tau_slope)


@equation(
    "slopes-from-two-temperatures",
    latex=r"\begin{aligned} T_1\frac{\partial\sigma_\mathrm{hs}}{\partial T}"
    r" &= -\frac{\sigma_{\mathrm{hs},1}}{12}\,"
    r"\frac{(\sigma_{\mathrm{hs},1}/\sigma_{\mathrm{hs},2})^6 - 1}{(T_2/T_1)^{1/2} - 1} \\"
    r" T_1\frac{\partial\tau}{\partial T} &= \frac{\tau_2 - \tau_1}{1 - T_1/T_2} \end{aligned}",
    cites=(Cite("ben-amotz-1990", place="section V.A"),),
    returns=("sigma_slope", "tau_slope"),
    example=Example(
        f"{_HEXANE}: the values at 100 °C from eq. 3 and 5 must give back its slopes.",
        {
            **{"T_1": "20 °C", "sigma_hs_1": "5.959 Å", "tau_1": "2017 K"},
            **{"T_2": "100 °C", "sigma_hs_2": "5.93065 Å", "tau_2": "1899.3 K"},
        },
        {"sigma_slope": "-0.1124 Å", "tau_slope": "-549 K"},
        4e-4,
    ),
)
def slopes_from_two_temperatures(
    T_1: float, sigma_hs_1: float, tau_1: float, T_2: float, sigma_hs_2: float, tau_2: float
) -> Slopes:
    r"""Temperature dependence from two temperatures.

    By [eq. 3](/equations/boltzmann-diameter/), $\sigma_\mathrm{hs}^{-6}$ is a straight line in
    $\sqrt{T}$, and by [eq. 5](/equations/attraction-at-temperature/), τ is one in $1/T$. Two
    temperatures fix both lines. The function returns the slopes at $T_1$, in the form of
    [Table III](/tables/ben-amotz-1990/3/).

    Limits: The diameter changes by only about 0.01 Å in 20 K, which is also the scatter between
    sources. Take both temperatures from one source, and far apart.
    """
    if math.isclose(T_1, T_2):
        raise LjcalcError("The two temperatures are the same: give two that differ.", "T_2")
    shrinking = ((sigma_hs_1 / sigma_hs_2) ** 6 - 1) / (math.sqrt(T_2 / T_1) - 1)
    return Slopes(-sigma_hs_1 / 12 * shrinking, (tau_2 - tau_1) / (1 - T_1 / T_2))
