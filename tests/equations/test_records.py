"""What must hold for every equation."""

import pytest

from ljcalc.equations.registry import records
from scripts.website.completeness import example_faults, record_faults

FUNCTIONS = [id for id, record in records().items() if record.function]


@pytest.mark.parametrize("id", records())
def test_record_is_complete(id):
    assert record_faults(records()[id]) == []


@pytest.mark.parametrize("id", FUNCTIONS)
def test_worked_example_gives_its_published_value(id):
    assert example_faults(records()[id]) == []
