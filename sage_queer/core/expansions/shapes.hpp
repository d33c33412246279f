// Nodes with a single term, and the shape of that term.
#pragma once

#include <algorithm>

#include "codes.hpp"

namespace expansions {

inline void transpose(Shape& shape) {
    Shape columns(shape.empty() ? 0 : shape[0]);
    for (int column = 0, rows = shape.size(); column < int(columns.size()); ++column) {
        while (shape[rows - 1] <= column) --rows;
        columns[column] = rows;
    }
    shape.swap(columns);
}

// Finds the shape of a node that has one term. The result lasts until the next call.
template <class Rule, class Window> class ShapeFinder {
public:
    explicit ShapeFinder(int width) : spare(width + 1) {}

    // The transpose of the sorted code. It is a term of F_z, and dominates any others.
    Shape* leading(Window z) {
        return transposed_code<Rule>(z, [](int, int) {});
    }

    // If the skeleton of z avoids 2143 then F_z is its leading term; for involutions this follows
    // from Hamaker, Marberg and Pawlowski's lists of patterns. Otherwise return null.
    [[gnu::noinline]] Shape* if_vexillary(Window z) {
        Window w(spare.data(), z.size());
        w.copy_from(z);
        Rule::to_skeleton(w);
        if (shows_2143(w)) return nullptr;
        // The transposed code of w dominates the sorted code of its inverse, and they are equal
        // exactly if w avoids 2143. A sum of squares increases strictly with dominance.
        int64_t excess = 0;
        transposed_code<Reduced>(w, [&](int i, int entry) {
            const int64_t inverse_entry = entry + i - w(i);
            excess -= inverse_entry * inverse_entry;
        });
        for (int64_t part : shape) excess += part * part;
        if (excess) return nullptr;
        return std::is_same_v<Rule, Reduced> ? &shape : leading(z);
    }

private:
    // A quick look for the pattern at the first descent and the last.
    static bool shows_2143(Window w) {
        const int d = Reduced::first_descent(w), q = last_descent<Reduced>(w);
        if (q <= d + 1) return false;
        const typename Window::Point one = w(d + 1);
        const int two = w(w.first(0, [=](auto, auto image, auto) { return image > one; }));
        return two < w(last_inversion<Reduced>(w, q));
    }

    template <class CodeRule, class Visit> Shape* transposed_code(Window z, Visit visit) {
        const int size = z.last(z.size() - 1, is_moved<CodeRule>) + 1;
        shape.assign(size + 1, 0);
        int* const frequency = shape.data();
        read_code<CodeRule>(z, size, [&](int i, int entry) {
            ++frequency[entry];
            visit(i, entry);
        });
        int rows = 0;
        for (int larger = size; (larger -= frequency[rows]) > 0; ++rows) shape[rows] = larger;
        shape.resize(rows);
        return &shape;
    }

    std::vector<typename Window::Point> spare;
    Shape shape;
};

}  // namespace expansions
