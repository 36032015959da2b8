"""Print the standard-library modules that ljcalc can need. This runs inside Pyodide."""

import sys
from importlib import import_module
from pkgutil import iter_modules, walk_packages

import ljcalc
from ljcalc.calculators.frame.markup import Markup
from ljcalc.calculators.frame.run import calculator_names, find_calculator, run

# Imported only on the way to an error or a suggestion, which no example reaches.
_FOR_ERRORS = ("difflib", "traceback", "linecache", "unicodedata")
_CODECS = ("utf_", "cp125", "cp437", "cp850", "latin_1", "ascii", "mac_roman", "unicode_escape")


def main() -> None:
    for module in walk_packages(ljcalc.__path__, "ljcalc."):
        if module.name not in ("ljcalc.cli", "ljcalc.__main__"):
            import_module(module.name)
    for calculator in map(find_calculator, calculator_names()):
        for inputs in calculator.examples.values():
            if report := run(calculator, inputs).report:
                Markup().report(report)
    codecs = iter_modules(import_module("encodings").__path__)
    for name in (
        *_FOR_ERRORS,
        *(f"encodings.{m.name}" for m in codecs if m.name.startswith(_CODECS)),
    ):
        import_module(name)
    for loaded in list(sys.modules.values()):
        archive, found, name = (getattr(loaded, "__file__", None) or "").partition(".zip/")
        if found and archive.startswith("/lib/python"):
            print(name)
