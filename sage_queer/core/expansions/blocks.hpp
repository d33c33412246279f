// The blocks of a direct sum, whose expansions multiply: how to turn each, and in which order to
// take them. Neither choice changes the answer.
#pragma once

#include <algorithm>

#include "codes.hpp"
#include "threads.hpp"

namespace expansions {

struct Block {
    OneLine z;
    bool transposed;  // whether z has the transposes of the shapes of the block as it was given
    int64_t length;
};

inline OneLine inverse(const OneLine& z) {
    OneLine result(z.size());
    for (int i = 0; i < int(z.size()); ++i) result[z[i]] = i;
    return result;
}

inline OneLine mirror(const OneLine& z) {
    OneLine result(z.rbegin(), z.rend());
    for (int& image : result) image = z.size() - 1 - image;
    return result;
}

// The sweep carries each inversion leftwards to the first descent. Of the inverse and the mirror
// images of z, choose the one for which that is the least distance in all.
template <class Rule> Block best_image(const OneLine& z) {
    Block best{};
    uint64_t least_distance = UINT64_MAX;
    // Either symmetry transposes the Schur functions, and the Schur P-functions stay as they are.
    const auto consider = [&](OneLine image, bool transposed) {
        const WideWindow window(image.data(), image.size());
        const int descent = Rule::first_descent(window);
        uint64_t distance = 0;
        int64_t length = 0;
        read_code<Rule>(window, window.size(), [&](int i, int64_t entry) {
            distance += entry * std::max(i - descent, 0);
            length += entry;
        });
        if (distance >= least_distance) return;
        least_distance = distance;
        best = {std::move(image), transposed && !Rule::shifted, length};
    };
    consider(z, false);
    consider(mirror(z), true);
    if (!Rule::shifted) {
        consider(inverse(z), true);
        consider(mirror(inverse(z)), false);
    }
    return best;
}

// The longest block comes first, since each of the others is swept across the product so far.
template <class Rule> std::vector<Block> arrange(const std::vector<OneLine>& blocks, Pacer& pacer) {
    std::vector<Block> result;
    for (const OneLine& z : blocks) {
        result.push_back(best_image<Rule>(z));
        pacer.advance(64 * z.size());
    }
    std::stable_sort(result.begin(), result.end(),
                     [](const Block& a, const Block& b) { return a.length > b.length; });
    return result;
}

}  // namespace expansions
