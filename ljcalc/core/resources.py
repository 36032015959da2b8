"""The package's data files, which in the browser live inside a zip archive."""

import csv
import io

_PACKAGE = __file__[: __file__.rindex("core")]


def read_bytes(path: str) -> bytes:
    """Read a file by its path inside the package, such as "data/bibliography.toml"."""
    # importlib.resources would do the same, at twenty times the import cost.
    data: bytes = __spec__.loader.get_data(_PACKAGE + path)  # type: ignore[union-attr]
    return data


def read_text(path: str) -> str:
    """Read a UTF-8 file by its path inside the package."""
    return read_bytes(path).decode()


def read_csv(path: str) -> list[dict[str, str]]:
    """Read a CSV file with a heading row by its path inside the package."""
    return list(csv.DictReader(io.StringIO(read_text(path), newline=None)))
