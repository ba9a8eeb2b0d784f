#include "jvm/signatures.h"

#include <algorithm>
#include <cstdint>

#include "absl/container/inlined_vector.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "support/limits.h"

namespace compat::jvm {
namespace {

constexpr std::string_view kNoBound = ":Ljava/lang/Object;";

Type PrimitiveType(char descriptor) {
  const StandardTypes& standard = Standard();
  switch (descriptor) {
    case 'B': return standard.byte;
    case 'C': return standard.char_type;
    case 'D': return standard.double_type;
    case 'F': return standard.float_type;
    case 'I': return standard.int_type;
    case 'J': return standard.long_type;
    case 'S': return standard.short_type;
    case 'V': return standard.unit;
    case 'Z': return standard.boolean;
    default: return {};
  }
}

Type UpTo(Type high) { return Type::Of(Bounds{Standard().nothing, high}); }

}  // namespace

void SignatureReader::Start(std::string_view signature) {
  signature_ = signature;
  rest_ = signature;
  method_variables_.clear();
}

void SignatureReader::Fail() const {
  constexpr size_t kShownBytes = 200;
  Refuse("malformed signature '", signature_.substr(0, kShownBytes), "'");
}

char SignatureReader::Take() {
  if (rest_.empty()) Fail();
  const char next = rest_.front();
  rest_.remove_prefix(1);
  return next;
}

bool SignatureReader::Accept(char wanted) {
  if (!rest_.starts_with(wanted)) return false;
  rest_.remove_prefix(1);
  return true;
}

template <char... kStops>
std::string_view SignatureReader::TakeUntil() {
  const auto* stop = std::ranges::find_if(rest_, [](char c) { return ((c == kStops) || ...); });
  if (stop == rest_.begin() || stop == rest_.end()) Fail();
  const auto end = static_cast<size_t>(stop - rest_.begin());
  const std::string_view taken = rest_.substr(0, end);
  rest_.remove_prefix(end);
  return taken;
}

void SignatureReader::SkipBound() {
  if (rest_.starts_with(':')) return;  // There is no class bound, only interfaces.
  for (int open_brackets = 0;;) {
    const char next = Take();
    if (next == ';' && open_brackets == 0) return;
    if (next == '<') ++open_brackets;
    if (next == '>') --open_brackets;
  }
}

// A bound may mention a later parameter, so all are declared before any is read.
template <typename MakeReference>
std::vector<Param> SignatureReader::ReadTypeParams(Variables& scope, MakeReference reference_to) {
  if (!Accept('<')) return {};
  const std::string_view start = rest_;
  for (uint32_t index = 0; !Accept('>'); ++index) {
    const std::string_view name = TakeUntil<':'>();
    const std::string_view bounds = rest_;
    while (Accept(':')) SkipBound();
    scope[name] = {reference_to(index), bounds.substr(0, bounds.size() - rest_.size()) == kNoBound};
  }
  rest_ = start;
  std::vector<Param> params;
  while (!Accept('>')) {
    params.push_back({.name = names_.SimpleName(TakeUntil<':'>()), .type = ReadBounds()});
  }
  return params;
}

Type SignatureReader::ReadBounds() {
  Type high;
  while (Accept(':')) {
    if (rest_.starts_with(':')) continue;
    if (!rest_.starts_with('L') && !rest_.starts_with('T')) Fail();
    high = high ? Type::Of(AndType{high, ReadType()}) : ReadType();
    if (high.depth() > kMaxNesting) Fail();
  }
  return UpTo(high);
}

Type SignatureReader::ReadType() {
  const NestingGuard guard(depth_);
  const char kind = Take();
  if (kind == 'T') return ReadVariable().type;
  if (kind == 'L') {
    const Type type = ReadClassType();
    return type == Standard().object ? Standard().from_java_object : type;
  }
  if (kind == '[') {
    const Type element = ReadArrayElement();
    return Apply(Standard().array, {&element, 1});
  }
  const Type primitive = PrimitiveType(kind);
  if (!primitive) Fail();
  return primitive;
}

Type SignatureReader::ReadClassType() {
  Type type = ApplyArguments(names_.ClassType(TakeUntil<'<', '.', ';'>()));
  while (Accept('.')) {
    type = ApplyArguments(Type::Of(TypeRef{type, names_.SimpleName(TakeUntil<'<', '.', ';'>())}));
    if (type.depth() > kMaxNesting) Fail();
  }
  if (!Accept(';')) Fail();
  return type;
}

Type SignatureReader::ApplyArguments(Type constructor) {
  if (!Accept('<')) return constructor;
  absl::InlinedVector<Type, 4> arguments;
  while (!Accept('>')) arguments.push_back(ReadArgument());
  return Apply(constructor, arguments);
}

Type SignatureReader::ReadArgument() {
  if (Accept('*')) return UpTo(Standard().from_java_object);
  if (Accept('+')) return UpTo(ReadType());
  if (Accept('-')) return Type::Of(Bounds{ReadType(), Standard().from_java_object});
  return ReadType();
}

// Java's `T[]` holds references, whereas Scala's `Array[T]` may also be an `int[]`.
Type SignatureReader::ReadArrayElement() {
  if (!Accept('T')) return ReadType();
  const Variable variable = ReadVariable();
  return variable.is_unbounded ? Type::Of(AndType{Standard().object, variable.type})
                               : variable.type;
}

SignatureReader::Variable SignatureReader::ReadVariable() {
  const std::string_view name = TakeUntil<';'>();
  Take();
  for (const Variables* scope : {&method_variables_, &class_variables_}) {
    if (const auto found = scope->find(name); found != scope->end()) return found->second;
  }
  const FullName outer = owner_.owner();
  // Compilers of other languages name variables that are not in scope. The JVM does not mind.
  if (outer.kind() != FullName::Kind::kClass) return {Standard().from_java_object, false};
  return {Type::Of(TypeRef{SelfOf(outer), names_.SimpleName(name)}), false};
}

ClassSignature SignatureReader::ReadClass(std::string_view signature) {
  Start(signature);
  ClassSignature result{ReadTypeParams(
      class_variables_, [&](uint32_t index) { return Type::Of(ClassParam{owner_, index}); })};
  while (Accept('L')) result.parents.push_back(ReadClassType());
  if (!rest_.empty() || result.parents.empty()) Fail();
  return result;
}

MethodSignature SignatureReader::ReadMethod(std::string_view signature, bool has_varargs) {
  Start(signature);
  MethodSignature result{ReadTypeParams(
      method_variables_, [](uint32_t index) { return Type::Of(ParamRef{0, index}); })};
  if (!Accept('(')) Fail();
  std::string_view last_param;
  while (!Accept(')')) {
    last_param = rest_;
    result.params.push_back(ReadType());
  }
  result.result = ReadType();
  if (!rest_.empty() && !rest_.starts_with('^')) Fail();
  if (has_varargs && last_param.starts_with('[')) {
    rest_ = last_param.substr(1);
    result.params.back() = Type::Of(Repeated{ReadType()});
  }
  return result;
}

Type SignatureReader::ReadField(std::string_view signature) {
  Start(signature);
  const Type type = ReadType();
  if (!rest_.empty()) Fail();
  return type;
}

}  // namespace compat::jvm
