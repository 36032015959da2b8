"""σ and ε/k, with everything that must travel with them."""

from dataclasses import KW_ONLY, dataclass, field

from ljcalc.core.caveats import as_caveat
from ljcalc.core.constants import DEBYE_SQUARED
from ljcalc.core.errors import LjcalcError, check_choice
from ljcalc.core.notebook import html_table
from ljcalc.core.quantities import check, is_array, quantity
from ljcalc.core.words import error_percent

POTENTIALS = {"lennard-jones": "Lennard-Jones", "stockmayer": "Stockmayer", "nain": "Nain’s eq. 11"}
PURPOSES = {
    "transport": "dilute-gas transport",
    "virial": "second virial coefficients",
    "liquid": "liquids and dense fluids",
}
# An atom type is no set of a substance: it never stands in for one, nor one for it.
FORCE_FIELD = "force-field"
ALL_PURPOSES = PURPOSES | {FORCE_FIELD: "atoms in molecular simulations"}


@dataclass(frozen=True)
class Parameters:
    """A set of potential parameters, with where it came from and what it is good for.

    Attributes:
        sigma: Collision diameter σ [Å].
        epsilon_k: Well depth ε/k [K].
        molar_mass: Molar mass [g/mol].
        dipole: Dipole moment [D]. It enters properties only if the potential is Stockmayer's.
        polarizability: Polarizability volume [Å³].
        potential: "lennard-jones", "stockmayer" or "nain".
        core: The ratio a of Nain's eq. 11, for that potential alone.
        name: The substance.
        source: The id of the publication or database, as in the bibliography.
        method: The id of the equation that gave the values, if one did.
        basis: What the values were derived from, in words.
        purpose: "transport", "virial", "liquid" or "force-field"; None if it is not tied to one.
        temperature_range: The temperatures [K] that the set was made for.
        viscosity_error: The expected error of its viscosities, as a fraction (90% of cases).
        doubtful: Whether there is cause to distrust the values; the notes say why.
        reason: Why ljcalc chose this set or method, if it did.
        notes: Assumptions and caveats, a sentence each, with a stable `.code`.
        key: What identifies its substance, whatever the `name`: the slug in the catalogue, or
            "smiles:" and a SMILES. Without one, a set is of the substance that it is named after.

    Anything unknown is None.
    """

    sigma: float
    epsilon_k: float
    _: KW_ONLY
    molar_mass: float | None = None
    dipole: float | None = None
    polarizability: float | None = None
    potential: str = "lennard-jones"
    core: float | None = None
    name: str | None = None
    source: str | None = None
    method: str | None = None
    basis: str | None = None
    purpose: str | None = None
    temperature_range: tuple[float, float] | None = None
    viscosity_error: float | None = None
    doubtful: bool = False
    reason: str | None = None
    notes: tuple[str, ...] = ()
    key: str | None = field(default=None, compare=False)

    def __post_init__(self) -> None:
        values = vars(self)  # the class is frozen
        for name in ("sigma", "epsilon_k"):
            values[name] = quantity(name).check(values[name])
        for name in ("molar_mass", "dipole", "polarizability", "core"):
            if values[name] is not None:
                values[name] = quantity(name).check(values[name])
        if self.temperature_range is not None:
            given = self.temperature_range if is_array(self.temperature_range) else ()
            ends = tuple(sorted(check("T", T) for T in given))
            if len(ends) != 2:
                raise LjcalcError("temperature_range takes two temperatures.", "temperature_range")
            values["temperature_range"] = ends
        notes = (self.notes,) if isinstance(self.notes, str) else self.notes
        values["notes"] = tuple(map(as_caveat, notes))
        check_choice("potential", self.potential, POTENTIALS)
        if self.purpose is not None:
            check_choice("purpose", self.purpose, ALL_PURPOSES)
        if (self.potential == "nain") != (self.core is not None):
            raise LjcalcError("core goes with potential='nain', and with no other.", "core")

    @property
    def delta(self) -> float:
        """The reduced dipole energy δ_max of a Stockmayer set; zero for any other."""
        if self.potential != "stockmayer":
            return 0.0
        if self.dipole is None:
            raise LjcalcError("Stockmayer parameters need their dipole moment.", "dipole")
        return dipole_energy(self.dipole, self.sigma, self.epsilon_k)

    def __repr__(self) -> str:
        shown = [
            f"{name}={value!r}"
            for name, value in vars(self).items()
            if name != "key" and (value or type(value) is float)
        ]
        return f"Parameters({', '.join(shown)})"

    def _repr_html_(self) -> str:
        error = self.viscosity_error
        expected = None if error is None else f"±{error_percent(error)} (90% of cases)"
        rows = [
            ("σ (Å)", self.sigma),
            ("ε/k (K)", self.epsilon_k),
            ("Potential", POTENTIALS[self.potential]),
            ("Dipole moment (D)", self.dipole),
            ("Core ratio a", self.core),
            ("Polarizability (Å³)", self.polarizability),
            ("Molar mass (g/mol)", self.molar_mass),
            ("Expected viscosity error", expected),
            ("Made for", ALL_PURPOSES.get(self.purpose or "")),
            ("Range (K)", " to ".join(f"{T:g}" for T in self.temperature_range or ()) or None),
            ("Source", self.source),
            ("Derived from", self.basis),
            ("Why this set", self.reason),
        ]
        title = (self.name or "Parameters") + (" (doubtful)" if self.doubtful else "")
        return html_table(title, [row for row in rows if row[1] is not None], notes=self.notes)


def dipole_energy(dipole: float, sigma: float, epsilon_k: float) -> float:
    """δ = μ²/(2εσ³), from μ [D], σ [Å] and ε/k [K]."""
    return DEBYE_SQUARED * dipole**2 / (2 * epsilon_k * sigma**3)
