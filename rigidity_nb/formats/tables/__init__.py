"""Delimited text: lists of bars, adjacency matrices, and tables of coordinates."""
