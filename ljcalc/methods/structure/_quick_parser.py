"""The commonest kind of SMILES, read in a fifth of the time that partialsmiles takes.

That is one molecule of ordinary valences, with no isotopes, and with no stereochemistry that the
caller needs. Anything else, and anything faulty, is left to `_parser`, which gives the same
molecule or says what is wrong.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from ljcalc.methods.structure.molecule import MOST_ATOMS, Atom, Molecule

_ATOM = r"(?:Cl|Br|[BCNOPSFIcnos]|\[(?:Si|[CNOn])(?:H[2-3]?)?[+-]?\])"
# After the first atom: an atom that may open a branch, a ring's number, or the end of a branch.
_GRAMMAR = re.compile(rf"{_ATOM}(?:\(?[-=#]?{_ATOM}|[-=#]?[1-9]|\))*+")
_TOKEN = re.compile(rf"{_ATOM}|.")
_STEREO_MARKS = re.compile(r"(?<=\[C)@@?|(?<=[A-Za-z\]\d()])[/\\](?=[A-Z\[]|c)")
_LONGEST = MOST_ATOMS  # characters, which cannot be too many atoms
_BRACKETS = re.compile(r"\[(Si|.)(?:(H)(\d?))?([+-]?)\]")
_ORDERS = {"-": 1, "=": 2, "#": 3}
_VALENCES = {"B": 3, "C": 4, "N": 3, "O": 2, "P": 3, "S": 2, "Si": 4, "N+": 4, "O-": 1}
_VALENCES |= dict.fromkeys(("F", "Cl", "Br", "I"), 1)
_AROMATIC = {"c", "n", "o", "s", "[nH]", "[n+]"}
_HIGHER_VALENCES = {("P", 5), ("S", 4), ("S", 6)}


class _Reading(NamedTuple):
    atom: Atom
    takes_double_bond: bool  # from its aromatic ring


@lru_cache(maxsize=256)
def parse_quickly(text: str, keep_stereo: bool = True) -> Molecule | None:
    """The molecule of an ordinary SMILES; None for any other text."""
    if len(text) > _LONGEST:
        return None
    flat = text if keep_stereo else _STEREO_MARKS.sub("", text)
    if not _GRAMMAR.fullmatch(flat):
        return None
    tokens: list[str] = []
    bonds: list[dict[int, int]] = []
    aromatic: list[tuple[int, int]] = []
    branches: list[int] = []
    rings: dict[str, tuple[int, int]] = {}  # the atom that opened each, and any order of its bond
    here, order = -1, 0
    for token in _TOKEN.findall(flat):
        if token == "(":
            branches.append(here)
        elif token == ")":
            if not branches:
                return None
            here = branches.pop()
        elif token in _ORDERS:
            order = _ORDERS[token]
        else:
            if not token.isdigit():
                other, here = here, len(tokens)
                tokens.append(token)
                bonds.append({})
            elif token in rings:
                other, first_order = rings.pop(token)
                if other == here or other in bonds[here] or (order and first_order):
                    return None
                order += first_order
            else:
                other, rings[token] = -1, (here, order)
            if other >= 0:
                bonds[other][here] = bonds[here][other] = order or 1
                if order != 1 and tokens[here] in _AROMATIC and tokens[other] in _AROMATIC:
                    if order:
                        return None
                    aromatic.append((other, here))
            order = 0
    readings = [
        _read_atom(token, len(ends), sum(ends.values()))
        for token, ends in zip(tokens, bonds, strict=True)
    ]
    complete = [each for each in readings if each]
    if branches or rings or len(complete) < len(tokens):
        return None
    unpaired = {i for i, each in enumerate(complete) if each.takes_double_bond}
    if unpaired and not _place_double_bonds(unpaired, aromatic, bonds):
        return None
    return Molecule(text, tuple([each.atom for each in complete]), tuple(bonds))


@lru_cache(maxsize=1024)
def _read_atom(token: str, neighbours: int, valence: int) -> _Reading | None:
    """An atom from its token and the bonds that are written, if it is an ordinary one."""
    symbol, hydrogens, sign = token, None, ""
    if inside := _BRACKETS.fullmatch(token):
        symbol, sign = inside[1], inside[4]
        hydrogens = int(inside[3] or 1) if inside[2] else 0
    element = symbol.capitalize()
    if (usual := _VALENCES.get(element + sign)) is None:
        return None
    lacking = usual - valence - (hydrogens or 0)
    if lacking < 0:
        is_higher = (token, valence) in _HIGHER_VALENCES
        return _Reading(Atom(element, 0), False) if is_higher else None
    takes_double_bond = False
    if symbol.islower():
        if not max(2, min(valence, 3)) <= neighbours <= 3 or token not in _AROMATIC:
            return None
        takes_double_bond = lacking > 0
        lacking = max(lacking - 1, 0)
    if hydrogens is None:
        return _Reading(Atom(element, lacking), takes_double_bond)
    if sign and lacking:
        return None
    charge = {"": 0, "+": 1, "-": -1}[sign]
    return _Reading(Atom(element, hydrogens, charge, lacking), takes_double_bond)


def _place_double_bonds(
    unpaired: set[int], aromatic: list[tuple[int, int]], bonds: list[dict[int, int]]
) -> bool:
    """Pair the atoms off, those with least choice first. It can fail where a pattern exists."""
    partners: dict[int, list[int]] = {i: [] for i in unpaired}
    for i, j in aromatic:
        if i in unpaired and j in unpaired:
            partners[i].append(j)
            partners[j].append(i)
    forced = [i for i, others in partners.items() if len(others) < 2]
    while partners:
        i = forced.pop() if forced else next(iter(partners))
        if i not in partners:
            continue
        if not partners[i]:
            return False
        j = partners[i][0]
        bonds[i][j] = bonds[j][i] = 2
        for paired in (i, j):
            for other in partners.pop(paired):
                if other in partners:
                    partners[other].remove(paired)
                    if len(partners[other]) < 2:
                        forced.append(other)
    return True
