"""How sets and values are named and written, the same in every calculator."""

from ljcalc.calculators.frame import wording
from ljcalc.calculators.frame.report import Column
from ljcalc.core.parameters import POTENTIALS, Parameters
from ljcalc.core.quantities import quantity
from ljcalc.data.references import references

PAIR_COLUMNS = (Column("σ", "Å", ".3f"), Column("ε/k", "K", ".1f"))
PRODUCT_COLUMN = Column("σ²√(ε/k)", spec=".0f")


def origin(p: Parameters) -> str:
    """A few words that tell a set from the others of its substance."""
    if p.source is None:
        return "Your parameters"
    if p.source != "ljcalc":
        return references()[p.source].short
    is_virial = p.purpose == "virial"
    if p.method:
        return "ljcalc’s virial estimate" if is_virial else "ljcalc’s estimate"
    return "ljcalc’s virial fit" if is_virial else "ljcalc’s viscosity fit"


def label(p: Parameters) -> str:
    """The origin, for a plot or a table that has no other place to mark a doubtful set."""
    return origin(p) + " (doubtful)" * p.doubtful


def described(p: Parameters) -> str:
    """A set in one sentence."""
    dipole = f", with μ = {p.dipole:.3g} D" if p.delta else ""
    return f"{origin(p)}: {wording.pair_text(p)}{dipole} ({POTENTIALS[p.potential]})."


def shown(name: str, value: float, spec: str = "#.4g") -> str:
    """A value of the named quantity in its usual unit, by default to four digits."""
    return signed(quantity(name).show(value, spec=spec))


def signed(number: str) -> str:
    """Give a number a true minus sign."""
    return "−" + number[1:] if number.startswith("-") else number
