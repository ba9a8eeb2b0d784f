#include "typing/signatures.h"

#include <charconv>
#include <vector>

#include "apimodel/jvm_names.h"
#include "apimodel/type_builders.h"
#include "support/text.h"
#include "typing/dealias.h"
#include "typing/erased_lattice.h"
#include "typing/erasure.h"
#include "typing/hierarchy.h"
#include "typing/known_names.h"

namespace compat::typing {
namespace {

// A term's erased parameters, and its result before erasure.
struct Outline {
  std::vector<ErasedSignature::Item> params;
  Type result;
};

Outline OutlineOf(Context& context, OwnedMember term) {
  const auto* method = term->type.As<Method>();
  if (method == nullptr) return {.result = term->type};
  const Language rules = ErasureRulesOf(*term.owner);
  const std::vector<Type> opened =
      term->type.MentionsParams() ? Open(term->type) : std::vector<Type>();
  Outline outline = {.result = Substitute(method->result, method->binder, opened)};
  std::span<const Param> rest = method->params;
  for (const Clause& clause : method->clauses) {
    const std::span<const Param> params = rest.first(std::min<size_t>(clause.size, rest.size()));
    rest = rest.subspan(params.size());
    if (clause.kind == Clause::Kind::kType) {
      outline.params.push_back({.type_clause_size = clause.size});
      continue;
    }
    for (const Param& param : params) {
      if (param.flags.Has(ParamFlag::kErased)) continue;
      const Type type = Substitute(param.type, method->binder, opened);
      outline.params.push_back({Erase(context, type, rules)});
    }
  }
  return outline;
}

size_t ContextResultCount(const Member& term) {
  static const FullName marker = FullName::OfClass("scala.annotation.internal.ContextResultCount");
  const Annotation* annotation = term.FindAnnotation(marker);
  if (annotation == nullptr || annotation->arguments.empty()) return 0;
  const std::string_view digits = annotation->arguments.front().text();
  uint8_t count = 0;
  std::from_chars(digits.data(), digits.data() + digits.size(), count);
  return count;
}

// The parameters of context functions in the result become the method's own.
void AbsorbContextResults(Context& context, size_t count, Outline& outline) {
  for (; count > 0; --count) {
    Type function = DealiasOpaque(context, outline.result);
    if (const auto* dependent = function.As<Refined>()) {
      function = Dealias(context, dependent->parent);
    }
    const auto* applied = function.As<Applied>();
    if (applied == nullptr || !ArityOf(SpelledClass(function), "ContextFunction")) return;
    for (const Type param : applied->arguments.first(applied->arguments.size() - 1)) {
      outline.params.push_back({Erase(context, param, Language::kScala3)});
    }
    outline.result = applied->arguments.back();
  }
}

void AppendDescriptor(Context& context, std::string& out, const ErasedType& type) {
  out.append(type.dimensions, '[');
  if (const Primitive* primitive = FindPrimitive(type.name)) {
    out += primitive->descriptor;
  } else if (type.name == Known().nothing || type.name == Known().null) {
    Append(out, "Lscala/runtime/", type.name.name(), "$;");
  } else {
    const ClassDef* cls = FindClass(context, type.name);
    Append(out, 'L', cls != nullptr ? BinaryName(*cls) : BinaryName(type.name), ';');
  }
}

// Scala 2 passes the outer instance as its self type.
ErasedType OuterInstance(Context& context, const ClassDef& inner) {
  const FullName outer = inner.name.owner();
  if (inner.language != Language::kScala2) return {outer};
  return Erase(context, SelfOf(outer), Language::kScala2);
}

// Adds what the JVM passes to a constructor besides the declared parameters.
void AddHiddenParams(Context& context, const ClassDef& cls, Outline& outline) {
  std::vector<ErasedSignature::Item>& params = outline.params;
  const bool is_java = cls.language == Language::kJava;
  if (cls.Is(Modifier::kEnum) && (is_java || DerivesFrom(context, cls, Known().java_enum))) {
    const ErasedSignature::Item name = {{Known().string}};
    const ErasedSignature::Item ordinal = {{SpelledClass(Standard().int_type)}};
    params.insert(is_java ? params.begin() : params.end(), {name, ordinal});
  }
  // A static Java class is in its owner's companion, wherever that is.
  if (is_java ? cls.name.owner().kind() == FullName::Kind::kClass : !cls.name.IsStatic()) {
    params.insert(params.begin(), {OuterInstance(context, cls)});
  }
}

ErasedType JvmResult(Context& context, OwnedMember term, Type result) {
  if (term->IsConstructor()) return {Known().unit};
  const Language rules = ErasureRulesOf(*term.owner);
  const bool is_getter = term->kind != Member::Kind::kDef;
  if (is_getter && term.owner->language == Language::kScala3) return Erase(context, result, rules);
  return EraseResult(context, result, rules);
}

}  // namespace

ErasedSignature SignatureOf(Context& context, OwnedMember term) {
  Outline outline = OutlineOf(context, term);
  if (term->IsConstructor() && !term.owner->type_params.empty()) {
    const auto size = static_cast<uint32_t>(term.owner->type_params.size());
    outline.params.insert(outline.params.begin(), {.type_clause_size = size});
  }
  return {.params = std::move(outline.params),
          .result = EraseResult(context, outline.result, ErasureRulesOf(*term.owner)),
          .is_signed = term->type.Is<Method>()};
}

std::string DescriptorOf(Context& context, OwnedMember term) {
  Outline outline = OutlineOf(context, term);
  AbsorbContextResults(context, ContextResultCount(*term.member), outline);
  if (term->IsConstructor()) AddHiddenParams(context, *term.owner, outline);
  std::string descriptor = "(";
  for (const ErasedSignature::Item& param : outline.params) {
    if (param.type_clause_size == 0) AppendDescriptor(context, descriptor, param.type);
  }
  descriptor += ')';
  AppendDescriptor(context, descriptor, JvmResult(context, term, outline.result));
  return descriptor;
}

}  // namespace compat::typing
