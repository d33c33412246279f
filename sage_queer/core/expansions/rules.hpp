// Where the transition recurrence differs between the families. It is due to Lascoux and
// Schützenberger for permutations, and to Hamaker, Marberg and Pawlowski for involutions.
//
//   background(i)    the image of a point far out; it commutes with shifts by `period`
//   bound(i, z(i))   i < j is an inversion if z(j) is less than this, and a descent if j = i + 1
//   lower(z, q, r)   undo the last inversion (q, r), which turns z into y; return the pivot p
//   admits(y, i, p)  whether the Bruhat cover (i, p) of y gives a child
//   raise(y, i, p)   turn y into that child
//   to_skeleton(z)   keep the part of z that decides whether it has one term
//   first_descent(z) the first descent of the skeleton; z is a leaf if it has none further right
//   grassmannian     a leaf of the given shape
#pragma once

#include <numeric>

#include "window.hpp"

namespace expansions {

// The parts of a partition, largest first.
using Shape = std::vector<int>;

template <class Rule> constexpr auto is_descent = [](auto i, auto image, auto next) {
    return next < Rule::bound(i, image);
};

template <class Rule> struct FiniteSupport {
    static constexpr int period = 1;
    template <class T> static T background(T i) { return i; }

    template <class Window> static void to_skeleton(Window) {}
    template <class Window> static int first_descent(Window z) {
        return z.first(0, is_descent<Rule>);
    }
};

struct Reduced : FiniteSupport<Reduced> {
    static constexpr bool shifted = false;

    template <class T> static T bound(T, T image) { return image; }

    template <class Window> static int lower(Window z, int q, int r) {
        z.swap(q, r);
        return q;
    }

    template <class Window> static bool admits(Window, int, int) { return true; }
    template <class Window> static void raise(Window y, int i, int p) { y.swap(i, p); }

    static void grassmannian(const Shape& shape, OneLine& z) {
        const int rows = shape.size(), descent = rows ? shape[0] : 0;
        z.resize(descent + rows);
        for (int image = 0, row = 0; image < descent + rows; ++image) {
            const bool after = row < rows && image == descent + row - shape[row];
            z[after ? descent + row++ : image - row] = image;
        }
    }
};

struct Orthogonal : FiniteSupport<Orthogonal> {
    static constexpr bool shifted = true;

    template <class T> static T bound(T i, T image) { return least(image, i + 1); }

    template <class Window> static int lower(Window z, int q, int r) {
        const int b = z(q), p = z(r);
        z.join(b == q || b == r ? r : b, r);
        z.join(p, q);
        return p;
    }

    template <class Window> static bool admits(Window y, int i, int p) {
        return y(p) != p || y(i) >= i;
    }

    template <class Window> static void raise(Window y, int i, int p) {
        const int a = y(i), q = y(p);
        // The arcs (i, a) and (p, q) lose their inner ends if they lie side by side.
        const bool apart = i <= a && a < p;
        y.set(a, apart ? a : p);
        y.set(p, apart ? p : a);
        y.join(i, q);
    }

    // The arcs that cross the descent, in a window with `descent` points up to it.
    static void cross(const Shape& shape, int descent, int extra, OneLine& z) {
        z.resize(descent + shape.size());
        std::iota(z.begin(), z.end(), 0);
        for (int row = 0; row < int(shape.size()); ++row) {
            std::swap(z[descent - shape[row] - extra], z[descent + row]);
        }
    }

    static void grassmannian(const Shape& shape, OneLine& z) {
        cross(shape, shape.empty() ? 0 : shape[0], 0, z);
    }
};

struct Symplectic {
    static constexpr bool shifted = true;
    static constexpr int period = 2;
    template <class T> static T background(T i) { return i ^ 1; }

    template <class T> static T bound(T i, T image) { return least(image, i); }

    template <class Window> static int lower(Window z, int q, int r) {
        const int b = z(q), p = z(r);
        z.join(b, r);
        z.join(p, q);
        return p;
    }

    template <class Window> static bool admits(Window y, int i, int p) {
        return y(i) < i || y(i) > p;
    }

    template <class Window> static void raise(Window y, int i, int p) {
        const int a = y(i), q = y(p);
        y.join(i, q);
        y.join(a, p);
    }

    // Erase each arc that has no right end of an arc strictly inside it.
    template <class Window> static void to_skeleton(Window z) {
        for (int j = 0, previous = -1; j < z.size(); ++j) {
            const int i = z(j);
            if (i > j) continue;
            if (previous < i) z.fix(i), z.fix(j);
            previous = j;
        }
    }

    // It comes just before the first right end that is not erased.
    template <class Window> static int first_descent(Window z) {
        constexpr auto is_right_end = [](auto i, auto image, auto) { return image < i; };
        for (int previous = -1;;) {
            const int j = z.first(previous + 1, is_right_end);
            if (z(j) < previous || j == z.size() - 1) return j - 1;
            previous = j;
        }
    }

    // The skeleton has each part larger by one. Its fixed points pair off in order.
    static void grassmannian(const Shape& shape, OneLine& z) {
        const int span = shape.empty() ? 0 : shape[0] + 1;
        Orthogonal::cross(shape, span + (span + shape.size()) % 2, 1, z);
        for (int i = 0, single = -1; i < int(z.size()); ++i) {
            if (z[i] != i) continue;
            if (single >= 0) std::swap(z[single], z[i]);
            single = single < 0 ? i : -1;
        }
    }
};

}  // namespace expansions
