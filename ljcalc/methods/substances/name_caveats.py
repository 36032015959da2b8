"""What a user is told about how a name or a structure was read."""

from collections.abc import Sequence

from ljcalc.core.caveats import caveat


@caveat("name-from-index")
def name_from_index(name: str, structure: str, formula: str) -> str:
    return f"“{name}” was taken as {structure} ({formula}), as PubChem has it."


@caveat("unchecked-synonym")
def unchecked_synonym(name: str, structure: str, formula: str, exact_name: str) -> str:
    return (
        f"“{name}” was taken as {structure} ({formula}), by an unchecked synonym in PubChem."
        f" If that is right, write {exact_name}."
    )


@caveat("other-stereoisomer")
def other_stereoisomer(substance: str) -> str:
    return f"The catalogue lacks this stereoisomer, so {substance} is used instead."


@caveat("open-stereoisomer")
def open_stereoisomer(given: str, substance: str, others: Sequence[str]) -> str:
    text = f"The {given} leaves the stereoisomer open, and was taken as {substance}."
    return f"{text} It could also be {' or '.join(others)}." if others else text


@caveat("same-smiles")
def same_smiles(substance: str, others: Sequence[str]) -> str:
    return (
        f"The structure was taken as {substance}. A SMILES does not distinguish it from"
        f" {' or '.join(others)}."
    )


@caveat("short-name")
def short_name(name: str, meaning: str, others: Sequence[str]) -> str:
    text = f"“{name}” was taken as {meaning}."
    return f"{text} It can also mean {' or '.join(others)}." if others else text


@caveat("structure-from-text")
def structure_from_text(text: str, structure: str) -> str:
    return f"“{text}” was read as the structure {structure}."


@caveat("unlisted-inchikey")
def unlisted_inchikey(key: str, structure: str) -> str:
    return (
        f"The index lacks {key}, so {structure} is used. It has the same atoms and bonds, but not"
        " that key’s stereochemistry or isotopes."
    )


@caveat("doubtful-cas-number")
def doubtful_cas_number(number: str, structure: str) -> str:
    return (
        f"{number} was taken as {structure}, as PubChem has it. That number may belong to a"
        " polymer, a mixture or an isotopologue."
    )


@caveat("spin-isomer")
def spin_isomer(name: str) -> str:
    return (
        f"“{name}” was taken as normal hydrogen, which has the same σ and ε/k. Between about 50 and"
        " 300 K their heat capacities differ, and so do their thermal conductivities."
    )


@caveat("excited-state")
def excited_state(name: str, substance: str) -> str:
    return f"“{name}” was taken as {substance}: ljcalc does not tell electronic states apart."


@caveat("rough-vapour")
def rough_vapour(substance: str) -> str:
    return (
        f"The set for {substance} is a rough estimate from its boiling point, and no error can be"
        " stated. For rubidium this rule gives as little as half the measured diffusion."
    )


@caveat("vapour-from-diffusion")
def vapour_from_diffusion(substance: str, worst_error: float) -> str:
    return (
        f"The set for {substance} is fitted to a few measured diffusion coefficients, and gives"
        f" them within {worst_error:.0%}. No error can be stated for other properties or partners."
    )


@caveat("code-as-formula")
def code_as_formula(text: str, formula: str) -> str:
    return (
        f"“{text:.60}” was read as the formula {formula}. If it is a name from a mechanism, give"
        " the structure instead."
    )
