"""Finding the catalogue's substances by name, synonym, formula or CAS number."""

from collections import defaultdict
from functools import cache

from ljcalc.core.resources import read_csv

_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_PUNCTUATION = str.maketrans("", "", " \t\xa0-‐‑–−_,()")
_FORMULA_PUNCTUATION = str.maketrans("", "", " \t\xa0-‐‑–−=≡")


@cache
def name_rows() -> dict[str, dict[str, str]]:
    """The row of each substance in `names.csv`, by slug."""
    return {row["slug"]: row for row in read_csv("data/compiled/names.csv")}


def split(cell: str) -> list[str]:
    """The items of a cell that holds several."""
    return cell.split("|") if cell else []


def fold(name: str) -> str:
    """A name without the differences of case, punctuation and spelling that do not matter."""
    return name.casefold().translate(_PUNCTUATION).replace("sulph", "sulf")


def matching_slugs(query: str) -> list[str]:
    """The substances that a query names: none, one, or the isomers that share its formula."""
    if query in name_rows():
        return [query]
    query = query.translate(_DIGITS)
    formula = query.translate(_FORMULA_PUNCTUATION)
    if formula in _formulas():
        return _formulas()[formula]
    if fold(query) in _names():
        return [_names()[fold(query)]]
    # "co" and "HCL" can only be careless, but "Co" and "Hf" are other elements.
    careless = formula.islower() or formula.removeprefix("n").removeprefix("i").isupper()
    return _formulas_in_any_case(formula) if careless else []


def suggestions(query: str) -> list[str]:
    """The names that a query without a match may have meant, the likeliest first."""
    from difflib import get_close_matches

    key = fold(query[:80].translate(_DIGITS))
    # A family name, such as "xylene", ends the names of its members.
    endings = sorted((name for name in _names() if len(key) > 3 and name.endswith(key)), key=len)
    close = [name for name in endings if len(name) <= len(key) + 5]
    close += get_close_matches(key, [name for name in _names() if not name.isdigit()], cutoff=0.75)
    slugs = _formulas_in_any_case(key) + [_names()[name] for name in close]
    return [name_rows()[slug]["name"] for slug in dict.fromkeys(slugs)][:4]


@cache
def _names() -> dict[str, str]:
    return {
        fold(name): slug
        for slug, row in name_rows().items()
        for name in (row["name"], *split(row["cas"]), *split(row["synonyms"]))
    }


@cache
def _formulas() -> dict[str, list[str]]:
    index = defaultdict(list)
    for slug, row in name_rows().items():
        for formula in (row["formula"], *split(row["hill_formula"]), *split(row["structures"])):
            index[formula.translate(_FORMULA_PUNCTUATION)].append(slug)
    # To a combustion chemist CH3O is methoxy, though hydroxymethyl has the same atoms.
    species = {row["mechanism_name"]: [slug] for slug, row in name_rows().items()}
    return {key: slugs for key, slugs in (index | species).items() if key}


def _formulas_in_any_case(formula: str) -> list[str]:
    found = (slugs for key, slugs in _formulas().items() if key.lower() == formula.lower())
    return list(dict.fromkeys(slug for slugs in found for slug in slugs))
