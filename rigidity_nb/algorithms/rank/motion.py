"""A real motion that sets out along a flex."""

import numpy as np

from ...graph import Ends
from .matrix import Array, dense, rows


def follow(
    ends: Ends, start: Array, flex: Array, steps: int = 12, stops: Array | None = None
) -> list[Array]:
    """Return poses on both sides of `start` along a real motion that sets out with `flex`.

    The rows of `stops` are directions in which it may not move. Without them, the joints that the
    flex leaves still stay still. It stops early where the bars would not fit.
    """
    dim, (A, B) = start.shape[1], np.array(ends, int).reshape(-1, 2).T
    moving = np.repeat(np.abs(flex.reshape(-1, dim)).max(axis=1) > 1e-9, dim)
    free = np.eye(start.size)[moving] if stops is None else np.linalg.svd(stops)[2][len(stops) :]
    stride = 0.02 * np.ptp(start, axis=0).max()

    def squares(p: Array) -> Array:
        return np.asarray(((p[A] - p[B]) ** 2).sum(axis=1))

    def restored(p: Array) -> Array | None:
        for _ in range(12):  # Newton's method
            errors = squares(start) - squares(p)
            if np.abs(errors).max(initial=0) < 1e-8 * stride**2:
                return p
            matrix = 2 * dense(rows(ends, p.tolist(), dim), p.size, float) @ free.T
            p += (np.linalg.lstsq(matrix, errors, rcond=1e-7)[0] @ free).reshape(p.shape)
        return None

    sides: list[list[Array]] = [[], []]
    for sign, poses in zip((-1, 1), sides, strict=True):
        p, way = start, sign * flex.reshape(-1, dim)
        while (
            len(poses) < steps and (q := restored(p + stride * way / np.abs(way).max())) is not None
        ):
            p, way = q, q - p
            poses.append(p)
            if np.abs(way).max() < stride / 4:
                break
    return [*sides[0][::-1], start, *sides[1]]
