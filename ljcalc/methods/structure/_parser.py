"""partialsmiles, made to admit radicals, keep stereochemistry and word its errors for a chemist."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from partialsmiles import Error, kekulize, smiparser
from partialsmiles.elements import elements
from partialsmiles.valence import common_valencies

from ljcalc.core.errors import LjcalcError
from ljcalc.methods.structure.formulas import atomic_masses
from ljcalc.methods.structure.molecule import HYDROGEN, Atom, Molecule, Stereo

_SYMBOLS = {number: symbol for symbol, number in elements.items()}
_HALOGENS = {9, 17, 35, 53}
# Its optional rules that other programs' output breaks: a last branch in brackets, a ring bond
# across a dot or after a branch, and ":" for an aromatic bond.
_LENIENT = 4 | 16 | 32 | 64
_MOST_STEPS = 50_000  # of the search for a Kekulé form, which can take exponential time
_FOREIGN = re.compile(r"[^A-Za-z0-9\[\]()=#$:/\\@+\-%.]|%(?![0-9]{2})")
_MAPPED = re.compile(r"\[[^\[\]:]+(:[0-9]+)\]")
_BRACKETS = "Only B, C, N, O, P, S, F, Cl, Br and I may stand outside square brackets"
_CAUSES = {
    "*": "“*” stands for any group, and a definite one is needed",
    ">": "“>” belongs to a reaction, and one molecule is needed",
    "%": "“%” must be followed by the two digits of a ring",
    "H": "Hydrogens are implied, or go in square brackets with their atom, as in C[CH2]",
    " ": "A SMILES has no spaces",
}


@lru_cache(maxsize=256)
def parse(text: str) -> Molecule:
    """The molecule of a SMILES that is neither empty nor too long."""
    if foreign := _FOREIGN.search(text):
        cause = _CAUSES.get(foreign[0], f"{foreign[0]!r} is not part of SMILES")
        raise _fault(text, foreign.start(), cause)
    parser = _Parser()
    try:
        graph = parser.parse(text).mol
        atoms = [parser.checked(atom) for atom in graph.atoms]
        _check_connected(text, graph)
        stereo = [*parser.centres(), *parser.double_bonds(graph)]
        return _without_hydrogens(text, graph, atoms, stereo)
    except Error as error:
        raise _fault(text, *parser.explain(error)) from None
    finally:
        for atom in parser.atoms:
            atom.bonds.clear()  # cycles, which a batch would keep until its end


class _Kekulizer(kekulize.Kekulizer):  # type: ignore[misc]
    steps = 0

    def FindPath(self, *arguments: Any) -> Any:
        self.steps += 1
        return self.steps < _MOST_STEPS and super().FindPath(*arguments)


class _Parser(smiparser.SmilesParser):  # type: ignore[misc]
    smi: str

    def __init__(self) -> None:
        super().__init__(partial=False, rulesToIgnore=_LENIENT)
        self.atoms: list[Any] = []
        self.starts: list[int] = []  # where each atom stands in the text
        self.ligands: list[list[Any]] = []  # each atom's neighbours, in the order of the text
        self.turns: dict[int, int] = {}  # 1 for an atom with @@, −1 for one with @
        self.slopes: dict[int, dict[int, int]] = defaultdict(dict)  # 1 for "/", −1 for "\"
        self.open_rings: dict[str, int] = {}  # where each was opened

    def parseAtom(self, state: Any) -> Any:
        start, previous, mark = state.idx, state.prev[-1], state.bondchar
        self.atoms = state.mol.atoms
        if fault := self._parse_unmapped(state):
            return fault
        new, token = len(self.starts), self.smi[start : state.idx]
        self.starts.append(start)
        self.ligands.append([])
        if previous:
            self.ligands[previous.idx].append(new)
            self.ligands[new].append(previous.idx)
            self._slope(previous.idx, new, mark)
        if "@" in token:
            self.turns[new] = 1 if "@@" in token else -1
            self.ligands[new] += [HYDROGEN] * state.hcount[new]
        return None

    def _parse_unmapped(self, state: Any) -> Any:
        """Read an atom past its map number, as in [CH3:1], which says nothing of the molecule."""
        text, mapped = self.smi, _MAPPED.match(self.smi, state.idx)
        if not mapped:
            return super().parseAtom(state)
        self.smi = f"{text[: mapped.start(1)]}]{text[mapped.start(1) + 1 :]}"
        fault = super().parseAtom(state)
        self.smi = text
        if not fault:
            state.idx = mapped.end()
        return fault

    def handleBCSymbol(self, state: Any) -> Any:
        start, here, mark = state.idx, state.prev[-1].idx, state.bondchar
        number = self.smi[start : start + (3 if self.smi[start] == "%" else 1)]
        if number in state.openbonds:
            opener, first_mark = state.openbonds[number]
            self.ligands[opener.idx][self.ligands[opener.idx].index(number)] = here
            self.ligands[here].append(opener.idx)
            self._slope(opener.idx, here, first_mark)
            self._slope(here, opener.idx, mark)
            del self.open_rings[number]
        else:
            self.ligands[here].append(number)
            self.open_rings[number] = start
        return super().handleBCSymbol(state)

    def validateValence(self, state: Any) -> None:
        """Leave valences to `checked`, which admits radicals."""

    def validateKekulization(self, mol: Any, state: Any) -> tuple[str, int] | None:
        search = _Kekulizer(mol)
        search.GreedyMatch() or search.BackTrack()
        search.AssignDoubleBonds()
        for atom, unpaired in zip(mol.atoms, search.needs_dbl_bond, strict=True):
            if atom.arom and len(atom.bonds) < 2:
                cause = "A small letter means an aromatic atom, but this one is not in a ring"
                return cause, self.starts[atom.idx]
            if unpaired:
                cause = "No pattern of double bonds fits this aromatic ring. Write an NH as [nH]"
                return f"{cause}, or write the double bonds out", self.starts[atom.idx]
        return None

    def explain(self, error: Any) -> tuple[int, str]:
        """The place and the cause of one of the library's errors.

        Its syntax errors differ only in their text, which is one reason that it is pinned exactly.
        """
        if "ring opening" in error.message:
            number, place = next(iter(self.open_rings.items()))
            return place, f"Ring {number.lstrip('%')} is opened and never closed"
        if "not been closed" in error.message:
            opened = []
            for place, character in enumerate(self.smi[: error.idx]):
                if character == "(":
                    opened.append(place)
                elif character == ")":
                    opened.pop()
            return opened[-1], "This branch is opened and never closed"
        if "square brackets" in error.message:
            return self.smi.rindex("["), "This square bracket is never closed"
        if error.message == "Illegal character":
            character = self.smi[error.idx]
            other = _BRACKETS if character.isalpha() else f"“{character}” needs square brackets"
            return error.idx, _CAUSES.get(character, other)
        return error.idx, error.message

    def checked(self, atom: Any) -> Atom:
        """An atom with its open sites, if its valence and isotope are possible."""
        symbol, place = _SYMBOLS[atom.element], self.starts[atom.idx]
        valence, allowed = atom.getExplicitValence() + atom.implh, _valences(atom)
        if allowed and valence > allowed[-1]:
            cause = f"This {symbol} has {valence} bonds, and can have at most {allowed[-1]}"
            raise _fault(self.smi, place, cause)
        masses, excess = atomic_masses(), 0.0
        if symbol not in masses:
            raise _fault(self.smi, place, f"{symbol} is not an element with a known mass")
        if atom.isotope:
            if not atom.element <= atom.isotope <= 1.5 * masses[symbol] + 2:
                raise _fault(self.smi, place, f"{symbol} has no isotope of mass {atom.isotope}")
            excess = masses.get(f"{atom.isotope}{symbol}", atom.isotope) - masses[symbol]
        full = next((each for each in allowed if each >= valence), valence)
        return Atom(symbol, atom.implh, atom.charge, full - valence, round(excess, 6))

    def centres(self) -> Iterator[Stereo]:
        """The tetrahedral atoms whose arrangement is given."""
        for atom, turn in self.turns.items():
            if len(self.ligands[atom]) == 4:
                yield Stereo((atom,), tuple(self.ligands[atom]), turn)

    def double_bonds(self, graph: Any) -> Iterator[Stereo]:
        """The double bonds whose arrangement is given."""
        for bond in graph.bonds if self.slopes else ():
            ends = bond.beg.idx, bond.end.idx
            if bond.order == 2 and not bond.arom and all(end in self.slopes for end in ends):
                (a, first), (b, second) = (next(iter(self.slopes[end].items())) for end in ends)
                yield Stereo(ends, (a, b), first * second)

    def _slope(self, start: int, end: int, mark: str | None) -> None:
        if mark in ("/", "\\"):
            self.slopes[start][end] = 1 if mark == "/" else -1
            self.slopes[end][start] = -self.slopes[start][end]


def _valences(atom: Any) -> list[int]:
    """The valences that fill an atom's shell, in rising order; none for most metals."""
    if atom.element == 7 and not atom.charge:  # five only as in N(=O)=O
        return [3, 5] if any(bond.order > 1 for bond in atom.bonds) else [3]
    if atom.element in _HALOGENS and not atom.charge:
        partners = {bond.getNbr(atom).element for bond in atom.bonds}
        if not partners & {8, *_HALOGENS}:
            return [1]
    return sorted(common_valencies.get(atom.element, {}).get(atom.charge, ()))


def _check_connected(text: str, graph: Any) -> None:
    if "." not in text:
        return
    reached = [graph.atoms[0]]
    for atom in reached:
        reached += {bond.getNbr(atom) for bond in atom.bonds}.difference(reached)
    if len(reached) < len(graph.atoms):
        salt = any(atom.charge for atom in graph.atoms) and sum(a.charge for a in reached)
        what = "is a salt" if salt else "has several fragments"
        message = f"“{_shortened(text)}” {what}. σ and ε/k describe one neutral molecule."
        raise LjcalcError(message, "substance")


def _without_hydrogens(text: str, graph: Any, atoms: list[Atom], stereo: list[Stereo]) -> Molecule:
    """Count each hydrogen that is written as an atom on its bearer."""
    folded = set()
    for each, atom in zip(graph.atoms, atoms, strict=True):
        if atom.element == "H" and len(each.bonds) == 1 and not (atom.hydrogens or atom.charge):
            index = each.bonds[0].getNbr(each).idx
            bearer = atoms[index]
            excess = round(bearer.excess_mass + atom.excess_mass, 6)
            atoms[index] = bearer._replace(hydrogens=bearer.hydrogens + 1, excess_mass=excess)
            folded.add(each.idx)
    kept = [atom for atom in graph.atoms if atom.idx not in folded]
    new = {atom.idx: index for index, atom in enumerate(kept)}
    bonds = tuple(
        {new[j]: bond.order for bond in atom.bonds if (j := bond.getNbr(atom).idx) in new}
        for atom in kept
    )
    arranged = tuple(
        Stereo(tuple(new[i] for i in ends), tuple(new.get(i, HYDROGEN) for i in ligands), sign)
        for ends, ligands, sign in stereo
    )
    return Molecule(text, tuple(atoms[index] for index in new), bonds, arranged)


def _fault(text: str, place: int, cause: str) -> LjcalcError:
    where = "its end"
    if place < len(text):
        before = ("…" if place > 12 else "") + text[max(0, place - 12) : place]
        where = f"character {place + 1}" + (f", after “{before}”" if before else "")
    return LjcalcError(f"The SMILES “{_shortened(text)}” fails at {where}. {cause}.", "substance")


def _shortened(text: str) -> str:
    return text if len(text) <= 60 else text[:59] + "…"
