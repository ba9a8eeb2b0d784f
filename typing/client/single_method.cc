#include "typing/client/single_method.h"

#include <algorithm>
#include <vector>

namespace compat {
namespace {

bool IsAbstractTerm(const Member& member) {
  return member.IsTerm() && member.Is(Modifier::kAbstract) && !member.Is(Modifier::kSuperAccessor);
}

// A lambda's class calls the constructor with no arguments. Scala 2 tries only the primary one, and
// Scala 3 does not check that a `private[p]` one is in reach.
bool ConstructsWithoutArguments(const ClassDef& cls) {
  const auto serves = [&](const Member& member) {
    const auto* method = member.type.As<Method>();
    if (!member.IsConstructor() || method == nullptr || !method->params.empty()) return false;
    if (cls.language == Language::kJava) return member.access.kind != Access::Kind::kPrivate;
    if (cls.language == Language::kScala3)
      return member.access.kind != Access::Kind::kPrivate || member.access.is_qualified;
    return member.Is(Modifier::kPrimary) && member.access.kind == Access::Kind::kPublic;
  };
  return cls.is_trait || std::ranges::any_of(cls.members, serves);
}

bool TakesOnePlainClause(const Member& member) {
  const auto* method = member.type.As<Method>();
  return method != nullptr && method->clauses.size() == 1 &&
         method->clauses.front().kind != Clause::Kind::kType;
}

}  // namespace

bool IsSingleMethodType(const ClassDef& cls, TypeSystem& types) {
  if (!cls.Is(Modifier::kAbstract) || cls.Is(Modifier::kSealed) ||
      !ConstructsWithoutArguments(cls)) {
    return false;
  }
  const Member* single = nullptr;
  for (const ClassDef* owner : types.Linearization(cls)) {
    for (const Member& member : owner->members) {
      if (!IsAbstractTerm(member)) continue;
      const std::vector<OwnedMember> terms = types.Terms(cls, member.name);
      if (std::ranges::find(terms, OwnedMember{owner, &member}) == terms.end()) continue;
      if (single != nullptr) return false;
      single = &member;
    }
  }
  return single != nullptr && TakesOnePlainClause(*single);
}

}  // namespace compat
