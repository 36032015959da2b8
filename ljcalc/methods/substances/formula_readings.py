"""What a formula means, and how to tell one from a SMILES."""

import re
from collections.abc import Mapping

from ljcalc.core.caveats import collect_notes, collect_warnings, note
from ljcalc.core.errors import LjcalcError, errors_on_field
from ljcalc.data import catalogue
from ljcalc.data.catalogue import Substance
from ljcalc.data.names import bare, is_ion, match
from ljcalc.methods.structure import caveats, name_index
from ljcalc.methods.structure.formulas import atoms_in, hill_formula, read_formula
from ljcalc.methods.structure.keys import FORMULA_KEY, without_prefix
from ljcalc.methods.structure.smiles import read_smiles
from ljcalc.methods.substances import name_caveats
from ljcalc.methods.substances.entries import (
    Reading,
    in_words,
    note_index,
    of_compound,
    of_molecule,
)
from ljcalc.methods.substances.spellings import refrigerant_number
from ljcalc.methods.substances.vapours import vapour

_MOST_OF_ONE_ELEMENT = 14  # atoms in an inorganic gas, as in B10H14
_SMILES_LIKE = re.compile(
    r"(?=[A-Z\[cnos])(?:Cl|Br|\[[^\[\]]*+\]?|[BCNOPSFIcnos0-9()=#/\\%.*>-])++"
)
_ONLY_IN_SMILES = re.compile(r"[\[(=#/\\%.*>]|[A-Za-z]1(?![0-9])|(?<![A-Z])[cnos][0-9]")


def reads_as_smiles(text: str) -> bool:
    """Whether text is taken or offered as a SMILES, and so is not to be taken as a formula."""
    return without_prefix(text) != text or can_only_be_smiles(text) or is_smiles(text)


def is_smiles(text: str) -> bool:
    """Whether text is a sound SMILES, whatever else it may be."""
    if not _SMILES_LIKE.fullmatch(text):
        return False
    try:
        molecule = read_smiles(text)
    except LjcalcError:
        return False
    # The parser allows an aromatic atom in a chain, but CsI and CoO are metals' formulas.
    return bool(molecule.rings) or not (re.search("[A-Z][cnos]", text) and atoms_in(text))


def can_only_be_smiles(text: str) -> bool:
    """Whether text is meant as a SMILES, sound or not. CCO and C(NO2)4 might be formulas."""
    if not (_SMILES_LIKE.fullmatch(text) and _ONLY_IN_SMILES.search(text)):
        return False
    if text.endswith(("(S)", "(B)", "(s)")):  # how mechanisms mark a surface or a solid
        return False
    has_counts = re.search(r"[A-Za-z)](?:[2-9]|1[0-9])", text) and not re.search("1(?![0-9])", text)
    return not (has_counts and atoms_in(text)) or is_smiles(text)


def by_formula(text: str) -> Reading | None:
    """The one molecule that a formula can mean, or else the estimate from its atoms alone."""
    formula = bare(text)
    if is_ion(text) or match(text).others or formula.endswith(("(S)", "(B)", "(s)")):
        return None
    if "SI" in formula or refrigerant_number(formula):  # SIO2 has no iodine, and HFC236 is a code
        return None
    if spelled := by_condensed_formula(formula):
        return spelled
    if is_smiles(formula) or not (atoms := atoms_in(formula)):
        return None
    if re.match(r"\(?NH4", formula):
        message = f"“{text:.60}” is a salt. σ and ε/k describe one neutral molecule."
        raise LjcalcError(message, "substance")
    hill = hill_formula(atoms)
    if metal := vapour(FORMULA_KEY + hill):
        return metal
    listed, indexed = catalogue.isomers(hill), name_index.by_formula(hill)
    if len(listed) == 1 and "C" not in atoms and len(indexed) <= 1:
        return listed[0]
    if len(indexed) == 1 and not listed:
        reading = of_compound(indexed[0], formula)
        note_index(formula, reading)
        return reading
    if names := [*dict.fromkeys(each.name for each in (listed or indexed))]:
        message = f"“{text:.60}” has the atoms of {'; '.join(names)}. Give one by its name, or"
        advice = f"write {FORMULA_KEY}{hill} for an estimate from the formula alone."
        raise LjcalcError(f"{message} {advice}", "substance", [*names, FORMULA_KEY + hill])
    if atoms.keys() == {"C"} and match(alkane := f"n{hill}").slugs:
        choices = [catalogue.substance(alkane).name, FORMULA_KEY + hill]
        message = f"“{text:.60}” can mean a cut such as {choices[0]}, or a cluster of carbon."
        raise LjcalcError(f"{message} Write {' or '.join(choices)}.", "substance", choices)
    return None if _is_a_code(formula, atoms) else formula_estimate(formula)


def _is_a_code(text: str, atoms: Mapping[str, int]) -> bool:
    """Whether text that could be a formula is more likely a code, as BCP, B20 and C96O2 are."""
    if not re.search("[0-9a-z]", text) or re.search("-[0-9]", text) or _is_a_word(text):
        return True
    is_organic = text.startswith("C") or {"C", "H"} <= atoms.keys()
    if not is_organic:
        return max(atoms.values()) > _MOST_OF_ONE_ELEMENT
    # Atmospheric mechanisms number their species, so that C96O2 has nine carbon atoms.
    ends = sum(atoms.get(element, 0) for element in ("H", "F", "Cl", "Br", "I"))
    is_oxidised = "O" in atoms or "N" in atoms  # unlike the polyynes, such as C16H2
    return is_oxidised and ends <= 2 and max(atoms.values()) > _MOST_OF_ONE_ELEMENT


def _is_a_word(text: str) -> bool:
    """Whether capitals without carbon are a word, as OP1, PINO3 and IHN2 are, but not IONO2."""
    if not re.fullmatch("[A-Z0-9]+", text) or "C" in text:
        return False
    if re.search("[A-Z]1$", text):  # a formula leaves out a count of 1
        return True
    # I is a common vowel and a rare element.
    return "I" in text and bool(re.search("[A-Z]{3}", text) and re.search("[BPS]|IH", text))


def possible_formula(text: str) -> str | None:
    """The formula that a code such as C96O2 or C7H15O2-1 may hold, if that has an estimate."""
    parts = re.fullmatch(r"([A-Za-z()]{1,20}[0-9][A-Za-z0-9()]{0,30})(?:-[0-9][0-9-]*)?", text)
    if not parts or "SI" in text:
        return None
    try:
        with collect_warnings(), collect_notes():
            formula_estimate(parts[1])
    except LjcalcError:
        return None
    return parts[1]


def by_condensed_formula(formula: str) -> Reading | None:
    """The molecule that a formula spells out, unless the text could well mean something else."""
    if not re.fullmatch(r"(?:(?:[int]|iso|tert)-?)?[A-Z(][A-Za-z0-9()=≡-]*", formula):
        return None
    if _is_a_word(formula):
        return None
    from ljcalc.methods.structure.condensed import read_condensed

    if not (molecule := read_condensed(formula)):
        return None
    atoms = molecule.atoms
    if formula == molecule.formula and "C" in atoms and atoms.keys() & {"N", "O", "S", "P"}:
        return None  # a molecular formula, whose order says nothing
    if is_smiles(formula) and read_smiles(formula).atoms != atoms:
        return None
    if formula.isalpha() and formula.isupper() and "C" in atoms and "H" not in atoms:
        return None  # an acronym, more likely than not
    reading = of_molecule(molecule, formula)
    note(name_caveats.structure_from_text(formula, in_words(reading, formula)))
    return reading


def formula_estimate(formula: str) -> Substance:
    """The substance that is typical of a formula."""
    from ljcalc.methods.structure.prediction import formula_substance

    with errors_on_field("substance"):
        estimate = formula_substance(read_formula(formula))
    note(caveats.formula_only())
    return estimate
