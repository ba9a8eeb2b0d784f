#pragma once

#include <array>
#include <atomic>
#include <cstddef>
#include <cstdint>
#include <mutex>
#include <new>
#include <vector>

#include "support/arena.h"

namespace compat {

// Gives each distinct value one small id, for the life of the process.
//
// Guarantees: any thread may call any method; finding a value that is already there takes no
// lock; no id is 0; a value never moves. Ids depend on the order of arrival, so output must
// never be ordered by them.
template <typename Value>
class InternTable {
 public:
  constexpr InternTable() = default;

  const Value& operator[](uint32_t id) const {
    return pages_[id / kPageSize].load(std::memory_order_acquire)[id % kPageSize];
  }

  // The id of the value with this hash that `matches`; if there is none, of what `make` returns.
  template <typename Matches, typename Make>
  uint32_t Intern(size_t full_hash, Matches matches, Make make) {
    Shard& shard = shards_[full_hash % kShardCount];
    const auto hash = static_cast<uint32_t>(full_hash >> 32U);
    if (const uint32_t id = Find(shard, hash, matches)) return id;

    const std::scoped_lock lock(shard.mutex);
    if (const uint32_t id = Find(shard, hash, matches)) return id;
    const uint32_t id = Store(make());
    Insert(SlotsWithRoom(shard), uint64_t{hash} << 32U | id);
    return id;
  }

 private:
  static constexpr uint32_t kPageSize = 1U << 13U;
  static constexpr uint32_t kPageCount = 1U << 15U;
  static constexpr uint32_t kShardCount = 64;
  static constexpr uint32_t kFirstCapacity = 256;
  static constexpr uint32_t kIdsPerRun = 128;
  static constexpr size_t kCacheLineBytes = 64;

  // Open addressing. A slot holds a hash above an id, or 0.
  struct Slots {
    uint32_t capacity;
    std::atomic<uint64_t>* items;
  };
  // What every search reads is kept off the cache line that every insertion writes.
  struct Shard {
    alignas(kCacheLineBytes) std::atomic<const Slots*> slots = nullptr;
    alignas(kCacheLineBytes) std::mutex mutex;
    uint32_t size = 0;
  };

  template <typename T>
  static T* Allocate(size_t count) {
    return static_cast<T*>(AllocateForever(count * sizeof(T), alignof(T)));
  }

  template <typename Matches>
  uint32_t Find(const Shard& shard, uint32_t hash, Matches& matches) const {
    const Slots* slots = shard.slots.load(std::memory_order_acquire);
    if (slots == nullptr) return 0;
    for (uint32_t at = hash;; ++at) {
      const uint64_t slot =
          slots->items[at & (slots->capacity - 1)].load(std::memory_order_acquire);
      const auto id = static_cast<uint32_t>(slot);
      if (id == 0 || (slot >> 32U == hash && matches((*this)[id]))) return id;
    }
  }

  static void Insert(const Slots& slots, uint64_t slot) {
    for (auto at = static_cast<uint32_t>(slot >> 32U);; ++at) {
      std::atomic<uint64_t>& place = slots.items[at & (slots.capacity - 1)];
      if (place.load(std::memory_order_relaxed) == 0) {
        place.store(slot, std::memory_order_release);
        return;
      }
    }
  }

  // Outgrown slots are left in place, because other threads may still be reading them.
  static const Slots& SlotsWithRoom(Shard& shard) {
    const Slots* old = shard.slots.load(std::memory_order_relaxed);
    const uint32_t old_capacity = old != nullptr ? old->capacity : 0;
    if (++shard.size * 2 <= old_capacity) return *old;

    const uint32_t capacity = old != nullptr ? old_capacity * 2 : kFirstCapacity;
    auto* items = Allocate<std::atomic<uint64_t>>(capacity);
    std::uninitialized_value_construct_n(items, capacity);
    const Slots* grown = new (Allocate<Slots>(1)) Slots{capacity, items};
    for (uint32_t at = 0; at < old_capacity; ++at) {
      if (const uint64_t slot = old->items[at].load(std::memory_order_relaxed)) {
        Insert(*grown, slot);
      }
    }
    shard.slots.store(grown, std::memory_order_release);
    return *grown;
  }

  // A thread takes a run of ids at a time, so that two threads do not write values side by side.
  uint32_t NewId() {
    thread_local const InternTable* table = nullptr;
    thread_local uint32_t next = 0;
    if (table != this || next % kIdsPerRun == 0) {
      table = this;
      next = (runs_taken_.fetch_add(1, std::memory_order_relaxed) + 1) * kIdsPerRun;
    }
    return next++;
  }

  uint32_t Store(const Value& value) {
    const uint32_t id = NewId();
    if (id / kPageSize >= kPageCount) throw std::bad_alloc();
    std::atomic<Value*>& page = pages_[id / kPageSize];
    Value* values = page.load(std::memory_order_acquire);
    if (values == nullptr) {
      auto* fresh = Allocate<Value>(kPageSize);
      if (page.compare_exchange_strong(values, fresh)) values = fresh;
    }
    new (values + id % kPageSize) Value(value);
    return id;
  }

  std::array<std::atomic<Value*>, kPageCount> pages_{};
  std::array<Shard, kShardCount> shards_{};
  std::atomic<uint32_t> runs_taken_ = 0;
};

}  // namespace compat
