#include "typing/overriding.h"

#include <algorithm>

#include "absl/hash/hash.h"
#include "typing/as_seen_from.h"
#include "typing/binders.h"
#include "typing/erasure.h"
#include "typing/hierarchy.h"
#include "typing/members.h"
#include "typing/subtyping.h"

namespace compat::typing {
namespace {

// With more overloads than this, sorting them by erasure is cheaper than comparing all pairs.
constexpr size_t kFewOverloads = 16;

// `f` and `f()` can override each other.
bool TakesNothing(Type type) { return ParamsOf(type).empty(); }

size_t HashOfErasedParams(Context& context, Type type) {
  const auto* method = type.As<Method>();
  if (method == nullptr) return 0;
  const std::vector<Type> opened = Open(type);
  size_t hash = 0;
  for (const Param& param : method->params) {
    if (param.type.Is<Bounds>()) continue;
    const ErasedType erased =
        Erase(context, Substitute(param.type, method->binder, opened), Language::kScala3);
    hash = absl::HashOf(hash, erased.name, erased.dimensions);
  }
  return hash;
}

bool IsJavaField(OwnedMember term) {
  return term.owner->language == Language::kJava && term->kind != Member::Kind::kDef;
}

// Java keeps fields and methods apart.
bool CanHide(OwnedMember earlier, OwnedMember later) {
  return earlier.owner != later.owner && IsJavaField(earlier) == IsJavaField(later);
}

// Whether `earlier`, which comes first in the linearization, gives way to `later`.
bool YieldsTo(Context& context, OwnedMember earlier, OwnedMember later) {
  if (!earlier->Is(Modifier::kAbstract) || later->Is(Modifier::kAbstract)) return false;
  // A subclass can make a method abstract again. A trait cannot do so to a class's, and in Scala 2
  // to none.
  const bool may_reabstract =
      !earlier.owner->is_trait ||
      (earlier.owner->language != Language::kScala2 && later.owner->is_trait);
  return !may_reabstract || !DerivesFrom(context, *earlier.owner, later.owner->name);
}

}  // namespace

std::vector<OwnedMember> Terms(Context& context, const ClassDef& cls, Name name) {
  std::vector<OwnedMember> candidates = TermsAlongLinearization(context, cls, name);
  if (candidates.empty() || candidates.front().owner == candidates.back().owner) return candidates;

  struct Rival {
    size_t index;  // In `terms`.
    Type type;
  };
  std::vector<OwnedMember> terms;
  absl::flat_hash_map<size_t, absl::InlinedVector<Rival, 4>> rivals_by_erasure;
  for (const OwnedMember candidate : candidates) {
    if (IsPlainPrivate(*candidate.member)) {
      terms.push_back(candidate);
      continue;
    }
    const Type type = TypeIn(context, cls, candidate);
    auto& rivals =
        rivals_by_erasure[candidates.size() <= kFewOverloads ? 0 : context.trail.Ignoring([&] {
          return HashOfErasedParams(context, type);
        })];
    const auto match = std::ranges::find_if(rivals, [&](const Rival& rival) {
      return CanHide(terms[rival.index], candidate) && ParametersMatch(context, rival.type, type);
    });
    if (match == rivals.end()) {
      rivals.push_back({terms.size(), type});
      terms.push_back(candidate);
    } else if (YieldsTo(context, terms[match->index], candidate)) {
      terms[match->index] = candidate;
    }
  }
  return terms;
}

bool ParametersMatch(Context& context, Type a, Type b) {
  if (a == b) return true;
  if (TakesNothing(a) || TakesNothing(b)) return TakesNothing(a) && TakesNothing(b);
  const auto* left = a.As<Method>();
  const auto* right = b.As<Method>();
  if (left == nullptr || right == nullptr || !SameClauseSizes(*left, *right)) return false;

  const BinderPair pair(context, a, b);
  bool same_bounds = true;
  for (size_t i = 0; i < pair.size(); ++i) {
    if (IsEquivalent(context, pair.LeftParam(i), pair.RightParam(i))) continue;
    if (!left->params[i].type.Is<Bounds>()) return false;
    same_bounds = false;
  }
  // Bounds tell overloads apart only through the erasure of the parameters.
  return same_bounds || HashOfErasedParams(context, a) == HashOfErasedParams(context, b);
}

}  // namespace compat::typing
