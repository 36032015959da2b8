"""What estimates from a structure and from a formula share: their limits."""

from collections.abc import Mapping

from ljcalc.core.errors import LjcalcError
from ljcalc.core.quantities import quantity
from ljcalc.methods.structure.features import ELEMENTS
from ljcalc.methods.structure.formulas import molar_mass
from ljcalc.methods.structure.molecule import MOST_ATOMS, too_large


def check_atoms(atoms: Mapping[str, int]) -> None:
    """Refuse a composition that the model cannot answer for."""
    if foreign := sorted(set(atoms).difference(ELEMENTS)):
        raise LjcalcError(
            f"The model was trained on no compound of {' or '.join(foreign)!s:.60}. Its elements"
            f" are {', '.join(ELEMENTS)}. Estimate σ and ε/k from critical constants or a boiling"
            " point instead.",
            "substance",
        )
    heavy = sum(atoms.values()) - atoms.get("H", 0)
    if not heavy:
        message = "The model needs an atom besides hydrogen. Look hydrogen up in the catalogue."
        raise LjcalcError(message, "substance")
    if heavy > MOST_ATOMS:
        raise too_large()
    if molar_mass(atoms) > (limit := quantity("molar_mass").high):
        raise LjcalcError(f"The molecule is too heavy: the limit is {limit:g} g/mol.", "substance")


def plausible_polarizability(value: float) -> float | None:
    """A predicted polarizability [Å³], or None if no set may have it."""
    return value if 0 < value <= quantity("polarizability").high else None
