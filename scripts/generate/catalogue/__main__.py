"""Compile the substance catalogue from the installed databases and `substances.toml`.

With names as arguments, only those substances are written, with the indexes. That is quicker.
"""

import json
import sys
from collections import Counter
from collections.abc import Sequence
from typing import Any

from ljcalc.data.catalogue import BUILT_IN_SOURCES, substance
from ljcalc.data.compiled_files import SPELLINGS, SUBSTANCES
from ljcalc.data.names import fold, spelling
from ljcalc.data.published_sets import SOURCES as PUBLICATIONS
from ljcalc.data.published_sets import published_set
from ljcalc.methods.substances.lookup import recommended
from scripts.generate import _output as output
from scripts.generate.catalogue import cited
from scripts.generate.catalogue.checks import write_checks
from scripts.generate.catalogue.constants import choose_all
from scripts.generate.catalogue.databases import read_databases
from scripts.generate.catalogue.fits import write_fits
from scripts.generate.catalogue.heat_capacity import heat_capacity
from scripts.generate.catalogue.identities import Identity, identities
from scripts.generate.catalogue.name_index import Index, isomers_by_formula, name_index
from scripts.generate.catalogue.sets import unfitted_sets


def main(names: Sequence[str]) -> None:
    """Write names, constants and published pairs; then the fits; then each set's error."""
    every = identities(read_databases())
    if unknown := set(names) - {one.name for one in every}:
        raise cited.EntryError(f"No substance has the name “{min(unknown)}”.")
    chosen = [one for one in every if one.name in names or not names]
    spellings = name_index(every)
    _write_indexes(every, spellings)
    _write_records(chosen, every, spellings)
    written = [substance(one.slug) for one in chosen]
    write_fits(written)
    write_checks(written)
    for each in written:
        if not each.parameter_sets:
            raise cited.EntryError(f"{each.name} needs a pair, or constants to estimate one from.")
        if names:
            print(recommended(each, "transport"))


def _write_indexes(every: list[Identity], spellings: Index) -> None:
    output.write_lines(SPELLINGS, {key: output.as_json(each) for key, each in spellings.items()})
    output.write_csv(
        "index",
        (
            {"slug": e.slug, "name": e.name, "synonyms": "|".join(e.synonyms), "smiles": e.smiles}
            for e in every
        ),
    )
    isomers = isomers_by_formula(every).items()
    output.write_csv("isomers", ({"formula": f, "slugs": " ".join(s)} for f, s in isomers))
    works = {
        id: {field: value for field, value in work.items() if field != "flag"}
        for id, work in cited.cited_works().items()
    }
    with_pairs = {
        id for entry in cited.cited_substances().values() for id in entry.get("pairs", ())
    }
    added = {"sources": sorted(with_pairs - set(BUILT_IN_SOURCES)), "works": works}
    text = json.dumps(added, ensure_ascii=False, indent=2)
    (output.COMPILED / "cited.json").write_text(text + "\n", "utf-8", newline="\n")


def _write_records(chosen: list[Identity], every: list[Identity], spellings: Index) -> None:
    constants = choose_all(every, chosen)
    isomers = Counter(one.hill_formula for one in every)
    records = {
        one.slug: {
            "about": _about(one, spellings),
            "constants": {name: each.stored() for name, each in constants[one.slug].items()},
            "heat_capacity": heat_capacity(one, isomers[one.hill_formula]),
            "sets": list(unfitted_sets(one, constants[one.slug])),
            "publications": [s for s in PUBLICATIONS if published_set(s, one.cas or one.name)],
            # These rest on the above, and must be made again.
            "fits": [],
            "checks": {},
        }
        for one in chosen
    }
    output.update_records(records)
    slugs = {one.slug for one in every}
    for path in (output.PACKAGE / SUBSTANCES).glob("*.json"):
        if path.stem not in slugs:
            path.unlink()


def _about(one: Identity, spellings: Index) -> dict[str, Any]:
    """The fields of its `Substance`."""
    own_formulas = (
        formula
        for formula in dict.fromkeys([*one.structures, one.mechanism_name])
        if formula not in ("", one.formula)
        and spellings[fold(formula)]["formulas"][spelling(formula)][0] == [one.slug]
    )
    mechanism = one.entries["gri-mech"].constants if one.mechanism_name else {}
    return {
        "name": one.name,
        "formula": one.formula or None,
        "cas": one.cas or None,
        "synonyms": [*one.synonyms, *own_formulas],
        "mechanism_name": one.mechanism_name or None,
        "geometry": one.geometry,
        "rotational_relaxation": mechanism.get("rotational_relaxation"),
        "smiles": one.smiles or None,
        "inchikey": one.inchikey or None,
    }


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except cited.EntryError as error:
        sys.exit(f"{cited.PATH.name}: {error}")
