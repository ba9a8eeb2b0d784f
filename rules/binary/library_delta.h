#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/universe.h"
#include "rules/binary/jvm/class_delta.h"
#include "rules/binary/link_site.h"

namespace compat {

// Where the class files of two releases differ, and which classes inherit a difference.
//
// A class that moved into a dependency is compared with what is there. A class that is a
// dependency's in both releases is taken to be unchanged: its own maintainers answer for it.
class LibraryDelta {
 public:
  LibraryDelta(const Universe& before, const Universe& after, const ClassSources& old_sources);

  // The classes that differ or that extend one that does, in the old library's order.
  std::span<const ClassDelta* const> affected() const { return affected_; }

  bool ChangesSupertypes(const LinkSite& site) const;
  // The members that may link differently through the site, each once.
  std::vector<JvmKey> Suspects(const LinkSite& site) const;

 private:
  const ClassDelta* Find(std::string_view binary_name) const;
  void FindAffected();

  std::vector<ClassDelta> deltas_;
  absl::flat_hash_map<std::string_view, const ClassDelta*> by_name_;
  std::vector<const ClassDelta*> affected_;
};

}  // namespace compat
