"""Collision integrals."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, overload

from ljcalc.core.arrays import Array, Number, Numbers, exp, extremes
from ljcalc.core.equation import Cite, Example, derivation, equation
from ljcalc.core.errors import LjcalcError
from ljcalc.core.quantities import check
from ljcalc.equations.collision_table import (
    DELTA_LIMIT,
    DELTA_REACH,
    PAIRS,
    T_STAR_RANGE,
    T_STAR_REACH,
    evaluate,
)
from ljcalc.equations.collision_table import curve as curve

_COLDEST, _HOTTEST = T_STAR_RANGE


@overload
def collision_integral(T_star: Number, l: int = 2, s: int = 2, delta: float = 0.0) -> float: ...
@overload
def collision_integral(T_star: Numbers, l: int = 2, s: int = 2, delta: float = 0.0) -> Array: ...
def collision_integral(T_star: Any, l: int = 2, s: int = 2, delta: float = 0.0) -> Any:
    """Return a reduced collision integral of the Lennard-Jones or Stockmayer potential.

    The values come from classical scattering, for T* from 0.1 to 1000 and δ up to 2.5. Ω(2,2)*
    governs viscosity and conductivity, and Ω(1,1)* diffusion.

    Args:
        T_star: Reduced temperature kT/ε, one value or an array.
        l: Order of the cross section, from 1 to 4.
        s: Order of the energy moment, from l to 8 − l.
        delta: Largest reduced dipole energy δ_max = μ²/(2εσ³); zero for Lennard-Jones.

    Returns:
        Ω(l,s)*, in the shape of `T_star`.

    Raises:
        LjcalcError: If T* is outside 0.05 to 100 000, or δ is above 10.

    Warns:
        RangeWarning: Between those limits and the table's, where the value is extrapolated.
    """
    # The usual call skips the general checks, which cost ten times as much.
    if isinstance(T_star, float) and _COLDEST <= T_star <= _HOTTEST:
        try:
            return _tabulated(l, s, delta)(T_star)
        except (TypeError, LookupError):
            pass  # the general checks name the fault
    return reduced_collision_integral(T_star, l, s, delta)


@lru_cache(maxsize=256)
def _tabulated(l: int, s: int, delta: float) -> Callable[[float], float]:
    if (l, s) not in PAIRS or not 0 <= delta <= DELTA_LIMIT:
        raise LookupError
    return curve(int(l), int(s), float(delta))


def check_reach(T_stars: tuple[float, ...], delta: float) -> None:
    """Refuse values of T* and δ that are too far from the table to extrapolate to."""
    for T_star in T_stars:
        if not T_STAR_REACH[0] <= T_star <= T_STAR_REACH[1]:
            raise LjcalcError(
                f"T* = {T_star:.4g} is too far outside the collision integrals’ range,"
                f" {_COLDEST:g} to {_HOTTEST:g}. Check the temperature and ε/k.",
                "T_star",
            )
    if delta > DELTA_REACH:
        raise LjcalcError(
            f"δ = {delta:.4g} is too far outside the collision integrals’ range, 0 to"
            f" {DELTA_LIMIT:g}. Check the dipole moment, σ and ε/k.",
            "delta",
        )


derivation(
    "deflection-angle",
    __name__,
    r"""Angle of deflection.

    The angle through which a collision turns the relative velocity of two molecules, by classical
    mechanics. Where the attraction just balances the centrifugal force they orbit each other and
    the angle has no limit. For the Lennard-Jones potential that happens below $E = 0.8\varepsilon$.
    """,
    latex=r"\chi(b, E) = \pi - 2b \int_{r_0}^{\infty}"
    r" \frac{\mathrm{d}r}{r^2 \sqrt{1 - b^2/r^2 - V(r)/E}}",
    cites=(Cite("hirschfelder-1964", place="chapter 8"),),
    quantities=("r",),
    symbols={
        r"\chi": "angle of deflection",
        "b": "impact parameter",
        "E": "kinetic energy of the relative motion",
        "r_0": "distance of closest approach",
        "V": "pair potential",
    },
)

derivation(
    "transport-cross-section",
    __name__,
    r"""Reduced transport cross section.

    Sums the [deflections](/equations/deflection-angle/) over all impact parameters at one energy.
    The order $l = 1$ measures the loss of momentum along the path, and $l = 2$ the turning of
    energy into other directions. The factor in front makes it 1 for hard spheres of diameter σ.
    """,
    latex=r"Q^{(l)*}(E) = \frac{2}{\sigma^2}\left[1 - \frac{1 + (-1)^l}{2(1 + l)}\right]^{-1}"
    r" \int_0^\infty (1 - \cos^l \chi)\, b\, \mathrm{d}b",
    cites=(Cite("hirschfelder-1964", place="chapter 8"),),
    quantities=("sigma", "l"),
    symbols={
        "Q^{(l)*}": "reduced cross section",
        r"\chi": "angle of deflection",
        "b": "impact parameter",
        "E": "kinetic energy of the relative motion",
    },
)


@equation(
    "reduced-collision-integral",
    latex=r"\Omega^{(l,s)*} = \frac{1}{(s + 1)!} \int_0^\infty"
    r" \mathrm{e}^{-x} x^{s+1} \left\langle Q^{(l)*}(xkT) \right\rangle \mathrm{d}x",
    cites=(Cite("hirschfelder-1964", place="chapter 8"), Cite("monchick-1961")),
    returns=("Omega",),
    arrays=True,
    ranges={"T_star": T_STAR_RANGE, "delta": (0.0, DELTA_LIMIT)},
    symbols={
        "Q^{(l)*}": "reduced cross section",
        "x": "collision energy in units of kT",
        r"\langle\;\rangle": "mean over the orientations of two dipoles",
    },
    example=Example(
        "$\\Omega^{(2,2)*}$ of the Lennard-Jones potential at $T^* = 1$, from Bird’s Table E.2.",
        {"T_star": "1"},
        {"Omega": "1.593"},
        4e-4,
    ),
)
def reduced_collision_integral(T_star: float, l: int = 2, s: int = 2, delta: float = 0.0) -> float:
    r"""Reduced collision integral.

    The thermal mean of a [cross section](/equations/transport-cross-section/): how much more
    effective the collisions are than those of hard spheres of diameter σ. For polar molecules the
    dipoles are held fixed during a collision and every orientation counts equally, as Monchick and
    Mason proposed. ljcalc [computes the integrals](/collision-integrals/) from first principles for
    $l \le s \le 8 - l$ and stores them as splines. `ljcalc.collision_integral` gives the same
    values faster.

    Limits: Classical mechanics fails for helium and hydrogen when cold, and below about
    $T^* = 0.3$ bound pairs matter for any gas. Outside the table the value is extrapolated with a
    warning, as far as $T^* = 0.05$ or $10^5$ and $\delta_\mathrm{max} = 10$.
    """
    if (check("l", l), check("s", s)) not in PAIRS:
        raise LjcalcError(
            f"(l, s) = ({l:g}, {s:g}) is not tabulated: use whole numbers with l ≤ s ≤ 8 − l.", "s"
        )
    delta = check("delta", delta)  # one number: each δ has its own curve
    check_reach(extremes(T_star), delta)
    omega: float = evaluate(T_star, int(l), int(s), delta)
    return omega


@equation(
    "neufeld-viscosity",
    latex=r"\Omega^{(2,2)*} = \frac{1.16145}{T^{*0.14874}} + \frac{0.52487}{\exp(0.77320\,T^*)}"
    r" + \frac{2.16178}{\exp(2.43787\,T^*)}",
    cites=(Cite("bird-2002", "E.2-1"),),
    credit="neufeld-1972",
    returns=("Omega_22",),
    arrays=True,
    ranges={"T_star": (0.3, 100.0)},
    example=Example("$T^* = 2$ in Bird’s Table E.2.", {"T_star": "2"}, {"Omega_22": "1.176"}, 1e-3),
)
def neufeld_viscosity(T_star: float) -> float:
    r"""Neufeld’s fit of the collision integral for viscosity.

    A closed form for the Lennard-Jones $\Omega^{(2,2)*}$, which also serves thermal conductivity
    and the collision frequencies of master-equation codes. It stands in for
    [Table E.2](/tables/bird-2002/2/). The original has one more term, a small sine.

    Limits: Non-polar molecules only. The [calculator](/calculators/collision-integrals/) plots its
    error, which grows quickly outside its range. ljcalc’s properties use the
    [computed integral](/equations/reduced-collision-integral/) instead.
    """
    omega: float = (
        1.16145 / T_star**0.14874
        + 0.52487 * exp(-0.77320 * T_star)
        + 2.16178 * exp(-2.43787 * T_star)
    )
    return omega


@equation(
    "neufeld-diffusion",
    latex=r"\begin{aligned} \Omega^{(1,1)*} = {} & \frac{1.06036}{T^{*0.15610}}"
    r" + \frac{0.19300}{\exp(0.47635\,T^*)} \\ & + \frac{1.03587}{\exp(1.52996\,T^*)}"
    r" + \frac{1.76474}{\exp(3.89411\,T^*)} \end{aligned}",
    cites=(Cite("bird-2002", "E.2-2"),),
    credit="neufeld-1972",
    returns=("Omega_11",),
    arrays=True,
    ranges={"T_star": (0.3, 100.0)},
    example=Example("$T^* = 2$ in Bird’s Table E.2.", {"T_star": "2"}, {"Omega_11": "1.075"}, 1e-3),
)
def neufeld_diffusion(T_star: float) -> float:
    r"""Neufeld’s fit of the collision integral for diffusion.

    A closed form for the Lennard-Jones $\Omega^{(1,1)*}$. It stands in for
    [Table E.2](/tables/bird-2002/2/). For two gases, reduce the temperature with the well depth of
    the [unlike pair](/equations/lorentz-berthelot/).

    Limits: Non-polar molecules only. The [calculator](/calculators/collision-integrals/) plots its
    error, which grows quickly outside its range. ljcalc’s properties use the
    [computed integral](/equations/reduced-collision-integral/) instead.
    """
    omega: float = (
        1.06036 / T_star**0.15610
        + 0.19300 * exp(-0.47635 * T_star)
        + 1.03587 * exp(-1.52996 * T_star)
        + 1.76474 * exp(-3.89411 * T_star)
    )
    return omega
