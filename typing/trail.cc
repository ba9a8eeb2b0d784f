#include "typing/trail.h"

#include "support/arena.h"

namespace compat::typing {
namespace {

void SortByTextAndDropRepeats(std::vector<Trail::Doubt>& doubts, Trail::Mark from) {
  const auto first = doubts.begin() + static_cast<std::ptrdiff_t>(from);
  std::sort(first, doubts.end(), [](Name a, Name b) { return a.text() < b.text(); });
  doubts.erase(std::unique(first, doubts.end()), doubts.end());
}

}  // namespace

std::span<const Trail::Doubt> Trail::KeepSince(Mark mark) {
  if (!DoubtedSince(mark)) return {};
  SortByTextAndDropRepeats(doubts_, mark);
  return KeepForever(std::span<const Doubt>(doubts_).subspan(mark));
}

void Trail::Note(const Doubts& doubts) {
  for (const std::string& missing : doubts.missing) NoteMissing(Name(missing));
  if (doubts.hit_bound) NoteBound();
}

Doubts Trail::TakeSince(Mark mark) {
  if (!DoubtedSince(mark)) return {};
  SortByTextAndDropRepeats(doubts_, mark);
  Doubts taken;
  for (const Doubt doubt : std::span(doubts_).subspan(mark)) {
    if (doubt.empty()) {
      taken.hit_bound = true;
    } else {
      taken.missing.emplace_back(doubt.text());
    }
  }
  ForgetSince(mark);
  return taken;
}

bool Trail::Descend() {
  if (++depth_ == 1) fuel_ = kFuel;
  if (depth_ > kMaxDepth) fuel_ = 0;
  if (fuel_ > 0) {
    --fuel_;
    return true;
  }
  // Where the budget ends depends on the outermost question, so only its answer may be kept.
  Assume(1);
  NoteBound();
  return false;
}

}  // namespace compat::typing
