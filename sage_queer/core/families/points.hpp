// A permutation of Z that letters act on in place.
#pragma once

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace sage_queer {

using letter_t = long long;

// The images near the letters in use lie in an array and all others in a hash table, so close
// letters are fast and distant ones cost no more memory than close ones.
class Points {
public:
    // Become the identity, or 1_fpf, ready for about `count` letters from `least` to `greatest`.
    void reset(bool fpf, letter_t least, letter_t greatest, std::size_t count) {
        constexpr letter_t margin = 4;
        fpf_ = fpf;
        first_ = least - margin;
        const auto wanted = static_cast<std::size_t>(greatest - least + 2 * margin + 1);
        const std::size_t affordable = 16 * count + 256;
        near_.resize(wanted < affordable ? wanted : affordable);
        for (std::size_t k = 0; k < near_.size(); ++k) {
            near_[k] = background(first_ + static_cast<letter_t>(k));
        }
        if (!far_.empty()) far_.clear();
    }

    letter_t get(letter_t i) const {
        const auto k = static_cast<std::size_t>(i - first_);
        return k < near_.size() ? near_[k] : get_far(i);
    }

    void set(letter_t i, letter_t image) {
        const auto k = static_cast<std::size_t>(i - first_);
        if (k < near_.size()) near_[k] = image;
        else set_far(i, image);
    }

    bool ascends(letter_t i) const { return get(i) < get(i + 1); }

    // z becomes z s_i.
    void multiply(letter_t i) {
        const letter_t a = get(i), b = get(i + 1);
        set(i, b);
        set(i + 1, a);
    }

    // The involution z becomes s_i z s_i.
    void conjugate(letter_t i) {
        const auto swapped = [i](letter_t j) { return j == i ? i + 1 : j == i + 1 ? i : j; };
        const letter_t a = swapped(get(i)), b = swapped(get(i + 1));
        set(i + 1, a);
        set(a, i + 1);
        set(i, b);
        set(b, i);
    }

    // The points where this differs from its background, in no order.
    std::vector<letter_t> moved() const {
        std::vector<letter_t> points;
        for (std::size_t k = 0; k < near_.size(); ++k) {
            const letter_t i = first_ + static_cast<letter_t>(k);
            if (near_[k] != background(i)) points.push_back(i);
        }
        for (const auto& entry : far_) points.push_back(entry.first);
        return points;
    }

private:
    letter_t background(letter_t i) const { return !fpf_ ? i : (i & 1) ? i + 1 : i - 1; }

    [[gnu::noinline]] letter_t get_far(letter_t i) const {
        const auto found = far_.find(i);
        return found == far_.end() ? background(i) : found->second;
    }

    [[gnu::noinline]] void set_far(letter_t i, letter_t image) {
        if (image == background(i)) far_.erase(i);
        else far_[i] = image;
    }

    bool fpf_ = false;
    letter_t first_ = 0;
    std::vector<letter_t> near_;
    std::unordered_map<letter_t, letter_t> far_;
};

}  // namespace sage_queer
