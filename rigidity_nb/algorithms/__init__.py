"""The mathematics: one method per file, readable beside its paper.

Inside this layer joints and bars are numbers: their places in `Graph.vertices` and
`Graph.edges`. An algorithm tells its steps to an optional recorder, and the widgets replay them.
"""
