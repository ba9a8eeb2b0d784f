#include <algorithm>

#include "linkage/descriptor.h"
#include "peers/mima_aliases.h"
#include "peers/mima_names.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

using ClassForm = ClassSource::Form;

// What clients never hold, and an object that the compiler made, matter only for their members.
bool ClientsLoadClass(const LinkSite& site) {
  if (!site.ClientsRefer()) return false;
  const ClassDef* cls = site.source.declaration;
  const bool is_incidental =
      !site.uses.HasAny(kSubclassing | ClassUses{ClassUse::kHold, ClassUse::kInlined}) ||
      (cls != nullptr && cls->IsObject() && cls->Is(Modifier::kSynthetic));
  return !is_incidental || site.ClientsReferToAnyMember();
}

void CheckLostVariant(LinkSite& site) {
  if (!site.ClientsSubclass() && !site.uses.Has(ClassUse::kInstantiate)) return;
  const bool lost_generic = site.after.release.types.FindClass(site.source.name) == nullptr;
  Change& change = lost_generic ? site.Report(kMissingClass.about, site.Itself(), "was removed")
                                : site.Report(kSpecializationRemoved, site.Itself(),
                                              "lost a specialised variant");
  if (!lost_generic) {
    change.notes = {Concat("Compiled clients use ", DottedBinaryName(site.old_file.name), '.')};
  }
  change.aliases = {MimaAlias("MissingClass", site.old_file)};
}

void CheckLostClass(LinkSite& site) {
  if (site.source.form == ClassForm::kSpecialized) return CheckLostVariant(site);
  // Clients know a package object only by its members, and a mirror class not at all.
  if (site.source.form == ClassForm::kMirror || site.source.name.IsPackageObject()) return;
  if (!ClientsLoadClass(site)) return;
  Change& change = site.Report(kMissingClass.about, site.Itself(), "was removed");
  change.aliases = MimaAliasesOfLostClass(site);
}

bool ClientsConstruct(const LinkSite& site) {
  if (site.uses.Has(ClassUse::kInstantiate)) return true;
  if (!site.uses.Has(ClassUse::kInlined) || site.source.name.IsObject()) return false;
  return std::ranges::any_of(site.old_file.methods, [&](const JvmMember& method) {
    const OwnedJvmMember member{&site.old_file, &method};
    return member.key().IsConstructor() &&
           site.ClientsReferTo(member, site.before.members.Of(site.source, member));
  });
}

void CheckFlags(LinkSite& site) {
  const JvmClass& was = site.old_file;
  const JvmClass& now = *site.new_file;
  const auto gained = [&](JvmFlag flag) { return !was.flags.Has(flag) && now.flags.Has(flag); };
  const auto report = [&](const DeclarationRule& rule, std::string_view what,
                          std::string_view mima_kind) {
    Change& change = site.Report(rule.about, site.Itself(), what);
    if (!mima_kind.empty()) change.aliases = {MimaAlias(mima_kind, was)};
  };

  // A call names its target as a class's method or an interface's, and the JVM holds it to that.
  if (IsInterface(was) != IsInterface(now)) {
    if (site.ClientsSubclass() || ClientsConstruct(site) || site.ClientsReferToAnyMember()) {
      report(kClassKindChanged, IsInterface(now) ? "is now a trait" : "is now a class",
             "IncompatibleTemplateDef");
    }
    return;
  }
  if (was.flags.Has(JvmFlag::kPublic) && !now.flags.Has(JvmFlag::kPublic)) {
    report(kClassAccessNarrowed, "is no longer public", "InaccessibleClass");
  }
  if (gained(JvmFlag::kAbstract) && ClientsConstruct(site)) {
    report(kClassMadeAbstract, "is now abstract", "AbstractClass");
  }
  if (!site.ClientsSubclass()) return;
  if (gained(JvmFlag::kFinal)) report(kClassMadeFinal, "is now final", "FinalClass");
  if (was.permitted_subclasses.empty() && !now.permitted_subclasses.empty()) {
    report(kClassMadeSealed, "is now sealed", "");
  }
}

}  // namespace

void CheckClassFile(LinkSite& site) {
  if (site.new_file == nullptr) return CheckLostClass(site);
  if (site.source.form == ClassForm::kMirror || !site.ClientsRefer()) return;
  // The companion that is left has taken over the class's file, for its static forwarders.
  if (site.source.form == ClassForm::kDeclared &&
      site.source.declaration->language != Language::kJava &&
      site.after.classes.Of(*site.new_file).form == ClassForm::kMirror) {
    site.Report(kMissingClass.about, site.Itself(), "was removed");
  }
  CheckFlags(site);
}

}  // namespace compat
