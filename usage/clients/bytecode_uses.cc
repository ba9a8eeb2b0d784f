#include "usage/clients/bytecode_uses.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>

#include "apimodel/jvm_names.h"
#include "linkage/descriptor.h"
#include "linkage/resolution.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "usage/clients/jvm_forms.h"
#include "usage/clients/touches.h"
#include "usage/jvm_spelling.h"

namespace compat::usage {
namespace {

using Kind = JvmReference::Kind;

bool ConcernsOnlyChildren(const Rule& rule) {
  return &rule == &kClassMadeFinal || &rule == &kClassMadeSealed || &rule == &kLostOpen;
}

class BytecodeMatcher {
 public:
  BytecodeMatcher(ClientClasses& client, TypeSystem& types, Hits& hits)
      : client_(client), linker_(client.linker()), types_(types), hits_(hits) {}

  void Match(const LoadedClass& cls) {
    origin_ = cls.header().is_scala ? Origin::kScala : Origin::kJava;
    if (client_.client().HasTastyFor(cls.name)) origin_ = Origin::kScalaWithTasty;
    site_ = {&cls};
    MatchSubclass(cls, kUsesOfASubclass, "extend");
    for (const JvmMember& field : cls.fields) MatchTypesOf(field.descriptor);
    for (const JvmMember& method : cls.methods) {
      if (IsForwarder(cls, method)) continue;
      site_ = {&cls, &method};
      MatchTypesOf(method.descriptor);
      if (IsVirtual(method) && !KeyOf(method).IsConstructor()) MatchOverride(cls, KeyOf(method));
      cls.code()->ForEachReference(cls.IndexOf(method), [&](const JvmReference& reference) {
        site_.offset = reference.offset;
        MatchReference(reference);
      });
    }
  }

  Members TakeReferenced() && { return std::move(referenced_); }

 private:
  void Hit(Suspect suspect, std::string_view use) {
    if (CanFeel(origin_, *suspect.found)) hits_.Add(suspect, client_.UseAt(site_, use));
  }

  void MatchClass(std::string_view name, Uses uses, std::string_view use) {
    for (const Suspect suspect : hits_.OnClass(name)) {
      if (suspect->subject.IsClass() && uses.Has(suspect->use)) Hit(suspect, use);
    }
  }

  void MatchValue(std::string_view name, Uses more, std::string_view use) {
    MatchClass(name, kUsesOfAName, use);
    const LoadedClass* cls = linker_.Find(name);
    if (cls == nullptr) return;
    linker_.SupertypesOf(*cls).ForEach(
        [&](const LoadedClass& each) { MatchClass(each.name, kUsesOfAValue | more, use); });
  }

  void MatchTypesOf(std::string_view descriptor) {
    for (size_t at = 0; (at = descriptor.find('L', at)) != std::string_view::npos;) {
      const size_t end = descriptor.find(';', at);
      MatchValue(descriptor.substr(at + 1, end - at - 1), {}, "name");
      at = end;
    }
  }

  // A new abstract member, or one that became so, leaves alone a class that need not implement it.
  bool IsSparedBy(const Break& found, const LoadedClass& cls) {
    const OwnedMember member = found.subject.after;
    if (!member || !member->Is(Modifier::kAbstract)) return false;
    if (cls.flags.Has(JvmFlag::kAbstract)) return true;
    const std::string name = JvmName(*member.member);
    const std::string descriptor = member->IsTerm() ? types_.DescriptorOf(member) : "";
    const JvmMember* own = cls.Find(HashedKey({name, descriptor}));
    return own != nullptr && cls.code() != nullptr && !IsForwarder(cls, *own);
  }

  void MatchSubclass(const LoadedClass& cls, Uses uses, std::string_view use) {
    const auto parents = linker_.ParentsOf(cls);
    linker_.SupertypesOf(cls).ForEach([&](const LoadedClass& ancestor) {
      const bool is_parent = std::ranges::count(parents, &ancestor) != 0;
      for (const Suspect suspect : hits_.OnClass(ancestor.name)) {
        const bool is_felt = uses.Has(suspect->use) ||
                             (suspect->subject.IsClass() && kUsesOfAValue.Has(suspect->use));
        if (is_felt && (is_parent || !ConcernsOnlyChildren(*suspect->rule)) &&
            !IsSparedBy(*suspect.found, cls)) {
          Hit(suspect, use);
        }
      }
      if (is_parent) MatchClass(ancestor.name, kUsesOfAName, use);
    });
  }

  void MatchOverride(const LoadedClass& cls, JvmKey key) {
    const JvmForm form(key.name);
    for (const Suspect suspect : hits_.OnMember(form.name)) {
      if (kUsesOfAnOverride.Has(suspect->use) && !form.default_of &&
          MayReferTo(suspect->subject, linker_.SupertypesOf(cls), form, key, types_)) {
        Hit(suspect, "override");
      }
    }
  }

  Uses UsesOfMember(const JvmReference& reference, const JvmForm& form) const {
    if (form.default_of) return {Use::kOmittedDefault};
    Uses uses = kUsesOfAnyCall;
    if (origin_ != Origin::kJava) uses |= kUsesThatOnlyTastyTells;
    uses.Set(Use::kAssign, form.is_setter || reference.kind == Kind::kPutField ||
                               reference.kind == Kind::kPutStatic);
    uses.Set(Use::kExtend, reference.owner == site_.cls->superclass);
    return uses;
  }

  void MatchMember(const JvmReference& reference, const LoadedClass& through) {
    const JvmForm form(reference.name);
    const Uses uses = UsesOfMember(reference, form);
    for (const Suspect suspect : hits_.OnMember(form.name)) {
      const JvmKey key{reference.name, reference.descriptor};
      if (!MayReferTo(suspect->subject, linker_.SupertypesOf(through), form, key, types_)) continue;
      referenced_.insert(suspect->subject.member().member);
      if (!uses.Has(suspect->use)) continue;
      if (form.default_of && !IsOfDefault(*suspect.found, *form.default_of)) continue;
      const bool is_guess = kUsesThatOnlyTastyTells.Has(suspect->use);
      Hit(suspect, is_guess ? Concat("call, perhaps as ", UseName(suspect->use))
                            : std::string(UseName(suspect->use == Use::kJavaCall ? Use::kCall
                                                                                 : suspect->use)));
    }
  }

  void MatchReference(const JvmReference& reference) {
    const std::string_view use = NameOfUse(reference);
    if (reference.kind == Kind::kClass) return MatchClass(reference.owner, kUsesOfAName, use);
    MatchValue(reference.owner, reference.kind == Kind::kTest ? Uses{Use::kPattern} : Uses(), use);
    if (reference.kind == Kind::kNew) MatchClass(reference.owner, kUsesOfANewObject, use);
    const LoadedClass* owner = linker_.Find(reference.owner);
    if (owner == nullptr) return;
    if (reference.kind == Kind::kLambda) {
      const LoadedClass literal(0, *site_.cls, FunctionLiteral::Of(reference));
      MatchSubclass(literal, kUsesOfASubclass | Uses{Use::kFunctionLiteral}, use);
      MatchOverride(literal, {reference.name, reference.descriptor});
    } else if (reference.IsOfMember()) {
      MatchTypesOf(reference.descriptor);
      MatchMember(reference, *owner);
    }
  }

  ClientClasses& client_;
  Linker& linker_;
  TypeSystem& types_;
  Hits& hits_;
  Origin origin_ = Origin::kJava;
  Site site_;
  Members referenced_;
};

}  // namespace

Members MatchBytecodeUses(ClientClasses& client, TypeSystem& types, Hits& hits) {
  BytecodeMatcher matcher(client, types, hits);
  for (const LoadedClass* cls : client.Own()) matcher.Match(*cls);
  return std::move(matcher).TakeReferenced();
}

}  // namespace compat::usage
