"""A radical's main resonance form, and the closed-shell molecules that stand in for it."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from itertools import islice, pairwise

from ljcalc.methods.structure.molecule import Atom, Molecule

_MOST_PATHS = 1000  # to try, which only a huge or many-fold radical has
_PERIOD = ("C", "N", "O", "F")
NOBLE_GASES = {"N": "neon", "O": "neon", "F": "neon", "Cl": "argon", "Br": "krypton", "I": "xenon"}

Sites = tuple[int, ...]  # the atoms with open sites, in order, and a carbene's twice


@lru_cache(maxsize=4)
def main_form(molecule: Molecule) -> Molecule:
    """The same resonance form, whichever was written: benzyl's CH2, and vinoxy's too."""
    if not molecule.vacancies:
        return molecule
    molecule = _usual_charges(molecule)
    sites = tuple(i for i, atom in enumerate(molecule.nodes) for _ in range(atom.vacancies))
    forms, queue = {sites: molecule}, [sites]
    for before, path in islice(((s, p) for s in queue for p in _paths(forms[s])), _MOST_PATHS):
        if (after := _moved(before, path)) not in forms:
            forms[after] = _shifted(forms[before], path)
            queue.append(after)
    if len(forms) == 1:
        return molecule
    return forms[min(forms, key=lambda sites: _cost(sites, forms[sites], molecule))]


def parent(molecule: Molecule) -> Molecule:
    """The molecule with hydrogen at each open site of its main form, and without its SMILES."""
    if not molecule.vacancies:
        return molecule
    form = main_form(molecule)
    nodes = (a._replace(hydrogens=a.hydrogens + a.vacancies, vacancies=0) for a in form.nodes)
    return Molecule("", tuple(nodes), form.bonds)


def analogue(molecule: Molecule) -> Molecule:
    """The closed-shell molecule whose forces are most like a radical's, without its SMILES.

    That is the `parent`, unless its added hydrogen would make a hydrogen bond or a large dipole
    that the radical lacks. Such a site becomes the next element instead, which has as many
    electrons as the site with its hydrogen: NO is taken as O2, NCO as CO2, and CH3O as CH3F.
    """
    if not molecule.vacancies:
        return molecule
    form, nodes = main_form(molecule), list(parent(molecule).nodes)
    for i, atom in enumerate(form.nodes):
        if atom.vacancies and _hydrogen_misleads(form, i):
            place = _PERIOD.index(atom.element) + atom.vacancies
            if place < len(_PERIOD):
                nodes[i] = Atom(_PERIOD[place], 0, atom.charge)
    return Molecule("", tuple(nodes), form.bonds)


def noble_gas(molecule: Molecule) -> str | None:
    """For a lone atom whose hydride is polar, the noble gas that has the hydride's electrons."""
    atom = molecule.nodes[0]
    return NOBLE_GASES.get(atom.element) if len(molecule.nodes) + atom.hydrogens == 1 else None


def _hydrogen_misleads(form: Molecule, site: int) -> bool:
    atom, neighbours = form.nodes[site], [form.nodes[j] for j in form.bonds[site]]
    if atom.hydrogens or not neighbours:  # OH and NH2 make hydrogen bonds as they are
        return False
    if atom.element == "O":  # and so do HO2 and H2NO
        return not any(other.element in ("N", "O") and other.hydrogens for other in neighbours)
    if atom.element == "C":  # CN and CF3 are far less polar than HCN and CHF3
        ends = all(len(form.bonds[j]) == 1 for j in form.bonds[site])
        return ends and all(o.element in NOBLE_GASES and not o.hydrogens for o in neighbours)
    return atom.element == "N"


def _usual_charges(molecule: Molecule) -> Molecule:
    """One spelling for what differs only in formal charges: isocyanides, CO and nitroxides."""
    nodes, bonds = list(molecule.nodes), list(molecule.bonds)
    for i, j in ((i, j) for i, ends in enumerate(bonds) if len(ends) == 1 for j in ends):
        end, inner, order = nodes[i], nodes[j], bonds[i][j]
        is_carbene = (end.element, end.vacancies, end.charge, order) == ("C", 2, 0, 2)
        if is_carbene and inner.element in ("N", "O") and not (inner.vacancies or inner.charge):
            nodes[i], nodes[j] = end._replace(charge=-1, vacancies=0), inner._replace(charge=1)
            bonds[i], bonds[j] = {j: 3}, {**bonds[j], i: 3}
        elif (end.element, inner.element, inner.vacancies) == ("O", "N", 1):
            is_hypervalent = order == 2 and sum(bonds[j].values()) + inner.hydrogens > 3
            if (end.charge, inner.charge) == (-1, 1) or (is_hypervalent and not inner.charge):
                nodes[i] = end._replace(charge=0, vacancies=1)
                nodes[j] = inner._replace(charge=0, vacancies=0)
                bonds[i], bonds[j] = {j: 1}, {**bonds[j], i: 1}
    return replace(molecule, nodes=tuple(nodes), bonds=tuple(bonds))


def _paths(form: Molecule) -> Iterator[list[int]]:
    """The runs of alternating bonds along which an open site can move, or meet another."""
    paths, seen = [[i] for i, atom in enumerate(form.nodes) if atom.vacancies], set()
    for path in paths:
        for middle, first_order in form.bonds[path[-1]].items():
            if middle in path or first_order > 2:
                continue
            if form.nodes[middle].vacancies:
                yield [*path, middle]
            for end, order in form.bonds[middle].items():
                if order > 1 and end not in path and (path[0], middle, end) not in seen:
                    seen.add((path[0], middle, end))
                    paths.append([*path, middle, end])
                    yield paths[-1]


def _moved(sites: Sites, path: list[int]) -> Sites:
    left = list(sites)
    left.remove(path[0])
    if len(path) % 2:
        return tuple(sorted([*left, path[-1]]))
    left.remove(path[-1])
    return tuple(left)


def _shifted(form: Molecule, path: list[int]) -> Molecule:
    """The form in which the bonds of a path gain and lose an order in turn."""
    nodes, bonds = list(form.nodes), list(form.bonds)
    for step, (i, j) in enumerate(pairwise(path)):
        order = bonds[i][j] + (-1) ** step
        bonds[i], bonds[j] = {**bonds[i], j: order}, {**bonds[j], i: order}
    for i, change in ((path[0], -1), (path[-1], 1 if len(path) % 2 else -1)):
        nodes[i] = nodes[i]._replace(vacancies=nodes[i].vacancies + change)
    return replace(form, nodes=tuple(nodes), bonds=tuple(bonds))


def _cost(sites: Sites, form: Molecule, graph: Molecule) -> tuple[object, ...]:
    """What makes a form a poor one, the most important first. The last only settles a tie."""
    ring_atoms = {i for i, _ in graph.ring_sizes}
    return (
        len(sites),
        # An allene or alkyne in a ring, which is what moving phenyl's open site would make.
        sum(sum(form.bonds[i].values()) > len(form.bonds[i]) + 1 for i in ring_atoms),
        sum(i in ring_atoms for i in sites),
        sum(form.nodes[i].element != "C" for i in sites),
        sum(form.nodes[i].element == "O" for i in sites),
        sum(form.nodes[i].element != "C" and form.nodes[i].vacancies > 1 for i in sites),
        sum(max(form.bonds[i].values(), default=1) for i in sites),
        -sum(form.nodes[i].hydrogens for i in sites),
        sorted(graph.colours[i] for i in sites),
    )
