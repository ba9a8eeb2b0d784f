#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "diff/bytecode/class_delta.h"
#include "diff/bytecode/class_file_pair.h"
#include "support/text_hash.h"

namespace compat {

// Where the class files of two releases differ, and which classes inherit a difference.
//
// A class that moved into a dependency is compared with what is there. Where the dependencies
// differ, so are the supertypes that the library takes from them.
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
  void AddForeignSupertypes(const Universe& before, const Universe& after);
  void FindAffected(size_t own_count);

  std::vector<ClassDelta> deltas_;  // The library's own come first.
  TextMap<const ClassDelta*> by_name_;
  std::vector<const ClassDelta*> affected_;
};

}  // namespace compat
