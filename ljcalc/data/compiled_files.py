"""The generated catalogue, read one substance at a time.

`substances/<slug>.json` has all that is known of one substance: its names (`about`), `constants`
and `heat_capacity`; the `sets` that need no fit, and the `publications` whose tables have others;
ljcalc's `fits` and what stands in for them; and the `checks` of its transport sets.
"""

import json
import re
from collections.abc import Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

from ljcalc.core.resources import read_csv, read_text
from ljcalc.data.shards import KeyedLines, find_line, read_shard

SUBSTANCES, SUBSTANCE_SHARDS = "data/substances", 64
SPELLINGS = KeyedLines("data/compiled/spellings", 32, lambda key: "all")

# Windows would open a device for the names that are ruled out.
_SLUG = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9-]{1,200}")


class Constant(NamedTuple):
    """A property of a substance.

    Attributes:
        value: In ljcalc's unit for the quantity.
        source: An id in the bibliography.
        note: A cause for care, such as another source that disagrees; empty if there is none.
        flag: "derived" from other constants, "estimated" if it is a prediction, or "doubtful" if
            it fails a check; empty if it is as a source gives it, and passes.
    """

    value: float
    source: str
    note: str = ""
    flag: str = ""


class _Names:
    """The spellings that find a substance, each with its entry."""

    def get(self, key: str) -> Any:
        return json.loads(SPELLINGS.get(key) or "null")

    def all_keys(self) -> list[str]:
        """Every spelling. A browser has no such list."""
        return [line.partition("\t")[0] for line in read_text(SPELLINGS.path("")).splitlines()]


NAMES = _Names()


@lru_cache(maxsize=4096)
def record(slug: str) -> Mapping[str, Any]:
    """All that the catalogue has on one substance; nothing if there is no such slug."""
    if not _SLUG.fullmatch(slug):
        return {}
    try:
        shard = read_shard(SUBSTANCES, SUBSTANCE_SHARDS, slug)
        text = find_line(shard, slug) if shard else read_text(f"{SUBSTANCES}/{slug}.json")
    except OSError:
        return {}
    return dict(json.loads(text or "{}"))


@cache
def cited() -> Mapping[str, Any]:
    """The `works` that contributors have cited for substances, and the `sources` of new pairs."""
    return dict(json.loads(read_text("data/compiled/cited.json")))


@cache
def slugs_by_formula() -> Mapping[str, str]:
    """The slugs of each formula in Hill's order, with spaces between. Every structure needs it."""
    return {row["formula"]: row["slugs"] for row in read_csv("data/compiled/isomers.csv")}


@cache
def index() -> list[dict[str, str]]:
    """The slug, name, synonyms and SMILES of every substance, for the few uses that need all."""
    return read_csv("data/compiled/index.csv")
