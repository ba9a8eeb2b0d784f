#pragma once

#include <optional>
#include <span>
#include <vector>

#include "apimodel/type.h"

// Recognises the types that source has a special syntax for, by their spelling alone.

namespace compat::printer {

enum class Arrow : uint8_t { kPlain, kContext };

// `A => B`, `A ?=> B`
std::optional<Arrow> FunctionArrow(Type type);

// Whether the annotation is one that capture checking adds, and that other code ignores.
bool IsCaptureSet(Type annotation);

// The `apply` method of `(x: A) => x.T` or of `[A] => A => A`, or null.
const Method* RefinedFunction(const Refined& refined);

// The elements of a `TupleN`; else none. A `*:` chain erases differently, so it stays one.
std::span<const Type> TupleElements(Type type);

// `(name: A, age: B)`; else none.
std::vector<Param> NamedTupleElements(Type type);

// `F` for `[X] =>> F[X]`; any other type as it is.
Type EtaReduced(Type type);

// Whether it is the parameter that a context bound stands for.
bool IsEvidence(const Param& param);

// The `Ord` of `[A: Ord]`, if `evidence` is what that puts in the place of the bound.
Type ContextBound(const Param& evidence, Type type_param);

// A Method's parameters, clause by clause.
struct ClauseView {
  Clause::Kind kind;
  uint32_t first;  // The index in the Method of its first parameter.
  std::span<const Param> params;
};
std::vector<ClauseView> ClausesOf(const Method& method);

// Moves the clauses that stand before `def` in an extension method out of `clauses`.
std::vector<ClauseView> TakeExtensionClauses(std::vector<ClauseView>& clauses, Name method);

}  // namespace compat::printer
