"""The structure that a congener's number stands for, as in PCB 28 or BDE-47.

The 209 ways to put halogens on two benzene rings are numbered by how many there are, and then by
their locants, with 2 before 2′ before 3. The ring with more of them has the unprimed locants. Some
lists exchange a few neighbouring numbers, so a result always shows the structure that was taken.
"""

import re
from functools import cache
from itertools import combinations, combinations_with_replacement

_NUMBER = re.compile(r"(PCB|PBB|P?BDE)[ -]?(?:No\.? ?|#)?0*([0-9]{1,3})", re.IGNORECASE)
# The halogen, and what joins the rings.
_FAMILIES = {"PCB": ("Cl", "-"), "PBB": ("Br", "-"), "BDE": ("Br", "O"), "PBDE": ("Br", "O")}
_PLACES = (2, 3, 4, 5, 6)

Ring = tuple[int, ...]  # the locants of its halogens


def congener_smiles(text: str) -> str | None:
    """The SMILES of a polychlorinated or polybrominated biphenyl, or of a diphenyl ether."""
    parts = _NUMBER.fullmatch(text)
    if not parts or not 1 <= int(parts[2]) <= len(_congeners()):
        return None
    halogen, link = _FAMILIES[parts[1].upper()]
    first, second = (
        [f"({halogen})" if place in ring else "" for place in _PLACES]
        for ring in _congeners()[int(parts[2]) - 1]
    )
    return f"c1{first[0]}c{'c'.join(first[1:])}c1{link}c1c{'c'.join(second[:4])}c1{second[4]}"


@cache
def _congeners() -> list[tuple[Ring, Ring]]:
    """Each one's two rings, in the order of their numbers."""
    every = (ring for count in range(len(_PLACES) + 1) for ring in combinations(_PLACES, count))
    rings = {min(ring, tuple(sorted(8 - place for place in ring))) for ring in every}  # or flipped
    fuller_first = sorted(rings, key=lambda ring: (-len(ring), ring))
    pairs = [pair for pair in combinations_with_replacement(fuller_first, 2) if any(pair)]
    return sorted(pairs, key=_rank)


def _rank(pair: tuple[Ring, Ring]) -> tuple[int, list[tuple[int, int]]]:
    locants = sorted((place, primes) for primes, ring in enumerate(pair) for place in ring)
    return len(locants), locants
