// The sweep of a transition tree in decreasing rank. By the turn of a node all of its parents are
// done, so it is expanded once, with the number of paths that reach it for a weight.
#pragma once

#include <tuple>

#include "terms.hpp"
#include "worker.hpp"

namespace expansions {

// What one expansion may use.
struct Resources {
    Budget& budget;
    Watch& watch;
    int threads;
    size_t grain;  // the records in one part of a bucket, and the fewest that merit a thread
};

template <class Rule, class Window> class Sweep {
public:
    // If `transposed`, each term gets the transpose of its shape.
    Sweep(Layout<Window> layout, bool transposed, Resources resources)
        : layout(layout),
          transposed(transposed),
          resources(resources),
          pool(layout.size() * std::max<size_t>(PAGE / layout.size(), 1), resources.budget),
          bucket(resources.budget) {
        hire(1);
    }

    void plant(const OneLine& root, const Limb* weight) { workers[0]->plant(root, weight); }

    // The weighted sum of the expansions of the roots.
    Terms run() {
        for (Rank rank; (rank = top()).stage > 0;) {
            const size_t grains = take(rank) / resources.grain;
            const int threads = std::clamp<size_t>(grains, 1, std::min(resources.threads, parts));
            hire(threads);
            share(parts, threads, resources.watch, [&](int thread, int part) {
                auto& worker = *workers[thread];
                worker.expand(merge(part, worker), rank.reach);
                release(part);
                resources.watch.nodes += worker.merger.size();
            });
        }
        Terms terms(layout.limbs, resources.budget);
        take({0, 0});
        for (int part = 0; part < parts; ++part) {
            for (std::byte* record : merge(part, *workers[0])) {
                terms.append(layout.window(record), layout.weight(record));
            }
        }
        return terms;
    }

private:
    static constexpr size_t PAGE = 2048;
    static constexpr int MAX_PARTS = 256;

    void hire(size_t threads) {
        while (workers.size() < threads) {
            workers.push_back(std::make_unique<Worker<Rule, Window>>(
                layout, transposed, parts, pool, resources.budget, resources.watch));
        }
    }

    Rank top() {
        Rank best{0, 0};
        for (auto& worker : workers) {
            const Rank rank = worker->frontier.top();
            if (std::tie(rank.stage, rank.reach) > std::tie(best.stage, best.reach)) best = rank;
        }
        return best;
    }

    // Gather every worker's records of one rank, and return how many there are.
    size_t take(Rank rank) {
        size_t records = 0;
        for (auto& worker : workers) records += worker->frontier.count(rank);
        if (records > resources.grain * parts && parts < MAX_PARTS) {
            while (records > resources.grain * parts && parts < MAX_PARTS) parts *= 4;
            for (auto& worker : workers) worker->frontier.divide(parts, worker->pacer);
        }
        bucket.clear();
        for (auto& worker : workers) worker->frontier.take(rank, bucket);
        return records;
    }

    // The distinct records in one part of the bucket.
    const Merger<Window>& merge(int part, Worker<Rule, Window>& worker) {
        size_t records = 0;
        for (size_t k = part; k < bucket.size(); k += parts) records += bucket[k].size();
        worker.merger.start(records);
        for (size_t k = part; k < bucket.size(); k += parts) {
            bucket[k].for_each(layout.size(), pool, [&](std::byte* record) {
                worker.merger.insert(layout, record);
                worker.pacer.advance(layout.width);
            });
        }
        return worker.merger;
    }

    void release(int part) {
        for (size_t k = part; k < bucket.size(); k += parts) bucket[k].clear(pool);
    }

    const Layout<Window> layout;
    const bool transposed;
    const Resources resources;
    PagePool pool;
    int parts = 1;
    std::vector<std::unique_ptr<Worker<Rule, Window>>> workers;
    Vector<Pile> bucket;  // the parts from the first worker, then those from the second, and so on
};

}  // namespace expansions
