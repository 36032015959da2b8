"""ljcalc measured beside its peers. Run it with `python3 scripts/dev.py bench`."""
