#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <memory>
#include <mutex>
#include <optional>

#include "absl/container/flat_hash_map.h"
#include "absl/hash/hash.h"

namespace compat {

// A value that the first thread to ask for it computes, while others wait.
template <typename Value>
class Lazy {
 public:
  template <typename Compute>
  const Value& Get(Compute compute) const {
    if (const Value* value = IfComputed()) return *value;
    const std::scoped_lock lock(mutex_);
    if (!value_) ready_.store(&value_.emplace(compute()), std::memory_order_release);
    return *value_;
  }

  const Value* IfComputed() const { return ready_.load(std::memory_order_acquire); }

 private:
  mutable std::atomic<const Value*> ready_ = nullptr;
  mutable std::mutex mutex_;
  mutable std::optional<Value> value_;
};

// A Lazy for each key. Computing one value holds up no other key, and values never move.
template <typename Key, typename Value>
class LazyMap {
 public:
  template <typename Compute>
  const Value& Get(const Key& key, Compute compute) const {
    return Slot(key).Get(compute);
  }

 private:
  static constexpr size_t kShardCount = 16;
  struct alignas(64) Shard {
    std::mutex mutex;
    absl::flat_hash_map<Key, std::unique_ptr<Lazy<Value>>, absl::Hash<Key>> slots;
  };

  const Lazy<Value>& Slot(const Key& key) const {
    // The map itself goes by the low bits.
    Shard& shard = shards_[(absl::HashOf(key) >> 24U) % kShardCount];
    const std::scoped_lock lock(shard.mutex);
    auto& slot = shard.slots[key];
    if (slot == nullptr) slot = std::make_unique<Lazy<Value>>();
    return *slot;
  }

  mutable std::array<Shard, kShardCount> shards_;
};

}  // namespace compat
