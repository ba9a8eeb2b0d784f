#include "usage/mentions.h"

#include <algorithm>

#include "absl/container/flat_hash_set.h"

namespace compat::usage {

std::vector<Referent> Mentions(TypeSystem& types, Type type) {
  std::vector<Referent> mentioned;
  std::vector<Type> parts;
  absl::flat_hash_set<Type> seen;
  const auto add = [&](Type part) {
    if (part && seen.insert(part).second) parts.push_back(part);
  };
  add(type);
  for (size_t next = 0; next < parts.size();) {
    const Type part = parts[next++];
    const bool is_reference = (part.Is<TypeRef>() || part.Is<TermRef>()) && !part.MentionsParams();
    const Referent referent = is_reference ? types.Resolve(part) : Referent();
    // The prefix of a class only says where it is.
    if (!referent) ForEachChild(part, add);
    if (referent && std::ranges::count(mentioned, referent) == 0) mentioned.push_back(referent);
    if (referent.member) add(referent.member->type);
  }
  return mentioned;
}

}  // namespace compat::usage
