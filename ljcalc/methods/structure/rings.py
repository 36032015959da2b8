"""The size of the smallest ring through each bond of a graph."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

Bond = tuple[int, int]
Graph = Mapping[int, Iterable[int]]

_FEW = 6  # rings; the number of their combinations doubles with each one


def smallest_rings(graph: Graph) -> dict[Bond, int]:
    """The size for each bond that is in a ring, in both directions."""
    bonds, cycles = _independent_cycles(graph)
    unsized = 0
    for cycle in cycles:
        unsized |= cycle
    if len(cycles) > _FEW:
        return _by_search([bonds[place] for place in _places(unsized)])
    # Every ring is a combination of the independent cycles, less the bonds that they share.
    combinations = [0]
    for cycle in cycles:
        combinations += [cycle ^ other for other in combinations]
    sizes = {}
    for ring in sorted(combinations, key=int.bit_count):
        if new := ring & unsized:
            size, unsized = ring.bit_count(), unsized ^ new
            for place in _places(new):
                i, j = bonds[place]
                sizes[i, j] = sizes[j, i] = size
    return sizes


def _independent_cycles(graph: Graph) -> tuple[list[Bond], list[int]]:
    """The bonds, and a cycle for each that a spanning tree leaves out, with a bit for each bond."""
    bonds: list[Bond] = []
    cycles = []
    paths: dict[int, int] = {}  # to each atom from the root of its tree
    done = set()
    for root in graph:
        if root in paths:
            continue
        paths[root], queue = 0, [root]
        for i in queue:
            done.add(i)
            for j in graph[i]:
                if j not in done:
                    path = paths[i] | 1 << len(bonds)
                    bonds.append((i, j))
                    if j in paths:
                        cycles.append(path ^ paths[j])
                    else:
                        paths[j] = path
                        queue.append(j)
    return bonds, cycles


def _places(bits: int) -> list[int]:
    """Those of the bits that are set."""
    return [place for place, bit in enumerate(reversed(f"{bits:b}")) if bit == "1"]


def _by_search(ring_bonds: list[Bond]) -> dict[Bond, int]:
    """Search outward from one end of each bond until its other end is reached."""
    graph: dict[int, set[int]] = defaultdict(set)
    for i, j in ring_bonds:
        graph[i].add(j)
        graph[j].add(i)
    sizes = {}
    for start, end in ring_bonds:
        front = graph[start] - {end}
        seen, size = {start, *front}, 2
        while end not in front:
            front = {j for i in front for j in graph[i]} - seen
            seen |= front
            size += 1
        sizes[start, end] = sizes[end, start] = size
    return sizes
