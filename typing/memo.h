#pragma once

#include <cstdint>
#include <span>

#include "absl/container/flat_hash_map.h"
#include "absl/functional/function_ref.h"
#include "typing/trail.h"

namespace compat::typing {

// What it means when a question turns up again while it is being answered.
enum class Cycle : uint8_t {
  kIsMalformed,  // Cyclic parents or aliases: a doubt.
  kIsDeadEnd,    // A proof cannot rest on itself, but another one may exist.
};

// The answers of one recursive operation.
//
// Guarantees: the recursion ends, with the cautious answer at a cycle or at the end of the budget;
// an answer's doubts are recorded each time that it is given; an answer that assumed something
// about a question that is still open is not kept.
template <typename Key, typename Value, Cycle kCycle = Cycle::kIsMalformed>
class Memo {
 public:
  explicit Memo(Trail& trail) : trail_(trail) {}

  Value Get(const Key& key, const Value& cautious, absl::FunctionRef<Value()> compute) {
    const auto known = entries_.find(key);
    if (known == entries_.end()) return Compute(key, cautious, compute);
    const Entry& entry = known->second;
    if (entry.open_at_depth != 0) {
      trail_.Assume(entry.open_at_depth);
      if (kCycle == Cycle::kIsMalformed) trail_.NoteBound();
    }
    trail_.Replay(entry.doubts);
    return entry.value;
  }

 private:
  struct Entry {
    Value value;
    uint32_t open_at_depth = 0;
    std::span<const Trail::Doubt> doubts;
  };

  Value Compute(const Key& key, const Value& cautious, absl::FunctionRef<Value()> compute) {
    const Trail::Step step(trail_);
    if (!step) return cautious;
    const Trail::Mark mark = trail_.mark();
    const uint32_t assumed_before = trail_.TakeOldestAssumption();
    entries_.emplace(key, Entry{cautious, trail_.depth()});

    const Value value = compute();

    const uint32_t assumed = trail_.TakeOldestAssumption();
    if (assumed < trail_.depth()) {
      entries_.erase(key);
      trail_.Assume(assumed);
    } else {
      entries_.insert_or_assign(key, Entry{value, 0, trail_.KeepSince(mark)});
    }
    trail_.Assume(assumed_before);
    return value;
  }

  Trail& trail_;
  absl::flat_hash_map<Key, Entry> entries_;
};

}  // namespace compat::typing
