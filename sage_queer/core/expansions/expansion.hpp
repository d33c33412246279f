// The expansion of a direct sum, block by block, each on the narrowest records that hold it.
#pragma once

#include <stdexcept>
#include <string>

#include "blocks.hpp"
#include "sweep.hpp"

namespace expansions {

// Call action(rule) with the rule of the named family.
template <class Action> auto with_rule(const std::string& family, Action action) {
    if (family == "reduced") return action(Reduced());
    if (family == "orthogonal") return action(Orthogonal());
    if (family == "symplectic") return action(Symplectic());
    throw std::invalid_argument("no transition rule is known for the family " + family);
}

inline std::vector<OneLine> transition(const std::string& family, const OneLine& z) {
    return with_rule(family, [&](auto rule) { return transition<decltype(rule)>(z); });
}

// The product of `terms` and the expansion of a block: the sweep of their Grassmannian elements,
// each with the block on its right.
template <class Rule, class Window>
Terms multiply(const Terms& terms, const Block& block, Layout<Window> layout, Resources resources) {
    Sweep<Rule, Window> sweep(layout, block.transposed, resources);
    Shape shape;
    OneLine root;
    std::vector<Limb> weight(layout.limbs);
    for (size_t k = 0; k < terms.size(); ++k) {
        shape.assign(terms.shape(k), terms.shape(k + 1));
        if (block.transposed) transpose(shape);
        Rule::grassmannian(shape, root);
        const int offset = root.size();
        for (int image : block.z) root.push_back(offset + image);
        std::copy_n(terms.coefficient(k), terms.limbs(), weight.begin());
        sweep.plant(root, weight.data());
    }
    return sweep.run();
}

// A window that nearly always holds the nodes of that sweep, which spread leftwards as it goes.
template <class Rule> int likely_width(const Terms& terms, const Block& block) {
    int hook = 0;
    for (size_t k = 0; k < terms.size(); ++k) {
        if (terms.rows(k)) hook = std::max(hook, terms.shape(k)[0] + terms.rows(k));
    }
    const int size = block.z.size();
    return hook + size + (Rule::shifted ? size / 3 : 3 * size / 4) + 2 * Rule::period;
}

// The same product. If a window or a weight overflows, the sweep starts again with more room.
template <class Rule>
Terms multiply(const Terms& terms, const Block& block, int width, Resources resources) {
    for (int limbs = terms.limbs();;) {
        const auto attempt = [&](auto layout) {
            width = layout.width;
            return multiply<Rule>(terms, block, layout, resources);
        };
        try {
            if (width <= 32) return attempt(Layout<NarrowWindow<32>>{32, limbs});
            if (width <= 48) return attempt(Layout<NarrowWindow<48>>{48, limbs});
            if (width <= 64) return attempt(Layout<NarrowWindow<64>>{64, limbs});
            if (width <= 112) return attempt(Layout<NarrowWindow<112>>{112, limbs});
            return attempt(Layout<WideWindow>{(width + 3) / 4 * 4, limbs});
        } catch (const TooNarrow&) {
            width += width / 3;
        } catch (const TooFewLimbs&) {
            ++limbs;
        }
    }
}

// What the binding sees.
class Expansion {
public:
    Expansion(size_t memory_limit, Listener listener, void* context)
        : budget(memory_limit),
          watch(listener, context),
          terms(Terms::one(budget)),
          order(budget) {}

    // Each sweep first tries a window of `width` points, or of the likely width if that is 0.
    void run(const std::string& family, const std::vector<OneLine>& blocks, int threads,
             size_t grain, int width) {
        Pacer pacer(watch);
        with_rule(family, [&](auto rule) {
            using Rule = decltype(rule);
            for (const Block& block : arrange<Rule>(blocks, pacer)) {
                const int first_width = width ? width : likely_width<Rule>(terms, block);
                terms = multiply<Rule>(terms, block, first_width, {budget, watch, threads, grain});
                watch.check();
            }
        });
        order = terms.order(pacer);
    }

    Budget budget;
    Watch watch;
    Terms terms;
    Vector<size_t> order;
};

}  // namespace expansions
