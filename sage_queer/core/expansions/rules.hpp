// The transition rule of each family (Lascoux and Schützenberger; Hamaker, Marberg and Pawlowski).
#pragma once

#include <algorithm>
#include <vector>

namespace expansions {

using Points = std::vector<int>;

inline void join(Points& z, int i, int j) { z[i] = j, z[j] = i; }

struct Reduced {
    static int bound(const Points& z, int i) { return z[i]; }
    static int lower(Points& z, int q, int r) { return std::swap(z[q], z[r]), q; }
    static bool raise(Points& y, int i, int p) { return std::swap(y[i], y[p]), true; }
    static Points skeleton(const Points& z) { return z; }
};

struct Orthogonal {
    static int bound(const Points& z, int i) { return std::min(i, z[i]) + 1; }
    static int lower(Points& z, int q, int r) {
        const int b = z[q], p = z[r];
        if (b == r) return join(z, q, q), join(z, r, r), q;
        join(z, b == q ? r : b, r), join(z, p, q);
        return p;
    }
    static bool raise(Points& y, int i, int p) {
        const int a = y[i], q = y[p];
        if (p == q) {
            if (a < i) return false;
            join(y, a, a);
        } else if (i <= a && a < p) {
            join(y, a, a), join(y, p, p);
        } else {
            join(y, a, p);
        }
        return join(y, i, q), true;
    }
};

struct Symplectic {
    static int bound(const Points& z, int i) { return std::min(i, z[i]); }
    static int lower(Points& z, int q, int r) {
        const int b = z[q], p = z[r];
        return join(z, b, r), join(z, p, q), p;
    }
    static bool raise(Points& y, int i, int p) {
        const int a = y[i], q = y[p];
        if (i < a && a < p) return false;
        return join(y, i, q), join(y, a, p), true;
    }
};

template <class Rule> int descents(const Points& z) {
    int count = 0;
    for (size_t i = 0; i + 1 < z.size(); ++i) count += z[i + 1] < Rule::bound(z, i);
    return count;
}

template <class Rule> bool is_leaf(const Points& z) { return descents<Rule>(z) <= 1; }

template <> inline bool is_leaf<Symplectic>(const Points& z) {
    Points erased = z;
    for (int j = 0, previous = -1; j < int(z.size()); ++j) {
        if (z[j] > j) continue;
        if (previous < z[j]) erased[j] = j, erased[z[j]] = z[j];
        previous = j;
    }
    return is_leaf<Orthogonal>(erased);
}

template <class Rule> std::vector<Points> step(Points y) {
    if (is_leaf<Rule>(y)) return {};
    int q = y.size() - 2, r = y.size() - 1;
    while (y[q + 1] >= Rule::bound(y, q)) --q;
    while (y[r] >= Rule::bound(y, q)) --r;
    const int p = Rule::lower(y, q, r);
    std::vector<Points> result{y};
    for (int i = p - 1, floor = -1; i >= 0; --i) {
        if (y[i] < floor || y[i] > y[p]) continue;
        floor = y[i];
        Points child = y;
        if (Rule::raise(child, i, p)) result.push_back(child);
    }
    return result;
}

inline std::vector<Points> step(int family, const Points& z) {
    return family == 0 ? step<Reduced>(z) : family == 1 ? step<Orthogonal>(z) : step<Symplectic>(z);
}

}  // namespace expansions
