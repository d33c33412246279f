// A permutation of Z seen through a window 0, ..., size - 1 that holds all of its moved points.
//
// A window is a view of memory that it does not own. It is searched with a test on a point i, its
// image z(i) and the next image z(i + 1). A wide window tries one point at a time, and a narrow one
// sixteen, so a test must make sense for vectors too.
#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>
#include <vector>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace expansions {

// One-line notation, counted from 0.
using OneLine = std::vector<int>;

// The minimum of two numbers, or of two vectors lane by lane.
template <class T, class U> T least(T a, U b) { return a < b ? a : b; }

// What windows of every width have in common.
template <class P> class Images {
public:
    using Point = P;

    explicit Images(void* memory) : images(static_cast<Point*>(memory)) {}

    int operator()(int i) const { return images[i]; }
    void set(int i, int image) { images[i] = Point(image); }
    void swap(int i, int j) { std::swap(images[i], images[j]); }
    void fix(int i) { set(i, i); }
    void join(int i, int j) { set(i, j), set(j, i); }

protected:
    Point* images;
};

class WideWindow : public Images<int32_t> {
public:
    WideWindow(void* memory, int width) : Images(memory), width(width) {}

    int size() const { return width; }

    // The least i >= start that passes the test, or size() - 1. The last point is never tried.
    template <class Test> int first(int start, Test test) const {
        int i = start;
        while (i < width - 1 && !test(i, images[i], images[i + 1])) ++i;
        return i;
    }

    // The greatest i < stop that passes the test, or -1.
    template <class Test> int last(int stop, Test test) const {
        int i = stop - 1;
        while (i >= 0 && !test(i, images[i], images[i + 1])) --i;
        return i;
    }

    // Become what z looks like from the point `origin`, reading past its ends.
    void copy_from(WideWindow z, int origin = 0) {
        for (int i = 0, n = width; i < n; ++i) set(i, z(i + origin) - origin);
    }

private:
    int width;
};

// The same on bytes. One byte past the end must be readable.
template <int Width> class NarrowWindow : public Images<int8_t> {
public:
    NarrowWindow(void* memory, int) : Images(memory) {}

    static constexpr int size() { return Width; }

    template <class Test> int first(int start, Test test) const {
        return lowest(passing(test) >> start << start | Mask(1) << (Width - 1));
    }

    template <class Test> int last(int stop, Test test) const {
        return highest((passing(test) & ((Mask(1) << stop) - 1)) << 1 | 1) - 1;
    }

    void copy_from(NarrowWindow z, int origin = 0) {
        Point* const target = images;
#pragma GCC unroll 8
        for (int i = 0; i < Width; i += LANES) {
            const Bytes moved = Bytes(z.load(i + origin)) - uint8_t(origin);
            std::memcpy(target + i, &moved, LANES);
        }
    }

private:
    static constexpr int LANES = 16;
    static_assert(Width % LANES == 0 && Width < INT8_MAX);
    typedef int8_t Lanes __attribute__((vector_size(LANES)));
    typedef uint8_t Bytes __attribute__((vector_size(LANES)));
    using Mask = std::conditional_t<(Width <= 64), uint64_t, __uint128_t>;

    Lanes load(int i) const {
        Lanes lanes;
        std::memcpy(&lanes, images + i, LANES);
        return lanes;
    }

    // The points that pass the test, as bits.
    template <class Test> Mask passing(Test test) const {
        constexpr Lanes points = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
        Mask mask = 0;
#pragma GCC unroll 8
        for (int i = 0; i < Width; i += LANES) {
            mask |= Mask(bits(Lanes(test(points + Point(i), load(i), load(i + 1))))) << i;
        }
        return mask;
    }

    static unsigned bits(Lanes truths) {
#ifdef __SSE2__
        return _mm_movemask_epi8(__m128i(truths));
#else
        constexpr Bytes places = {1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128};
        constexpr uint64_t add_bytes = 0x0101010101010101;
        const Bytes chosen = Bytes(truths) & places;
        uint64_t halves[2];
        std::memcpy(halves, &chosen, LANES);
        return halves[0] * add_bytes >> 56 | halves[1] * add_bytes >> 56 << 8;
#endif
    }

    static int lowest(uint64_t mask) { return __builtin_ctzll(mask); }
    static int highest(uint64_t mask) { return 63 - __builtin_clzll(mask); }
    static int lowest(__uint128_t mask) {
        return uint64_t(mask) ? lowest(uint64_t(mask)) : 64 + lowest(uint64_t(mask >> 64));
    }
    static int highest(__uint128_t mask) {
        return mask >> 64 ? 64 + highest(uint64_t(mask >> 64)) : highest(uint64_t(mask));
    }
};

}  // namespace expansions
