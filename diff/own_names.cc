#include "diff/own_names.h"

#include <vector>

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

Doubts OwnNames::RemovedFrom(Doubts doubts) const {
  if (doubts.missing.empty()) return doubts;
  const auto& own = dotted_.Get([&] { return DottedNamesOf(universe_); });
  std::erase_if(doubts.missing, [&](std::string name) {
    if (name.ends_with('$')) name.pop_back();
    return own.contains(name) || own.contains(name.substr(0, name.rfind('.')));
  });
  return doubts;
}

}  // namespace compat
