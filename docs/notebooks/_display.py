"""Tables and figures for the notebooks, as HTML that a screen reader can follow."""

import io
from base64 import b64encode
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

from IPython.display import HTML, display
from matplotlib import cycler, rcParams
from matplotlib.figure import Figure

# Okabe and Ito's colours, which readers with any colour vision can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
GREY = "#555555"

rcParams.update(
    {
        "axes.prop_cycle": cycler(color=COLOURS),
        "axes.spines.right": False,
        "axes.spines.top": False,
        "axes.titlesize": 10,
        "font.size": 9.5,
        "legend.frameon": False,
        "legend.fontsize": 9,
        "lines.linewidth": 1.5,
        "lines.markersize": 4.5,
        "svg.hashsalt": "ljcalc",  # the same figure gives the same file
    }
)


def subplots(columns: int = 1, height: float = 3.6, **options: Any) -> tuple[Figure, Any]:
    """A figure as wide as the page's text, and its row of axes."""
    figure = Figure(figsize=(6.6, height), layout="constrained")
    return figure, figure.subplots(1, columns, **options)


def show_figure(figure: Figure, description: str) -> None:
    """Show a figure. `description` says what it shows, for readers who cannot see it."""
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", facecolor="white", metadata={"Date": None})
    source = f"data:image/svg+xml;base64,{b64encode(svg.getvalue()).decode()}"
    display(HTML(f'<img src="{source}" alt="{escape(description)}" style="max-width:100%">'))


def show_text(text: str) -> None:
    """Show a paragraph, which wraps on a narrow screen as printed output does not."""
    display(HTML(f"<p>{escape(text)}</p>"))


def show_table(caption: str, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]) -> None:
    """Show a table. `columns` gives each heading its format; the first column names the rows."""
    display(HTML(_table(caption, columns, rows)))


def compare(
    title: str,
    rows: Iterable[tuple[str, float, float]],
    tolerance: float,
    unit: str,
    spec: str = ".3f",
    headings: tuple[str, str] = ("Printed", "Computed"),
) -> None:
    """Show how many (name, printed, computed) rows agree, those that do not, and then all.

    `unit` is that of the tolerance and the differences: the values' own, or "%".
    """
    lines = [(name, a, b, 100 * (b / a - 1) if unit == "%" else b - a) for name, a, b in rows]
    misses = [line for line in lines if abs(line[-1]) > tolerance]
    columns = {"Row": "", **dict.fromkeys(headings, spec)}
    columns[f"Difference ({unit})" if unit else "Difference"] = (
        "+z.2f" if unit == "%" else f"+z{spec}"
    )
    within = f"{tolerance:g}{'' if unit == '%' else ' '}{unit}".strip()
    verdict = f"{len(lines) - len(misses)} of {len(lines)} within {within}"
    parts = [f"<p><strong>{escape(title)}: {escape(verdict)}.</strong></p>"]
    if misses:
        parts.append(_table(f"{title}: the exceptions", columns, misses))
    parts.append(f"<details><summary>All {len(lines)} rows</summary>")
    parts.append(f"{_table(title, columns, lines)}</details>")
    display(HTML("".join(parts)))


def _table(caption: str, columns: Mapping[str, str], rows: Iterable[Sequence[Any]]) -> str:
    first, *others = map(escape, columns)
    head = f'<th scope="col" style="text-align:left">{first}</th>'
    head += "".join(f'<th scope="col" style="text-align:right">{text}</th>' for text in others)
    body = []
    for row in rows:
        name, *cells = map(_cell, row, columns.values())
        numbers = "".join(f'<td style="text-align:right">{cell}</td>' for cell in cells)
        body.append(f'<tr><th scope="row" style="text-align:left">{name}</th>{numbers}</tr>')
    return (
        f'<div style="overflow-x:auto" tabindex="0" role="group" aria-label="{escape(caption)}">'
        f"<table><caption>{escape(caption)}</caption><thead><tr>{head}</tr></thead>"
        f"<tbody>{''.join(body)}</tbody></table></div>"
    )


def _cell(value: Any, spec: str) -> str:
    if value is None or isinstance(value, str):
        return escape(value or "")
    return format(value, spec).replace("-", "−")
