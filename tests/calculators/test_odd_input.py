"""Whatever is typed, a calculator gives a finite result or an error beside one of its fields."""

import json
import math
import random

import pytest

import ljcalc
from ljcalc.calculators.frame.markup import Markup
from ljcalc.calculators.frame.run import calculator_names, find_calculator, run
from ljcalc.calculators.frame.saving import saved_result
from ljcalc.calculators.frame.text import report_text

FRAME_KEYS = {"summary", "warnings", "tables", "calculator", "inputs", "format_version"}
SUBSTANCES = [each.name for each in ljcalc.substances()]
TEXTS = ["", "0", "1%", "-1", "1e308", "1e-300%", "<b>", "CH3: 0", "He: 1e308, H2O: 1e-308", "K"]


def odd_number(q, usual, rng):
    low, high = max(q.low, -1e30), min(q.high, 1e30)
    spread = math.exp(rng.uniform(math.log(max(low, 1e-3 * min(high, 1))), math.log(high)))
    near = q.check(usual) * rng.choice([0.1, 0.5, 0.9, 1.1, 2, 10]) if usual else spread
    return repr(rng.choice([low, high, 0.0, spread, spread, near, near, near]))


def odd_table(text, rng):
    """The same table with few rows, constant ones, or a column turned round or out of scale."""
    lines = text.splitlines()
    head = [line for line in lines if not line[0].isdigit()]
    rows = [line.split(",") for line in lines if line[0].isdigit()] or [lines[1:2]]
    column, scale = rng.randrange(len(rows[0])), rng.choice([-1, 0, 1e-3, 0.1, 0.5, 3, 30, 1e3])
    changes = [
        lambda i: rows[0][column],
        lambda i: rows[-1 - i][column],
        lambda i: rows[i][column][:1].isdigit() and f"{float(rows[i][column]) * scale:.6g}",
        lambda i: rows[i][column],
    ]
    change = rng.choice(changes)
    changed = [[*row[:column], change(i) or "", *row[column + 1 :]] for i, row in enumerate(rows)]
    return "\n".join([*head, *map(",".join, changed[: rng.choice([1, 2, 3, 5, 99, 99])])])


def odd_inputs(calculator, rng):
    inputs = dict(rng.choice(list(calculator.examples.values())))
    fields = [field for field in calculator.fields if field.kind != "prompt"]
    for field in rng.choices(fields, k=rng.randint(1, 3)):
        if rng.random() < 0.1:
            inputs.pop(field.name, None)
        elif field.kind == "number":
            inputs[field.name] = odd_number(field.quantity, typical(calculator, field), rng)
        elif field.kind == "file":
            inputs[field.name] = odd_table(next(iter(calculator.examples.values()))["file"], rng)
        else:
            options = {"choice": list(field.choices), "substance": SUBSTANCES}
            inputs[field.name] = rng.choice(options.get(field.kind, TEXTS))
    return inputs


def typical(calculator, field):
    typed = (each[field.name] for each in calculator.examples.values() if field.name in each)
    return next(typed, field.default)


def fault(calculator, inputs):
    """What is wrong with a run; empty if nothing is."""
    outcome = run(calculator, inputs)
    for error in outcome.errors:
        if error.field not in [field.name for field in calculator.fields]:
            return f"{error.field} is no field: {error}"
    if outcome.errors:
        return ""
    Markup().report(outcome.report, outcome.warnings)
    json.dumps(saved_result(outcome), allow_nan=False)
    words = report_text(outcome.report).replace("(", " ").replace("−", "-").split()
    shown = {word.strip("+-%.,)") for word in words} & {"nan", "inf", "None"}
    return ", ".join(shown | (FRAME_KEYS & outcome.report.data.keys()))


@pytest.mark.parametrize("name", calculator_names())
def test_odd_input_gets_a_finite_result_or_an_error_beside_a_field(name):
    calculator, rng = find_calculator(name), random.Random(name)
    for _ in range(25 if name.startswith("fit") else 150):
        inputs = odd_inputs(calculator, rng)
        assert not fault(calculator, inputs), inputs
