#include "surface/exclusion_filter.h"

#include <algorithm>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"

namespace compat {

ExclusionFilter::ExclusionFilter(const Universe& universe, const Exclusions& exclusions)
    : universe_(universe), annotations_(exclusions.annotations) {
  // MiMa's users write a nested annotation class as `p.O$A`.
  for (std::string& annotation : annotations_) std::ranges::replace(annotation, '$', '.');
  packages_.reserve(exclusions.packages.size());
  for (const std::string& package : exclusions.packages) {
    packages_.push_back(FullName::OfPackage(package));
  }
}

bool ExclusionFilter::Covers(FullName cls) const {
  if (std::ranges::any_of(packages_, [&](FullName package) { return cls.IsWithin(package); })) {
    return true;
  }
  if (annotations_.empty()) return false;
  for (FullName level = cls; !level.IsPackage(); level = level.owner()) {
    if (IsAnnotated(level) || IsAnnotated(level.Companion())) return true;
  }
  return false;
}

bool ExclusionFilter::Covers(OwnedMember member) const {
  return IsAnnotated(*member.member) || Covers(member.owner->name) ||
         (member->kind == Member::Kind::kObject && !annotations_.empty() &&
          Covers(member.owner->name.Object(member->name)));
}

bool ExclusionFilter::IsAnnotated(const Declaration& declaration) const {
  if (annotations_.empty()) return false;
  return std::ranges::any_of(declaration.annotations, [&](const Annotation& annotation) {
    const FullName cls = SpelledClass(annotation.type);
    return std::ranges::find(annotations_, SymbolOf(cls)) != annotations_.end() ||
           std::ranges::find(annotations_, cls.Dotted()) != annotations_.end();
  });
}

bool ExclusionFilter::IsAnnotated(FullName cls) const {
  const ClassDef* found = universe_.FindLibraryClass(cls);
  return found != nullptr && IsAnnotated(*found);
}

}  // namespace compat
