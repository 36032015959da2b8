"""Counts, errors and lists in a sentence."""

from collections.abc import Iterable, Sequence

_LONGEST = 100  # characters of one item, which may be a user's text


def count_of(count: int, one: str, several: str = "") -> str:
    """A count with the words that agree with it: "1 row" or "3 rows"."""
    return f"{count} {one}" if count == 1 else f"{count} {several or one + 's'}"


def error_percent(error: float) -> str:
    """An expected error to two figures at most, as every outlet states it: "2.7%" or "12%"."""
    return f"{error:.0%}" if error >= 0.095 else f"{error:.1%}"


def joined(items: Iterable[str], conjunction: str = "and") -> str:
    """Such as "a, b and c"."""
    *others, last = items
    return f"{', '.join(others)} {conjunction} {last}" if others else last


def short_list(items: Sequence[object], most: int = 6) -> str:
    """Items with commas between them. If there are over `most`, the last place counts the rest."""
    if len(items) <= most:
        return ", ".join(str(item)[:_LONGEST] for item in items)
    return f"{short_list(items[: most - 1], most)} and {len(items) - most + 1} more"
