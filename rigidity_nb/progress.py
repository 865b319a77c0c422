"""A progress bar: a widget in a notebook, a line in a terminal, and otherwise nothing."""

import itertools
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any


@contextmanager
def progress_bar(total: int, shown: bool = True) -> Iterator[Callable[[], object]]:
    """Yield a function to call after each of `total` jobs."""
    shell: Any = getattr(sys.modules.get("IPython"), "get_ipython", lambda: None)()
    done = itertools.count(1)
    if shown and hasattr(shell, "kernel"):
        import ipywidgets

        bar = ipywidgets.IntProgress(max=total, description="Samples")
        shell.display_pub.publish(
            bar._repr_mimebundle_() | {"text/plain": f"Running {total:,} samples."}
        )
        yield lambda: setattr(bar, "value", next(done))
    elif shown and sys.stderr.isatty():

        def advance() -> None:
            n = next(done)
            print(
                f"\r[{'#' * (30 * n // total):30}] {n}/{total}", end="", file=sys.stderr, flush=True
            )

        try:
            yield advance
        finally:
            print(file=sys.stderr)
    else:
        yield lambda: None
