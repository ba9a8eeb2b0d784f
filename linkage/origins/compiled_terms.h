#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/node_hash_map.h"
#include "apimodel/declaration.h"
#include "typing/type_system.h"

namespace compat {

// Finds the term that a JVM method implements. Each overload is erased at most once, and a name
// with a single term not at all. For one thread.
class CompiledTerms {
 public:
  explicit CompiledTerms(TypeSystem& types) : types_(types) {}

  // The term of `site` that compiles to exactly this method.
  OwnedMember FindExactly(const ClassDef& site, std::string_view jvm_name,
                          std::string_view descriptor);
  // The same, or else the likeliest term of that name.
  OwnedMember FindClosest(const ClassDef& site, std::string_view jvm_name,
                          std::string_view descriptor);

 private:
  struct Overloads {
    std::vector<OwnedMember> terms;
    bool is_indexed = false;
    absl::flat_hash_map<std::string, OwnedMember> by_descriptor;
  };

  Overloads& Named(const ClassDef& site, Name name);
  Overloads& Indexed(const ClassDef& site, Name name);
  std::vector<Name> SourceNames(const ClassDef& site, Name compiled);

  TypeSystem& types_;
  absl::node_hash_map<std::pair<const ClassDef*, Name>, Overloads> overloads_;
  // For each class, from a @targetName to the names in source that have it.
  absl::flat_hash_map<const ClassDef*, absl::flat_hash_map<Name, std::vector<Name>>> target_names_;
};

}  // namespace compat
