// One thread's share of a sweep: it replaces nodes by their children.
#pragma once

#include "drafts.hpp"
#include "frontier.hpp"
#include "shapes.hpp"

namespace expansions {

template <class Rule, class Window> class alignas(64) Worker {
public:
    Worker(Layout<Window> layout, bool transposed, int parts, PagePool& pool, Budget& budget,
           Watch& watch)
        : frontier(layout, parts, pool, budget),
          merger(budget),
          pacer(watch),
          layout(layout),
          transposed(transposed),
          capacity(std::clamp(4096 / layout.width, 1, BATCH)),
          drafts(capacity, layout.width, budget),
          key(layout.width, budget),
          covers(layout.width, budget),
          shapes(layout.width) {}

    Frontier<Window> frontier;
    Merger<Window> merger;
    Pacer pacer;

    void plant(const OneLine& root, const Limb* weight) {
        drafts.load(drafts[0], root);
        file(drafts[0], weight, true);
        pacer.advance(layout.width);
    }

    // Expand nodes of one rank. Each step runs over a whole batch, since a processor stalls if it
    // reads a vector just after writing to one of its bytes.
    [[gnu::flatten]] void expand(const Merger<Window>& distinct, int reach) {
        std::byte* const* nodes = distinct.begin();
        for (size_t start = 0; start < distinct.size(); start += capacity) {
            const int count = std::min<size_t>(capacity, distinct.size() - start);
            int pivots[BATCH];
            for (int k = 0; k < count; ++k) {
                const int q = layout.label(nodes[start + k]).descent;
                pivots[k] = Rule::lower(layout.window(nodes[start + k]), q, q + reach);
            }
            for (int k = 0; k < count; ++k) draft_children(nodes[start + k], pivots[k]);
        }
        file_drafts();
    }

private:
    static constexpr int BATCH = 16;

    void draft_children(std::byte* record, int p) {
        const Window y = layout.window(record);
        const int count = list_children<Rule>(y, p, covers.data());
        for (int k = 0; k < count; ++k) {
            Window child = drafts[drafted];
            child.copy_from(y);
            Rule::raise(child, covers[k], p);
            // An only child has the terms of its parent. Among involutions the test for 2143
            // succeeds so seldom that it costs more than it saves.
            origins[drafted] = {layout.weight(record), count > 1 && !Rule::shifted};
            if (++drafted == capacity) file_drafts();
        }
    }

    void file_drafts() {
        const int count = std::exchange(drafted, 0);
        for (int k = 0; k < count; ++k) {
            file(drafts[k], origins[k].weight, origins[k].may_be_vexillary);
        }
        pacer.advance(count * layout.width);
    }

    void file(Window z, const Limb* weight, bool may_be_vexillary) {
        const int q = last_descent<Rule>(z);
        const Rank rank = rank_of<Rule>(z, q);
        if (rank.stage == 0) return file_term(*shapes.leading(z), weight);
        if (Shape* shape = may_be_vexillary ? shapes.if_vexillary(z) : nullptr) {
            return file_term(*shape, weight);
        }
        auto* const aligned = key.data();
        const int origin = drafts.align(layout.window(aligned), z);
        frontier.file(rank, aligned, {layout.hash(aligned), q - origin}, weight);
    }

    // A term is filed at rank 0, with its shape for a key.
    [[gnu::noinline]] void file_term(Shape& shape, const Limb* weight) {
        if (transposed) transpose(shape);
        std::fill(std::copy(shape.begin(), shape.end(), key.begin()), key.end(), 0);
        frontier.file({0, 0}, key.data(), {layout.hash(key.data()), 0}, weight);
    }

    struct Origin {
        const Limb* weight;
        bool may_be_vexillary;
    };

    const Layout<Window> layout;
    const bool transposed;
    const int capacity;
    Drafts<Rule, Window> drafts;
    Origin origins[BATCH];
    int drafted = 0;
    Vector<typename Window::Point> key;
    Vector<int> covers;
    ShapeFinder<Rule, Window> shapes;
};

}  // namespace expansions
