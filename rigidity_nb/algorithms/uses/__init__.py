"""What Laman's theorem is for: trusses, braced grids, and shapes that are the only one."""
