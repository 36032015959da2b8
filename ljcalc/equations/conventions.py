"""Conventions and reduced units."""

from typing import NamedTuple

from ljcalc.core.constants import ANGSTROM, AVOGADRO, BOLTZMANN, GAS_CONSTANT
from ljcalc.core.equation import Cite, Example, equation
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters

R_MIN_PER_SIGMA = 2 ** (1 / 6)

# Each unit is σᵃ εᵇ mᶜ in SI, times a factor that gives the quantity's own unit: a, b, c, factor.
REDUCED_UNITS: dict[str, tuple[float, float, float, float]] = {
    "T": (0, 1, 0, 1 / BOLTZMANN),
    "P": (-3, 1, 0, 1),
    "density": (-3, 0, 1, 1),
    "molar_density": (-3, 0, 0, 1 / AVOGADRO),
    "r": (1, 0, 0, 1 / ANGSTROM),
    "energy_k": (0, 1, 0, 1 / BOLTZMANN),
    "time": (1, -0.5, 0.5, 1),
    "viscosity": (-2, 0.5, 0.5, 1),
    "thermal_conductivity": (-2, 0.5, -0.5, BOLTZMANN),
    "diffusion_coefficient": (1, 0.5, -0.5, 1),
    "surface_tension": (-2, 1, 0, 1),
}

_ARGON = {"sigma": "3.33 Å", "epsilon_k": "136.5 K"}
_ARGON_COEFFICIENTS = {"C6": "6.190023e-3", "C12": "8.440295e-6"}


class Coefficients(NamedTuple):
    """C₆ [kJ/mol·nm⁶] and C₁₂ [kJ/mol·nm¹²]."""

    C6: float
    C12: float


@equation(
    "power-coefficients",
    latex=r"V(r) = \frac{C_{12}}{r^{12}} - \frac{C_6}{r^6},"
    r"\qquad C_6 = 4\varepsilon\sigma^6, \quad C_{12} = 4\varepsilon\sigma^{12}",
    cites=(Cite("gromacs", place="parameter files"),),
    returns=("C6", "C12"),
    units={"sigma": "nm", "epsilon_k": "kJ/mol"},
    example=Example(
        "Argon with the parameters of GRI-Mech 3.0, by direct arithmetic.",
        _ARGON,
        _ARGON_COEFFICIENTS,
        1e-6,
    ),
)
def power_coefficients(sigma: float, epsilon_k: float) -> Coefficients:
    r"""C₆ and C₁₂ from σ and ε.

    The [Lennard-Jones potential](/equations/lennard-jones/) as two inverse powers, the form that
    GROMACS reads under combination rule 1. Other programs call the coefficients B and A. The
    [converter](/calculators/convert/) gives them in other units.

    Limits: This $C_6$ is an effective value. It can be twice the true dispersion
    coefficient, because it also stands in for the higher terms.
    """
    depth, sixth = 4e-3 * GAS_CONSTANT * epsilon_k, (sigma / 10) ** 6
    return Coefficients(depth * sixth, depth * sixth**2)


@equation(
    "parameters-from-coefficients",
    latex=r"\sigma = \left(\frac{C_{12}}{C_6}\right)^{1/6},"
    r"\qquad \varepsilon = \frac{C_6^2}{4C_{12}}",
    cites=(Cite("gromacs", place="parameter files"),),
    returns=("sigma", "epsilon_k"),
    units={"sigma": "nm", "epsilon_k": "kJ/mol"},
    example=Example(
        "Argon with the parameters of GRI-Mech 3.0, by direct arithmetic.",
        _ARGON_COEFFICIENTS,
        _ARGON,
        1e-6,
    ),
)
def parameters_from_coefficients(C6: float, C12: float) -> Parameters:
    """σ and ε from C₆ and C₁₂.

    The inverse of [the power form](/equations/power-coefficients/), for reading a force field that
    lists the two coefficients.

    Limits: A line of a GROMACS topology does not show which form it has: under combination rules 2
    and 3 the same two columns already hold σ and ε.
    """
    epsilon_k = C6**2 / (4e-3 * GAS_CONSTANT * C12)
    return Parameters(10 * (C12 / C6) ** (1 / 6), epsilon_k, method="parameters-from-coefficients")


@equation(
    "reduced-unit",
    latex=r"\begin{gathered} X^* = \frac{X}{[X]}, \qquad [r] = \sigma, \quad [V] = \varepsilon,"
    r" \quad [T] = \frac{\varepsilon}{k}, \quad [t] = \sigma\sqrt{\frac{m}{\varepsilon}} \\"
    r" [P] = \frac{\varepsilon}{\sigma^3}, \quad [\rho] = \frac{m}{\sigma^3},"
    r" \quad [\rho_\mathrm{m}] = \frac{1}{N_\mathrm{A}\sigma^3},"
    r" \quad [\gamma] = \frac{\varepsilon}{\sigma^2} \\"
    r" [\eta] = \frac{\sqrt{m\varepsilon}}{\sigma^2},"
    r" \quad [\lambda] = \frac{k}{\sigma^2}\sqrt{\frac{\varepsilon}{m}},"
    r" \quad [D] = \sigma\sqrt{\frac{\varepsilon}{m}} \end{gathered}",
    cites=(Cite("lammps", place="units command"),),
    returns=("unit_size",),
    quantities=("reduced_value", *REDUCED_UNITS),
    choices={"quantity": tuple(REDUCED_UNITS)},
    symbols={"m": "mass of one molecule"},
    example=Example(
        "The unit of time of argon, in seconds, by direct arithmetic.",
        {"quantity": "time", "sigma": "3.405 Å", "epsilon_k": "119.8 K", "molar_mass": "39.948"},
        {"unit_size": "2.156e-12"},
        3e-4,
    ),
)
def reduced_unit(
    quantity: str, sigma: float, epsilon_k: float, molar_mass: float | None = None
) -> float:
    """Reduced units.

    With σ, ε and the mass of a molecule as units, every Lennard-Jones fluid is the same fluid, so
    one simulation serves them all. Divide a real value by its unit to reduce it, and multiply to
    go back: `ljcalc.to_reduced` and `ljcalc.from_reduced` do so. Boltzmann’s constant becomes 1,
    so for ε/k = 119.8 K, 298 K is $T^* = 2.487$.

    Limits: Some authors put a factor of 48 into the unit of time, or reduce lengths by
    $r_\\mathrm{min}$. The real values are only as good as the parameters.
    """
    length, energy, mass, factor = REDUCED_UNITS[quantity]
    size: float = factor * (sigma * ANGSTROM) ** length * (BOLTZMANN * epsilon_k) ** energy
    if not mass:
        return size
    if molar_mass is None:
        raise LjcalcError(f"The reduced unit of {quantity} needs the molar mass.", "molar_mass")
    return size * float((1e-3 * molar_mass / AVOGADRO) ** mass)
