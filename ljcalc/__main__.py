"""`python -m ljcalc`, the same as the `ljcalc` command."""

from ljcalc.cli import main

raise SystemExit(main())
