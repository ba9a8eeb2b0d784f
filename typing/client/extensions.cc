#include "typing/client/extensions.h"

#include <algorithm>
#include <span>

#include "typing/client/inference.h"

namespace compat {
namespace {

// Binds the method types that are put together here; no reader nests this deep.
constexpr BinderId kAppliedBinder = 1U << 20U;

// The type of an extension method once its receiver is written before the dot; no type if the
// receiver does not suit it.
Type AppliedToReceiver(TypeSystem& types, Type extension, Type receiver) {
  Inference inference(types, extension);
  const OpenedSignature& unknown = inference.unknown();
  const auto clause = std::ranges::find(unknown.clauses, Clause::Kind::kPlain, &Clause::kind);
  if (clause == unknown.clauses.end() || clause->size != 1) return {};
  size_t position = 0;
  for (auto earlier = unknown.clauses.begin(); earlier != clause; ++earlier) {
    if (earlier->kind != Clause::Kind::kType) return {};
    position += earlier->size;
  }

  inference.Learn(unknown.params[position].type, receiver);
  const OpenedSignature solved = inference.Solve();
  if (!types.IsSubtype(receiver, solved.params[position].type) ||
      !ArgumentsAreWithinBounds(types, solved))
    return {};

  std::vector<Type> arguments = solved.references;
  for (size_t i = position + 1; i < arguments.size(); ++i) {
    arguments[i] = Type::Of(ParamRef{kAppliedBinder, static_cast<uint32_t>(i - position - 1)});
  }
  const OpenedSignature rest(extension, arguments);
  const std::span<const Clause> clauses(clause + 1, unknown.clauses.end());
  if (clauses.empty()) return rest.result;
  return Type::Of(
      Method{kAppliedBinder, clauses, std::span(rest.params).subspan(position + 1), rest.result});
}

}  // namespace

Type ReceiverOf(const OpenedSignature& signature) {
  for (size_t i = 0; i < signature.params.size(); ++i) {
    if (ClauseOf(signature, i).kind == Clause::Kind::kPlain) return signature.params[i].type;
  }
  return {};
}

std::vector<AddedMethod> MethodsAddedBy(TypeSystem& types, const ClassDef& holder,
                                        OwnedMember adder, Type receiver, Name name) {
  const bool is_extension = adder->Is(Modifier::kExtension);
  if (is_extension && adder->name != name) return {};
  const Type applied = AppliedToReceiver(types, types.TypeIn(holder, adder), receiver);
  if (!applied) return {};
  if (is_extension) return {{adder, applied}};

  std::vector<AddedMethod> found;
  const ClassDef* wrapper = applied.Is<Method>() ? nullptr : types.ClassOf(applied);
  if (wrapper == nullptr) return found;
  for (const OwnedMember term : types.Terms(*wrapper, name)) {
    found.push_back({term, types.AsSeenFrom(term->type, term.owner->name, applied)});
  }
  return found;
}

}  // namespace compat
