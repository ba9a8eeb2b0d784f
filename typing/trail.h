#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <span>
#include <utility>
#include <vector>

#include "apimodel/name.h"
#include "typing/answer.h"

namespace compat::typing {

// What the computation in progress rests on: its doubts, its budget, and the questions that were
// answered by assumption because they are still open.
class Trail {
 public:
  // The dotted name of what is missing; the empty name for a bound that was hit.
  using Doubt = Name;
  using Mark = size_t;

  // One level of a recursion. False when the depth or the fuel of the outermost one is used up.
  class Step {
   public:
    explicit Step(Trail& trail) : trail_(trail), is_allowed_(trail.Descend()) {}
    ~Step() { --trail_.depth_; }
    Step(const Step&) = delete;
    Step& operator=(const Step&) = delete;
    explicit operator bool() const { return is_allowed_; }

   private:
    Trail& trail_;
    bool is_allowed_;
  };

  void NoteMissing(Name dotted) { doubts_.push_back(dotted); }
  void NoteBound() { doubts_.emplace_back(); }
  void Note(const Doubts& doubts);
  void Replay(std::span<const Doubt> doubts) {
    if (!doubts.empty()) doubts_.insert(doubts_.end(), doubts.begin(), doubts.end());
  }

  Mark mark() const { return doubts_.size(); }
  bool DoubtedSince(Mark mark) const { return doubts_.size() > mark; }
  void ForgetSince(Mark mark) { doubts_.resize(mark); }
  std::span<const Doubt> KeepSince(Mark mark);
  Doubts TakeSince(Mark mark);

  // Runs a search. If it finds something, what it missed on the way did not matter.
  template <typename Search>
  auto Seek(Search search) {
    const Mark start = mark();
    auto found = search();
    if (found) ForgetSince(start);
    return found;
  }

  // Runs a question whose cautious answer is good enough.
  template <typename Question>
  auto Ignoring(Question question) {
    const Mark start = mark();
    auto answer = question();
    ForgetSince(start);
    return answer;
  }

  // An assumption is known by the depth of the question that it is about.
  static constexpr uint32_t kNoAssumption = std::numeric_limits<uint32_t>::max();
  uint32_t depth() const { return depth_; }
  void Assume(uint32_t depth) { oldest_assumption_ = std::min(oldest_assumption_, depth); }
  uint32_t TakeOldestAssumption() { return std::exchange(oldest_assumption_, kNoAssumption); }

 private:
  static constexpr uint32_t kMaxDepth = 1000;
  static constexpr uint32_t kFuel = 200'000;

  bool Descend();

  std::vector<Doubt> doubts_;
  uint32_t depth_ = 0;
  uint32_t fuel_ = 0;
  uint32_t oldest_assumption_ = kNoAssumption;
};

}  // namespace compat::typing
