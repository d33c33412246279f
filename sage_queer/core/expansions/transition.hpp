// One step of the transition recurrence, in any family: F_z is the sum of F_u over its children u.
//
// A window must begin and end with one period of the background. A child then fits in it too.
#pragma once

#include "rules.hpp"

namespace expansions {

// The place of a node in the order of the sweep. It is the same for all shifts of the node, and
// lexicographically smaller for its children. A leaf has stage 0.
struct Rank {
    int stage;  // the distance from the first descent to the last, q
    int reach;  // r - q, for the last inversion (q, r)
};

template <class Rule, class Window> int last_descent(Window z) {
    return z.last(z.size() - 1, is_descent<Rule>);
}

// The greatest r such that (q, r) is an inversion, for a descent q.
template <class Rule, class Window> int last_inversion(Window z, int q) {
    const typename Window::Point bound = Rule::bound(q, z(q));
    return z.last(z.size() - 1, [=](auto, auto image, auto) { return image < bound; });
}

// The rank of z, whose last descent is q.
template <class Rule, class Window> Rank rank_of(Window z, int q) {
    const int stage = q - Rule::first_descent(z);
    if (stage <= 0) return {0, 0};
    return {stage, last_inversion<Rule>(z, q) - q};
}

// List the points i for which Rule::raise(y, i, p) gives a child, and return how many there are.
template <class Rule, class Window> int list_children(Window y, int p, int* points) {
    using Point = typename Window::Point;
    const Point ceiling = y(p);
    int count = 0;
    // The covers (i, p) of y are the running maxima below y(p), read leftwards from p.
    Point floor = -1;
    for (int i = p;; floor = y(i)) {
        i = y.last(i, [=](auto, auto image, auto) { return (floor < image) & (image < ceiling); });
        if (i < 0) return count;
        points[count] = i;
        count += Rule::admits(y, i, p);
    }
}

template <class Rule>
constexpr auto is_moved = [](auto i, auto image, auto) { return image != Rule::background(i); };

// The one-line forms of y and then of the children of z, or nothing if z is a leaf.
template <class Rule> std::vector<OneLine> transition(OneLine z) {
    const int width = z.size();
    const WideWindow y(z.data(), width);
    const int q = last_descent<Rule>(y);
    const Rank rank = rank_of<Rule>(y, q);
    if (rank.stage == 0) return {};
    const int p = Rule::lower(y, q, q + rank.reach);
    std::vector<int> points(width);
    points.resize(list_children<Rule>(y, p, points.data()));
    std::vector<OneLine> result{z};
    for (int i : points) Rule::raise(WideWindow(result.emplace_back(z).data(), width), i, p);
    return result;
}

}  // namespace expansions
