"""Horizontal positions that keep the order of each layer and make the edges short."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise

from sage_queer.pictures.layout.ordering import LayeredGraph, Layers

_ROUNDS = 40


def spread(wishes: Sequence[float], gaps: Sequence[float], weights: Sequence[float]) -> list[float]:
    """
    Return the positions nearest to ``wishes``, in weighted least squares, that increase by the
    given gaps or more. This is isotonic regression, by pooling adjacent violators.
    """
    offsets = list(accumulate(gaps, initial=0.0))
    pools: list[tuple[float, float, int]] = []
    for wish, offset, weight in zip(wishes, offsets, weights, strict=True):
        mean, size = wish - offset, 1
        while pools and pools[-1][0] > mean:
            other_mean, other_weight, other_size = pools.pop()
            mean += (other_mean - mean) * other_weight / (weight + other_weight)
            weight, size = weight + other_weight, size + other_size
        pools.append((mean, weight, size))
    means = (mean for mean, _, size in pools for _ in range(size))
    return [mean + offset for mean, offset in zip(means, offsets, strict=True)]


def columns(graph: LayeredGraph, layers: Layers, bends: Sequence[bool]) -> list[int]:
    """
    Return a column for each vertex, starting from 0.

    Two boxes are two columns apart or more, so that one can be centred between two others. A bend
    of a long edge needs one column. On a grid the edges have few slopes, and many are vertical.
    """
    gaps = [[1 if bends[u] or bends[v] else 2 for u, v in pairwise(layer)] for layer in layers]
    neighbours = graph.neighbours
    x = [0.0] * len(bends)
    rows = list(zip(layers, gaps, strict=True))
    for _ in range(_ROUNDS if graph.edges else 0):
        for layer, row_gaps in rows + rows[::-1]:
            degrees = [len(neighbours[v]) for v in layer]
            wishes = [sum([x[u] for u in neighbours[v]]) / len(neighbours[v]) for v in layer]
            for vertex, position in zip(layer, spread(wishes, row_gaps, degrees), strict=True):
                x[vertex] = position

    # Rounding all positions in the same way keeps the gaps, since those are integers.
    grids = [[math.floor(round(p, 6) + (k + 0.37) / 6) for p in x] for k in range(6)]
    for grid in grids:
        while sum(_nudge(grid, layer, row_gaps, neighbours) for layer, row_gaps in rows):
            pass
    best = min(grids, key=lambda grid: sum(_cost(grid[u] - grid[v]) for u, v in graph.edges))
    left = min(best)
    return [column - left for column in best]


def _cost(run: int) -> int:
    """Return the cost of an edge. The linear term favours vertical edges."""
    return run * run + 2 * abs(run)


def _nudge(grid: list[int], layer: list[int], gaps: list[int], neighbours: list[list[int]]) -> bool:
    """Move runs of touching vertices by a column where that lowers the cost. Tell if any moved."""
    moved = False
    for step in (1, -1):
        run: list[int] = []
        change = 0
        # Going against the step, each vertex joins the run of those that it would push.
        for vertex, gap in zip(layer[::-step], [0, *gaps[::-step]], strict=True):
            if run and abs(grid[run[-1]] - grid[vertex]) > gap:
                run, change = [], 0
            run.append(vertex)
            for other in neighbours[vertex]:
                offset = grid[vertex] - grid[other]
                change += _cost(offset + step) - _cost(offset)
            if change < 0:
                for member in run:
                    grid[member] += step
                run, change, moved = [], 0, True
    return moved
