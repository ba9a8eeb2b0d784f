#include "tasty/member_reader.h"

#include "apimodel/type_builders.h"
#include "tasty/trees/known_types.h"
#include "tasty/trees/modifiers.h"

namespace compat::tasty {
namespace {

void ReadTypeMember(TypeReader& types, const Definition& definition, Member& member) {
  if (definition.Has(Tag::kOpaque)) {
    const TypeReader::Opaque opaque = types.ReadOpaque(definition.type);
    member.kind = Member::Kind::kOpaqueType;
    member.type = opaque.bounds;
    member.representation = opaque.representation;
    return;
  }
  member.type = types.Read(definition.type);
  const bool is_abstract = member.type.Is<Bounds>();
  member.kind = is_abstract ? Member::Kind::kAbstractType : Member::Kind::kAlias;
  member.modifiers.Set(Modifier::kAbstract, is_abstract);
}

void ReadValue(TypeReader& types, const Definition& definition, FullName owner, Member& member) {
  if (definition.Has(Tag::kObject)) {
    member.kind = Member::Kind::kObject;
    member.type = ClassRef(owner.Object(member.name));
    return;
  }
  member.kind = definition.Has(Tag::kMutable) ? Member::Kind::kVar : Member::Kind::kVal;
  member.type = types.Read(definition.type);
  member.modifiers.Set(Modifier::kParamAccessor, definition.tag == Tag::kParam);
}

void ReadMethod(TypeReader& types, const Definition& definition, Member& member) {
  member.type = types.ReadSignature(definition);
  const NameKind name = types.names().KindOf(definition.name);
  Modifiers& modifiers = member.modifiers;
  modifiers.Set(Modifier::kStable, definition.Has(Tag::kStable));
  modifiers.Set(Modifier::kSetter,
                definition.Has(Tag::kFieldAccessor) && member.name.text().ends_with("_="));
  modifiers.Set(Modifier::kDefaultGetter, name == NameKind::kDefaultGetter);
  modifiers.Set(Modifier::kSuperAccessor, name == NameKind::kSuperAccessor);
  modifiers.Set(Modifier::kInlineAccessor, name == NameKind::kInlineAccessor);
}

// On a term, ABSTRACT only ever spells `abstract override`. What is abstract has no body.
void DeriveAbstractness(const Definition& definition, Member& member) {
  // The compiler fills in these bodies later.
  const bool is_supplied = member.IsConstructor() || definition.tag == Tag::kParam ||
                           definition.Has(Tag::kParamSetter) || member.Is(Modifier::kSuperAccessor);
  const bool is_abstract = !definition.body && !is_supplied;
  member.modifiers.Set(Modifier::kAbstractOverride, definition.Has(Tag::kAbstract));
  member.modifiers.Set(Modifier::kAbstract, is_abstract);
  member.modifiers.Set(Modifier::kDeferredGiven, is_abstract && definition.Has(Tag::kGiven) &&
                                                     definition.Has(Tag::kHasDefault));
}

}  // namespace

bool IsMember(const Definition& definition, const NameTable& names) {
  const bool is_scala2_macro =
      definition.Has(Tag::kMacro) && definition.Has(Tag::kErased) && !definition.Has(Tag::kInline);
  return !is_scala2_macro && names.KindOf(definition.name) != NameKind::kBodyRetainer;
}

Member ReadMember(TypeReader& types, const Definition& definition, const ClassDef& owner) {
  Member member;
  member.name = types.names().Get(definition.name);
  member.target_name = ReadModifiers(types, definition, member).target_name;
  if (definition.tag == Tag::kTypeDef) {
    ReadTypeMember(types, definition, member);
    return member;
  }
  if (definition.tag != Tag::kDefDef) {
    ReadValue(types, definition, owner.name, member);
  } else if (member.name == Known().constructor) {
    member.kind = Member::Kind::kConstructor;
    member.type = types.ReadConstructor(definition, owner.name, owner.type_params.size());
  } else {
    ReadMethod(types, definition, member);
  }
  DeriveAbstractness(definition, member);
  return member;
}

}  // namespace compat::tasty
