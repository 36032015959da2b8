"""The index from each spelling to the substances that it names, as `data/names.py` reads it."""

import csv
import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from chemicals.elements import atoms_to_Hill
from chemicals.identifiers import get_pubchem_db
from CoolProp import CoolProp

from ljcalc.data.names import fold, spelling
from scripts.generate._coolprop import coolprop_fluids
from scripts.generate.catalogue.condensed import condensed_formulas
from scripts.generate.catalogue.identities import Identity
from scripts.generate.catalogue.structures import molecule

_READINGS = Path(__file__).with_name("readings.csv")  # spellings that the rules would misread

Index = dict[str, dict[str, Any]]


def name_index(substances: list[Identity]) -> Index:
    """Every entry, by folded spelling."""
    index: Index = defaultdict(dict)
    for one in substances:
        for name in filter(None, [one.name, one.cas, *one.synonyms]):
            index[fold(name)]["name"] = one.slug
    for formula, (slugs, others) in sorted(_formulas(substances).items()):
        index[fold(formula)].setdefault("formulas", {})[formula] = (
            (slugs, others) if others else (slugs,)
        )
    with _READINGS.open(encoding="utf-8") as file:
        for row in csv.DictReader(file):
            names, others = [row["meant"]], [*filter(None, row["others"].split("|"))]
            if not row["meant"] and all("name" in index.get(fold(each), ()) for each in others):
                names, others = others, []
            slugs = [index[fold(name)]["name"] for name in names if name]
            index[fold(row["text"])].setdefault("readings", {})[row["text"]] = slugs, others
    for name, fractions in _blends({one.cas: one.slug for one in substances}):
        index[fold(name)]["blend"] = name, fractions
    return dict(index)


def isomers_by_formula(substances: list[Identity]) -> dict[str, list[str]]:
    """The slugs of each formula in Hill's order. Ordinary isotopes and ground states lead."""
    usual_first = sorted(
        substances, key=lambda one: (_is_unusual(one), one.name.startswith("singlet"))
    )
    isomers = defaultdict(list)
    for one in usual_first:
        if hill := _without_isotopes(one):
            isomers[hill].append(one.slug)
    return dict(sorted(isomers.items()))


def _formulas(substances: list[Identity]) -> dict[str, tuple[list[str], list[str]]]:
    """For each spelling, the substances that have it and the others that it may mean."""
    condensed, molecular, customary = defaultdict(list), defaultdict(list), defaultdict(list)
    for one in substances:
        for formula in condensed_formulas(one.smiles):
            # With no hydrogen and no count, a fragment reads as another molecule's SMILES: CC.
            if not one.is_radical or re.search(r"[H\d]", formula):
                condensed[formula].append(one)
        for formula in {one.formula, one.hill_formula} if one.smiles != "[3He]" else ():
            molecular[formula].append(one)
        # To a combustion chemist CH3O is methoxy, though hydroxymethyl has the same atoms.
        for formula in set(
            map(spelling, [*one.structures, one.mechanism_name, *_chain_names(one)])
        ):
            customary[formula].append(one)
    meanings: dict[str, tuple[list[str], list[str]]] = {}
    for formula, named in (condensed | molecular | customary).items():
        shows_phenyl = formula.startswith("C6H5") and formula in condensed
        if formula in customary:
            others = _other_isomers(named, formula, molecular.get(formula, []))
            meanings[formula] = [one.slug for one in named], others
        elif formula in molecular and not shows_phenyl:
            meanings[formula] = _read_bare(formula, named)
        else:
            meanings[formula] = [one.slug for one in named], []
    del meanings[""]
    return meanings


def _other_isomers(named: list[Identity], formula: str, isomers: list[Identity]) -> list[str]:
    """What else a mechanism's name may mean, if it is a bare formula. C2H2 is no radical."""
    one, *more = named
    if more or formula != one.hill_formula:
        return []
    others = (each for each in isomers if each.smiles != one.smiles)
    return [each.name for each in others if one.is_radical or not each.is_radical][:3]


def _read_bare(formula: str, named: list[Identity]) -> tuple[list[str], list[str]]:
    """A molecular formula shows no structure, so it never gives one isomer in silence."""
    # A formula that a release took for one substance goes on meaning it.
    first = [one for one in named if one.is_from_first_release]
    if len(first) == 1 and len(named) > 1:
        return [first[0].slug], [one.name for one in named if one is not first[0]][:3]
    if len(named) == 1 and formula == named[0].hill_formula and _has_isomers(named[0]):
        return [named[0].slug], ["an isomer that the catalogue lacks"]
    return [one.slug for one in named], []


def _has_isomers(one: Identity) -> bool:
    others = _known_skeletons().get(one.hill_formula, set()) - {one.inchikey[:14]}
    # The list has no radicals, but from three carbon atoms on each has isomers.
    return one.atoms.get("C", 0) > (1 if others else 2) and (bool(others) or one.is_radical)


@cache
def _known_skeletons() -> dict[str, set[str]]:
    """The first block of the InChIKey of each neutral molecule that `chemicals` lists."""
    listed = get_pubchem_db()
    listed.finish_loading()
    skeletons = defaultdict(set)
    for each in listed.CAS_index.values():
        if each.smiles and not re.search(r"[.\[]", each.smiles):
            skeletons[each.formula].add(each.InChI_key[:14])
    return skeletons


def _chain_names(one: Identity) -> list[str]:
    """What mechanisms and process simulators call the straight alkanes and the 1-alkenes."""
    carbons = one.atoms.get("C", 0)
    if carbons > 3 and one.smiles == "C" * carbons:
        return [f"nC{carbons}", f"n{one.formula}"]
    if carbons > 3 and one.smiles == "C=" + "C" * (carbons - 1):
        return [f"{one.formula}-1", f"1-{one.formula}"]
    return []


def _is_unusual(one: Identity) -> bool:
    return any(atom.GetIsotope() for atom in molecule(one.smiles).GetAtoms())


def _without_isotopes(one: Identity) -> str:
    atoms = one.atoms
    if deuterium := atoms.pop("D", 0):
        atoms["H"] = atoms.get("H", 0) + deuterium
    return str(atoms_to_Hill(atoms))


def _blends(slugs: dict[str, str]) -> Iterator[tuple[str, dict[str, float]]]:
    """CoolProp's refrigerant blends, with their mole fractions."""
    fluids = {name: cas for cas, name in coolprop_fluids().items()}
    for mixture in CoolProp.get_global_param_string("predefined_mixtures").split(","):
        if re.fullmatch(r"R\d+[A-Z]?\.mix", mixture):
            state = _mixture(mixture)
            parts = zip(state.fluid_names(), state.get_mole_fractions(), strict=True)
            yield mixture[:-4], {slugs[fluids[name]]: round(x, 6) for name, x in parts}


def _mixture(name: str) -> Any:
    """CoolProp tells a composition only once it has a mixing rule for each pair. Any will do."""
    try:
        return CoolProp.AbstractState("HEOS", name)
    except ValueError as error:
        if not (pair := re.search(r"binary pair \[(.+?),(.+?)\]", str(error))):
            raise
        CoolProp.apply_simple_mixing_rule(*pair.groups(), "linear")
        return _mixture(name)
