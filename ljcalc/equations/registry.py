"""Finding an equation's record."""

from collections.abc import Callable
from difflib import get_close_matches
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from typing import Any

import ljcalc.equations
from ljcalc.core.equation import RECORDS, Equation
from ljcalc.core.errors import LjcalcError


@cache
def records() -> dict[str, Equation]:
    """Every equation in every module of `ljcalc.equations`, by id."""
    for module in iter_modules(ljcalc.equations.__path__, "ljcalc.equations."):
        import_module(module.name)
    return dict(sorted(RECORDS.items(), key=lambda item: item[1].topic))


@cache
def functions() -> dict[str, Callable[..., Any]]:
    """The equations' functions, by name."""
    return {r.function.__name__: r.function for r in records().values() if r.function}


def equation(id: str) -> Equation:
    """Return the record of an equation.

    Args:
        id: Its permanent name, the last part of its page's address.
    """
    if record := RECORDS.get(id) or records().get(id):
        return record
    close = get_close_matches(str(id), records())
    hint = f" Did you mean {' or '.join(close)}?" if close else ""
    raise LjcalcError(f"No equation has the id {id!r:.60}.{hint}", "id", close)
