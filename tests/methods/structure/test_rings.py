"""The smallest ring through each bond."""

import random

import numpy as np
import pytest
from scipy.sparse.csgraph import shortest_path

from ljcalc.methods.structure.rings import smallest_rings
from ljcalc.methods.structure.smiles import read_smiles


@pytest.mark.parametrize(
    ("smiles", "bonds_by_size"),
    [
        ("CCO", {}),
        ("c1ccccc1-c1ccccc1", {6: 12}),
        ("c1ccc2cccc2cc1", {5: 5, 7: 6}),  # azulene
        ("C1CC12CCC2", {3: 3, 4: 4}),  # a spiro compound
        ("C12C3C4C1C5C2C3C45", {4: 12}),  # cubane
    ],
)
def test_the_rings_of_known_molecules(smiles, bonds_by_size):
    sizes = [size for (i, j), size in read_smiles(smiles).ring_sizes.items() if i < j]
    assert {size: sizes.count(size) for size in sizes} == bonds_by_size


@pytest.mark.parametrize("bonds", [8, 14, 17, 24])  # from several pieces to a dozen rings
def test_a_ring_is_its_bond_and_the_shortest_other_path_between_its_ends(bonds):
    rng, atoms = random.Random(bonds), 12
    pairs = [(i, j) for i in range(atoms) for j in range(i)]
    for _ in range(10):
        chosen, joined = rng.sample(pairs, bonds), np.zeros((atoms, atoms))
        for i, j in chosen:
            joined[i, j] = joined[j, i] = 1
        expected = {}
        for i, j in chosen:
            without = joined.copy()
            without[i, j] = without[j, i] = 0
            if (length := shortest_path(without, indices=i)[j]) < np.inf:
                expected[i, j] = expected[j, i] = length + 1
        graph = {i: np.flatnonzero(row).tolist() for i, row in enumerate(joined)}
        assert smallest_rings(graph) == expected
