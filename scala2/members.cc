#include "scala2/members.h"

#include <algorithm>
#include <array>
#include <string>
#include <string_view>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "apimodel/type_builders.h"
#include "scala2/annotations.h"
#include "support/text.h"

namespace compat::scala2 {
namespace {

constexpr auto kModifierOfFlag = std::to_array<std::pair<Flag, Modifier>>({
    {Flag::kAbstract, Modifier::kAbstract},
    {Flag::kDeferred, Modifier::kAbstract},
    {Flag::kAbstractOverride, Modifier::kAbstractOverride},
    {Flag::kAbstractOverride, Modifier::kOverride},
    {Flag::kOverride, Modifier::kOverride},
    {Flag::kFinal, Modifier::kFinal},
    {Flag::kObject, Modifier::kFinal},
    {Flag::kSealed, Modifier::kSealed},
    {Flag::kCase, Modifier::kCase},
    {Flag::kImplicit, Modifier::kImplicit},
    {Flag::kLazy, Modifier::kLazy},
    {Flag::kMacro, Modifier::kMacro},
    {Flag::kSynthetic, Modifier::kSynthetic},
    {Flag::kArtifact, Modifier::kArtifact},
    {Flag::kBridge, Modifier::kArtifact},
    {Flag::kParamAccessor, Modifier::kParamAccessor},
    {Flag::kCaseAccessor, Modifier::kCaseAccessor},
    {Flag::kSuperAccessor, Modifier::kSuperAccessor},
});

Access ReadAccess(Symbols& symbols, const Symbol& symbol) {
  Access access;
  if (symbol.Has(Flag::kPrivate)) {
    access.kind = Access::Kind::kPrivate;
  } else if (symbol.private_within != kNoRef) {
    access.kind = symbol.Has(Flag::kProtected) ? Access::Kind::kProtected : Access::Kind::kPrivate;
    access.is_qualified = true;
    access.qualifier = symbols.FullNameOf(symbol.private_within).value_or(FullName());
  } else if (symbol.Has(Flag::kProtected)) {
    access.kind = Access::Kind::kProtected;
  }
  access.is_local = symbol.Has(Flag::kLocal) && access.kind != Access::Kind::kPublic;
  return access;
}

// `m$extension`, or `m$extension1` for an overload in 2.12.
bool IsExtensionName(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1).ends_with("$extension");
}

// `p$T$$name`: how a trait keeps a name apart from those of the classes that mix it in.
Name ExpandedName(FullName owner, Name name) {
  std::string prefix = owner.Dotted();
  std::ranges::replace(prefix, '.', '$');
  return Name(Concat(prefix, "$$", name));
}

// The accessor of a parameter `xs: T*` is pickled with the parameter's type.
Type AsValueType(Type type) {
  static const Type seq =
      ClassRef(FullName::OfPackage("scala").Object(Name("package")).Class(Name("Seq")));
  const auto* repeated = type.As<Repeated>();
  return repeated != nullptr ? Apply(seq, {&repeated->element, 1}) : type;
}

void MakeConstructor(const ClassDef& owner, Member& member) {
  static constexpr std::array kNoArguments = {Clause{Clause::Kind::kPlain, 0}};
  static const Name constructor_name("<init>");
  const auto* written = member.type.As<Method>();
  Method method = written != nullptr ? *written : Method{.clauses = kNoArguments};
  method.result = OwnType(owner.name, owner.type_params.size());
  member.kind = Member::Kind::kConstructor;
  member.name = constructor_name;
  member.type = Type::Of(method);
}

void ClassifyMethod(const Symbol& symbol, const ClassDef& owner, Member& member) {
  const std::string_view name = symbol.name.text();
  if (name == "<init>" || name == "$init$") {
    MakeConstructor(owner, member);
  } else if (symbol.Has(Flag::kSuperAccessor)) {
    if (!owner.is_trait) return;
    member.access = {};
    if (!symbol.Has(Flag::kExpandedName)) member.name = ExpandedName(owner.name, symbol.name);
  } else if (owner.IsObject() && IsExtensionName(name)) {
    member.modifiers.Add(Modifier::kInvisible);
  } else if (symbol.Has(Flag::kAccessor) && member.type.Is<Method>()) {
    member.modifiers.Add(Modifier::kSetter);
    member.modifiers.Remove(Modifier::kParamAccessor);
  } else if (symbol.Has(Flag::kAccessor)) {
    const bool is_val = symbol.Has(Flag::kStable) || symbol.Has(Flag::kLazy);
    member.kind = is_val ? Member::Kind::kVal : Member::Kind::kVar;
  } else if (Contains(name, "$default$")) {
    member.modifiers.Add(Modifier::kDefaultGetter);
    member.modifiers.Remove(Modifier::kSynthetic);
  }
}

Member ReadMember(TypeReader& types, const Symbol& symbol, const ClassDef& owner) {
  Member member{ReadDeclaration(types, symbol)};
  member.name = symbol.name;
  if (symbol.tag == Tag::kObjectSymbol) {
    member.kind = Member::Kind::kObject;
    member.type = ClassRef(owner.name.Object(symbol.name));
  } else if (symbol.tag != Tag::kValueSymbol) {
    member.type = types.Read(symbol.info);
    const bool is_abstract = member.type.Is<Bounds>();
    member.kind = is_abstract ? Member::Kind::kAbstractType : Member::Kind::kAlias;
    member.modifiers.Set(Modifier::kAbstract, is_abstract);
  } else {
    member.type = AsValueType(types.ReadSignature(symbol.info));
    if (symbol.Has(Flag::kMethod) || member.type.Is<Method>()) {
      ClassifyMethod(symbol, owner, member);
    } else {
      member.kind = symbol.Has(Flag::kMutable) ? Member::Kind::kVar : Member::Kind::kVal;
    }
  }
  return member;
}

// What source wrote on a val or var is shared out between its getter and its field.
void AdoptFieldAnnotations(TypeReader& types, const Refs& fields, ClassDef& owner) {
  absl::flat_hash_map<Name, const Symbol*> annotated;
  for (const Ref ref : fields) {
    const Symbol& field = types.symbols()[ref];
    if (!field.annotations.empty()) annotated.emplace(field.name, &field);
  }
  for (Member& member : owner.members) {
    if (member.kind != Member::Kind::kVal && member.kind != Member::Kind::kVar) continue;
    const auto field = annotated.find(member.name);
    if (field == annotated.end()) continue;
    for (Annotation& annotation : ReadAnnotations(types, *field->second)) {
      if (member.FindAnnotation(SpelledClass(annotation.type)) != nullptr) continue;
      member.annotations.push_back(std::move(annotation));
    }
  }
}

void MarkPrimaryConstructor(ClassDef& owner) {
  auto primary = std::ranges::find_if(owner.members, &Member::IsConstructor);
  if (primary == owner.members.end()) {
    if (!owner.is_trait) return;
    primary = owner.members.emplace(owner.members.begin());
    MakeConstructor(owner, *primary);
  }
  primary->modifiers.Add(Modifier::kPrimary);
}

}  // namespace

Declaration ReadDeclaration(TypeReader& types, const Symbol& symbol) {
  Declaration declaration{.access = ReadAccess(types.symbols(), symbol),
                          .annotations = ReadAnnotations(types, symbol)};
  for (const auto& [flag, modifier] : kModifierOfFlag) {
    if (symbol.Has(flag)) declaration.modifiers.Add(modifier);
  }
  return declaration;
}

void ReadMembers(TypeReader& types, const Symbol& class_symbol, ClassDef& owner) {
  Refs fields;
  owner.members.reserve(class_symbol.owned.size());
  for (const Ref ref : class_symbol.owned) {
    const Symbol& symbol = types.symbols()[ref];
    if (symbol.tag == Tag::kClassSymbol) continue;
    if (types.pickle().Text(symbol.stored_name).ends_with(' ')) {
      fields.push_back(ref);
    } else {
      owner.members.push_back(ReadMember(types, symbol, owner));
    }
  }
  AdoptFieldAnnotations(types, fields, owner);
  MarkPrimaryConstructor(owner);
}

}  // namespace compat::scala2
