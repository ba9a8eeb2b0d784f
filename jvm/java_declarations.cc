#include "jvm/java_declarations.h"

#include <algorithm>
#include <cstdint>

#include "absl/container/inlined_vector.h"
#include "apimodel/constant_text.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::jvm {
namespace {

Name MadeUpParamName(size_t index) {
  thread_local std::vector<Name> names;
  while (names.size() <= index) names.emplace_back(Concat("x$", names.size()));
  return names[index];
}

}  // namespace

std::optional<std::string_view> DeclarationReader::FindSignature(const Attributes& attributes) {
  auto in = attributes.Find(pool_, "Signature");
  return in ? std::optional(names_.Text(ReadU2(*in))) : std::nullopt;
}

ClassSignature DeclarationReader::ReadClassSignature(const ClassLayout& layout) {
  if (const auto generic = FindSignature(layout.attributes)) return signatures_.ReadClass(*generic);
  ClassSignature signature;
  const auto add_parent = [&](PoolIndex name) {
    signature.parents.push_back(names_.ClassType(names_.Text(name)));
  };
  if (layout.superclass != 0) add_parent(layout.superclass);
  std::ranges::for_each(layout.interfaces, add_parent);
  return signature;
}

Access DeclarationReader::AccessOf(JvmFlags flags) const {
  using enum Access::Kind;
  if (flags.Has(JvmFlag::kPublic)) return {kPublic};
  if (flags.Has(JvmFlag::kPrivate)) return {kPrivate};
  return {.kind = flags.Has(JvmFlag::kProtected) ? kProtected : kPrivate,
          .is_qualified = true,
          .qualifier = owner_.Package()};
}

Declaration DeclarationReader::ReadDeclaration(JvmFlags flags, const Attributes& attributes) {
  static const FullName java_deprecated = FullName::OfClass("java.lang.Deprecated");
  static const Type scala_deprecated = ClassRef(FullName::OfClass("scala.deprecated"));
  Declaration declaration{.access = AccessOf(flags)};
  declaration.modifiers.Set(Modifier::kFinal, flags.Has(JvmFlag::kFinal));
  declaration.modifiers.Set(Modifier::kAbstract, flags.Has(JvmFlag::kAbstract));
  for (const RawAnnotation& raw : ReadAnnotations(pool_, attributes)) {
    declaration.annotations.push_back(ToAnnotation(raw));
  }
  if (attributes.Has(pool_, "Deprecated") ||
      declaration.FindAnnotation(java_deprecated) != nullptr) {
    declaration.annotations.push_back({scala_deprecated});
  }
  return declaration;
}

Annotation DeclarationReader::ToAnnotation(const RawAnnotation& raw) {
  Annotation annotation{signatures_.ReadField(names_.Text(raw.descriptor))};
  for (const Element& element : raw.elements) {
    const std::string words =
        Join(element.values, " ", [&](const ElementValue& value) { return Spell(value); });
    annotation.arguments.emplace_back(Concat(names_.SimpleName(element.name), '=',
                                             std::string_view(words).substr(0, kMaxArgumentBytes)));
  }
  return annotation;
}

std::string DeclarationReader::Spell(const ElementValue& value) {
  if (value.tag == 's' || value.tag == 'e') return ToStandardUtf8(names_.Text(value.value));
  if (value.tag != 'c') return PlainText(ReadConstant(value.tag, value.value));
  const Type class_of = signatures_.ReadField(names_.Text(value.value));
  return PlainText({.kind = Constant::Kind::kClass, .class_of = class_of});
}

Constant DeclarationReader::ReadConstant(char descriptor, PoolIndex index) {
  using enum Constant::Kind;
  const auto word = [&](PoolTag tag) {
    return static_cast<int32_t>(pool_.Open(index, tag).BigEndian<uint32_t>());
  };
  const auto double_word = [&](PoolTag tag) {
    return static_cast<int64_t>(pool_.Open(index, tag).BigEndian<uint64_t>());
  };
  switch (descriptor) {
    case 'Z': return {kBoolean, word(PoolTag::kInteger)};
    case 'B': return {kByte, word(PoolTag::kInteger)};
    case 'S': return {kShort, word(PoolTag::kInteger)};
    case 'C': return {kChar, word(PoolTag::kInteger)};
    case 'I': return {kInt, word(PoolTag::kInteger)};
    case 'J': return {kLong, double_word(PoolTag::kLong)};
    case 'F': return {kFloat, word(PoolTag::kFloat)};
    case 'D': return {kDouble, double_word(PoolTag::kDouble)};
    default: {
      const std::string_view text = names_.Text(pool_.TextIndex(index, PoolTag::kString));
      return {.kind = kString, .text = Name(ToStandardUtf8(text))};
    }
  }
}

Member DeclarationReader::ReadField(const MemberLayout& field) {
  Member member{ReadDeclaration(field.flags, field.attributes)};
  member.kind = member.Is(Modifier::kFinal) ? Member::Kind::kVal : Member::Kind::kVar;
  member.name = names_.SimpleName(pool_.Text(field.name));
  const std::string_view descriptor = names_.Text(field.descriptor);
  member.type = signatures_.ReadField(FindSignature(field.attributes).value_or(descriptor));
  auto constant = field.attributes.Find(pool_, "ConstantValue");
  if (constant && member.Is(Modifier::kFinal) && !descriptor.empty()) {
    member.type = Type::Of(ReadConstant(descriptor.front(), ReadU2(*constant)));
  }
  if (field.flags.Has(JvmFlag::kEnum)) member.modifiers |= {Modifier::kEnum, Modifier::kCase};
  return member;
}

MethodSignature DeclarationReader::ReadMethodSignature(const MemberLayout& method) {
  const std::string_view descriptor = names_.Text(method.descriptor);
  return signatures_.ReadMethod(FindSignature(method.attributes).value_or(descriptor),
                                method.flags.Has(JvmFlag::kVarargs));
}

Member DeclarationReader::ReadMethod(const MemberLayout& method) {
  return ToMethod(method, ReadMethodSignature(method));
}

Member DeclarationReader::ReadConstructor(const MemberLayout& constructor, Type own_type,
                                          size_t hidden_params) {
  MethodSignature signature = ReadMethodSignature(constructor);
  signature.result = own_type;
  // A generic signature leaves them out already.
  if (!FindSignature(constructor.attributes) && hidden_params <= signature.params.size()) {
    auto* const first = signature.params.begin();
    signature.params.erase(first, first + static_cast<ptrdiff_t>(hidden_params));
  }
  Member member = ToMethod(constructor, signature);
  member.kind = Member::Kind::kConstructor;
  return member;
}

// The attribute also names hidden parameters, which come first.
void DeclarationReader::NameParams(const MemberLayout& method, std::span<Param> params) {
  if (auto in = method.attributes.Find(pool_, "MethodParameters")) {
    size_t next = 0;
    for (size_t left = in->Byte(); left > 0; --left) {
      const PoolIndex name = ReadU2(*in);
      in->Skip(2);  // Flags.
      if (left > params.size()) continue;
      params[next++].name = name != 0 ? names_.SimpleName(pool_.Text(name)) : Name();
    }
  }
  for (size_t i = 0; i < params.size(); ++i) {
    if (params[i].name.empty()) params[i].name = MadeUpParamName(i);
  }
}

Member DeclarationReader::ToMethod(const MemberLayout& method, const MethodSignature& signature) {
  static const Type throws = ClassRef(FullName::OfClass("scala.throws"));
  Member member{ReadDeclaration(method.flags, method.attributes)};
  member.name = names_.SimpleName(pool_.Text(method.name));

  absl::InlinedVector<Param, 8> params(signature.type_params.begin(), signature.type_params.end());
  absl::InlinedVector<Clause, 2> clauses;
  if (!params.empty()) {
    clauses.push_back({Clause::Kind::kType, static_cast<uint32_t>(params.size())});
  }
  clauses.push_back({Clause::Kind::kPlain, static_cast<uint32_t>(signature.params.size())});
  for (const Type type : signature.params) params.push_back({.type = type});
  NameParams(method, std::span(params).last(signature.params.size()));
  member.type = Type::Of(Method{0, clauses, params, signature.result});

  if (auto in = method.attributes.Find(pool_, "Exceptions")) {
    for (uint16_t left = ReadU2(*in); left > 0; --left) {
      const PoolIndex name = pool_.TextIndex(ReadU2(*in), PoolTag::kClass);
      const Type exception = names_.ClassType(names_.Text(name));
      member.annotations.push_back({Apply(throws, {&exception, 1})});
    }
  }
  return member;
}

}  // namespace compat::jvm
