"""Generators of derived data. Run one with `python3 scripts/dev.py generate NAME`."""
