"""What the model sees of a molecule: its size, and counts of its atoms' environments.

Only elements, hydrogens and neighbours enter, so the counts do not depend on how a SMILES spells
aromatic rings or charges. A feature's name starts with its level: 0 is the coarsest and 4 the
finest, and an environment that the model has not seen falls back on the coarser ones. Level D
holds the dipoles, whose effects are larger than any other level's.
"""

from collections import defaultdict
from collections.abc import Mapping
from functools import cache, lru_cache
from itertools import combinations
from math import log, sqrt
from typing import NamedTuple

from ljcalc.methods.structure.molecule import Molecule
from ljcalc.methods.structure.rings import smallest_rings

# Each element's usual valence, and McGowan's volume [cm³/mol] as Mordred lists it.
ELEMENTS = {
    "H": (1, 8.71),
    "B": (3, 18.31),
    "C": (4, 16.35),
    "N": (3, 14.39),
    "O": (2, 12.43),
    "F": (1, 10.47),
    "Si": (4, 26.83),
    "P": (3, 24.87),
    "S": (2, 22.91),
    "Cl": (1, 20.95),
    "Ge": (4, 31.02),
    "As": (3, 29.42),
    "Se": (2, 27.81),
    "Br": (1, 26.21),
    "Sn": (4, 39.35),
    "Sb": (3, 37.75),
    "I": (1, 34.54),
}
_BOND_VOLUME = 6.56
_CH2_VOLUME = ELEMENTS["C"][1] + 2 * ELEMENTS["H"][1] - 3 * _BOND_VOLUME
_CARBONS = {"C", "C=", "C#", "C^", "Ca"}  # the coarse types of carbon
HALOGENS = {"F", "Cl", "Br", "I"}
# Dipole moments [D] from ChemSep, of: chloromethane, acetonitrile, pyridine, nitromethane, acetone,
# sulfolane, dimethyl sulfoxide, dimethylformamide, propylene carbonate and methyl acetate.
_MOMENTS = {
    "halide": 1.9,
    "nitrile": 3.9,
    "imine": 2.2,
    "nitro": 3.4,
    "ketone": 2.9,
    "sulfone": 4.7,
    "oxide": 4.0,
    "amide": 3.8,
    "lactone": 4.9,
    "ester": 1.7,
}
_LARGEST = 30  # the size past which a group's share, and no longer its count, sets its effect


class Description(NamedTuple):
    """A closed-shell molecule as the model sees it.

    Attributes:
        size: N, its McGowan volume in units of CH2.
        counts: How often it has each feature.
    """

    size: float
    counts: dict[str, float]

    def base(self) -> tuple[float, ...]:
        """The terms that carry the size alone."""
        n = self.size + 2
        return 1.0, 1 / n, 1 / sqrt(n), log(n)

    def scalings(self) -> tuple[float, ...]:
        """What a count is multiplied by, so that a group matters less in a larger molecule."""
        n = self.size + 2
        return 1 / n, 1 / n**2, sqrt(min(n, _LARGEST)) / n


def describe(molecule: Molecule) -> Description:
    """The size and the features of a closed-shell molecule of the model's elements."""
    view, counts = View(molecule), _elements(molecule.atoms)
    for count in (_skeleton, _atoms, _fused_atoms, _bonds, _polar_groups, _pairs):
        count(view, counts)
    size = _size(molecule.atoms, molecule.rings)
    return Description(size, {name: count for name, count in counts.items() if count})


def describe_composition(atoms: Mapping[str, int]) -> Description:
    """The size and the features that a formula gives. A radical's are those of its parent."""
    twice = 2 + sum((ELEMENTS[element][0] - 2) * count for element, count in atoms.items())
    if twice > 0 and twice % 2:
        atoms = {**atoms, "H": atoms.get("H", 0) + 1}
    counts, unsaturation = _elements(atoms), max(twice // 2, 0)
    counts["0 unsaturation"] = unsaturation
    counts[f"1 unsaturation {min(unsaturation, 4)}"] = 1
    for element in sorted({"N", "O", "S"}.intersection(atoms)):
        counts[f"1 root {element}"] = sqrt(atoms[element])
        counts[f"1 unsaturated {element}"] = min(atoms[element], unsaturation)
        counts[f"1 hydride of {element}"] = "C" not in atoms and "H" in atoms
    counts["1 aromatic"] = unsaturation >= 4 and atoms.get("C", 0) >= 5
    if "C" in atoms and "H" not in atoms:
        counts["1 no hydrogen"] = sqrt(sum(atoms.get(halogen, 0) for halogen in HALOGENS))
    # A class such as "H O2" with one unsaturation is mostly one family, here the esters.
    others = sorted(atoms.keys() - {"C"})
    kind = " ".join(f"{e}{min(atoms[e], 3)}" if e in ("N", "O") else e for e in others)
    counts[f"2 {kind}"] = counts[f"3 {kind} with {min(unsaturation, 4)}"] = 1
    return Description(_size(atoms, 0), {name: count for name, count in counts.items() if count})


def _size(atoms: Mapping[str, int], rings: int) -> float:
    bonds = sum(atoms.values()) - 1 + rings
    volume = sum(ELEMENTS[element][1] * count for element, count in atoms.items())
    return (volume - _BOND_VOLUME * bonds) / _CH2_VOLUME


def _elements(atoms: Mapping[str, int]) -> dict[str, float]:
    counts: dict[str, float] = defaultdict(float, {f"0 {e}": count for e, count in atoms.items()})
    counts["1 inorganic"] = "C" not in atoms
    # Hydrogen beside halogen makes a molecule polar, which either alone does not.
    for halogen in sorted(HALOGENS.intersection(atoms)):
        hydrogens, total = atoms.get("H", 0), atoms[halogen]
        counts[f"1 H with {halogen}"] = hydrogens * total / (hydrogens + total)
        counts[f"1 root {halogen}"] = sqrt(total)
    return counts


class View:
    """A molecule with a type for each atom."""

    def __init__(self, molecule: Molecule) -> None:
        self.molecule, self.bonds = molecule, molecule.bonds
        self.rings = molecule.ring_sizes if molecule.rings else {}
        self.in_rings = {i for i, _ in self.rings}
        self.elements, self.hydrogens, *_ = zip(*molecule.nodes, strict=True)
        self.degrees = list(map(len, self.bonds))
        self.spare = list(map(_spare, self.elements, self.degrees, self.hydrogens))
        self._ends: dict[tuple[int, str], int] = defaultdict(int)
        for j, degree in enumerate(self.degrees):
            if degree == 1 and self.spare[j] > 0:
                self._ends[next(iter(self.bonds[j])), self.elements[j]] += 1
        self.aromatic = self._aromatic_bonds() if self.rings else set()
        classes = [""] * len(self.bonds)
        for i in self.in_rings:
            classes[i] = "r"
        for i, _ in self.aromatic:
            classes[i] = "a"
        self.types = list(map(_atom_type, self.elements, self.degrees, self.hydrogens, classes))
        self.coarse, self.fine = zip(*self.types, strict=True)

    def ends(self, i: int, element: str) -> int:
        """How many atoms of an element hang on an atom by a multiple bond, as O on a carbonyl."""
        return self._ends.get((i, element), 0)

    def _aromatic_bonds(self) -> set[tuple[int, int]]:
        """Those in five- and six-membered rings of unsaturated atoms and lone pairs."""
        flat = {
            i
            for i in self.in_rings
            if (self.spare[i] == 1 and not (self.ends(i, "O") and self.elements[i] == "C"))
            or (self.spare[i] == 0 and self.elements[i] in ("N", "O", "S", "Se"))
        }
        unsaturated = {i for i in flat if self.spare[i] == 1}
        flat = {i for i in flat if not unsaturated.isdisjoint(self.bonds[i])}
        sizes = self.rings
        if flat != self.in_rings:
            sizes = smallest_rings({i: flat.intersection(self.bonds[i]) for i in flat})
        return {bond for bond, size in sizes.items() if size in (5, 6)}


@cache
def _spare(element: str, neighbours: int, hydrogens: int) -> int:
    """The valence that multiple bonds take up; negative for the S of a sulfone."""
    return ELEMENTS[element][0] - neighbours - hydrogens


@cache
def _atom_type(element: str, neighbours: int, hydrogens: int, ring: str) -> tuple[str, str]:
    """The coarse and the fine one. `ring` is "r" in a ring, and "a" in an aromatic one."""
    spare = _spare(element, neighbours, hydrogens)
    kind = "^" if spare < 0 else {0: "", 1: "="}.get(spare, "#")
    return element + (
        "a" if ring == "a" else kind
    ), f"{element}{kind}{neighbours}H{hydrogens}{ring}"


def _skeleton(view: View, counts: dict[str, float]) -> None:
    degrees = view.degrees
    counts["0 rings"] = view.molecule.rings
    counts["0 unsaturation"] = sum([spare for spare in view.spare if spare > 0]) / 2
    counts["0 branches"] = sum([degree - 2 for degree in degrees if degree > 2])
    counts["0 aromatic"] = len(view.aromatic) / 12
    others = [degree - 1 for degree in degrees]
    ends = [n * others[j] for n, bonds in zip(others, view.bonds, strict=True) if n for j in bonds]
    counts["0 paths"] = sum(ends) / 4
    sizes = list(view.rings.values())
    for size in sorted(set(sizes)):
        counts[f"1 ring {min(size, 8)}"] += sizes.count(size) / (2 * size)
    counts["1 two atoms"] = len(degrees) == 2
    counts["1 root aromatic"] = sqrt(counts["0 aromatic"])


def _atoms(view: View, counts: dict[str, float]) -> None:
    coarse_of = view.coarse.__getitem__
    for fine, coarse, bonds in zip(view.fine, view.coarse, view.bonds, strict=True):
        for name in _atom_features(fine, coarse, *map(coarse_of, bonds)):
            counts[name] += 1


def _fused_atoms(view: View, counts: dict[str, float]) -> None:
    if len(view.rings) // 2 == len(view.in_rings):  # as many bonds as atoms, so separate rings
        return
    for i, bonds in enumerate(view.bonds):
        if len(bonds) > 2 and sum([(i, j) in view.rings for j in bonds]) > 2:
            fused = sum([(i, j) in view.aromatic for j in bonds]) > 2
            counts["1 fused aromatic" if fused else "1 fused"] += 1


@lru_cache(maxsize=8192)
def _atom_features(fine: str, coarse: str, *neighbours: str) -> tuple[str, ...]:
    """Those of an atom of these types, among neighbours of these coarse ones."""
    hetero = sorted(each for each in neighbours if each not in _CARBONS)
    names = [f"1 atom {fine}", *(f"2 {a}({coarse}){b}" for a, b in combinations(hetero, 2))]
    if len(neighbours) > 1 and (hetero or coarse not in _CARBONS):
        names.append(f"4 {fine}({' '.join(sorted(neighbours))})")
    return tuple(names)


def _bonds(view: View, counts: dict[str, float]) -> None:
    types, rings = view.types, view.rings
    for i, bonds in enumerate(view.bonds):
        for j in bonds:
            if j > i:
                coarse, fine = _bond_features(types[i], types[j], (i, j) in rings)
                counts[coarse] += 1
                counts[fine] += 1


@cache
def _bond_features(a: tuple[str, str], b: tuple[str, str], in_ring: bool) -> tuple[str, str]:
    link = "~" if in_ring else "-"
    return "2 " + link.join(sorted((a[0], b[0]))), "3 " + link.join(sorted((a[1], b[1])))


def _polar_groups(view: View, counts: dict[str, float]) -> None:
    """Hydrogen bonds and dipoles, which families share and which do not simply add."""
    squares = [0.0]
    for i, element in enumerate(view.elements):
        if element == "C" and not view.ends(i, "O"):
            continue
        if element in ("O", "N") and view.hydrogens[i]:
            counts["0 donors"] += 1
            acyl = any(view.ends(j, "O") for j in view.bonds[i])
            counts[f"1 donor {element} acyl" if acyl else f"1 donor {element}"] += 1
            counts["1 hydroperoxide"] += any(
                view.coarse[j] == element == "O" for j in view.bonds[i]
            )
        if group := _polar_group(view, i):
            counts[f"1 {group}"] += 1
            squares.append((_MOMENTS[group] / 3) ** 2)
    donors, acceptors = counts["0 donors"], counts["0 O"] + counts["0 N"]
    counts["1 root donors"], counts["1 root acceptors"] = sqrt(donors), sqrt(acceptors)
    counts["1 donors with acceptors"] = sqrt(donors * (acceptors - donors))
    if "C" in view.molecule.atoms and "H" in view.molecule.atoms:
        counts["D dipoles"], counts["D largest dipole"] = sum(squares), max(squares)


def _polar_group(view: View, i: int) -> str:
    """The name of the polar group that has this atom at its centre, if one has."""
    element, bonds = view.elements[i], view.bonds[i]
    if element in HALOGENS:
        return "halide"
    if view.fine[i] == "N#1H0" and all(view.elements[j] == "C" for j in bonds):
        return "nitrile"
    if element == "N" and view.spare[i] == 1 and len(bonds) == 2 and not view.ends(i, "O"):
        return "imine"
    if (view.spare[i] == 0 and element in ("C", "O")) or not (oxygens := view.ends(i, "O")):
        return ""
    beside = {view.coarse[j] for j in bonds}
    if element == "N":
        return "nitro" if len(bonds) == 3 and "O" not in beside else "ketone"
    if element != "C":
        return "sulfone" if oxygens > 1 else "oxide"
    if beside & {"N", "Na"}:
        return "amide"
    if any(view.coarse[j] == "O" and (i, j) in view.rings for j in bonds):
        return "lactone"
    return "ester" if "O" in beside else "ketone"


def _pairs(view: View, counts: dict[str, float]) -> None:
    """Heteroatoms three and four bonds apart, whose dipoles and hydrogen bonds meet."""
    kinds = {}
    for i, element in enumerate(view.elements):
        if element in ("O", "N"):
            kinds[i] = "donor" if view.hydrogens[i] else "acceptor"
        elif element in HALOGENS:
            kinds[i] = "F" if element == "F" else "halogen"
    bonds = view.bonds
    for i in list(kinds)[:-1]:
        kind, front, seen = kinds.pop(i), [i], {i}
        for distance in range(1, 5):
            reached = []
            for j in front:
                for k in bonds[j]:
                    if k not in seen:
                        seen.add(k)
                        reached.append(k)
                        if distance > 2 and k in kinds:
                            counts[_pair_feature(distance, kind, kinds[k])] += 0.5
            front = reached


@cache
def _pair_feature(distance: int, first: str, second: str) -> str:
    return f"2 {distance} apart {' '.join(sorted((first, second)))}"
