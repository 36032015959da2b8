"""How sets, values and cells are written, the same in every calculator and outlet."""

from ljcalc.calculators.frame.report import Cell, Column, Link
from ljcalc.core.parameters import ALL_PURPOSES, POTENTIALS, Parameters
from ljcalc.core.quantities import quantity
from ljcalc.core.words import error_percent
from ljcalc.data.references import references
from ljcalc.data.set_kinds import set_kind
from ljcalc.equations.conventions import R_MIN_PER_SIGMA
from ljcalc.equations.registry import equation

PAIR_COLUMNS = (Column("σ", "Å", ".3f"), Column("ε/k", "K", ".1f"))
PRODUCT_COLUMN = Column("σ²√(ε/k)", spec=".0f")


def sigma_text(sigma: float) -> str:
    """σ to three decimals, with its unit."""
    return f"{sigma:.3f} Å"


def epsilon_text(epsilon_k: float) -> str:
    """ε/k to at least four digits, with its unit."""
    return f"{epsilon_k:.{1 if epsilon_k >= 100 else 2}f} K"


def pair_text(parameters: Parameters) -> str:
    """Both parameters, for a sentence."""
    return f"σ = {sigma_text(parameters.sigma)} and ε/k = {epsilon_text(parameters.epsilon_k)}"


def error_text(parameters: Parameters) -> str | None:
    """How far the set's viscosities may be out, if that is known."""
    if (error := parameters.viscosity_error) is None:
        return None
    return f"±{error_percent(error)} (90% of cases)"


def conversions(parameters: Parameters) -> list[tuple[str, str]]:
    """σ and ε in the other units and conventions that programs ask for."""
    sigma, epsilon = parameters.sigma, quantity("epsilon_k")
    energies = ("kJ/mol", "J/mol", "kcal/mol", "eV", "cm⁻¹")
    return [
        ("σ", quantity("sigma").show(sigma, "nm", ".4f")),
        ("rₘᵢₙ", sigma_text(R_MIN_PER_SIGMA * sigma)),
        *(("ε", epsilon.show(parameters.epsilon_k, unit, "#.5g")) for unit in energies),
    ]


def provenance(parameters: Parameters) -> list[tuple[str, Cell]]:
    """What travels with a set, as far as it is known."""
    p = parameters
    facts: list[tuple[str, Cell]] = [
        ("Potential", POTENTIALS[p.potential]),
        (
            "Dipole moment",
            f"{p.dipole:.3g} D" if p.potential == "stockmayer" and p.dipole else None,
        ),
        ("Core ratio a", None if p.core is None else f"{p.core:.3f}"),
        ("Source", source_link(p.source) if p.source else None),
        ("Equation", equation_link(p.method) if p.method else None),
        ("Derived from", p.basis),
        ("Made for", ALL_PURPOSES[p.purpose] if p.purpose else None),
        ("Range", range_text(p)),
    ]
    return [(label, value) for label, value in facts if value is not None]


def range_text(parameters: Parameters) -> str | None:
    """The temperatures that a set was made for."""
    if parameters.temperature_range is None:
        return None
    ends = dict.fromkeys(f"{T:.0f}" for T in parameters.temperature_range)
    return f"{'–'.join(ends)} K"


def equation_link(id: str, text: str | None = None) -> Link:
    """A link to an equation's page, by default with its title."""
    return Link(text or equation(id).title, f"equations/{id}/")


def source_link(source: str) -> Link | str:
    """A work's short name, leading to the bibliography."""
    if source not in references():
        return source
    return Link(references()[source].short, f"bibliography/#{source}")


def cell_text(cell: Cell, column: Column | None = None) -> str:
    """A cell as it is read."""
    if isinstance(cell, Link):
        return cell.text
    if isinstance(cell, float | int):
        return format(cell, column.spec if column else "g")
    return cell or ""


def origin(p: Parameters) -> str:
    """A few words that tell a set from the others of its substance."""
    kind = set_kind(p)
    if kind == "own":
        return "Your parameters"
    if kind == "published":
        return references()[str(p.source)].short
    if p.purpose in ("virial", "liquid"):
        return f"ljcalc’s {p.purpose} {'fit' if kind == 'fit' else 'estimate'}"
    if kind == "structure":
        return "ljcalc’s structure model"
    return "ljcalc’s viscosity fit" if kind == "fit" else "ljcalc’s estimate"


def label(p: Parameters) -> str:
    """The origin, for a plot or a table that has no other place to mark a doubtful set."""
    return f"{origin(p)} (doubtful)" if p.doubtful else origin(p)


def described(p: Parameters) -> str:
    """A set in one sentence."""
    dipole = f", with μ = {p.dipole:.3g} D" if p.delta else ""
    return f"{origin(p)}: {pair_text(p)}{dipole} ({POTENTIALS[p.potential]})."


def shown(name: str, value: float, spec: str = "#.4g") -> str:
    """A value of the named quantity in its usual unit, by default to four digits."""
    return signed(quantity(name).show(value, spec=spec))


def signed(number: str) -> str:
    """Give a number a true minus sign."""
    return "−" + number[1:] if number.startswith("-") else number
