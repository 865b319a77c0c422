"""What all our widgets have: their data, their styles, and a stand-in where they cannot run."""

import base64
from typing import Any

import anywidget
import traitlets

from .assets import styles


class Widget(anywidget.AnyWidget):
    """Sends `_data` to the browser. Its `repr` states the verdict, so nbval checks that."""

    _entry: str  # the file in `static/` that draws it
    _css = styles()
    _data = traitlets.Unicode("{}").tag(sync=True)

    def _png(self) -> bytes:
        raise NotImplementedError

    def _whole_data(self) -> str:
        """Return all that a page with no kernel needs."""
        return self._data

    def _still(self) -> dict[str, str]:
        """Return the picture and the words that stand in where widgets cannot run."""
        return {"image/png": base64.b64encode(self._png()).decode(), "text/plain": repr(self)}

    def _repr_mimebundle_(self, **kwargs: Any) -> Any:
        data, metadata = super()._repr_mimebundle_(**kwargs) or ({}, {})
        return data | self._still(), metadata
