"""The `rigidity-nb` command."""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from . import __version__
from .lessons import FIRST, copy_course


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit code."""
    parser = argparse.ArgumentParser(
        prog="rigidity-nb",
        description="A course on rigidity in the plane. With no command, it runs `lab`.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command")
    lab = commands.add_parser(
        "lab",
        help="copy the course to a folder and open it in JupyterLab",
        description="Copy the course to a folder and open it. Files that you changed are kept.",
        epilog="Other options, such as --no-browser or --port=8899, go to JupyterLab.",
        allow_abbrev=False,
    )
    lab.add_argument("folder", nargs="?", default="rigidity-course", type=Path)
    lab.add_argument("--copy-only", action="store_true", help="do not start JupyterLab")
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or words[0] not in (*commands.choices, "-h", "--help", "--version"):
        words.insert(0, "lab")
    args, rest = parser.parse_known_args(words)
    try:
        return _lab(args.folder, args.copy_only, rest)
    except OSError as error:
        print(f"rigidity-nb: {error}. Name a folder that you can write to.", file=sys.stderr)
        return 2


def _lab(folder: Path, copy_only: bool, options: list[str]) -> int:
    for name in copy_course(folder):
        print(f"Kept your own {name}. To get a fresh copy, rename it and run this again.")
    print(f"The course is in {folder.resolve()}", flush=True)
    if copy_only:
        return 0
    from jupyterlab.labapp import LabApp

    os.chdir(folder)
    as_root = ["--allow-root"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    first = f"--LabApp.default_url=/lab/tree/{FIRST}"
    arguments = ["--ip=127.0.0.1", first, *as_root, *options]
    LabApp.launch_instance(arguments)  # type: ignore[no-untyped-call]
    return 0
