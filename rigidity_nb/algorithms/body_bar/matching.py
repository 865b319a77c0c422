"""Matching bars to degrees of freedom with Hungarian trees (Moukarzel, section IV).

The bipartite graph B(G) has the bars on one side (V1). On the other (V2) are three copies of each
body and two of each point. All copies of a node have the same neighbors, so they are kept together.
"""

from collections.abc import Iterable

from ..support.connectivity import Pieces

POINT, BODY = 2, 3

#: For each node reached: the bar that led to it, and the node that the bar is matched to.
HungarianTree = dict[int, tuple[int, int | None]]


class Matching:
    """A complete matching from the bars held to the copies of their ends."""

    def __init__(self, copies: Iterable[int]) -> None:
        self.copies = list(copies)
        self.mates: list[list[int]] = [[] for _ in self.copies]  # the bars matched to each node
        self.ends: list[tuple[int, ...]] = []
        self.merged = Pieces()  # a condensed body stands for the bodies that went into it
        self.tree: HungarianTree = {}  # the last one grown
        self.steps = 0

    def new_node(self, copies: int) -> int:
        self.copies.append(copies)
        self.mates.append([])
        return len(self.copies) - 1

    def new_bar(self, *ends: int) -> int:
        self.ends.append(ends)
        return len(self.ends) - 1

    def augment(self, bar: int) -> int | None:
        """Match one more copy of `bar`. Return the node whose exposed copy made room, or None."""
        copies, mates, ends, merged = self.copies, self.mates, self.ends, self.merged
        tree: HungarianTree = {}
        self.tree = tree
        queue: list[tuple[int, int | None]] = [(bar, None)]
        for step in queue:
            for node in ends[step[0]]:  # unmatched edges lead from V1 to V2
                if node in merged.parent:
                    node = merged.find(node)
                if node in tree:
                    continue
                tree[node] = step
                if len(mates[node]) < copies[node]:  # exposed: this is an augmenting path
                    self.steps += len(tree)
                    self._invert(node)
                    return node
                for mate in mates[node]:  # matched edges lead back to V1
                    queue.append((mate, node))
        self.steps += len(tree)
        return None

    def test(self, bar: int) -> bool:
        """Theorem 10: `bar` is independent if four copies of it can be matched. Keep one if so."""
        matched = 0
        while matched < 4 and self.augment(bar) is not None:
            matched += 1
        for _ in range(3 if matched == 4 else matched):
            self.unmatch(bar)
        return matched == 4

    def unmatch(self, bar: int) -> None:
        """Take one copy of a bar out of the matching."""
        a, b = (self.mates[self.merged.find(node)] for node in self.ends[bar])
        (a if bar in a else b).remove(bar)

    def _invert(self, node: int | None) -> None:
        while node is not None:
            bar, before = self.tree[node]
            self.mates[node].append(bar)
            if before is not None:
                self.mates[before].remove(bar)
            node = before
