#include "apimodel/printer/sugar.h"

#include <algorithm>
#include <string_view>

#include "absl/strings/ascii.h"
#include "apimodel/type_builders.h"

namespace compat::printer {
namespace {

// The simple name of a type that the package `scala` or an object in it defines; else empty.
std::string_view NameInScala(Type type) {
  static const FullName scala = FullName::OfPackage("scala");
  const FullName name = SpelledClass(type);
  const FullName owner = name.owner();
  return (owner.IsObject() ? owner.owner() : owner) == scala ? name.name().text() : "";
}

bool IsNumbered(std::string_view name, std::string_view stem) {
  return name.starts_with(stem) && name.size() > stem.size() &&
         std::ranges::all_of(name.substr(stem.size()), absl::ascii_isdigit);
}

bool IsImplicit(const ClauseView& clause) {
  return clause.kind == Clause::Kind::kUsing || clause.kind == Clause::Kind::kImplicit;
}

bool IsPlain(const ClauseView& clause) { return clause.kind == Clause::Kind::kPlain; }

}  // namespace

std::optional<Arrow> FunctionArrow(Type type) {
  const auto* applied = type.As<Applied>();
  if (applied == nullptr || applied->arguments.empty()) return std::nullopt;
  if (std::ranges::any_of(applied->arguments, &Type::Is<Bounds>)) return std::nullopt;
  std::string_view name = NameInScala(type);
  if (name.starts_with("Impure")) name.remove_prefix(std::string_view("Impure").size());
  if (IsNumbered(name, "Function")) return Arrow::kPlain;
  if (IsNumbered(name, "ContextFunction")) return Arrow::kContext;
  return std::nullopt;
}

bool IsCaptureSet(Type annotation) {
  static const FullName annotations = FullName::OfPackage("scala.annotation");
  const FullName name = SpelledClass(annotation);
  return name.owner() == annotations && name.name().text().starts_with("retains");
}

const Method* RefinedFunction(const Refined& refined) {
  if (refined.refinements.size() != 1 || refined.refinements[0].name.text() != "apply") {
    return nullptr;
  }
  const bool is_function =
      FunctionArrow(refined.parent) || NameInScala(refined.parent) == "PolyFunction";
  return is_function ? refined.refinements[0].type.As<Method>() : nullptr;
}

std::span<const Type> TupleElements(Type type) {
  const auto* applied = type.As<Applied>();
  if (applied == nullptr || !IsNumbered(NameInScala(type), "Tuple")) return {};
  return applied->arguments;
}

std::vector<Param> NamedTupleElements(Type type) {
  const auto* applied = type.As<Applied>();
  if (applied == nullptr || applied->arguments.size() != 2 || NameInScala(type) != "NamedTuple") {
    return {};
  }
  const std::span<const Type> names = TupleElements(applied->arguments[0]);
  const std::span<const Type> types = TupleElements(applied->arguments[1]);
  if (names.size() != types.size()) return {};
  std::vector<Param> elements;
  for (size_t i = 0; i < names.size(); ++i) {
    const auto* name = names[i].As<Constant>();
    if (name == nullptr || name->kind != Constant::Kind::kString) return {};
    elements.push_back({.name = name->text, .type = types[i]});
  }
  return elements;
}

Type EtaReduced(Type type) {
  const auto* lambda = type.As<Lambda>();
  const auto* body = lambda != nullptr ? lambda->body.As<Applied>() : nullptr;
  if (body == nullptr || body->arguments.size() != lambda->params.size()) return type;
  for (uint32_t i = 0; i < body->arguments.size(); ++i) {
    if (body->arguments[i] != Type::Of(ParamRef{lambda->binder, i})) return type;
  }
  const auto* head = body->constructor.As<ParamRef>();
  const bool is_independent =
      head != nullptr ? head->binder != lambda->binder : !body->constructor.MentionsParams();
  return is_independent ? body->constructor : type;
}

bool IsEvidence(const Param& param) { return param.name.text().starts_with("evidence$"); }

Type ContextBound(const Param& evidence, Type type_param) {
  const auto* applied = evidence.type.As<Applied>();
  const bool is_bound = IsEvidence(evidence) && applied != nullptr &&
                        applied->arguments.size() == 1 &&
                        EtaReduced(applied->arguments[0]) == type_param;
  return is_bound ? applied->constructor : Type();
}

std::vector<ClauseView> ClausesOf(const Method& method) {
  std::vector<ClauseView> clauses;
  clauses.reserve(method.clauses.size());
  uint32_t first = 0;
  for (const Clause& clause : method.clauses) {
    clauses.push_back({clause.kind, first, method.params.subspan(first, clause.size)});
    first += clause.size;
  }
  return clauses;
}

std::vector<ClauseView> TakeExtensionClauses(std::vector<ClauseView>& clauses, Name method) {
  auto receiver = std::ranges::find_if(clauses, IsPlain);
  if (receiver == clauses.end()) return {};
  // The compiler puts the operand of a right-associative operator before the receiver.
  const auto next = receiver + 1;
  if (method.text().ends_with(':') && next != clauses.end() && IsPlain(*next)) {
    const auto operand = std::find_if_not(clauses.begin() + 1, receiver + 1, IsImplicit);
    receiver = receiver == clauses.begin() ? receiver : operand;
    std::rotate(receiver, next, next + 1);
  }
  // A `using` clause at the very end reads better on the method, and means the same there.
  auto end = std::find_if_not(receiver + 1, clauses.end(), IsImplicit);
  if (end == clauses.end()) end = receiver + 1;
  std::vector<ClauseView> taken(clauses.begin(), end);
  clauses.erase(clauses.begin(), end);
  return taken;
}

}  // namespace compat::printer
