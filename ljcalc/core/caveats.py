"""Caveats: what a user must know about a result, as a code with facts.

A method raises a caveat once, where it is known: by `warn` if the result may be wrong, and
otherwise by `note` or in a set's `notes`. Whoever collects them gets those of its own thread or
task alone. A warning that nobody collects becomes a `RangeWarning`.
"""

import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import wraps
from typing import Any, Literal, ParamSpec, Self

from ljcalc.core.errors import RangeWarning
from ljcalc.core.frozen import FrozenDict

P = ParamSpec("P")
Level = Literal["warning", "note"]

_warnings: ContextVar[list["Caveat"] | None] = ContextVar("warnings", default=None)
_notes: ContextVar[list["Caveat"] | None] = ContextVar("notes", default=None)


class Caveat(str):
    """The text of a warning or a note. The words may change between releases; the code does not.

    Attributes:
        code: What kind of caveat it is, such as "dense-gas".
        level: "warning" if the result may be wrong, and otherwise "note".
        facts: The names and numbers that the text was made from.
    """

    code: str
    level: Level
    facts: Mapping[str, Any]

    def __new__(
        cls, text: str, code: str, facts: Mapping[str, Any] | None = None, level: Level = "note"
    ) -> Self:
        made = super().__new__(cls, text)
        vars(made).update(code=code, level=level, facts=FrozenDict(facts or {}))
        return made

    def __setattr__(self, name: str, value: object) -> None:
        raise AttributeError("A caveat cannot be changed.")

    def __reduce__(self) -> tuple[Any, ...]:
        return Caveat, (str(self), self.code, self.facts, self.level)

    def at_level(self, level: Level) -> "Caveat":
        """The same caveat, as a warning or as a note."""
        return self if level == self.level else Caveat(self, self.code, self.facts, level)


def caveat(code: str) -> Callable[[Callable[P, str]], Callable[P, Caveat]]:
    """Declare the one function that puts a kind of caveat into words.

    Its arguments are the caveat's facts, so they must be plain data that JSON can hold.
    """

    def declare(wording: Callable[P, str]) -> Callable[P, Caveat]:
        names = wording.__code__.co_varnames

        @wraps(wording)
        def worded(*args: P.args, **kwargs: P.kwargs) -> Caveat:
            facts = dict(zip(names, args, strict=False)) | kwargs
            return Caveat(wording(*args, **kwargs), code, facts)

        return worded

    return declare


def as_caveat(text: str) -> Caveat:
    """A caveat as it is. Other text, such as a note that a user wrote, gets the code "text"."""
    return text if isinstance(text, Caveat) else Caveat(text, "text")


def warn(message: Caveat) -> None:
    """Say that the result may be wrong."""
    warning = message.at_level("warning")
    collected = _warnings.get()
    if collected is None:
        _warn_python(warning)
    elif warning not in collected:
        collected.append(warning)


def note(message: Caveat) -> None:
    """Add a remark to the result that is being made."""
    remark = message.at_level("note")
    collected = _notes.get()
    if collected is not None and remark not in collected:
        collected.append(remark)


def pass_on(caveats: Iterable[Caveat]) -> None:
    """Raise caveats again that were collected, each at its own level."""
    for each in caveats:
        if each.level == "warning":
            warn(each)
        else:
            note(each)


def collect_warnings() -> "_Collector":
    """Hold back the block's warnings, and list the distinct ones."""
    return _Collector(_warnings)


def collect_notes() -> "_Collector":
    """Hold back the block's notes, and list the distinct ones."""
    return _Collector(_notes)


@contextmanager
def record_caveats() -> Iterator[tuple[list[Caveat], list[Caveat]]]:
    """List the block's warnings and notes for its result, and pass them on when it ends."""
    warned: list[Caveat] = []
    noted: list[Caveat] = []
    try:
        with collect_warnings() as warned, collect_notes() as noted:
            yield warned, noted
    finally:
        pass_on([*warned, *noted])


@contextmanager
def notes_as_warnings() -> Iterator[None]:
    """Warn of the block's notes if nobody collects them. A bare number has no place for a note."""
    if _notes.get() is not None:
        yield
        return
    with collect_notes() as noted:
        yield
    for each in noted:
        warn(each)


class _Collector:
    """A class, because a generator is slower, and every look-up opens several."""

    def __init__(self, variable: ContextVar[list[Caveat] | None]) -> None:
        self._variable = variable

    def __enter__(self) -> list[Caveat]:
        collected: list[Caveat] = []
        self._token = self._variable.set(collected)
        return collected

    def __exit__(self, *exception: object) -> None:
        self._variable.reset(self._token)


def _warn_python(warning: Caveat) -> None:
    """Give a `RangeWarning` that points at the caller's line, however deep in ljcalc it arose."""
    frame, level = sys._getframe(), 1
    while frame.f_back and _is_ours(frame.f_globals.get("__name__", "")):
        frame, level = frame.f_back, level + 1
    warnings.warn(RangeWarning(warning), stacklevel=level)


def _is_ours(module: str) -> bool:
    return module.startswith("ljcalc.") or module == "contextlib"
