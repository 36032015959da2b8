"""The browser's Python: Pyodide, with the package and a trimmed standard library as bytecode.

pyodide-build emits the bytecode of the Python that runs it, so it is run inside Pyodide.
"""

import gzip
import hashlib
import json
import shutil
import subprocess
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from scripts.website.tools import BUILD, NODE_MODULES, ROOT, node

PYODIDE = NODE_MODULES / "pyodide"
_WORK = BUILD / "archives"
_UNCHANGED = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm")
_LEFT_OUT = ("ljcalc/cli.py", "ljcalc/__main__.py")

# The function is private, which is why compiler.in pins pyodide-build exactly.
_COMPILE = """
import sys
from pathlib import Path
sys.path.insert(0, "/checkout/build/compiler")
from pyodide_build._py_compile import _py_compile_archive
_py_compile_archive(Path("/checkout/{path}"), keep=False, verbose=False, compression_level=0)
"""
_TRACE = """
import sys
sys.path.insert(0, "/checkout")
from scripts.website.trace_imports import main
main()
"""


def package_files() -> dict[str, bytes]:
    """The package's source and data, by their paths in an archive."""
    paths = (p for p in (ROOT / "ljcalc").rglob("*") if p.is_file() and p.suffix != ".pyc")
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in sorted(paths)}


def write_runtime(folder: Path) -> dict[str, Any]:
    """Write the runtime's files, and return what the worker must know about them."""
    folder.mkdir(parents=True)
    for name in _UNCHANGED:
        shutil.copyfile(PYODIDE / name, folder / name)
    package = {name: data for name, data in package_files().items() if name not in _LEFT_OUT}
    archives = {
        "package": _compiled("ljcalc", package, optimise=0),  # its docstrings are page text
        "stdlib": _compiled("stdlib", _trimmed_stdlib(_digest(package)), optimise=2),
    }
    for archive in archives.values():
        shutil.copyfile(archive, folder / archive.name)
    downloads = [PYODIDE / "pyodide.asm.wasm", *archives.values()]
    return {
        **{role: archive.name for role, archive in archives.items()},
        "bytes": sum(path.stat().st_size for path in downloads),
        "lock": {
            "info": json.loads((PYODIDE / "pyodide-lock.json").read_text())["info"],
            "packages": {},
        },
    }


def write_zip(path: Path, files: Mapping[str, bytes]) -> None:
    """Write an uncompressed archive, the same bytes each time."""
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content)


def _trimmed_stdlib(package_digest: str) -> dict[str, bytes]:
    listing = _WORK / f"modules-{package_digest}.txt"
    if not listing.exists():
        _forget("modules")
        listing.write_text(_in_pyodide(_TRACE, optimise=0))
    with zipfile.ZipFile(PYODIDE / "python_stdlib.zip") as stdlib:
        return {name: stdlib.read(name) for name in sorted(set(listing.read_text().split()))}


def _compiled(name: str, files: Mapping[str, bytes], optimise: int) -> Path:
    """Compile an archive, unless one with the same content is left from an earlier build."""
    # Gzipped whole, which beats a deflated zip by a fifth, whether or not the host compresses.
    result = _WORK / f"{name}-{_digest(files)}.bin"
    if not result.exists():
        _forget(name)
        archive = _WORK / f"{name}.zip"
        write_zip(archive, files)
        _in_pyodide(_COMPILE.format(path=archive.relative_to(ROOT).as_posix()), optimise)
        with zipfile.ZipFile(archive) as compiled:
            bytecode = {member: compiled.read(member) for member in compiled.namelist()}
        write_zip(archive, bytecode)  # again, without the time of compilation
        result.write_bytes(gzip.compress(archive.read_bytes(), mtime=0))
    return result


def _forget(name: str) -> None:
    _WORK.mkdir(parents=True, exist_ok=True)
    for stale in _WORK.glob(f"{name}-*"):
        stale.unlink()


def _digest(files: Mapping[str, bytes]) -> str:
    recipe = (
        Path(__file__).with_name("node") / "python.mjs",
        PYODIDE / "package.json",
        Path(__file__),
        Path(__file__).with_name("trace_imports.py"),
    )
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in recipe))
    for name, content in files.items():
        digest.update(name.encode() + content)
    return digest.hexdigest()[:12]


def _in_pyodide(code: str, optimise: int) -> str:
    command = node("python.mjs", str(optimise), code)
    return subprocess.run(command, cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True).stdout
