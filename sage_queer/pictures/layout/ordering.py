"""Orders of the layers of a graph with few crossings. Finding the fewest is NP-hard."""

import random
from bisect import bisect_left, bisect_right, insort
from collections.abc import Iterable, Sequence

Layers = list[list[int]]

# A graph with e edges gets _EFFORT / e starts, so the time hardly depends on its size.
_EFFORT = 12_000
_MOST_STARTS = 120
_SMOOTHING_ROUNDS = 8


class LayeredGraph:
    """A connected graph on 0, 1, ... in which each edge goes from a level to the next."""

    def __init__(self, levels: Sequence[int], edges: Iterable[tuple[int, int]]) -> None:
        self.levels = levels
        self.edges = list(dict.fromkeys(edges))
        self.above: list[list[int]] = [[] for _ in levels]
        self.below: list[list[int]] = [[] for _ in levels]
        for upper, lower in self.edges:
            self.below[upper].append(lower)
            self.above[lower].append(upper)
        self.neighbours = [up + down for up, down in zip(self.above, self.below, strict=True)]


def ordered_layers(graph: LayeredGraph) -> Layers:
    """Return the vertices of each level, from left to right. The result is reproducible."""
    rng = random.Random(0)
    starts = min(_MOST_STARTS, 2 + _EFFORT // (1 + len(graph.edges)))
    orders: list[tuple[int, _Order]] = []
    for start in range(starts):
        order = _Order(graph, _depth_first(graph, rng if start else None))
        if start % 4:
            order.smooth()
        crossings = order.sweep()
        if not crossings:
            return order.layers
        orders.append((crossings, order))
    orders.sort(key=lambda pair: pair[0])
    finalists = [order for _, order in orders[: 1 + starts // 10]]
    return min(finalists, key=_Order.sift).layers


def _depth_first(graph: LayeredGraph, rng: random.Random | None) -> Layers:
    """Return the layers in the order of a depth-first search, which has no crossings on a tree."""
    layers: Layers = [[] for _ in range(max(graph.levels) + 1)]
    seen: set[int] = set()
    stack = [rng.randrange(len(graph.levels)) if rng else 0]
    while stack:
        vertex = stack.pop()
        if vertex not in seen:
            seen.add(vertex)
            layers[graph.levels[vertex]].append(vertex)
            neighbours = graph.above[vertex] + graph.below[vertex][::-1]
            if rng:
                neighbours.sort(key=lambda _: rng.random())
            stack += neighbours
    return layers


class _Order:
    """An order of each layer, and three ways to improve it."""

    def __init__(self, graph: LayeredGraph, layers: Layers) -> None:
        self.graph = graph
        self.layers = layers
        self.place = [0] * len(graph.levels)
        for layer in layers:
            self._number(layer)

    def _number(self, layer: list[int]) -> None:
        for k, vertex in enumerate(layer):
            self.place[vertex] = k

    def _places(self, vertices: list[int]) -> list[int]:
        return sorted([self.place[vertex] for vertex in vertices])

    def crossings(self) -> int:
        """Return the number of pairs of edges that cross."""
        total = 0
        for layer in self.layers:
            ends: list[int] = []
            for vertex in layer:
                for end in self._places(self.graph.below[vertex]):
                    total += len(ends) - bisect_right(ends, end)
                    insort(ends, end)
        return total

    def smooth(self) -> None:
        """Sort by positions that are averaged over all neighbours, which gathers the clusters."""
        levels = self.graph.levels
        x = [k - len(self.layers[level]) / 2 for k, level in zip(self.place, levels, strict=True)]
        for layer in (self.layers + self.layers[::-1]) * _SMOOTHING_ROUNDS:
            for vertex in layer:
                others = self.graph.neighbours[vertex]
                x[vertex] = sum([x[other] for other in others]) / len(others)
        for layer in self.layers:
            layer.sort(key=x.__getitem__)
            self._number(layer)

    def sweep(self) -> int:
        """Sort by the barycentres of neighbours while that helps, and return the crossings."""
        best, fewest = [layer[:] for layer in self.layers], self.crossings()
        failures = 0
        while fewest and failures < 2:
            for layer in self.layers[1:]:
                self._sort(layer, self.graph.above)
            for layer in self.layers[-2::-1]:
                self._sort(layer, self.graph.below)
            failures += 1
            if (crossings := self.crossings()) < fewest:
                best, fewest, failures = [layer[:] for layer in self.layers], crossings, 0
        self.layers = best
        for layer in best:
            self._number(layer)
        return fewest

    def _sort(self, layer: list[int], neighbours: list[list[int]]) -> None:
        """Sort the vertices that have neighbours, and leave the others in their places."""
        place = self.place
        barycentre = {
            vertex: sum([place[other] for other in neighbours[vertex]]) / len(neighbours[vertex])
            for vertex in layer
            if neighbours[vertex]
        }
        movers = iter(sorted(barycentre, key=barycentre.__getitem__))
        layer[:] = [next(movers) if vertex in barycentre else vertex for vertex in layer]
        self._number(layer)

    def sift(self) -> int:
        """Move single vertices to their best places while that helps, and return the crossings."""
        fewest = self.crossings()
        while fewest:
            for layer in self.layers + self.layers[::-1]:
                self._sift(layer)
            before, fewest = fewest, self.crossings()
            if fewest > 0.99 * before:
                break
        return fewest

    def _sift(self, layer: list[int]) -> None:
        above = {vertex: self._places(self.graph.above[vertex]) for vertex in layer}
        below = {vertex: self._places(self.graph.below[vertex]) for vertex in layer}
        for vertex in layer[:]:
            layer.remove(vertex)
            best = change = least = 0
            for k, other in enumerate(layer, 1):
                change += _passing(above[vertex], above[other])
                change += _passing(below[vertex], below[other])
                if change <= least:
                    best, least = k, change
            layer.insert(best, vertex)
        self._number(layer)


def _passing(ends: list[int], others: list[int]) -> int:
    """Return the change in crossings when a vertex passes its right neighbour, given their ends."""
    change = 0
    for end in ends:
        change += len(others) - bisect_right(others, end) - bisect_left(others, end)
    return change
