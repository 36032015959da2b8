"""A file's table as columns, each with its heading."""

import re
from collections import Counter
from collections.abc import Container, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from typing import NamedTuple

from ljcalc.core.errors import LjcalcError
from ljcalc.core.words import count_of
from ljcalc.formats.measurements.cells import SPACES, Row, is_number, split_rows
from ljcalc.formats.measurements.headings import (
    is_uncertainty,
    kinds_named,
    relative_size,
)
from ljcalc.formats.measurements.layout import WIDEST, find_heading
from ljcalc.formats.measurements.numbers import parse_number
from ljcalc.formats.measurements.workbook import HIDDEN
from ljcalc.formats.text import decode

CITATION = "# Source: "

_VALUE = re.compile(r"(?i)\W*(?:values?|valor|valeur|wert|data|result|y|)\W*")
_UNIT = re.compile(r"(?i).{0,30}(?<![a-z])(?:units?|einheit|unité|unidade?)")
# Two words or a colon before any digit. A mistyped point has neither.
_NOTE = re.compile(r"[^0-9]{0,60}?(?:[^\W\d]:|[^\W\d]{2}\.? [^\W\d]{2})")


class FileColumn(NamedTuple):
    """A column of a table.

    Attributes:
        label: What a user calls it: its heading, or "column 2" if that is missing or repeated.
        position: Its place from the left, from 1.
        cells: Those that are not empty, by line.
    """

    label: str
    heading: str
    position: int
    cells: dict[int, str]

    @property
    def numeric(self) -> bool:
        """Whether it holds any number."""
        return any(map(parse_number, self.cells.values()))

    @property
    def nameless(self) -> bool:
        """Whether its heading says no more than "value"."""
        return bool(_VALUE.fullmatch(re.sub(r"[(\[].*", "", self.heading)))


class Sheet(NamedTuple):
    """A table.

    Attributes:
        notes: The lines within it that hold no numbers.
        hidden: The lines that a workbook hides.
        citation: What a comment gives as its source.
        name: Its name, if the file has several.
    """

    columns: Sequence[FileColumn]
    notes: Sequence[int]
    hidden: frozenset[int] = frozenset()
    citation: str = ""
    name: str = ""

    def without(self, lines: Container[int]) -> "Sheet":
        """The table less some lines, and less any column that is then empty."""
        columns = (
            column._replace(cells={n: cell for n, cell in column.cells.items() if n not in lines})
            for column in self.columns
        )
        return self._replace(columns=[column for column in columns if column.cells])


@contextmanager
def errors_on_sheet(name: str) -> Iterator[None]:
    """Begin the message of an error in this block with the sheet's name, if it has one."""
    try:
        yield
    except LjcalcError as error:
        if not name:
            raise
        raise LjcalcError(f"Sheet “{name:.40}”: {error}", error.field, error.choices) from None


@lru_cache(maxsize=2)  # each property of a table is read in turn, and again at each keystroke
def read_sheet(data: bytes | str) -> Sheet:
    """Find the table in one sheet's text. A long table gets a column for each property in it."""
    lines = decode(data).split("\n")
    hidden = frozenset(n for n, line in enumerate(lines, 1) if line.endswith(HIDDEN))
    cited = (line.removeprefix(CITATION).strip() for line in lines if line.startswith(CITATION))
    text = "\n".join(line.removesuffix(HIDDEN) for line in lines)
    rows, separator = split_rows(text)
    start, headings = find_heading(rows, separator)
    body, notes, preamble = [], [], {tuple(row.cells) for row in rows[:start]}
    end = _table_end(rows, start)
    for index, row in enumerate(rows[start:], start):
        if index < end and row.has_number:
            body.append(row)
        elif not row.comment and tuple(row.cells) not in preamble:
            _refuse_second_table(row)
            notes.append(row.line)
    columns = _pivot(_join_units(_columns(body, headings, separator)))
    return Sheet(columns, notes, hidden, next(cited, "")[:2000])


def named_column(columns: Sequence[FileColumn], answer: str, field: str) -> FileColumn:
    """Find a column by its label, its number, or the start of its heading."""
    text = answer.casefold()
    for matches in (
        [c for c in columns if c.label == answer],
        [c for c in columns if c.label.casefold() == text],
        [c for c in columns if text.removeprefix("column").strip() == str(c.position)],
        [c for c in columns if c.heading.casefold().startswith(text)],
    ):
        if len(matches) == 1:
            return matches[0]
    message = f"“{answer:.60}” is not one of the columns of numbers that are left."
    raise LjcalcError(message, field, [column.label for column in columns])


def _table_end(rows: Sequence[Row], start: int) -> int:
    """The index of the first of the notes under a table, which may hold a year or a page."""
    end = len(rows)
    first = next((row for row in rows[start:] if row.has_number), None)
    if first and is_number(first.cells[0]):  # else words are a column of the table
        while rows[end - 1] is not first and _is_note(rows[end - 1]):
            end -= 1
    return end


def _is_note(row: Row) -> bool:
    is_prose = not is_number(row.cells[0]) and _NOTE.match(row.text.strip())
    return bool(is_prose) or not row.has_number


def _refuse_second_table(row: Row) -> None:
    cells = row.cells[:WIDEST]
    if (
        any(cell[:1] in "Tt" and "T" in kinds_named(cell) for cell in cells)
        and all(len(cell) < 60 for cell in cells)
        and sum(bool(kinds_named(cell)) for cell in cells) >= 2
    ):
        message = f"Line {row.line} starts a second table with other headings: give one at a time."
        raise LjcalcError(message, "file")


def _columns(body: Sequence[Row], headings: Sequence[str], separator: str) -> list[FileColumn]:
    width = len(headings) or Counter(len(row.cells) for row in body).most_common(1)[0][0]
    cells: list[dict[int, str]] = [{} for _ in range(min(width, WIDEST))]
    for row in body:
        # Between spaces there are no empty cells, so a short row cannot be lined up.
        short = separator == SPACES and len(row.cells) < width and is_number(row.cells[0])
        if short or (any(map(is_number, row.cells[width:])) and is_number(row.cells[0])):
            cells_seen = count_of(len(row.cells), "cell")
            message = f"Line {row.line} has {cells_seen} where the table has {width} columns."
            if separator == ",":
                message += " Decimal commas need semicolons or tabs between the columns."
            raise LjcalcError(message, "file")
        for column, cell in zip(cells, row.cells, strict=False):
            if cell:
                column[row.line] = cell
    titles = [*headings, *[""] * width][: len(cells)]
    return [
        FileColumn(_label(title, titles, position), title, position, column)
        for position, (title, column) in enumerate(zip(titles, cells, strict=True), 1)
        if column
    ]


def _label(heading: str, titles: Sequence[str], position: int) -> str:
    if heading and titles.count(heading) == 1:
        return heading[:80]
    return f"column {position}: {heading:.60}" if heading else f"column {position}"


def _join_units(columns: Sequence[FileColumn]) -> list[FileColumn]:
    """Move the cells of a column of units onto the numbers that they belong to."""
    kept = [c for c in columns if not _UNIT.fullmatch(c.heading) or c.numeric]
    for units in (c for c in columns if c not in kept):
        left = [c for c in kept if c.position < units.position and c.numeric]
        beside = [c for c in kept if abs(c.position - units.position) == 1 and c.numeric]
        owners = [c for c in beside if c.nameless] or left[-1:]
        if owners and is_uncertainty(owners[0].heading):
            owners = left[-2:-1]
        errors = [
            c
            for c in kept
            if owners and 0 < c.position - owners[0].position <= 2 and _bare_uncertainty(c)
        ]
        for column in owners[:1] + errors:
            for line, cell in column.cells.items():
                if line in units.cells and is_number(cell):
                    column.cells[line] = f"{cell} {units.cells[line]}"
    return kept


def _bare_uncertainty(column: FileColumn) -> bool:
    heading = column.heading
    return is_uncertainty(heading) and not relative_size(heading) and heading.isalpha()


def _pivot(columns: list[FileColumn]) -> list[FileColumn]:
    """Turn a column of values and one of property names into a column for each name."""
    values = [c for c in columns if c.heading and c.nameless and c.numeric]
    for labels in (c for c in columns if len(values) == 1 and c is not values[0]):
        distinct = dict.fromkeys(labels.cells.values())
        if len(distinct) <= WIDEST and any(not is_number(n) and kinds_named(n) for n in distinct):
            [value] = values
            unit = value.heading[len(re.sub(r" *[(\[].*", "", value.heading)) :]
            split = {
                name: FileColumn(name[:80], name + unit, value.position, {}) for name in distinct
            }
            for line, cell in value.cells.items():
                if line not in labels.cells:
                    raise LjcalcError(f"Line {line} does not say which property it is.", "file")
                split[labels.cells[line]].cells[line] = cell
            others = [c for c in columns if c is not value and c is not labels]
            return sorted([*others, *split.values()], key=lambda column: column.position)
    return columns
