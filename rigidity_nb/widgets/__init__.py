"""Draws a scene in the browser and reports gestures. `static/` holds the JS and CSS."""
