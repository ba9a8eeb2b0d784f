#include "diff/subclasses.h"

#include "absl/container/flat_hash_set.h"
#include "apimodel/platform.h"
#include "apimodel/type_builders.h"

namespace compat {

FullName ParentClassName(Type parent, TypeSystem& types) {
  const FullName spelled = SpelledClass(parent);
  if (types.universe().FindLibraryClass(spelled) != nullptr) return spelled;
  const bool in_library = types.universe().FindLibraryClass(spelled.owner()) != nullptr;
  if (!spelled.IsRoot() && !in_library && (spelled.IsTopLevel() || IsPlatform(spelled))) {
    return spelled;
  }
  const ClassDef* cls = types.ClassOf(parent);
  return cls != nullptr ? cls->name : FullName();
}

std::vector<const ClassDef*> Subclasses::AtOrBelow(const ClassDef& cls, TypeSystem& types) const {
  std::call_once(built_, [&] {
    // Its own TypeSystem keeps doubts from landing on whichever question came first.
    TypeSystem scratch(types.universe());
    for (const ClassDef* child : types.universe().LibraryClasses()) {
      for (const Type parent : child->parents) {
        direct_[ParentClassName(parent, scratch)].push_back(child);
      }
    }
  });

  std::vector<const ClassDef*> found = {&cls};
  absl::flat_hash_set<const ClassDef*> seen = {&cls};
  for (size_t next = 0; next < found.size(); ++next) {
    const auto children = direct_.find(found[next]->name);
    if (children == direct_.end()) continue;
    for (const ClassDef* child : children->second) {
      if (seen.insert(child).second) found.push_back(child);
    }
  }
  return found;
}

}  // namespace compat
