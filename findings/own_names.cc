#include "findings/own_names.h"

#include <algorithm>
#include <iterator>
#include <utility>
#include <vector>

#include "support/text.h"

namespace compat {
namespace {

absl::flat_hash_set<std::string> DottedNamesOf(const Universe& universe) {
  absl::flat_hash_set<std::string> names;
  for (const ClassDef* cls : universe.LibraryClasses()) {
    names.insert(cls->name.Dotted());
    if (!cls->name.IsPackageObject()) continue;
    for (const Member& member : cls->members) {
      names.insert(cls->name.owner().Class(member.name).Dotted());
    }
  }
  return names;
}

}  // namespace

void AddDoubts(Doubts& to, const Doubts& more) {
  to.hit_bound |= more.hit_bound;
  if (more.missing.empty()) return;
  std::vector<std::string> missing;
  std::ranges::set_union(to.missing, more.missing, std::back_inserter(missing));
  to.missing = std::move(missing);
}

Doubts TakeDoubts(const Sides& sides) {
  Doubts doubts = sides.before.types.TakeDoubts();
  AddDoubts(doubts, sides.after.types.TakeDoubts());
  return doubts;
}

void OwnNames::Dispel(Doubts& doubts) {
  if (doubts.missing.empty()) return;
  if (!dotted_) dotted_ = DottedNamesOf(universe_);
  std::erase_if(doubts.missing, [&](std::string name) {
    if (name.ends_with('$')) name.pop_back();
    return dotted_->contains(name) || dotted_->contains(name.substr(0, name.rfind('.')));
  });
}

}  // namespace compat
