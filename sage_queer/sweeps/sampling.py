"""A seeded shuffle that needs no memory, so that any worker can find any member of a sample."""

import hashlib

_ROUNDS = 8


def shuffled(index: int, count: int, seed: int) -> int:
    """
    Return the image of ``index`` under the permutation of ``range(count)`` that the seed picks.

    Results files number their inputs by this rule, so it must never change.
    """
    # A Feistel network permutes the numbers of 2 * half bits. Very narrow ones mix poorly.
    half = max(4, ((count - 1).bit_length() + 1) // 2)
    mask = (1 << half) - 1
    while True:
        left, right = index >> half, index & mask
        for step in range(_ROUNDS):
            noise = hashlib.shake_128(b"%x %x %x" % (seed, step, right)).digest(half // 8 + 1)
            left, right = right, left ^ (int.from_bytes(noise, "big") & mask)
        index = left << half | right
        # Following the cycle until it is back in range restricts the permutation to that range.
        if index < count:
            return index
