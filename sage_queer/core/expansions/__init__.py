"""Schur and Schur P-expansions of Stanley symmetric functions, by the transition recurrence."""

from collections import Counter

from sage_queer.core.expansions import engine
from sage_queer.core.families import Family, get_family
from sage_queer.core.permutations import PermutationOfZ


def expansion(
    family: str,
    permutation: object,
    *,
    memory_limit: int | None = None,
    threads: int | None = None,
    progress: bool | None = None,
) -> dict[tuple[int, ...], int]:
    """Return the coefficient of each shape in the Stanley symmetric function."""
    rules = get_family(family)
    z = rules.element(permutation)
    window: list[int] = []
    for first, last in z.blocks():
        shift = len(window) - first
        window += [z(i) + shift for i in range(first, last + 1)]
    terms: Counter[tuple[int, ...]] = Counter()
    level = Counter({tuple(window): 1})
    while level:
        deeper: Counter[tuple[int, ...]] = Counter()
        for node, weight in level.items():
            padded = [int(rules.fpf), 1 - rules.fpf, *(x + 2 for x in node)]
            found = engine.step(rules.name, padded)
            if not found:
                code = [
                    sum(y < x and (not rules.shifted or y <= i - rules.fpf) for y in node[i + 1 :])
                    for i, x in enumerate(node)
                ]
                shape = tuple(sum(c > k for c in code) for k in range(max(code, default=0)))
                terms[shape] += weight
            for child in found[1:]:
                moved = [i for i, x in enumerate(child) if x != i ^ rules.fpf]
                start = moved[0] - (moved[0] % 2 if rules.fpf else 0)
                deeper[tuple(x - start for x in child[start : moved[-1] + 1])] += weight
        level = deeper
    return dict(sorted(terms.items(), reverse=True))


def transition(
    family: Family, z: PermutationOfZ
) -> tuple[PermutationOfZ, list[PermutationOfZ]] | None:
    """Return ``(y, children)`` of the transition at ``z``, or ``None`` at a leaf."""
    blocks = z.blocks()
    if not blocks:
        return None
    start = blocks[0][0] - 2
    window = [z(i) - start for i in range(start, blocks[-1][1] + 1)]
    found = [
        PermutationOfZ.from_points({i + start: x + start for i, x in enumerate(u)}, family.fpf)
        for u in engine.step(family.name, window)
    ]
    return (found[0], found[1:]) if found else None
