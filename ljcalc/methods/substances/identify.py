"""From what a user typed to a substance. Nothing of the model loads until a structure needs it."""

import sys
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING, Protocol

from ljcalc.core.caveats import Caveat, collect_notes, collect_warnings, pass_on
from ljcalc.core.errors import LjcalcError
from ljcalc.core.parameters import Parameters
from ljcalc.data import catalogue
from ljcalc.data.catalogue import Substance
from ljcalc.data.names import match
from ljcalc.methods.structure.keys import SMILES_KEY, without_prefix

if TYPE_CHECKING:
    from ljcalc.methods.substances.entries import NamedMolecule, Reading

_SAME_MASS = 0.01  # the fraction within which a set's molar mass is that of a substance


class RDKitMolecule(Protocol):
    """What marks an RDKit molecule, for type checkers."""

    def GetNumHeavyAtoms(self) -> int: ...


Query = str | Substance | RDKitMolecule


def substance(query: Query) -> Substance:
    """Find a substance in the catalogue, or else predict one from its structure or formula.

    Case, spaces and hyphens in a name do not matter, except that a formula in mixed case is taken
    as written: "co" is carbon monoxide, and "Co" is not. A structure that is in the catalogue gives
    that entry, however it is spelled. Any other gives a substance with predicted constants, whose
    `slug` is empty.

    Args:
        query: A name, an acronym ("MVK"), a refrigerant's number, a formula, a CAS number, an
            InChIKey, an InChI, "smiles:" and a SMILES, or your own values, such as
            "sigma=3.4, epsilon_k=120, M=40". Text that can only be a SMILES, such as "CC(C)OO",
            needs no prefix. A `Substance` or an RDKit molecule is taken too.

    Raises:
        LjcalcError: If nothing matches, if the query has several meanings, or if the structure is
            faulty or out of the model's reach. Its `choices` are what may have been meant.

    Warns:
        RangeWarning: If the structure is new to the model, or leaves the stereoisomer open, or if
            the name is only one of PubChem's unchecked synonyms.
    """
    reading = identify(query)
    if isinstance(reading, Substance):
        return reading
    predicted, caveats = _predict_once(reading)
    pass_on(caveats)
    return predicted


@lru_cache(maxsize=1024)
def _predict_once(reading: "NamedMolecule") -> tuple[Substance, tuple[Caveat, ...]]:
    from ljcalc.methods.structure.prediction import predicted_substance

    with collect_warnings() as warnings:
        predicted = predicted_substance(reading.molecule, reading.name)
    return replace(predicted, cas=reading.cas) if reading.cas else predicted, tuple(warnings)


def identify(query: Query) -> "Reading":
    """A substance that needs no prediction, or else the structure to predict one from."""
    if isinstance(query, Substance):
        return query
    text = as_text(query)
    if not text:
        message = f"Give a substance’s name, formula or CAS number, not {query!r:.60}."
        raise LjcalcError(message, "substance")
    if _is_listed(text):
        return catalogue.substance(text)
    result, caveats = _read_once(text)
    pass_on(caveats)
    return result


def as_text(query: object) -> str:
    """Text without its outer spaces, or an RDKit molecule's SMILES. Empty for anything else."""
    if isinstance(query, str):
        return query.strip()
    rdkit = sys.modules.get("rdkit.Chem")  # whoever holds such a molecule has imported it
    if rdkit and isinstance(query, rdkit.Mol):
        return SMILES_KEY + str(rdkit.MolToSmiles(rdkit.RemoveHs(query, sanitize=False)))
    return ""


def _is_listed(text: str) -> bool:
    return without_prefix(text) == text and bool(match(text).slugs)


@lru_cache(maxsize=1024)
def _read_once(text: str) -> tuple["Reading", tuple[Caveat, ...]]:
    """What text beyond the catalogue's names means, with the caveats that every call must raise."""
    from ljcalc.methods.substances.readings import read  # a plain look-up does without it

    with collect_warnings() as warnings, collect_notes() as notes:
        reading = read(text)
    return reading, (*warnings, *notes)


def with_reading(chosen: Parameters, query: Query) -> Parameters:
    """A set that was found by `query`, with notes on how that was read."""
    text = query.strip() if isinstance(query, str) else ""
    if not text or _is_listed(text) or without_prefix(text) != text:
        return chosen
    added = [each for each in _read_once(text)[1] if each not in chosen.notes]
    return replace(chosen, notes=(*chosen.notes, *added)) if added else chosen


def substance_of(parameters: Parameters) -> Substance | None:
    """The substance that a set is of, found without any caveat; None if it is not known.

    That is the one of its key, whatever it is called. But a user's own set has no key, and one made
    from another substance's by `dataclasses.replace` has the wrong key. So a set that has both the
    name and the molar mass of a known substance is of that substance.
    """
    p = parameters
    return _substance_of(p.key or "", str(p.name or ""), p.molar_mass, p.method)


@lru_cache(maxsize=1024)
def _substance_of(key: str, name: str, mass: float | None, method: str | None) -> Substance | None:
    def with_that_mass(candidate: Substance | None) -> Substance | None:
        if candidate and candidate.molar_mass and mass:
            return candidate if abs(mass / candidate.molar_mass - 1) <= _SAME_MASS else None
        return candidate

    named = None
    if without_prefix(name) != name:
        named = _quietly(name)
    elif len(listed := catalogue.candidates(name)) == 1:
        named = listed[0]
    elif method == "structure-model" and not key:
        named = _quietly(name)
    return with_that_mass(named) or with_that_mass(_quietly(key) if key else None)


def forget_molecules() -> None:
    """Empty the caches of what was read and predicted."""
    for cached in (_read_once, _predict_once, _substance_of):
        cached.cache_clear()


def _quietly(text: str) -> Substance | None:
    try:
        with collect_warnings(), collect_notes():
            return substance(text)
    except LjcalcError:
        return None
