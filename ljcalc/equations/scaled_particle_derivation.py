"""Scaled particle theory: the work of interaction."""

from ljcalc.core.equation import Cite, Correction, derivation

_PAIR = {r"\sigma_{12}": "mean of the diameters of solvent (1) and solute (2)"}
_DENSITY = {r"\rho_N": "number density of the solvent"}
_MOLAR = {
    r"\bar G_\mathrm{i}": "partial molar Gibbs energy of interaction",
    r"N_\mathrm{A}": "Avogadro constant",
}
_ENERGY = {r"\varepsilon_\mathrm{i}(r)": "energy of the solute with one solvent molecule"}
_DISPERSION = {r"C_\mathrm{dis}": "dispersion constant"}
_INDUCTION = {r"C_\mathrm{ind}": "induction constant"}
_ORIENTATION = {r"C_\mathrm{dip}": "dipole–dipole constant"}
_CONSTANTS = _DISPERSION | _INDUCTION | _ORIENTATION
_WORK = {r"W_\mathrm{i}": "work of interaction"}
_DEPTH = {r"\varepsilon_{12}": "geometric mean of the two well depths"}
_POLAR = ("dipole_1", "dipole_2", "polarizability_1", "polarizability_2")
_PACKING = {"y": "packing fraction of spheres of diameter σ₁₂ at the solvent’s number density"}

INDUCTION_CORRECTION = Correction(
    r"\alpha_1^2\mu_2^2 + \alpha_2^2\mu_1^2",
    r"\alpha_1\mu_2^2 + \alpha_2\mu_1^2",
    "With α squared the term is not an energy. Eq. 8 and 10 have the first power, and only that"
    " leads to eq. 15.",
)

derivation(
    "solvation-integral",
    __name__,
    r"""Gibbs energy of a solute’s attraction.

    Scaled particle theory dissolves a molecule in two steps: it opens a cavity among hard spheres,
    and then switches on the attraction. This is the second step: the
    [pair energy](/equations/solvation-pair-energy/), summed over all the solvent around the cavity.

    Limits: The theory does not supply $g$, so the paper sets it to 1 outside the cavity. That
    ignores the crowded first shell, and underestimates the attraction in a dense liquid.
    """,
    latex=r"\bar G_\mathrm{i} = N_\mathrm{A}\int \varepsilon_\mathrm{i}(r)\,"
    r"4\pi r^2\rho_N\,g(\sigma_2, r)\,\mathrm{d}r",
    cites=(Cite("tahery-2007", "1"),),
    credit="pierotti-1976",
    quantities=("r", "sigma_2"),
    symbols=_MOLAR | _ENERGY | _DENSITY | {"g": "radial distribution of solvent about the solute"},
)

derivation(
    "solvation-pair-energy",
    __name__,
    r"""Pair energy of polar, polarizable molecules.

    A [Lennard-Jones potential](/equations/lennard-jones/), written with its
    [dispersion constant](/equations/dispersion-constant/), and two more attractions that also fall
    as the sixth power: [induction](/equations/induction-constant/), and
    [dipoles averaged over their orientations](/equations/dipole-constant/).
    """,
    latex=r"\varepsilon_\mathrm{i}(r) = -C_\mathrm{dis}\left(\frac{1}{r^6}"
    r" - \frac{\sigma_{12}^6}{r^{12}}\right) - \frac{C_\mathrm{ind} + C_\mathrm{dip}}{r^6}",
    cites=(Cite("tahery-2007", "2"),),
    credit="pierotti-1976",
    quantities=("r",),
    symbols=_ENERGY | _CONSTANTS | _PAIR,
    corrections=(
        Correction(
            r"(C_\mathrm{ind} + C_\mathrm{dip})\,\sigma\,(1/r)^6",
            r"(C_\mathrm{ind} + C_\mathrm{dip})\,(1/r)^6",
            "With the factor σ the term is not an energy, and eq. 3 and 4 do not have it.",
        ),
    ),
)

derivation(
    "uniform-solvent-integral",
    __name__,
    r"""The attraction of a uniform solvent.

    [Eq. 1](/equations/solvation-integral/) with [eq. 2](/equations/solvation-pair-energy/)
    put in, no solvent inside $\sigma_{12}$, and solvent of the bulk density everywhere beyond it.
    """,
    latex=r"\begin{aligned} \bar G_\mathrm{i} = &-N_\mathrm{A}\int_{\sigma_{12}}^\infty"
    r" C_\mathrm{dis}\left(\frac{1}{r^6} - \frac{\sigma_{12}^6}{r^{12}}\right)"
    r"4\pi r^2\rho_N\,\mathrm{d}r \\ &- N_\mathrm{A}\int_{\sigma_{12}}^\infty"
    r"\frac{C_\mathrm{ind} + C_\mathrm{dip}}{r^6}\,4\pi r^2\rho_N\,\mathrm{d}r \end{aligned}",
    cites=(Cite("tahery-2007", "3"),),
    quantities=("r",),
    symbols=_MOLAR | _CONSTANTS | _PAIR | _DENSITY,
    corrections=(
        Correction(
            r"\int_0^{\sigma_{12}}",
            r"\int_{\sigma_{12}}^{\infty}",
            "From zero the integrals diverge. From σ₁₂ to infinity they give eq. 4.",
        ),
    ),
)

derivation(
    "solvation-energy",
    __name__,
    r"""The attraction, integrated.

    The value of [eq. 3](/equations/uniform-solvent-integral/). Each sixth-power term brings a
    factor of 4/3. The repulsive tail beyond $\sigma_{12}$ takes back a third of the dispersion,
    which leaves 8/9.
    """,
    latex=r"\bar G_\mathrm{i} = -\frac{N_\mathrm{A}\pi\rho_N}{\sigma_{12}^3}"
    r"\left(\frac89 C_\mathrm{dis} + \frac43 C_\mathrm{ind} + \frac43 C_\mathrm{dip}\right)",
    cites=(Cite("tahery-2007", "4"),),
    credit="pierotti-1976",
    symbols=_MOLAR | _CONSTANTS | _PAIR | _DENSITY,
)

derivation(
    "reduced-solvation-energy",
    __name__,
    r"""The attraction in terms of three energies.

    [Eq. 4](/equations/solvation-energy/) again, with the density and the diameter gathered into
    [one energy for each kind of force](/equations/solvation-energy-scale/). The paper takes this
    Gibbs energy to be the work of switching the attraction on.

    Limits: As written, the energies are per mole and $kT$ is per molecule. The divisor is the same
    on both sides, so nothing follows from that, and [eq. 10](/equations/interaction-work/) is per
    molecule throughout.
    """,
    latex=r"\frac{\bar G_\mathrm{i}}{kT} = \frac{W_\mathrm{i}}{kT}"
    r" = -\frac{16}{3}\,\frac{\varepsilon^*_\mathrm{dis}}{kT}"
    r" - 8\,\frac{\varepsilon^*_\mathrm{ind} + \varepsilon^*_\mathrm{dip}}{kT}",
    cites=(Cite("tahery-2007", "5"),),
    quantities=("T",),
    symbols={
        r"\bar G_\mathrm{i}": _MOLAR[r"\bar G_\mathrm{i}"],
        r"\varepsilon^*_j": "molar energy scale of dispersion, induction or the dipoles",
    }
    | _WORK,
)

derivation(
    "solvation-energy-scale",
    __name__,
    r"""Energy scale of each force.

    Defines the energies in [eq. 5](/equations/reduced-solvation-energy/). Each is the molar energy
    of that force at contact, $N_\mathrm{A}C_j/\sigma_{12}^6$, times a packing fraction.
    """,
    latex=r"\varepsilon^*_j = \frac{\pi\rho_N C_j N_\mathrm{A}}{6\sigma_{12}^3}",
    cites=(Cite("tahery-2007", "6"),),
    symbols={
        r"\varepsilon^*_j": "molar energy scale of force j",
        "C_j": "dispersion, induction or dipole–dipole constant",
        r"N_\mathrm{A}": "Avogadro constant",
    }
    | _PAIR
    | _DENSITY,
)

derivation(
    "dispersion-constant",
    __name__,
    r"""Dispersion constant of an unlike pair.

    The coefficient of $r^{-6}$ in the Lennard-Jones potential, with the Lorentz–Berthelot rules:
    the arithmetic mean of the diameters and the geometric mean of the well depths.

    Limits: The geometric mean overstates the attraction of very unlike molecules, such as a
    hydrocarbon and a fluorocarbon.
    """,
    latex=r"C_\mathrm{dis} = 4\varepsilon_{12}\sigma_{12}^6"
    r" = 4\sqrt{\varepsilon_1\varepsilon_2}\left(\frac{\sigma_1 + \sigma_2}{2}\right)^6",
    cites=(Cite("tahery-2007", "7"),),
    quantities=("sigma_1", "sigma_2", "epsilon_k_1", "epsilon_k_2"),
    symbols=_DISPERSION | _PAIR | _DEPTH,
)

derivation(
    "induction-constant",
    __name__,
    r"""Induction constant.

    Debye’s attraction: each molecule’s dipole polarises the other, and is drawn to the dipole that
    it has induced. The constant is averaged over orientations, and in Gaussian units.
    """,
    latex=r"C_\mathrm{ind} = \mu_1^2\alpha_2 + \mu_2^2\alpha_1",
    cites=(Cite("tahery-2007", "8"),),
    quantities=_POLAR,
    symbols=_INDUCTION,
)

derivation(
    "dipole-constant",
    __name__,
    r"""Dipole–dipole constant.

    Keesom’s attraction: two rotating dipoles spend a little more time in the orientations that
    attract, and less so the hotter they are. The constant is in Gaussian units.

    Limits: It assumes that the dipole energy is well below $kT$, which fails for small, strongly
    polar molecules. It is the mean energy; the Gibbs energy of orientation is half as large.
    """,
    latex=r"C_\mathrm{dip} = \frac23\,\frac{\mu_1^2\mu_2^2}{kT}",
    cites=(Cite("tahery-2007", "9"),),
    quantities=("dipole_1", "dipole_2", "T"),
    symbols=_ORIENTATION,
)

_BRACKET = (
    r"\left[\frac{64}{3}\varepsilon_{12} + \frac{8}{\sigma_{12}^6}\left(\alpha_1\mu_2^2"
    r" + \alpha_2\mu_1^2 + \frac{2\mu_1^2\mu_2^2}{3kT}\right)\right]"
)

derivation(
    "interaction-work",
    __name__,
    r"""Work of interaction for one cavity.

    [Eq. 5](/equations/reduced-solvation-energy/) for one molecule, with the three constants put in.
    The attraction is proportional to the solvent’s density, as in van der Waals’ theory.
    """,
    latex=r"W_\mathrm{i} = -y" + _BRACKET,
    cites=(Cite("tahery-2007", "10"),),
    quantities=(*_POLAR, "T"),
    symbols=_WORK | _PACKING | _PAIR | _DEPTH,
    corrections=(
        Correction(
            r"y = \pi\rho\sigma_{12}^6/6",
            r"y = \pi\rho\sigma_{12}^3/6",
            "A packing fraction has no unit, and both tables of the paper follow from the cube.",
        ),
    ),
)

derivation(
    "surface-work",
    __name__,
    r"""Surface tension as work per area of a cavity.

    The paper’s central assumption: the surface tension of a liquid is the work of making a cavity
    for one molecule, [repulsive](/equations/cavity-surface-tension/) and
    [attractive](/equations/interaction-surface-tension/), divided by the cavity’s area.

    Limits: A cavity the size of a molecule is not a flat surface, and the attractive work grows
    with its volume rather than its area. The vapour on the other side does not appear.
    """,
    latex=r"\gamma = \frac{W_\mathrm{cav} + W_\mathrm{i}}{A_\mathrm{cav}}"
    r" = \gamma_\mathrm{cav} + \gamma_\mathrm{i}",
    cites=(Cite("tahery-2007", "11"),),
    quantities=("surface_tension",),
    symbols={
        r"W_\mathrm{cav}": "surface part of the work of opening the cavity",
        r"A_\mathrm{cav}": "area of the cavity, 4πσ₁₂²",
        r"\gamma_\mathrm{cav},\ \gamma_\mathrm{i}": "repulsive and attractive parts of γ",
    }
    | _WORK,
)

derivation(
    "interaction-surface-tension",
    __name__,
    r"""Attractive part of the surface tension.

    [The work of interaction](/equations/interaction-work/) divided by the area of the cavity. It is
    always negative, and it is what Tahery and Modarress add to
    [the hard-sphere result](/equations/cavity-surface-tension/).
    """,
    latex=r"\gamma_\mathrm{i} = -\frac{y}{4\pi\sigma_{12}^2}" + _BRACKET,
    cites=(Cite("tahery-2007", "13"),),
    quantities=(*_POLAR, "T"),
    symbols={r"\gamma_\mathrm{i}": "attractive part of the surface tension"}
    | _PACKING
    | _PAIR
    | _DEPTH,
    corrections=(INDUCTION_CORRECTION,),
)
