#pragma once

#include <mutex>
#include <string>
#include <vector>

#include "typing/answer.h"

namespace compat {

// Where the two releases have different dependencies, a class of theirs may have changed under a
// declaration that did not. If that class is missing there is no finding, but the report names it.
// Any thread may add to this.
class AssumedUnchanged {
 public:
  void Add(const Doubts& doubts) {
    const std::scoped_lock lock(mutex_);
    doubts_ |= doubts;
  }
  // Sorted and distinct.
  const std::vector<std::string>& names() const { return doubts_.missing; }

 private:
  std::mutex mutex_;
  Doubts doubts_;
};

}  // namespace compat
