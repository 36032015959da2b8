"""The report of any fit: what was read, the verdict, the numbers and the plots."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from math import floor, hypot, log10, sqrt
from typing import Any

from ljcalc.calculators._fit_input import Table
from ljcalc.calculators._fit_plots import data_plots, valley_plot
from ljcalc.calculators._gas_fields import origin
from ljcalc.calculators.frame import wording
from ljcalc.calculators.frame.report import (
    Block,
    Cell,
    Column,
    Grid,
    ParameterSet,
    Report,
    Step,
    Steps,
    Text,
    Values,
)
from ljcalc.core.errors import LjcalcError, collect_warnings
from ljcalc.core.parameters import Parameters
from ljcalc.core.quantities import quantity
from ljcalc.data.catalogue import Substance
from ljcalc.equations.viscosity_limits import viscosity_product
from ljcalc.methods.estimation import estimate
from ljcalc.methods.fitting.engine import Solution
from ljcalc.methods.fitting.gas import GasProblem
from ljcalc.methods.fitting.result import Fit, Interval

_CONSTANTS = ("Tc", "Pc", "Vc", "omega", "Tb", "dipole", "polar_factor")


def fit_report(
    fit: Fit,
    tables: Sequence[Table],
    steps: Sequence[Step],
    substance: Substance | None,
    solution: Solution | None = None,
    extra: Sequence[Block] = (),
) -> Report:
    """Lay a fit out. `extra` blocks follow the intervals; the valley needs the `solution`."""
    best = replace(fit.parameters, name=substance.name) if substance else fit.parameters
    pair = wording.pair_text(best)
    summary = f"The best fit, {pair}, is not determined by the data."
    verdict = Text(fit.verdict, "Not determinate.", "caution")
    blocks: list[Block] = [
        Text(" ".join(table.description for table in tables), "What was read"),
        Text(fit.verdict, "Determinate.", "good") if fit.determinate else verdict,
        *_outlier_notice(fit, tables),
        ParameterSet(best, "Best fit"),
        _intervals(fit),
        *extra,
        *data_plots(fit, tables, solution),
    ]
    if solution:
        published = _published(solution, substance)
        remedies = [b.parameters for b in extra if isinstance(b, ParameterSet)]
        blocks += valley_plot(solution, [p for p, _ in published], remedies)
        blocks += [_comparison(fit, published)] if published else []
    blocks += [Steps(steps), *_residual_grids(fit, tables)]
    return Report(
        f"{pair}." if fit.determinate else summary,
        blocks,
        _data(fit, tables, extra),
        [step.equation for step in steps if step.equation],
    )


def remedy(
    solution: Solution, substance: Substance | None, refit: Callable[[float], Solution]
) -> list[Block]:
    """Mourits and Rummens' remedy for a free fit that is indeterminate. `refit` holds ε/k."""
    fit, problem = solution.fit, solution.problem
    if (
        fit.determinate
        or solution.held
        or solution.scatter.misfit
        or not isinstance(problem, GasProblem)
    ):
        return []
    if substance is None:
        text = "Name the substance to see this done, or estimate ε/k from its critical constants."
        return [Text(text, "Holding ε/k at a correlation’s value")]
    constants: dict[str, Any] = {name: getattr(substance, name) for name in _CONSTANTS}
    try:
        with collect_warnings():  # the correlation's doubts about σ do not apply
            correlated = estimate(**constants)
            held = refit(correlated.epsilon_k).fit
    except LjcalcError:
        return []  # too few constants are known
    reason = (
        f"ε/k comes from the {correlated.method} correlation, and σ from your data, which this"
        f" pair fits to {_deviation(held.residuals):.2g}% (the best fit: "
        f"{_deviation(fit.residuals):.2g}%). At this ε/k, data over"
        f" {problem.telling_range(correlated.epsilon_k)} would determine both."
    )
    title = "The remedy: ε/k from a correlation"
    chosen = replace(held.parameters, name=substance.name, reason=reason)
    return [ParameterSet(chosen, title)] if held.determinate else []


def _deviation(residuals: Sequence[float]) -> float:
    """The root mean square, in per cent."""
    return 100 * hypot(*residuals) / sqrt(len(residuals))


def _lines(tables: Sequence[Table]) -> list[int]:
    return [line for table in tables for line in table.found.lines]


def _outlier_notice(fit: Fit, tables: Sequence[Table]) -> list[Block]:
    if not fit.outliers:
        return []
    rows = [
        (quantity(table.points.name), *row)
        for table in tables
        for row in zip(table.found.lines, table.points.T, table.points.y, strict=True)
    ]
    items = []
    for i in fit.outliers:
        (q, line, T, y), fitted = rows[i], fit.fitted[i]
        hint = (
            ": is its sign lost?"
            if y * fitted < 0 and abs(y + fitted) < abs(y - fitted) / 2
            else ""
        )
        shown = (
            f"{q.show(y, spec='.5g')} at {T:.5g} K, where the fit has {q.show(fitted, spec='.4g')}"
        )
        items.append(f"line {line} ({q.symbol} = {shown}{hint})")
    text = (
        f"Check {'; '.join(items)}. Every point is still in the fit: to leave one out, put #"
        " before its line."
    )
    return [Text(text, f"Suspected outlier{'s' * (len(items) > 1)}.", "caution")]


def _intervals(fit: Fit) -> Values:
    items = []
    for name, interval in fit.intervals.items():
        q = quantity(name)
        label = f"P({fit.values['exponent']:g})" if name == "product" else q.symbol
        items.append((label, _interval_text(fit.values[name], interval, q.unit)))
    low, high = fit.epsilon_k_valley
    if low < high:
        items.append(("ε/k that fits about as well", f"{low:.4g} to {high:.4g} K"))
    items.append(("Root-mean-square residual", f"{_deviation(fit.residuals):.2g}%"))
    if fit.share_outside is not None:
        items.append(("Viscosities outside the indeterminate range", f"{fit.share_outside:.0%}"))
    return Values("Values with their 95% intervals", items)


def _interval_text(value: float, interval: Interval, unit: str) -> str:
    """A value and its interval, to the decimals that the interval warrants."""
    low, high, open_low, open_high = interval
    if low == high:
        return f"{value:.5g} {unit}".rstrip() + " (fixed)"
    decimals = min(max(1 - floor(log10(min(high - low, abs(value) or 1.0))), 0), 6)
    ends = (
        f"{low:.{decimals}f}{' or less' * open_low} to {high:.{decimals}f}{' or more' * open_high}"
    )
    return f"{value:.{decimals}f} {unit}".rstrip() + f" ({ends})"


def _published(solution: Solution, substance: Substance | None) -> list[tuple[Parameters, float]]:
    """The substance's sets of the same kind, each with its deviation from the data."""
    best, problem, found = solution.fit.parameters, solution.problem, []
    purposes = (best.purpose,) if best.purpose else ("transport", "virial")
    for p in substance.parameter_sets if substance else ():
        if p.purpose in purposes and (p.potential == "nain") == (best.potential == "nain"):
            try:
                pairs = zip(problem.sets, problem.predict(p, problem.sets), strict=True)
            except LjcalcError:
                continue  # it has no fluid at these states
            found.append((p, _deviation([r for s, values in pairs for r in s.residuals(values)])))
    return found


def _comparison(fit: Fit, published: Sequence[tuple[Parameters, float]]) -> Grid:
    n = fit.values.get("exponent")
    columns = [Column("Set"), Column("σ", "Å", ".3f"), Column("ε/k", "K", ".1f")]
    columns += [Column(f"P({n:g})", spec=".1f")] if n else []
    rows: list[list[Cell]] = []
    for p, deviation in [(fit.parameters, _deviation(fit.residuals)), *published]:
        label = origin(p) if p.source else "This fit"
        label += " (Stockmayer)" * bool(p.delta) + " (doubtful)" * (p.doubtful and bool(p.source))
        product = [viscosity_product(p.sigma, p.epsilon_k, n)] if n else []
        rows.append([label, p.sigma, p.epsilon_k, *product, deviation])
    return Grid("Other sets on your data", [*columns, Column("Deviation", "%", ".2f")], rows, [0])


def _residual_grids(fit: Fit, tables: Sequence[Table]) -> list[Grid]:
    grids, start = [], 0
    for points, found, _ in tables:
        q, P = quantity(points.name), quantity("P")
        span, start = range(start, start + len(points.y)), start + len(points.y)
        table: dict[Column, Sequence[Cell]] = {
            Column("Line", spec="d"): found.lines,
            Column("T", "K", ".6g"): points.T,
            Column("P", P.usual_unit): [P.convert(value, P.usual_unit) for value in points.P],
            Column(q.symbol, q.usual_unit): [q.convert(y, q.usual_unit) for y in points.y],
            Column("Fit", q.usual_unit): [q.convert(fit.fitted[i], q.usual_unit) for i in span],
            Column("Residual", "%", ".3f"): [100 * fit.residuals[i] for i in span],
            Column("Outlier"): ["yes" if i in fit.outliers else "" for i in span],
        }
        table = {column: cells for column, cells in table.items() if cells}
        marked = [i - span.start for i in fit.outliers if i in span]
        rows = list(zip(*table.values(), strict=True))
        name = f"{points.name.replace('_', '-')}-residuals.csv"
        grids.append(Grid(f"Residuals of the {q.title}", list(table), rows, marked, name, True))
    return grids


def _data(fit: Fit, tables: Sequence[Table], extra: Sequence[Block]) -> dict[str, Any]:
    lines = _lines(tables)
    remedies = (block.parameters for block in extra if isinstance(block, ParameterSet))
    return {
        **fit.values,
        "determinate": fit.determinate,
        "verdict": fit.verdict,
        "sigma_interval": fit.sigma_interval,
        "epsilon_k_interval": fit.epsilon_k_interval,
        "intervals": {name: interval._asdict() for name, interval in fit.intervals.items()},
        "epsilon_k_valley": fit.epsilon_k_valley,
        "share_outside": fit.share_outside,
        "points": len(lines),
        "outliers": fit.outliers,
        "outlier_lines": [lines[i] for i in fit.outliers],
        "remedy": next(({"sigma": p.sigma, "epsilon_k": p.epsilon_k} for p in remedies), None),
    }
