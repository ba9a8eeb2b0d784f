#include "typing/client/casts.h"

#include <algorithm>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/platform.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "typing/client/inference.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

// Bounds the search through F-bounded and expansive types.
constexpr size_t kMaxCastQuestions = 2000;
constexpr int kMaxWidenings = 64;

std::vector<size_t> TermPositions(const OpenedSignature& signature) {
  std::vector<size_t> positions;
  for (size_t i = 0; i < signature.params.size(); ++i) {
    if (!IsTypeParam(signature.params[i])) positions.push_back(i);
  }
  return positions;
}

class CastSearch {
 public:
  explicit CastSearch(TypeSystem& types) : types_(types) {}

  bool InValue(Type produced, Type expected) {
    if (produced == expected || ++questions_ > kMaxCastQuestions) return false;
    // A question that comes up inside itself adds nothing.
    const std::pair question(produced, expected);
    if (!open_.insert(question).second) return false;
    const bool fails = InDistinctValue(produced, expected);
    open_.erase(question);
    return fails;
  }

  bool InDistinctValue(Type produced, Type expected) {
    if (produced.Is<Method>() || expected.Is<Method>()) return InCall(expected, produced);
    if (produced.Is<Lambda>() && expected.Is<Lambda>()) return InLambda(produced, expected);
    if (produced.Is<ByName>() != expected.Is<ByName>()) return false;
    if (produced.Is<Repeated>() != expected.Is<Repeated>()) return false;

    produced = AtRunTime(produced);
    expected = AtRunTime(expected);
    if (InRefinements(produced, expected)) return true;
    if (const auto* either = produced.As<OrType>()) {
      return InValue(either->left, expected) || InValue(either->right, expected);
    }
    if (const auto* both = expected.As<AndType>()) {
      return InValue(produced, both->left) || InValue(produced, both->right);
    }
    if (const auto* either = expected.As<OrType>()) {
      return InValue(produced, either->left) && InValue(produced, either->right);
    }
    if (const auto* both = produced.As<AndType>()) {
      return InValue(both->left, expected) && InValue(both->right, expected);
    }
    return !types_.IsSubtype(produced, expected) && InInstance(produced, expected);
  }

  bool InCall(Type caller_type, Type callee_type) {
    const OpenedSignature caller(caller_type);
    Inference inference(types_, callee_type);
    const std::vector<size_t> passed = TermPositions(caller);
    const std::vector<size_t> taken = TermPositions(inference.unknown());
    if (passed.size() != taken.size()) return false;

    const auto fails_on = [&](const OpenedSignature& callee) {
      for (size_t i = 0; i < passed.size(); ++i) {
        if (InValue(caller.params[passed[i]].type, callee.params[taken[i]].type)) return true;
      }
      return InValue(callee.result, caller.result);
    };
    const bool is_aligned =
        passed == taken && caller.params.size() == inference.unknown().params.size();
    if (is_aligned && !fails_on(OpenedSignature(callee_type, caller.references))) return false;

    // At run time type parameters have no order: only the values tie them together.
    for (size_t i = 0; i < passed.size(); ++i) {
      inference.Fix(taken[i], caller.references[passed[i]]);
      inference.Learn(inference.unknown().params[taken[i]].type, caller.params[passed[i]].type);
    }
    inference.Learn(inference.unknown().result, caller.result);
    return fails_on(inference.Solve());
  }

 private:
  static bool IsVariable(Type type) {
    if (const auto* applied = type.As<Applied>()) return IsVariable(applied->constructor);
    const auto* free = type.As<FreeParam>();
    return type.Is<ClassParam>() || (free != nullptr && IsTypeParam(ParamOf(*free)));
  }

  // Drops what no cast checks: paths, literals, abstraction. Type variables stay, since a client
  // casts to what it put in their place.
  Type AtRunTime(Type type) {
    for (int step = 0; step < kMaxWidenings; ++step) {
      type = types_.Dealias(WithoutByName(type));
      const Type wider = IsVariable(type) || type.Is<Refined>() ? Type() : Widen(type);
      if (!wider) break;
      type = wider;
    }
    return type;
  }

  Type Widen(Type type) {
    if (const auto* repeated = type.As<Repeated>()) return repeated->element;
    if (const auto* wildcard = type.As<Bounds>()) return wildcard->high;
    if (const auto* existential = type.As<Existential>()) {
      return Substitute(existential->body, existential->binder, Open(type));
    }
    const auto* applied = type.As<Applied>();
    const Type head = applied != nullptr ? applied->constructor : type;
    if (const auto* reference = head.As<TypeRef>()) {
      const OwnedMember member = types_.Resolve(head).member;
      if (member && member->kind == Member::Kind::kOpaqueType) {
        const Type hidden =
            types_.AsSeenFrom(member->representation, member.owner->name, reference->prefix);
        return applied != nullptr ? Apply(hidden, applied->arguments) : hidden;
      }
    }
    return types_.UpperBound(type);
  }

  bool InLambda(Type produced, Type expected) {
    const Lambda& from = *produced.As<Lambda>();
    const Lambda& to = *expected.As<Lambda>();
    if (from.params.size() != to.params.size()) return false;
    const std::vector<Type> arguments = Open(expected);
    return InValue(Substitute(from.body, from.binder, arguments),
                   Substitute(to.body, to.binder, arguments));
  }

  // Strips both types of their refinements, after comparing the structural members they share.
  bool InRefinements(Type& produced, Type& expected) {
    const auto* from = produced.As<Refined>();
    const auto* to = expected.As<Refined>();
    if (from != nullptr && to != nullptr) {
      const std::vector<Type> self = Open(expected);
      for (const Refinement& wanted : to->refinements) {
        const auto given = std::ranges::find(from->refinements, wanted.name, &Refinement::name);
        if (given != from->refinements.end() && given->kind == wanted.kind &&
            InValue(Substitute(given->type, from->binder, self),
                    Substitute(wanted.type, to->binder, self))) {
          return true;
        }
      }
    }
    while (const auto* refined = produced.As<Refined>()) produced = AtRunTime(refined->parent);
    while (const auto* refined = expected.As<Refined>()) expected = AtRunTime(refined->parent);
    return false;
  }

  // Requires that `produced` does not conform to `expected`.
  bool InInstance(Type produced, Type expected) {
    if (IsVariable(expected)) {
      const auto* from = produced.As<Applied>();
      const auto* to = expected.As<Applied>();
      if (from == nullptr || to == nullptr || from->constructor != to->constructor) return true;
      return !std::ranges::equal(from->arguments, to->arguments,
                                 [&](Type a, Type b) { return !InValue(a, b); });
    }
    const ClassDef* cls = types_.ClassOf(expected);
    const ClassDef* given = types_.ClassOf(produced);
    if (cls == nullptr || given == nullptr || IsUnchecked(*cls, *given)) return false;
    const Type base = types_.BaseType(produced, cls->name);
    if (!base) return true;

    const auto* from = base.As<Applied>();
    const auto* to = expected.As<Applied>();
    if (from == nullptr || to == nullptr) return false;
    const size_t count =
        std::min({from->arguments.size(), to->arguments.size(), cls->type_params.size()});
    for (uint32_t i = 0; i < count; ++i) {
      const bool flows_in = cls->type_params[i].flags.Has(ParamFlag::kContravariant);
      const bool fails = flows_in ? InValue(to->arguments[i], from->arguments[i])
                                  : InValue(from->arguments[i], to->arguments[i]);
      if (fails && !IsPhantom(*cls, i)) return true;
    }
    return false;
  }

  // A cast to Object never fails, and the classes that spell a tuple's length all erase to one.
  static bool IsUnchecked(const ClassDef& expected, const ClassDef& produced) {
    static const FullName object = FullName::OfClass("java.lang.Object");
    const auto spells_length = [](FullName name) {
      return IsPlatform(name) && (name.name().text() == "*:" || name.name().text() == "EmptyTuple");
    };
    return expected.name == object ||
           (expected.name != produced.name && spells_length(expected.name) &&
            spells_length(produced.name));
  }

  // No value of a phantom type parameter ever passes through the library's class.
  bool IsPhantom(const ClassDef& cls, uint32_t index) const {
    if (types_.universe().FindLibraryClass(cls.name) == nullptr) return false;
    const Type param = Type::Of(ClassParam{cls.name, index});
    const auto mentions = [&](Type type) { return Mentions(type, param); };
    return cls.children.empty() && std::ranges::none_of(cls.parents, mentions) &&
           std::ranges::none_of(cls.members, [&](const Member& member) {
             return !member.IsConstructor() && mentions(member.type);
           });
  }

  TypeSystem& types_;
  absl::flat_hash_set<std::pair<Type, Type>> open_;
  size_t questions_ = 0;
};

}  // namespace

bool MayMiscast(TypeSystem& types, Type produced, Type expected) {
  return CastSearch(types).InValue(produced, expected);
}

bool CallMayMiscast(TypeSystem& types, Type caller, Type callee) {
  return CastSearch(types).InCall(caller, callee);
}

}  // namespace compat
