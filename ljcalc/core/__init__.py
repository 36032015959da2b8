"""Notation, units, errors and records. Imports nothing else of ljcalc."""
