#include <string>

#include "linkage/descriptor.h"
#include "peers/mima_names.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

// One of the traits whose code a client's class calls directly, having mixed the site in.
class Mixin {
 public:
  Mixin(LinkSite& site, const JvmClass& trait)
      : site_(site), trait_(trait), successor_(site.after.jvm.Find(trait.name)) {}

  void CheckInitializer() {
    const std::string descriptor = WithReceiver("()V", trait_.name);
    if (!IsLost({"$init$", descriptor})) return;
    const ClassDef* declared = site_.before.classes.Of(trait_).declaration;
    if (declared != nullptr && declared->Is(Modifier::kInert)) return;
    if (successor_ == nullptr) return ReportLostTrait();
    Change& change = site_.Report(kTraitInitializerLost, Trait(), "no longer has an initialiser");
    change.aliases = {MimaAlias("DirectMissingMethod", trait_, "$init$")};
  }

  // The class repeats each concrete method `m`, as a call to the static `m$` of the trait.
  void CheckForwarder(OwnedJvmMember method) {
    const std::string name = Concat(method->name, '$');
    const std::string descriptor = WithReceiver(method->descriptor, trait_.name);
    if (!IsLost({name, descriptor})) return;
    // If the method is gone or abstract, that is the cause; and then only clients still call it.
    const OwnedJvmMember inherited = site_.after.jvm.Resolve(*site_.new_file, method.key());
    if (!inherited || inherited.Is(JvmFlag::kAbstract) || inherited.Is(JvmFlag::kPrivate)) return;
    if (successor_ == nullptr) return ReportLostTrait();
    const MemberSource origin = site_.before.members.Of(site_.source, method);
    if (origin.form == MemberSource::Form::kInternal) return;
    Change& change = site_.Report(kTraitMethodMoved, site_.SubjectOfOld(method, origin),
                                  "is no longer defined by the trait itself");
    change.notes = {
        Concat("Compiled subclasses call ", DottedBinaryName(trait_.name), '.', name, '.')};
    change.aliases = {MimaAlias("NewMixinForwarder", trait_, method->name)};
  }

 private:
  bool IsLost(JvmKey key) {
    return site_.before.jvm.Declared(trait_, key) &&
           (successor_ == nullptr || !site_.after.jvm.Declared(*successor_, key));
  }

  Subject Trait() const { return {.site = site_.before.classes.Of(trait_).name}; }

  void ReportLostTrait() {
    site_.Report(kMissingClass.about, Trait(), "was removed").aliases = {
        MimaAlias("MissingClass", trait_)};
  }

  LinkSite& site_;
  const JvmClass& trait_;
  const JvmClass* successor_;
};

}  // namespace

void CheckMixins(LinkSite& site, std::span<const JvmKey> suspects) {
  if (!IsInterface(site.old_file)) return;
  JvmHierarchy& old_classes = site.before.jvm;
  const Supertypes& mixed_in_already = old_classes.SupertypesOf(SuperclassOfHeirs(site));
  const auto is_mixed_in = [&](const JvmClass& trait) {
    return trait.is_scala && IsInterface(trait) && !mixed_in_already.names.contains(trait.name) &&
           site.before.release.universe.FindLibraryJvmClass(trait.name) != nullptr &&
           !site.before.release.reach.IsExcluded(site.before.classes.Of(trait).name);
  };
  for (const JvmClass* trait : old_classes.SupertypesOf(site.old_file).interfaces) {
    if (is_mixed_in(*trait)) Mixin(site, *trait).CheckInitializer();
  }
  for (const JvmKey key : suspects) {
    const OwnedJvmMember method = old_classes.Resolve(site.old_file, key);
    if (!method || method.Is(JvmFlag::kStatic) || !is_mixed_in(*method.owner)) continue;
    Mixin(site, *method.owner).CheckForwarder(method);
  }
}

}  // namespace compat
