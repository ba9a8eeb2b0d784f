#include "linkage/origins/member_origins.h"

#include <cctype>
#include <string>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "linkage/origins/derived_names.h"
#include "support/text.h"

namespace compat {
namespace {

using MemberForm = MemberOrigin::Form;

// What follows the last `marker`, or nothing.
std::string_view AfterMarker(std::string_view name, std::string_view marker) {
  const size_t at = name.rfind(marker);
  return at != std::string_view::npos ? name.substr(at + marker.size()) : std::string_view();
}

bool IsBeanProperty(const Member& member) {
  static const FullName kPlain = FullName::OfClass("scala.beans.BeanProperty");
  static const FullName kBoolean = FullName::OfClass("scala.beans.BooleanBeanProperty");
  return member.FindAnnotation(kPlain) != nullptr || member.FindAnnotation(kBoolean) != nullptr;
}

}  // namespace

MemberOrigin MemberOrigins::Of(const ClassOrigin& site, OwnedJvmMember member) {
  if (site.form == ClassOrigin::Form::kBytecodeOnly) return {.form = MemberForm::kBytecodeOnly};
  if (site.declaration == nullptr) return {};
  if (!member.Is(JvmFlag::kStatic)) {
    return member.key().IsField() ? OfField(*site.declaration, member)
                                  : OfInstanceMethod(*site.declaration, member);
  }
  const ClassDef* owner = classes_.Of(*member.owner).declaration;
  if (owner == nullptr) return {};
  // Only Java reaches a static member through a subclass.
  if (owner != site.declaration && owner->language != Language::kJava) return {};
  if (member->name == "MODULE$") return {.form = MemberForm::kInstance, .site = owner};
  const ClassDef* holder = HolderOfStatics(*owner);
  if (holder == nullptr) return {};
  return member.key().IsField() ? OfField(*holder, member) : OfStaticMethod(*holder, member);
}

const ClassDef* MemberOrigins::HolderOfStatics(const ClassDef& cls) {
  return cls.IsObject() ? &cls : types_.universe().FindLibraryClass(cls.name.Companion());
}

MemberOrigin MemberOrigins::Find(MemberForm form, const ClassDef* site, std::string_view jvm_name,
                                 std::string_view descriptor) {
  if (site == nullptr || jvm_name.empty()) return {};
  const OwnedMember term = terms_.FindClosest(*site, jvm_name, descriptor);
  return term ? MemberOrigin{form, site, term} : MemberOrigin{};
}

MemberOrigin MemberOrigins::OfField(const ClassDef& site, OwnedJvmMember field) {
  for (const OwnedMember term : types_.Terms(site, Name(DecodeName(field->name)))) {
    if (term->kind != Member::Kind::kVal && term->kind != Member::Kind::kVar) continue;
    // Scala reads every other field through its getter.
    const bool is_read_directly = term.owner->language == Language::kJava ||
                                  (field.Is(JvmFlag::kStatic) &&
                                   term->modifiers.HasAny({Modifier::kStatic, Modifier::kEnum}));
    if (is_read_directly) return {MemberForm::kPlain, &site, term};
  }
  return {};
}

MemberOrigin MemberOrigins::OfStaticMethod(const ClassDef& owner, OwnedJvmMember method) {
  if (method.Is(JvmFlag::kSynthetic)) return {};
  MemberOrigin origin = Find(MemberForm::kPlain, &owner, method->name, method->descriptor);
  if (!origin.term || owner.language == Language::kJava || origin.term->Is(Modifier::kStatic)) {
    return origin;
  }
  const bool is_of_java_enum =
      method.owner->flags.Has(JvmFlag::kEnum) && origin.term->Is(Modifier::kSynthetic);
  const bool was_asked_for = is_of_java_enum || method.Is(JvmFlag::kVarargs);
  origin.form = was_asked_for ? MemberForm::kJavaForm : MemberForm::kStaticForwarder;
  return origin;
}

MemberOrigin MemberOrigins::OfInstanceMethod(const ClassDef& site, OwnedJvmMember method) {
  if (method.owner->is_scala && method.Is(JvmFlag::kVarargs)) {
    return Find(MemberForm::kJavaForm, &site, method->name,
                WithLastParameter(method->descriptor, "Lscala/collection/immutable/Seq;"));
  }
  if (method.Is(JvmFlag::kBridge)) {
    // A forwarder to an inherited method is flagged as a bridge too. A true bridge has the
    // descriptor of an overridden method, by which clients call it only through a supertype.
    const OwnedMember term = terms_.FindExactly(site, method->name, method->descriptor);
    if (term) return {MemberForm::kPlain, &site, term};
  } else if (ExtendedMethod(method->name).empty()) {
    const MemberOrigin plain = Find(MemberForm::kPlain, &site, method->name, method->descriptor);
    if (plain.term && !plain.term->Is(Modifier::kSuperAccessor)) return plain;
  }
  return OfDerivedName(site, method);
}

MemberOrigin MemberOrigins::OfDerivedName(const ClassDef& site, OwnedJvmMember method) {
  const std::string_view name = method->name;
  const std::string_view descriptor = method->descriptor;
  if (name.ends_with("$$$outer")) return {.form = MemberForm::kOuterAccessor, .site = &site};
  if (const std::string_view generic = WithoutSpecialization(name); generic != name) {
    return Find(MemberForm::kSpecialized, &site, generic, descriptor);
  }
  if (const std::string_view extended = ExtendedMethod(name); !extended.empty()) {
    const ClassDef* value_class =
        site.IsObject() ? types_.universe().FindLibraryClass(site.name.Companion()) : nullptr;
    const MemberOrigin origin =
        Find(MemberForm::kExtension, value_class, extended, WithoutReceiver(descriptor));
    return origin.term ? origin : Find(MemberForm::kPlain, &site, name, descriptor);
  }
  if (Contains(name, "$")) return OfExpandedName(site, method);
  return OfBeanAccessor(site, name);
}

// A name that starts with its owner's, as private members have when another class needs them.
MemberOrigin MemberOrigins::OfExpandedName(const ClassDef& site, OwnedJvmMember method) {
  const std::string_view name = method->name;
  const ClassDef* owner = classes_.Of(*method.owner).declaration;
  const auto find = [&](MemberForm form, std::string_view simple, std::string_view descriptor) {
    // What is left may be expanded still: the setter of a private val is named after its getter.
    const std::string prefix = ExpandedName(method.owner->name, "");
    if (simple.starts_with(prefix)) simple.remove_prefix(prefix.size());
    return Find(form, owner != nullptr ? owner : &site, simple, descriptor);
  };
  if (std::string_view setter = AfterMarker(name, "$_setter_$"); !setter.empty()) {
    return find(MemberForm::kTraitSetter, setter.substr(0, setter.rfind("_$eq")), "()V");
  }
  if (const std::string_view called = AfterMarker(name, "$$super$"); !called.empty()) {
    return find(MemberForm::kSuperAccessor, called, method->descriptor);
  }
  if (method.Is(JvmFlag::kBridge)) return {};
  return find(MemberForm::kPlain, name, method->descriptor);
}

MemberOrigin MemberOrigins::OfBeanAccessor(const ClassDef& site, std::string_view jvm_name) {
  for (const std::string_view verb : {"get", "set", "is"}) {
    if (!jvm_name.starts_with(verb) || jvm_name == verb) continue;
    std::string property(jvm_name.substr(verb.size()));
    property.front() =
        static_cast<char>(std::tolower(static_cast<unsigned char>(property.front())));
    const MemberOrigin origin = Find(MemberForm::kJavaForm, &site, property, "()V");
    if (origin.term && IsBeanProperty(*origin.term.member)) return origin;
  }
  return {};
}

}  // namespace compat
