"""What text means that is not one of the catalogue's names.

Each reader returns None for text that is not of its kind. It raises an error for text that is of
its kind but has no answer.
"""

import re
from collections.abc import Callable

from ljcalc.core.caveats import collect_notes, collect_warnings, note, pass_on, warn
from ljcalc.core.errors import LjcalcError
from ljcalc.data import catalogue
from ljcalc.data.blends import blend
from ljcalc.data.catalogue import Substance
from ljcalc.data.names import CAS_NUMBER, bare, is_ion, is_mistyped_cas, match, suggestions
from ljcalc.methods.structure import name_index
from ljcalc.methods.structure.congeners import congener_smiles
from ljcalc.methods.structure.formulas import atoms_in
from ljcalc.methods.structure.keys import FORMULA_KEY, SMILES_KEY, without_prefix
from ljcalc.methods.structure.matching import structure_of
from ljcalc.methods.structure.smiles import read_smiles, rewritten
from ljcalc.methods.substances import name_caveats, own_sets, spellings
from ljcalc.methods.substances.entries import (
    NamedMolecule,
    Reading,
    formula_of,
    in_words,
    note_index,
    of_compound,
    of_molecule,
)
from ljcalc.methods.substances.formula_readings import (
    by_condensed_formula,
    by_formula,
    can_only_be_smiles,
    formula_estimate,
    is_smiles,
    possible_formula,
)
from ljcalc.methods.substances.vapours import vapour

_LONGEST_NAME = 300  # characters
_INCHIKEY = re.compile(r"(?:InChIKey ?[=:] ?)?([A-Z]{14}-[A-Z]{10}-[A-Z])", re.IGNORECASE)
_SPIN_ISOMER = re.compile(r"(?:para|ortho|equilibrium|[ope](?=-))[ -]?(?:hydrogen|H2)", re.I)
_GIVE_STRUCTURE = f"Give its structure, such as {SMILES_KEY}CCO for ethanol"


def read(text: str) -> Reading:
    """The substance or the structure that any text stands for."""
    if reading := _known(text) or _respelled(text) or by_formula(text):
        return reading
    raise _not_found(text)


def read_structure(smiles: str) -> Reading:
    """The same for text that is known to be a SMILES."""
    molecule = read_smiles(smiles, keep_stereo=False)
    # Stereochemistry matters only between the catalogue's isomers.
    if re.search(r"[@/\\]", smiles) and catalogue.isomers(molecule.formula):
        molecule = read_smiles(smiles)
    return of_molecule(molecule, SMILES_KEY + molecule.smiles)


def _known(text: str) -> Reading | None:
    """By the first reader that knows the text as it is written."""
    if without_prefix(text) == text and match(text).slugs:
        return catalogue.substance(text)
    return next(filter(None, (reader(text) for reader in _READERS)), None)


def _by_prefix(text: str) -> Reading | None:
    if (smiles := without_prefix(text)) != text:
        return read_structure(smiles)
    if (formula := without_prefix(text, FORMULA_KEY)) != text:
        return formula_estimate(formula)
    return own_sets.own_substance(text) if own_sets.is_own_set(text) else None


def _by_cas(text: str) -> Reading | None:
    if not CAS_NUMBER.fullmatch(number := bare(text)):
        return None
    if is_mistyped_cas(number):
        message = f"{number} is not a CAS number: its last digit does not fit the others."
        raise LjcalcError(f"{message} Check it for a typing mistake.", "substance")
    if listed := vapour(number):
        return listed
    if compound := name_index.by_cas(number):
        reading = of_compound(compound, number)
        if compound.is_doubtful:
            warn(name_caveats.doubtful_cas_number(number, in_words(reading)))
        else:
            note_index(number, reading)
        return reading
    raise _not_indexed(f"The CAS number {number}")


def _by_inchi(text: str) -> Reading | None:
    if text[:6].lower() == "inchi=" or text.startswith("1S/"):
        from ljcalc.methods.structure.inchi import inchikey_of

        key = inchikey_of(f"InChI={text.rpartition('=')[2]}")
    elif written := _INCHIKEY.fullmatch(text):
        key = written[1].upper()
    else:
        return None
    if listed := catalogue.candidates(key):
        return listed[0]
    if metal := vapour(key):
        return metal
    if not (compound := name_index.by_inchikey(key)):
        raise _not_indexed(f"“{text:.60}”")
    reading = of_compound(compound, key)
    if compound.is_doubtful:
        warn(name_caveats.unlisted_inchikey(key, in_words(reading)))
    return reading


def _by_inverted_name(text: str) -> Reading | None:
    name = spellings.uninverted(text)
    return read(name) if name else None


def _by_short_name(text: str) -> Reading | None:
    if _SPIN_ISOMER.fullmatch(text):
        warn(name_caveats.spin_isomer(text))
        return catalogue.substance("hydrogen")
    if not (row := spellings.short_name(bare(text))):
        return None
    if not row.meaning:
        raise _ambiguous(text, row.others)
    if row.smiles:
        reading = read_structure(row.smiles)
        if isinstance(reading, NamedMolecule):
            reading = reading._replace(name=row.meaning)
    else:
        with collect_notes():  # the one note below says enough
            reading = read(row.meaning)
    if text.casefold() != row.meaning.casefold():
        remark = name_caveats.short_name(text, in_words(reading), row.others)
        pass_on([remark.at_level("warning" if row.others else "note")])
    return reading


def _by_atom(text: str) -> Reading | None:
    if not ((element := spellings.atom_named(text)) and (atom := _atom(element))):
        return None
    if re.search(r"[1¹][SPDspd]", text):
        warn(name_caveats.excited_state(text, atom.name))
    return atom


def _by_bare_smiles(text: str) -> Reading | None:
    first, *name = text.split(maxsplit=1)
    if not can_only_be_smiles(first) or spellings.without_remark(text):
        return None
    if is_smiles(first):
        return read_structure(text)
    # A condensed formula, such as (CF3)2CO, can look like a faulty SMILES.
    return None if name else by_condensed_formula(text) or read_structure(text)


def _by_refrigerant_number(text: str) -> Reading | None:
    if not re.search("[0-9]{2}", text):
        return None
    from ljcalc.methods.structure.refrigerants import (
        halon_number,
        refrigerant_isomers,
        refrigerant_smiles,
    )

    if not (number := spellings.refrigerant_number(text) or halon_number(text)):
        return None
    if match(number).slugs or blend(number):
        return catalogue.substance(number)
    if reading := _by_short_name(number):
        return reading
    if not (smiles := refrigerant_smiles(number)):
        isomers = sorted(refrigerant_isomers(number), key=lambda each: not match(each).slugs)
        if len(isomers) > 1:
            raise _ambiguous(text, tuple(isomers))
        return _by_refrigerant_number(isomers[0]) if isomers else None
    reading = of_molecule(rewritten(read_smiles(smiles)), number)
    note(name_caveats.structure_from_text(text, in_words(reading)))
    return reading


def _by_congener_number(text: str) -> Reading | None:
    if not (smiles := congener_smiles(text)):
        return None
    reading = of_molecule(read_smiles(smiles), text)
    note(name_caveats.structure_from_text(text, in_words(reading, text)))
    return reading


def _by_name(text: str) -> Reading | None:
    if match(text).others or is_ion(text) or blend(text):  # the catalogue has the refusal
        return None
    if name_index.is_mixture(text):
        raise LjcalcError(
            f"“{text:.60}” is a mixture of no fixed composition, and has no one pair. Give its"
            " components to the mixture calculator (ljcalc mixture, or mixture_viscosity).",
            "substance",
        )
    if metal := vapour(text):
        return metal
    if not (compound := name_index.by_name(text)):
        return None
    if compound.is_doubtful and (spelled := by_condensed_formula(text)):  # such as HOBr
        return spelled
    reading = of_compound(compound, text, name=text)
    if compound.is_doubtful:
        formula, exact_name = formula_of(reading), SMILES_KEY + compound.smiles
        if isinstance(reading, Substance):
            exact_name = reading.name
        warn(name_caveats.unchecked_synonym(text, in_words(reading, text), formula, exact_name))
    else:
        note_index(text, reading)
    return reading


_READERS: tuple[Callable[[str], Reading | None], ...] = (
    _by_prefix,
    _by_cas,
    _by_inchi,
    _by_inverted_name,
    _by_short_name,
    _by_atom,
    _by_bare_smiles,
    _by_refrigerant_number,
    _by_congener_number,
    _by_name,
)


def _respelled(text: str) -> Reading | None:
    """By the same name without its state, its radical's dot, a remark or an abbreviation."""
    if len(text) > _LONGEST_NAME or match(text).others:
        return None
    if radical := spellings.radical_named(text):
        for name in (f"{radical} radical", radical):
            if reading := _if_radical(name):
                return reading
        return _atom(radical)
    if names := spellings.without_remark(text):
        return _by_both_names(*names)
    for other in spellings.respellings(text):
        if reading := _known(other) or _respelled(other) or by_formula(other):
            return reading
    return None


def _atom(element: str) -> Substance | None:
    """The single atom of an element that is given by its name or its symbol."""
    with collect_notes(), collect_warnings():
        listed = [*catalogue.candidates(f"atomic {element}"), *catalogue.candidates(element)]
        known = listed[0] if listed else vapour(element)
    atoms = atoms_in(str(known.formula) if known else element)
    if len(atoms) != 1:
        return None
    (symbol,) = atoms
    return next(iter(catalogue.isomers(symbol)), None) or vapour(FORMULA_KEY + symbol)


def _if_radical(name: str) -> Reading | None:
    with collect_warnings() as warnings, collect_notes() as notes:
        reading = _known(name) or by_formula(name)
    if reading is None:
        return None
    molecule = structure_of(reading) if isinstance(reading, Substance) else reading.molecule
    if molecule and not molecule.vacancies:
        return None
    pass_on([*warnings, *notes])
    return reading


def _by_both_names(name: str, remark: str) -> Reading | None:
    """As in "dimethyl sulfide (DMS)". Any other remark than a second name may change the first."""
    if not (reading := _known(name) or _respelled(name) or by_formula(name)):
        return None
    try:
        with collect_warnings(), collect_notes():
            agrees = formula_of(read(remark)) == formula_of(reading)
    except LjcalcError:  # an acronym that is unknown, or ambiguous on its own
        agrees = bool(re.fullmatch(r"[A-Z][A-Za-z0-9-]*[A-Z0-9]", remark))
    return reading if agrees else None


def _ambiguous(text: str, meanings: tuple[str, ...]) -> LjcalcError:
    message = f"“{text:.60}” can mean {len(meanings)} substances: {'; '.join(meanings)}."
    return LjcalcError(f"{message} Give one by its name.", "substance", meanings)


def _not_indexed(what: str) -> LjcalcError:
    message = f"{what} is not in the catalogue or the index. {_GIVE_STRUCTURE}."
    return LjcalcError(message, "substance")


def _not_found(text: str) -> LjcalcError:
    """Why text means nothing, with only such advice as would work."""
    cause, advice, choices = f"“{text:.60}” is not in the catalogue or the index.", "", []
    try:
        catalogue.substance(text)
    except catalogue.NotListedError:
        choices = suggestions(text, is_formula=bool(atoms_in(text)))
        advice = f"{_GIVE_STRUCTURE}, or your own values, such as “{own_sets.EXAMPLE}”."
        if choices:
            advice = f"Did you mean {' or '.join(choices)}?"
    except LjcalcError as error:  # an ion, a blend, or a name with several meanings
        cause, choices = str(error), list(error.choices)
    if is_smiles(text):
        advice = f"If it is a SMILES, write {SMILES_KEY}{text:.60}."
        choices.insert(0, SMILES_KEY + text)
    elif not choices and (formula := possible_formula(text)):
        advice = f"If its formula is {formula}, write {FORMULA_KEY}{formula}. {advice}"
        choices = [FORMULA_KEY + formula]
    return LjcalcError(f"{cause} {advice}".strip(), "substance", choices)
