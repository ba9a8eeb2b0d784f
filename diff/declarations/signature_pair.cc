#include "diff/declarations/signature_pair.h"

#include <algorithm>
#include <utility>

#include "findings/own_names.h"
#include "typing/client/casts.h"

namespace compat {

void SignatureChange::Break(Aspect aspect, Levels levels, std::string what, const Doubts& doubts) {
  Breakage& breakage = aspects_[static_cast<size_t>(aspect)];
  if (breakage.levels.empty()) breakage.what = std::move(what);
  if (!(levels - breakage.levels).empty()) AddDoubts(breakage.doubts, doubts);
  breakage.levels |= levels;
}

void SignatureChange::BreakCasts() {
  auto* const blamed = std::ranges::find_if(aspects_, [](auto& a) { return !a.levels.empty(); });
  if (blamed != aspects_.end()) blamed->levels.Add(Level::kBinary);
}

bool SignatureChange::Breaks(Level level) const {
  return std::ranges::any_of(aspects_, [&](const Breakage& a) { return a.levels.Has(level); });
}

Verdict SignatureChange::On(Aspect aspect) const {
  const auto& [levels, what, doubts] = aspects_[static_cast<size_t>(aspect)];
  if (levels.empty()) return std::nullopt;
  Objection objection{.levels = levels, .what = what, .doubts = doubts};
  if (aspect < Aspect::kDefaults) {
    objection.tasty_mima_kind =
        signed_name_changed ? "MissingTermMember" : "IncompatibleTypeChange";
  }
  if (levels.Has(Level::kBinary)) objection.notes.emplace_back(kMiscastNote);
  return objection;
}

}  // namespace compat
