#pragma once

#include <string>
#include <utility>
#include <vector>

namespace compat {

// Why an answer cannot be relied on.
struct Doubts {
  std::vector<std::string> missing;  // Dotted names that are nowhere to be found; sorted, distinct.
  bool hit_bound = false;  // A budget was spent, or a type had a shape that is not modelled.

  bool empty() const { return missing.empty() && !hit_bound; }
  Doubts& operator|=(const Doubts& more);
  friend Doubts operator|(Doubts some, const Doubts& more) { return std::move(some |= more); }
};

// A result, and the doubts that arose on the way to it.
template <typename Value>
struct [[nodiscard]] Doubted {
  Value value;
  Doubts doubts;
};

// Yes, no or unknown. It does not convert to bool, so that whoever branches on it has to say which
// way "unknown" goes.
class [[nodiscard]] Answer {
 public:
  // Unknown if there are doubts, whatever `holds` says.
  explicit Answer(bool holds, Doubts doubts = {}) : holds_(holds), doubts_(std::move(doubts)) {}

  bool IsYes() const { return holds_ && !IsUnknown(); }
  bool IsNo() const { return !holds_ && !IsUnknown(); }
  bool IsUnknown() const { return !doubts_.empty(); }
  const Doubts& doubts() const { return doubts_; }

  friend Answer operator!(Answer answer) {
    answer.holds_ = !answer.holds_;
    return answer;
  }

 private:
  bool holds_;
  Doubts doubts_;
};

}  // namespace compat
