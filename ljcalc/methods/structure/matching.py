"""Finding a structure among the catalogue's, however either is spelled."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations, islice

from ljcalc.core.errors import LjcalcError
from ljcalc.data.catalogue import Substance, isomers
from ljcalc.methods.structure.molecule import HYDROGEN, Molecule, Stereo
from ljcalc.methods.structure.smiles import read_smiles

SAME, OPEN, OTHER = range(3)  # whether a SMILES gives an entry's stereoisomer, none, or another
_MOST_MAPPINGS = 200  # more than the symmetries of any stereoisomer in the catalogue


def catalogue_matches(molecule: Molecule) -> list[Substance]:
    """The entries with this graph, the best first. Several are stereoisomers or spin states."""
    return [entry for _, entry in graded_matches(molecule)]


def graded_matches(molecule: Molecule) -> list[tuple[int, Substance]]:
    """The same entries, each after `SAME`, `OPEN` or `OTHER`."""
    found = []
    for entry in isomers(molecule.formula):
        if (listed := structure_of(entry)) and (grade := _grade(molecule, listed)) is not None:
            # Of two that fit, prefer the one that says more of its arrangement.
            found.append((grade, -len(listed.stereo) * (grade == SAME), entry))
    return [(grade, entry) for grade, _, entry in sorted(found, key=lambda each: each[:2])]


def structure_of(entry: Substance) -> Molecule | None:
    """An entry's molecule; None for air, a salt, or bonds that SMILES cannot express."""
    return listed_structure(entry.smiles or "")


@cache
def listed_structure(smiles: str) -> Molecule | None:
    """The same, from its SMILES."""
    try:
        return read_smiles(smiles)
    except LjcalcError:
        return None


def _grade(query: Molecule, listed: Molecule) -> int | None:
    if query.charge != listed.charge or _outline(query) != _outline(listed):
        return None
    mappings = islice(_mappings(query, listed), _MOST_MAPPINGS if listed.stereo else 1)
    grades = (_compare(query, listed, each, mirror) for each in mappings for mirror in (1, -1))
    return min(grades, default=None)


def _outline(molecule: Molecule) -> list[tuple[str, int, int]]:
    """What tells most isomers apart at little cost."""
    pairs = zip(molecule.nodes, molecule.bonds, strict=True)
    return sorted([(atom.element, atom.hydrogens, len(bonds)) for atom, bonds in pairs])


def _mappings(first: Molecule, second: Molecule) -> Iterator[dict[int, int]]:
    """Each way to lay one graph on the other."""
    labels, others = _labels(first), _labels(second)
    if sorted(labels) != sorted(others):
        return
    order = [0]
    for i in order:
        order += [j for j in first.bonds[i] if j not in order]
    unfinished: list[dict[int, int]] = [{}]
    while unfinished:
        mapping = unfinished.pop()
        if len(mapping) == len(order):
            yield mapping
            continue
        i, taken = order[len(mapping)], set(mapping.values())
        joined = {mapping[j] for j in first.bonds[i] if j in mapping}
        candidates = list(second.bonds[min(joined)] if joined else range(len(order)))
        for j in reversed(candidates):
            if others[j] == labels[i] and j not in taken and taken & {*second.bonds[j]} == joined:
                unfinished.append(mapping | {i: j})


def _labels(molecule: Molecule) -> list[tuple[str, int, float, int]]:
    pairs = zip(molecule.nodes, molecule.colours, strict=True)
    return [(atom.element, atom.hydrogens, atom.excess_mass, colour) for atom, colour in pairs]


def _compare(query: Molecule, listed: Molecule, mapping: dict[int, int], mirror: int) -> int:
    """How the arrangements agree. Mirror images count as one, since their σ and ε/k are."""
    mapping = mapping | {HYDROGEN: HYDROGEN}
    given = {}
    for atoms, ligands, sign in query.stereo:
        moved = Stereo(tuple(mapping[i] for i in atoms), tuple(mapping[i] for i in ligands), sign)
        given[frozenset(moved.atoms)] = moved
    centres = sum(len(each.atoms) == 1 for each in listed.stereo)
    grade = SAME
    for wanted in listed.stereo:
        if len(wanted.atoms) == 1 and centres == 1:
            continue
        if (mine := given.get(frozenset(wanted.atoms))) is None:
            grade = OPEN
        elif not _agrees(mine, wanted, mirror):
            return OTHER
    return grade


def _agrees(first: Stereo, second: Stereo, mirror: int) -> bool:
    if len(first.atoms) == 2:
        theirs = dict(zip(second.atoms, second.ligands, strict=True))
        swaps = sum(
            theirs[end] != each for end, each in zip(first.atoms, first.ligands, strict=True)
        )
        return bool(first.sign * (-1) ** swaps == second.sign)
    places = [second.ligands.index(ligand) for ligand in first.ligands]
    swaps = sum(a > b for a, b in combinations(places, 2))
    return bool(mirror * first.sign * (-1) ** swaps == second.sign)
