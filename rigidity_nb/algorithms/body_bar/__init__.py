"""Frameworks of bodies, points and bars (Moukarzel).

`framework` offers the bars one by one. `matching` tests each, and `condensation` turns what a
failed test has found into one body.
"""

from .framework import BodyBar, body_bar

__all__ = ["BodyBar", "body_bar"]
