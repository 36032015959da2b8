"""Reading, writing and weighing formulas."""

import json
import re
from collections import Counter
from collections.abc import Mapping
from functools import cache

from ljcalc.core.errors import LjcalcError
from ljcalc.core.resources import read_text

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789", "-=≡·•")
_PART = re.compile(r"([A-Z][a-z]?|\))([1-9][0-9]{0,5})?|\(")


def read_formula(text: str) -> dict[str, int]:
    """The count of each element in a formula such as C7H15O2 or CH3(CH2)5OH."""
    if not isinstance(text, str) or not 0 < len(formula := text.strip().translate(_DIGITS)) <= 500:
        raise LjcalcError(f"Give a formula, such as C7H15O2, not {text!r:.60}.", "formula")
    groups, place, cause = [Counter[str]()], 0, ""
    while place < len(formula) and not cause:
        part = _PART.match(formula, place)
        if not part:
            cause = f"{formula[place]!r} does not start an element’s symbol"
        elif part[0] == "(":
            groups.append(Counter())
        elif part[1] == ")" and (len(groups) == 1 or not groups[-1]):
            cause = "a bracket closes no group"
        elif part[1] != ")" and part[1] not in atomic_masses():
            cause = f"{part[1]} is not an element"
        else:
            for element, count in (groups.pop() if part[1] == ")" else {part[1]: 1}).items():
                groups[-1][element] += count * int(part[2] or 1)
        place = part.end() if part else place
    if text.strip().endswith(("+", "-", "−")):
        cause = "it has a charge, and no Lennard-Jones set describes an ion"
    if cause := cause or ("a bracket is never closed" if len(groups) > 1 else ""):
        raise LjcalcError(f"“{text.strip():.60}” cannot be used as a formula: {cause}.", "formula")
    return dict(groups[0])


def atoms_in(text: str) -> dict[str, int]:
    """The atoms of a formula; none if the text is not one."""
    try:
        return read_formula(text)
    except LjcalcError:
        return {}


def hill_formula(atoms: Mapping[str, int]) -> str:
    """A formula with carbon first, then its hydrogen, and the rest in alphabetical order."""
    first = {"C": "0", "H": "1"} if "C" in atoms else {}
    order = sorted(atoms, key=lambda element: first.get(element, element))
    return "".join(f"{element}{atoms[element] if atoms[element] > 1 else ''}" for element in order)


def molar_mass(atoms: Mapping[str, int]) -> float:
    """The molar mass [g/mol] of a composition."""
    masses = atomic_masses()
    return sum(masses[element] * count for element, count in atoms.items())


@cache
def atomic_masses() -> dict[str, float]:
    """The mass [g/mol] of each element by its symbol, and of common isotopes as "13C"."""
    masses: dict[str, float] = json.loads(read_text("data/structure/masses.json"))
    return masses
