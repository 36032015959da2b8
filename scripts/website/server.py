"""A static server for the built site, on this machine only, that compresses as public hosts do."""

import gzip
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from threading import Event, Thread
from typing import Any

from scripts.website.tools import ROOT

_TYPES = {".mjs": "text/javascript", ".js": "text/javascript", ".wasm": "application/wasm"}
_COMPRESSED_ALREADY = (".woff2", ".png", ".bin", ".gz")


@lru_cache(maxsize=256)
def body(path: Path, modified: float) -> bytes:
    """A file as it is sent. `modified` keeps the cache true when the site is built again."""
    content = path.read_bytes()
    return content if path.suffix in _COMPRESSED_ALREADY else gzip.compress(content, 6)


@contextmanager
def serving(folder: Path, prefix: str = "/", port: int = 0) -> Iterator[str]:
    """Serve a folder under a sub-path for the length of a block, and yield its address."""

    class Handler(SimpleHTTPRequestHandler):
        extensions_map = _TYPES

        def __init__(self, *arguments: Any) -> None:
            super().__init__(*arguments, directory=str(folder))

        def translate_path(self, path: str) -> str:
            inside = path.removeprefix(prefix) if path.startswith(prefix) else "no-such-page"
            return super().translate_path(f"/{inside}")

        def do_GET(self) -> None:
            name = self.translate_path(self.path)
            path = Path(name, "index.html") if name.endswith("/") else Path(name)
            with suppress(ConnectionError):  # the reader has moved on
                if not path.is_file() or "gzip" not in self.headers.get("Accept-Encoding", ""):
                    super().do_GET()
                    return
                content = body(path, path.stat().st_mtime)
                self.send_response(200)
                self.send_header("Content-Type", self.guess_type(path))
                self.send_header("Content-Length", str(len(content)))
                if path.suffix not in _COMPRESSED_ALREADY:
                    self.send_header("Content-Encoding", "gzip")
                self.end_headers()
                self.wfile.write(content)

        def log_message(self, format: str, *arguments: Any) -> None:
            pass

    with ThreadingHTTPServer(("127.0.0.1", port), Handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}{prefix}"
        finally:
            server.shutdown()


def main(port: str) -> None:
    try:
        with serving(ROOT / "site", port=int(port)) as address, suppress(KeyboardInterrupt):
            print(f"ljcalc is at {address} (Ctrl+C stops it)", flush=True)
            Event().wait()
    except (OSError, OverflowError, ValueError) as error:
        sys.exit(f"Cannot serve on port {port} ({error}). Try: python3 scripts/dev.py serve 8001")


if __name__ == "__main__":
    main(sys.argv[1])
