"""``python -m rigidity_nb`` is the `rigidity-nb` command."""

from .cli import main

if __name__ == "__main__":
    raise SystemExit(main())
