#include "surface/unmatched_exclusions.h"

#include <algorithm>
#include <string>
#include <vector>

#include "surface/exclusion_filter.h"

namespace compat {
namespace {

bool UsesAnnotation(const Universe& library, const std::string& name) {
  const ExclusionFilter filter(library, {.annotations = {name}});
  const auto has_it = [&](const Declaration& each) { return filter.IsAnnotated(each); };
  return std::ranges::any_of(library.LibraryClasses(), [&](const ClassDef* cls) {
    return has_it(*cls) || std::ranges::any_of(cls->members, has_it);
  });
}

bool HasPackage(const Universe& library, const std::string& name) {
  const FullName package = FullName::OfPackage(name);
  std::string folder = name + '/';
  std::ranges::replace(folder, '.', '/');
  // A class whose TASTy cannot be read is known by its class file alone.
  return std::ranges::any_of(library.LibraryClasses(),
                             [&](const ClassDef* cls) { return cls->name.IsWithin(package); }) ||
         std::ranges::any_of(library.LibraryJvmClasses(),
                             [&](const JvmClass* cls) { return cls->name.starts_with(folder); });
}

}  // namespace

Exclusions UnmatchedExclusions(Exclusions exclusions, std::span<const Universe* const> libraries) {
  const auto drop_matched = [&](std::vector<std::string>& names, auto matches) {
    std::erase_if(names, [&](const std::string& name) {
      return std::ranges::any_of(libraries,
                                 [&](const Universe* each) { return matches(*each, name); });
    });
  };
  drop_matched(exclusions.annotations, UsesAnnotation);
  drop_matched(exclusions.no_extend_annotations, UsesAnnotation);
  drop_matched(exclusions.packages, HasPackage);
  return exclusions;
}

}  // namespace compat
