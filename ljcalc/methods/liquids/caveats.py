"""The wording of every caveat about a liquid."""

from ljcalc.core.caveats import caveat
from ljcalc.core.constants import BAR
from ljcalc.core.quantities import quantity


@caveat("liquid-route")
def route_chosen(reason: str) -> str:
    return reason


@caveat("liquid-route-failed")
def route_failed(basis: str) -> str:
    return f"The {basis} give no physical result. Choose that route to see why."


@caveat("liquid-temperature-assumed")
def temperature_assumed() -> str:
    return "No temperature was given, so the density was taken to be for 20 °C."


@caveat("liquid-correlation")
def correlation() -> str:
    return (
        "This comes from a correlation. Expect an error of 1 to 2% in the diameter and 10 to 20% in"
        " the attraction, and more for water and the lower alcohols."
    )


@caveat("liquid-far-from-room")
def far_from_room(T: float) -> str:
    return f"The correlations for the diameter and τ hold at 20 °C, far from T = {T:.5g} K."


@caveat("liquid-beyond-slopes")
def beyond_slopes(T: float, measured_at: float, reach: float) -> str:
    return (
        f"T = {T:.5g} K is more than {reach:g} K from {measured_at:.5g} K, where the diameter, τ"
        " and their slopes were found."
    )


@caveat("liquid-slopes-unphysical")
def slopes_unphysical(sigma_slope: float, tau_slope: float) -> str:
    return (
        f"The slopes T ∂σₕₛ/∂T = {sigma_slope:.3g} Å and T ∂τ/∂T = {tau_slope:.4g} K do not fit the"
        " equations for other temperatures. The data may be too close in temperature, or from"
        " different sources."
    )


@caveat("liquid-constant-doubtful")
def constant_doubtful(name: str, substance: str) -> str:
    return f"The catalogue’s {quantity(name).title} of {substance} fails a check: see its page."


@caveat("liquid-small-molecule")
def small_molecule() -> str:
    return (
        "For so small a molecule the critical volume can give too small a diameter: the density of"
        " ammonia comes out 25% too high, and that of water over 50%."
    )


@caveat("liquid-density-from-critical-volume")
def density_from_critical_volume() -> str:
    return (
        "At 20 °C such densities are within 3% of the CRC Handbook’s for half of its liquids, and"
        " within 9% in 90% of cases. One measured density helps most."
    )


@caveat("liquid-pressure-untested")
def pressure_untested(P: float) -> str:
    return f"P = {P / BAR:.5g} bar is above the 10 kbar to which the equation was tested."


@caveat("liquid-above-boiling-point")
def above_boiling_point(Tb: float) -> str:
    return (
        f"The substance boils at {Tb:.4g} K and may be a gas here. The result is for the liquid"
        " wherever the equation has one, and is rough for a gas."
    )


@caveat("liquid-near-critical")
def near_critical(Tc: float) -> str:
    return (
        f"With Tc = {Tc:.4g} K the substance may be a gas or nearly critical here, where the result"
        " can be wrong by any factor."
    )


@caveat("liquid-table-footnote")
def footnote(text: str) -> str:
    return text


@caveat("liquid-table-doubtful")
def doubtful_row(table: str, evidence: str) -> str:
    return f"A value in Table {table} is doubtful. {evidence}"


@caveat("scaled-particle-sigma-is-input")
def sigma_is_input() -> str:
    return "σ is an input of the theory, not a result."


@caveat("scaled-particle-no-dipole")
def no_dipole() -> str:
    return "No dipole moment was given, so the molecule was taken as non-polar."


@caveat("scaled-particle-large-dipole")
def large_dipole(dipole: float, largest: float) -> str:
    return f"μ = {dipole:.3g} D is above {largest} D, the most that the paper tests."


@caveat("scaled-particle-published-depth")
def published_depth(epsilon_k: float) -> str:
    return f"Table 1 has {epsilon_k:g} K."


@caveat("surface-tension-poor")
def poor_surface_tension() -> str:
    return (
        "This theory predicts surface tension poorly. Near the critical point it is up to six times"
        " too high, and at room temperature it can be 40% too low."
    )


@caveat("surface-tension-of-cavity")
def cavity() -> str:
    return (
        "For a solute this is the work of making its cavity, over the cavity’s area. It is not the"
        " surface tension of a solution, and the paper does not test it."
    )
