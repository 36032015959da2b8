"""What a species' name says by the customs of mechanisms."""

import re
from collections import Counter

from ljcalc.data.names import cas_check_digit

_INDEX = re.compile(r"\(\d+\)$")  # RMG numbers its species
_BARE_SMILES = re.compile(r"(?:Cl|Br|[BCNOPSFI()])+")
_STATE = re.compile(r"(?:\*|\((?:[STDQAG]|SING|1D|3P|A1)\))$", re.IGNORECASE)
_ION = re.compile(r".*\+|(?:F|CL|BR|I)-|(?:[CHNO]\d?){1,4}(?<!C\dH\d)-", re.IGNORECASE)
# Normal, iso, secondary, cyclic and so on. Before a chain, N is no nitrogen and S no sulfur.
_ISOMER = re.compile(r"^(?:NEO-?|ISO-?|CY-?|[A-Z0-9][-*]|[NISTPALC](?=C(?:[2-9]|\d\d)H)){1,2}")
_NUMBERED = re.compile(r"((?:[A-Z]{1,2}\d*){1,8})-(\d{4,9}|[0-9A-F]{4})")  # as exports name isomers
_METAL = re.compile(r"(?:Cs|Co|Os|Hf|Ho|Sn)(?![a-z])")  # which in capitals are two other elements
_PART = re.compile(r"(CL|BR|SI|[CHNOFS])(\d*)")
_LOCANTS = (
    (re.compile(r"-\d,\dOOH"), "OOHOOH"),  # C4H71-2,4OOH has two
    (re.compile(r"(?<=[13579])O2-(?=\d$)"), "OO-"),  # C5H11O2-1 is a peroxy radical,
    (re.compile(r"(?<=O)\d\d?(?=-\d)|(?<=OH)\d+"), ""),  # and C4H8O2-3 an ether
    (re.compile(r"-\d[\d,]*|-[AISTPN]$|\(\d,\d\)|[(=#*]|\)(?!\d)"), ""),
)
_WORD = re.compile(r"[a-z]{2}(?:[aey]ne|ol|one|al|ate|ine|ide|an|acid|ether)$", re.IGNORECASE)


def without_index(name: str) -> str:
    """A name less the number that RMG puts after it."""
    return _INDEX.sub("", name) or name


def is_numbered(name: str) -> bool:
    """Whether a name ends with a number in brackets, as RMG's do."""
    return bool(_INDEX.search(name))


def is_ambiguous(name: str) -> bool:
    """Whether a name of RMG's may be a SMILES: CO(7) can be methanol, and S(101) is any species."""
    return is_numbered(name) and bool(_BARE_SMILES.fullmatch(without_index(name)))


def without_state(name: str) -> str:
    """A name less the mark of an electronic state, which transport data ignore."""
    return _STATE.sub("", name) or name


def after_formula(name: str) -> str:
    """The word in a name such as NASA's "C2H2,vinylidene", or else the name."""
    found = re.fullmatch(r"[A-Z][A-Za-z0-9]*,([a-z].{3,})", name)
    return found[1] if found else name


def cas_number(name: str) -> str:
    """The number in an export's name, such as C4H8-10698, with its check digit; or the name."""
    found = _NUMBERED.fullmatch(name)
    if not (found and (digits := found[2]).isdigit()):
        return name
    return f"{digits[:-2]}-{digits[-2:]}-{cas_check_digit(digits)}"


def is_ion(name: str) -> bool:
    """Whether a name marks a charge. A hyphen after a larger species marks a radical: A1-."""
    return bool(_ION.fullmatch(without_index(name)))


def is_word(name: str) -> bool:
    """Whether a name ends as chemists' words do, so that a dictionary may have it."""
    return bool(_WORD.search(name)) and bool(re.search("(?i)[aeiuy].*[aeiouy]", name))


def formula_in(name: str) -> tuple[dict[str, int], bool]:
    """The composition that a name spells, if any, and whether the name holds nothing else.

    Locants run into counts, as in C4H81 and C4H8O1-3, so a name that has them may be misread by an
    atom or two.
    """
    bare = without_state(without_index(name[:100]))
    bare = numbered[1] if (numbered := _NUMBERED.fullmatch(bare)) else bare
    bare = re.sub(r"c(?=C\d)|^[ct](?=[A-Z]{3})", "", bare)  # cyclo, cis and trans
    text = _ISOMER.sub("", bare.upper())
    is_plain = not re.search(r"[-,]|OH\d", text)
    for pattern, replacement in _LOCANTS:
        text = pattern.sub(replacement, text)
    if _PART.sub("", text) or re.search("[A-Z]0", text) or _METAL.search(bare):
        return {}, False
    atoms = Counter[str]()
    for symbol, digits in _PART.findall(text):
        is_end = symbol in ("H", "F", "CL", "BR")
        count, most = digits[:2], 2 * (atoms["C"] + atoms["Si"]) + 2 if is_end else 9
        if symbol != "C" and not numbered and int(count or 1) > max(most, 9):
            count = "" if symbol == "O" else count[0]  # C4H6O25 has a ring from carbon 2 to 5
        is_plain &= count == digits != "1"
        atoms[symbol.capitalize()] += int(count or 1)
    ends = sum(atoms[element] for element in ("H", "F", "Cl", "Br"))
    # A skeleton without its hydrogens, as OC7OOH, or a bare label, as S12, is no formula.
    is_skeleton = atoms["O"] > (1 if atoms["C"] > 2 else 4) and ends < 2
    is_label = (len(+atoms) == 1 and atoms.total() > 3) or not (is_plain or atoms["C"])
    return ({}, False) if is_skeleton or is_label else (dict(+atoms), is_plain)
