"""The site's scripts, styles, fonts and runtime, and what is changed in the theme's."""

import json
import re
import subprocess
from collections.abc import Iterable
from pathlib import Path

from scripts.website.runtime import write_runtime
from scripts.website.tools import NODE_MODULES, ROOT, node

_LICENSED = (
    "katex",
    "@observablehq/plot",
    "d3",
    "@fontsource-variable/source-serif-4",
    "@fontsource-variable/source-sans-3",
)
_PYODIDE = (
    "Pyodide (https://github.com/pyodide/pyodide) is under the Mozilla Public License 2.0, and the"
    " CPython in it under the Python Software Foundation License."
)


def write_assets(site: Path) -> None:
    """Write assets/ljcalc/."""
    folder = site / "assets" / "ljcalc"
    runtime = write_runtime(folder / "runtime")
    subprocess.run(node("bundle.mjs", str(folder), json.dumps(runtime)), cwd=ROOT, check=True)
    texts = [
        f"{name}\n\n{(NODE_MODULES / name / 'LICENSE').read_text('utf-8')}" for name in _LICENSED
    ]
    (folder / "licences.txt").write_text("\n\n\n".join([_PYODIDE, *texts]), "utf-8")


def navigate_anywhere(site: Path, addresses: Iterable[str]) -> None:
    """Let the theme swap pages in place at whatever address the site is served.

    Material does so only for the absolute addresses in sitemap.xml. Anywhere else it reloads,
    which would restart the runtime. So it is pointed at a list of relative addresses instead.
    """
    entries = "".join(f"<url><loc>./{address}</loc></url>" for address in addresses)
    (site / "pages.xml").write_text(f"<urlset>{entries}</urlset>", "utf-8")
    (bundle,) = (site / "assets" / "javascripts").glob("bundle.*.min.js")
    script = bundle.read_text("utf-8")
    for pattern, replacement in (
        (r'new URL\("sitemap\.xml",', 'new URL("pages.xml",'),
        (r"\(new URL\((\w+)\.textContent\),(\w+)\)", r"(new URL(\1.textContent,\2),\2)"),
    ):
        script, count = re.subn(pattern, replacement, script)
        if count != 1:
            raise ValueError(f"Material's script has changed: {pattern} occurs {count} times.")
    bundle.write_text(script, "utf-8")
