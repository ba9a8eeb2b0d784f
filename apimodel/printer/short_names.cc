#include "apimodel/printer/short_names.h"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string_view>

#include "apimodel/printer/spelling.h"
#include "support/text.h"

namespace compat::printer {
namespace {

// The compiler writes `Predef.String` where the source named the type and `java.lang.String` where
// it inferred it. To a reader these are one name.
absl::flat_hash_map<Name, FullName> HomesOfStandardAliases() {
  absl::flat_hash_map<Name, FullName> homes;
  const auto add = [&](std::string_view package, std::initializer_list<std::string_view> names) {
    for (const std::string_view name : names) homes[Name(name)] = FullName::OfPackage(package);
  };
  add("java.lang", {"Class", "Error", "Exception", "RuntimeException", "String", "Throwable"});
  add("scala.collection", {"Iterable", "IterableOnce", "Iterator"});
  add("scala.collection.immutable",
      {"::", "LazyList", "List", "Map", "Nil", "Range", "Set", "Vector"});
  add("scala.math", {"BigDecimal", "BigInt", "Numeric", "Ordered", "Ordering"});
  add("scala.util", {"Either", "Left", "Right"});
  return homes;
}

FullName HomeOf(FullName owner, Name name) {
  static const absl::flat_hash_map<Name, FullName> homes = HomesOfStandardAliases();
  static const FullName scala = FullName::OfPackage("scala");
  if (owner.IsObject() && owner.owner() == scala) {
    if (const auto home = homes.find(name); home != homes.end()) return home->second;
  }
  return owner.IsPackageObject() ? owner.owner() : owner;
}

// The last `count` names of `owner`, each followed by a dot.
std::string Qualifier(FullName owner, size_t count) {
  if (count == 0 || owner.IsRoot()) return "";
  if (owner.IsPackageObject()) return Qualifier(owner.owner(), count);
  const bool is_class = owner.kind() == FullName::Kind::kClass;
  return Concat(Qualifier(owner.owner(), count - 1), Identifier(owner.name()),
                is_class ? ".this." : ".");
}

// How many names, counted from the end, it takes to tell two different owners apart.
size_t NamesToTellApart(FullName a, FullName b) {
  size_t count = 1;
  for (; !a.IsRoot() && a.name() == b.name() && a.kind() == b.kind(); ++count) {
    a = a.owner();
    b = b.owner();
  }
  return count;
}

}  // namespace

std::string ShortNames::Spell(FullName owner, Name name) {
  const FullName home = HomeOf(owner, name);
  if (in_full_) return Qualifier(home, SIZE_MAX) + Identifier(name);
  auto& owners = owners_[name];
  if (std::ranges::find(owners, home) == owners.end()) owners.push_back(home);
  size_t count = 0;
  for (const FullName other : owners) {
    if (other != home) count = std::max(count, NamesToTellApart(home, other));
  }
  has_clash_ |= count > 0;
  // Nobody writes `util.List` or `lang.Long`.
  static const FullName java = FullName::OfPackage("java");
  if (count > 0 && home.IsWithin(java)) count = SIZE_MAX;
  return Qualifier(home, count) + Identifier(name);
}

}  // namespace compat::printer
