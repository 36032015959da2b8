"""A molecule as a graph, and what can be read off it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from ljcalc.core.errors import LjcalcError
from ljcalc.methods.structure.formulas import hill_formula, molar_mass
from ljcalc.methods.structure.rings import smallest_rings

MOST_ATOMS = 300  # besides hydrogen
HYDROGEN = -1  # stands for an atom's own hydrogen in a list of its neighbours


class Atom(NamedTuple):
    """An atom with the hydrogens on it.

    Attributes:
        element: Its symbol.
        hydrogens: How many it carries.
        charge: Its formal charge.
        vacancies: How many more hydrogens would fill its valence: 1 for a radical, 2 for a carbene.
        excess_mass: What isotope labels on it and its hydrogens add to the molar mass [g/mol].
    """

    element: str
    hydrogens: int
    charge: int = 0
    vacancies: int = 0
    excess_mass: float = 0.0


class Stereo(NamedTuple):
    """The arrangement at a tetrahedral atom or a double bond.

    Attributes:
        atoms: The atom, or the two ends of the bond.
        ligands: The atom's neighbours in order, or one neighbour of each end.
        sign: 1 if the neighbours run clockwise or are cis, and otherwise −1.
    """

    atoms: tuple[int, ...]
    ligands: tuple[int, ...]
    sign: int


@dataclass(frozen=True, eq=False)
class Molecule:
    """A connected graph of atoms, with hydrogens counted on their bearers.

    Attributes:
        smiles: The text that it was read from.
        nodes: Its atoms.
        bonds: For each atom, the order of the bond to each neighbour, in one Kekulé form.
        stereo: The arrangements that the text gives.
        atoms: The count of each element.
        charge: Its net charge.
        vacancies: How many hydrogens it lacks of a closed shell.
        rings: The number of its independent rings.
    """

    smiles: str
    nodes: tuple[Atom, ...]
    bonds: tuple[Mapping[int, int], ...]
    stereo: tuple[Stereo, ...] = ()
    atoms: dict[str, int] = field(init=False)
    charge: int = field(init=False)
    vacancies: int = field(init=False)
    rings: int = field(init=False)

    def __post_init__(self) -> None:
        elements, hydrogens, charges, vacancies, _ = zip(*self.nodes, strict=True)
        atoms = {element: elements.count(element) for element in dict.fromkeys(elements)}
        if any(hydrogens):
            atoms["H"] = atoms.get("H", 0) + sum(hydrogens)
        rings = sum(map(len, self.bonds)) // 2 - len(self.nodes) + 1
        # The class is frozen.
        vars(self).update(atoms=atoms, charge=sum(charges), vacancies=sum(vacancies), rings=rings)

    @cached_property
    def formula(self) -> str:
        """Its formula in Hill's order."""
        return hill_formula(self.atoms)

    @cached_property
    def molar_mass(self) -> float:
        """Its molar mass [g/mol]."""
        return molar_mass(self.atoms) + sum([atom.excess_mass for atom in self.nodes])

    @cached_property
    def ring_sizes(self) -> dict[tuple[int, int], int]:
        """The size of the smallest ring through each bond that is in one, in both directions."""
        return smallest_rings(dict(enumerate(self.bonds)))

    @cached_property
    def colours(self) -> list[int]:
        """A number for each atom's surroundings, which does not depend on the spelling.

        Bond orders and charges are left out, so resonance forms get the same numbers.
        """
        rings = self.ring_sizes
        seeds = [
            (a.element, a.hydrogens, a.excess_mass, sorted(rings.get((i, j), 0) for j in bonds))
            for i, (a, bonds) in enumerate(zip(self.nodes, self.bonds, strict=True))
        ]
        labels, distinct = [repr(seed) for seed in seeds], 0
        while True:
            ranks = {label: rank for rank, label in enumerate(sorted(set(labels)))}
            colours = [ranks[label] for label in labels]
            if len(ranks) == distinct:
                return colours
            distinct = len(ranks)
            labels = [
                f"{colours[i]:4}{sorted(colours[j] for j in bonds)}"
                for i, bonds in enumerate(self.bonds)
            ]


def too_large() -> LjcalcError:
    """The refusal of a molecule that is past the limit of size."""
    message = f"The molecule is too large: the limit is {MOST_ATOMS} atoms besides hydrogen."
    return LjcalcError(message, "substance")
