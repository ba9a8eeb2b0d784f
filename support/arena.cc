#include "support/arena.h"

#include <algorithm>
#include <mutex>
#include <vector>

namespace compat {
namespace {

constexpr size_t kArenaBlockBytes = size_t{256} << 10;

// Blocks stay listed so that they outlive their thread without looking leaked.
void* NewArenaBlock(size_t bytes) {
  static std::mutex mutex;
  static auto& blocks = *new std::vector<void*>;
  const std::scoped_lock lock(mutex);
  return blocks.emplace_back(::operator new(bytes));
}

}  // namespace

void* AllocateForever(size_t bytes, size_t alignment) {
  thread_local void* next = nullptr;
  thread_local size_t room = 0;
  if (std::align(alignment, bytes, next, room) == nullptr) {
    room = std::max(bytes, kArenaBlockBytes);
    next = NewArenaBlock(room);
  }
  void* const start = next;
  next = static_cast<char*>(next) + bytes;
  room -= bytes;
  return start;
}

}  // namespace compat
