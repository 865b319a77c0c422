"""Shapes of one framework, side by side: bars of equal length must look equally long."""

from dataclasses import replace

import numpy as np

from .scene import Scene


def at_one_scale(scenes: list[Scene]) -> list[Scene]:
    """If the panes are still pictures of the same bars and lengths, give them boxes of one size."""
    if len(scenes) < 2 or not (bars := scenes[0].drawing.bars):
        return scenes
    if any(len(s.frames) > 1 or s.drawing.bars != bars for s in scenes):
        return scenes
    shapes = [np.array(s.drawing.points) for s in scenes]
    if any(p.shape[1] != 2 for p in shapes):
        return scenes
    lengths = [[np.linalg.norm(p[a] - p[b]) for a, b in bars] for p in shapes]
    if not np.allclose(lengths, lengths[0], atol=0):
        return scenes
    half = np.max([np.ptp(p, axis=0) for p in shapes], axis=0) / 2
    middles = ((p.min(axis=0) + p.max(axis=0)) / 2 for p in shapes)
    boxes = ([tuple((m + side * half).tolist()) for side in (-1, 1)] for m in middles)
    return [
        replace(scene, frames=[replace(scene.frames[0], corners=box)])
        for scene, box in zip(scenes, boxes, strict=True)
    ]
