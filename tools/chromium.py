"""Finds Chromium for the browser tests, or gets it. Run it to see which one is used."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

SETTING = "RIGIDITY_NB_CHROMIUM"
NAMES = "chromium", "chromium-browser", "google-chrome", "google-chrome-stable"


def find() -> str | None:
    """Look in the setting, then on PATH, then among Playwright's downloads."""
    if chosen := os.environ.get(SETTING):
        return shutil.which(chosen) or sys.exit(f"{SETTING} is {chosen}, which is no program.")
    if found := next(filter(None, map(shutil.which, NAMES)), None):
        return found
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        path = playwright.chromium.executable_path
    return path if Path(path).exists() else None


def ensure() -> str:
    """Return the path of Chromium, after installing it if need be."""
    if found := find():
        return found
    root = hasattr(os, "geteuid") and os.geteuid() == 0
    apt = root and shutil.which("apt-get")
    download = [sys.executable, "-m", "playwright", "install", "chromium"]
    if subprocess.run(download + (["--with-deps"] if apt else [])).returncode and apt:
        subprocess.run(["apt-get", "update"], check=True)
        subprocess.run(["apt-get", "install", "-y", "chromium", "fonts-dejavu-core"], check=True)
    return find() or sys.exit(f"The browser tests need Chromium. Install it, or set {SETTING}.")


if __name__ == "__main__":
    print("Chromium:", ensure())
