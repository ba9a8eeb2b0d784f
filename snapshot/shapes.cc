#include "snapshot/shapes.h"

#include <algorithm>
#include <concepts>
#include <span>
#include <tuple>

#include "support/limits.h"

namespace compat::snapshot {
namespace {

// Whether no type is left out of a node, a field or a list.
template <typename Part>
bool IsComplete(const Part& part) {
  if constexpr (std::same_as<Part, Type>) {
    return static_cast<bool>(part);
  } else if constexpr (std::same_as<Part, Constant>) {
    return (part.kind == Constant::Kind::kClass) == IsComplete(part.class_of);
  } else if constexpr (HasFields<Part>) {
    return std::apply([](const auto&... field) { return (IsComplete(field) && ...); },
                      part.Fields());
  } else if constexpr (requires { part.begin(); }) {
    return std::ranges::all_of(part, [](const auto& item) { return IsComplete(item); });
  } else {
    return true;
  }
}

bool AreTypeParams(std::span<const Param> params) {
  return std::ranges::all_of(params, [](const Param& param) { return param.type.Is<Bounds>(); });
}

bool ClausesCoverParams(const Method& method) {
  std::span<const Param> rest = method.params;
  for (const Clause& clause : method.clauses) {
    if (clause.size > rest.size()) return false;
    if (clause.kind == Clause::Kind::kType && !AreTypeParams(rest.first(clause.size))) return false;
    rest = rest.subspan(clause.size);
  }
  return rest.empty() && !method.clauses.empty();
}

bool FitsKind(const Refinement& refinement) {
  return refinement.kind != Refinement::Kind::kAbstractType || refinement.type.Is<Bounds>();
}

bool FitsKind(const Member& member) {
  switch (member.kind) {
    case Member::Kind::kConstructor: return member.type.Is<Method>();
    case Member::Kind::kAbstractType: return member.type.Is<Bounds>();
    case Member::Kind::kOpaqueType: return member.type.Is<Bounds>() && member.representation;
    default: return IsComplete(member.type);
  }
}

bool HasCompleteAnnotations(const Declaration& declaration) {
  return std::ranges::all_of(declaration.annotations, IsComplete<Type>, &Annotation::type);
}

bool HasItsTypes(const InlineStep& step) {
  using enum InlineStep::Kind;
  if (step.IsCall()) return IsComplete(step.callee.owner);
  const bool needs_type = step.kind == kSummon || step.kind == kTrySummon || step.kind == kConstant;
  return !needs_type || IsComplete(step.type);
}

void CheckBody(const InlineBody& body) {
  Require(std::ranges::all_of(body.uses, IsComplete<Type>, &InlineUse::owner) &&
              std::ranges::all_of(body.steps, HasItsTypes),
          "an inline body lacks a type");
  for (size_t i = 0; i < body.steps.size(); ++i) {
    const InlineStep& step = body.steps[i];
    Require(step.within <= i, "a step of an inline body is inside a later one");
    const InlineStep* around = step.within != 0 ? &body.steps[step.within - 1] : nullptr;
    const bool fits = step.kind == InlineStep::Kind::kCase
                          ? around != nullptr && around->IsChoice()
                          : around == nullptr || around->kind == InlineStep::Kind::kCase;
    Require(fits, "a step of an inline body is out of place");
  }
}

}  // namespace

void CheckShape(Type type) {
  Require(type.depth() <= kMaxNesting, "a type nests past the limit");
  Require(type.Visit([](const auto& node) { return IsComplete(node); }), "a type lacks a part");
  const bool is_well_formed = type.Visit(Overloaded{
      [](const Applied& node) { return !node.arguments.empty(); },
      [](const Lambda& node) { return AreTypeParams(node.params); },
      [](const MatchCase& node) { return AreTypeParams(node.params); },
      [](const Existential& node) { return AreTypeParams(node.params); },
      [](const Method& node) { return ClausesCoverParams(node); },
      [](const MatchType& node) { return std::ranges::all_of(node.cases, &Type::Is<MatchCase>); },
      [](const Refined& node) {
        return std::ranges::all_of(node.refinements, [](const auto& r) { return FitsKind(r); });
      },
      [](const auto&) { return true; },
  });
  Require(is_well_formed, "the parts of a type do not fit it");
}

void CheckShape(const ClassDef& cls) {
  const auto is_inside = [&](FullName inner) {
    return !inner.IsPackage() && inner.owner() == cls.name;
  };
  Require(!cls.name.IsPackage() && std::ranges::all_of(cls.nested, is_inside),
          "a class is misnamed");
  Require(AreTypeParams(cls.type_params) && IsComplete(cls.parents) && IsComplete(cls.children) &&
              HasCompleteAnnotations(cls),
          "a class lacks a type");
  for (const Member& member : cls.members) {
    Require(FitsKind(member) && HasCompleteAnnotations(member), "a member's type does not fit it");
    if (member.inline_body) CheckBody(*member.inline_body);
  }
}

}  // namespace compat::snapshot
