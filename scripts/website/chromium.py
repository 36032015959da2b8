"""Chromium for the browser tests and the benchmark: found, or else installed."""

import os
import subprocess
import sys
from pathlib import Path
from shutil import which

from playwright.sync_api import Browser, Playwright, sync_playwright

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def find(playwright: Playwright) -> str | None:
    """The browser named by LJCALC_CHROMIUM, or one on the path, or Playwright's own."""
    own = playwright.chromium.executable_path
    found = (os.environ.get("LJCALC_CHROMIUM"), *map(which, _NAMES), own)
    return next((path for path in found if path and Path(path).exists()), None)


def launch(playwright: Playwright) -> Browser:
    """Start a headless browser."""
    path = find(playwright)
    if path is None:
        raise FileNotFoundError("No Chromium: python3 scripts/dev.py test installs one.")
    return playwright.chromium.launch(executable_path=path, args=["--disable-quic"])


def main() -> None:
    with sync_playwright() as playwright:
        if find(playwright):
            return
    if which("apt-get") and os.geteuid() == 0:
        subprocess.run(["apt-get", "update", "-qq"], check=False)
        subprocess.run(["apt-get", "install", "-y", "-qq", "chromium"], check=False)
    if not which("chromium"):
        subprocess.run([sys.executable, "-m", "playwright", "install", "chromium"], check=True)


if __name__ == "__main__":
    main()
