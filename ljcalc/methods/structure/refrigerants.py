"""The structure that a refrigerant's or a halon's number stands for.

In ASHRAE's numbers the digits count double bonds, carbon less one, hydrogen plus one, and fluorine.
Chlorine fills the rest, B and I replace some of it, and small letters tell the isomers apart.
"""

import re
from collections import Counter
from itertools import combinations, product

from ljcalc.methods.structure.formulas import molar_mass

_NUMBER = re.compile(
    r"R(1(?=\d{3}))?([12]?)([1-9])(\d)([a-z]{0,2})(?:([BI])([1-9]))?(?:\(?([EZ])\)?)?"
)
_HALON = re.compile(r"(?:halon|H(?=-|\d{4}))[ -]?([12])(\d)(\d)(\d?)(\d?)", re.IGNORECASE)
# The letters for what the middle carbon of a propane or a propene carries.
_MIDDLE = {"a": "Cl Cl", "b": "Cl F", "c": "F F", "d": "Cl H", "e": "F H", "f": "H H"}
_MIDDLE_OF_PROPENE = {"x": "Cl", "y": "F", "z": "H"}

Ligands = tuple[str, ...]


def refrigerant_smiles(number: str) -> str | None:
    """The SMILES of a number such as "R22", "R124a" or "R1225ye(Z)"; None if it names no isomer."""
    if not (parts := _NUMBER.fullmatch(number)):
        return None
    unsaturated, carbons, hydrogens, fluorines, letters, heavy, heavies, side = parts.groups("")
    size = int(carbons or 0) + 1
    atoms = Counter({"H": int(hydrogens) - 1, "F": int(fluorines), heavy: int(heavies or 0)})
    atoms["Br"] = atoms.pop("B", 0)
    atoms["Cl"] = 2 * size + (0 if unsaturated else 2) - atoms.total()
    if atoms["Cl"] < 0 or (heavy and size > 2) or (side and not unsaturated):
        return None
    if size == 1:
        return None if letters else _carbon(tuple(atoms.elements()))
    if size == 2:
        ends = _by_symmetry(atoms, 2 if unsaturated else 3, letters)
        if ends and unsaturated:
            return _alkene(*ends, side)
        return "".join(map(_carbon, ends)) if ends else None
    return _propene(atoms, letters, side) if unsaturated else _propane(atoms, letters)


def refrigerant_isomers(number: str) -> list[str]:
    """The numbers of the propanes or propenes that one without its letters may stand for."""
    letters = product([*_MIDDLE, *_MIDDLE_OF_PROPENE], _MIDDLE)
    numbers = (number + first + second for first, second in letters)
    return [each for each in numbers if refrigerant_smiles(each)]


def halon_number(name: str) -> str | None:
    """The refrigerant number of a halon, whose digits count its C, F, Cl, Br and I."""
    if not (digits := _HALON.fullmatch(name)):
        return None
    carbons, fluorines, chlorines, bromines, iodines = (int(n or 0) for n in digits.groups())
    hydrogens = 2 * carbons + 2 - fluorines - chlorines - bromines - iodines
    if hydrogens < 0 or (bromines and iodines):
        return None
    heavy = f"B{bromines}" if bromines else f"I{iodines}" if iodines else ""
    return f"R{carbons - 1 or ''}{hydrogens + 1}{fluorines}{heavy}"


def _propane(atoms: Counter[str], letters: str) -> str | None:
    if len(letters) != 2 or not (middle := tuple(_MIDDLE.get(letters[0], "").split())):
        return None
    if not Counter(middle) <= atoms:
        return None
    # Here the most symmetric isomer has the letter a, where an ethane's has none.
    rank = "" if letters[1] == "a" else chr(ord(letters[1]) - 1)
    ends = _by_symmetry(atoms - Counter(middle), 3, rank)
    return "".join(map(_carbon, (ends[0], middle, ends[1]))) if ends else None


def _propene(atoms: Counter[str], letters: str, side: str) -> str | None:
    middle, end = _MIDDLE_OF_PROPENE.get(letters[:1]), tuple(_MIDDLE.get(letters[1:], "").split())
    if not (middle and end and Counter([middle, *end]) <= atoms):
        return None
    methyl = _carbon(tuple((atoms - Counter([middle, *end])).elements()))
    return _alkene(end, (middle, methyl), side)


def _by_symmetry(atoms: Counter[str], each: int, letter: str) -> tuple[Ligands, Ligands] | None:
    """Share atoms between two carbons. Later letters have the greater difference of mass."""
    shares = {
        tuple(sorted((first, tuple(sorted((atoms - Counter(first)).elements())))))
        for first in combinations(sorted(atoms.elements()), each)
    }
    ranked = sorted(shares, key=lambda ends: abs(_mass(ends[0]) - _mass(ends[1])))
    place = ord(letter) - ord("a") + 1 if len(letter) == 1 else 0
    return (ranked[place][0], ranked[place][1]) if place < len(ranked) and not letter[1:] else None


def _alkene(left: Ligands, right: Ligands, side: str) -> str | None:
    """Two carbons and their double bond. In Z the heavier atom on each is on the same side."""
    if not side:
        return f"{_carbon(left)}={_carbon(right)}"
    if left[0] == left[1] or right[0] == right[1]:
        return None
    (a_light, a_heavy), (b_light, b_heavy) = (sorted(end, key=_priority) for end in (left, right))
    slope = "\\" if side == "Z" else "/"
    return f"{a_heavy}/{_carbon((a_light,))}={_carbon((b_light,))}{slope}{b_heavy}"


def _priority(ligand: str) -> float:
    return _mass(("C" if ligand == "C" or "(" in ligand else ligand,))


def _carbon(ligands: Ligands) -> str:
    return "C" + "".join(f"({each})" for each in ligands if each != "H")


def _mass(ligands: Ligands) -> float:
    return molar_mass(Counter(ligands))
