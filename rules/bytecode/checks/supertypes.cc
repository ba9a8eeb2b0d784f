#include <string>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "linkage/descriptor.h"
#include "peers/mima_names.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

bool ClientsHoldValuesAs(LinkSide& side, const JvmClass& cls) {
  if (cls.name.ends_with("$sp") || !cls.flags.Has(JvmFlag::kPublic)) return false;
  return side.release.universe.FindLibraryJvmClass(cls.name) == nullptr ||
         side.UsesOf(cls).HasAny({ClassUse::kHold, ClassUse::kPass, ClassUse::kInlined});
}

// The highest class that lost `ancestor`, and so took it from all those below.
FullName WhereItWasLost(LinkSite& site, const JvmClass& ancestor) {
  const JvmClass* highest = &site.old_file;
  const Supertypes& kept = site.after.jvm.SupertypesOf(*site.new_file);
  const auto extends = [&](const JvmClass& sub, const JvmClass& super) {
    return site.before.jvm.SupertypesOf(sub).names.contains(super.name);
  };
  for (const JvmClass* between : site.before.jvm.SupertypesOf(site.old_file).All()) {
    if (kept.names.contains(between->name) && extends(*between, ancestor) &&
        extends(*highest, *between) && site.before.UsesOf(*between).Has(ClassUse::kHold)) {
      highest = between;
    }
  }
  return site.before.classes.Of(*highest).name;
}

const ClassDef* ClassParentOfTrait(const ClassDef& trait, TypeSystem& types) {
  for (const ClassDef* ancestor : types.Linearization(trait)) {
    if (ancestor->is_trait) continue;
    const std::string dotted = ancestor->name.Dotted();
    return dotted == "java.lang.Object" || dotted == "scala.Any" ? nullptr : ancestor;
  }
  return nullptr;
}

// No class file says that a trait extends a class: the trait's users just cast to it.
void CheckClassParentOfTrait(LinkSite& site) {
  const ClassDef* was = site.source.declaration;
  TypeSystem& types = site.after.release.types;
  const ClassDef* now = was != nullptr && was->is_trait ? types.FindClass(was->name) : nullptr;
  const ClassDef* parent =
      now != nullptr && now->is_trait ? ClassParentOfTrait(*now, types) : nullptr;
  if (parent == nullptr) return;
  const JvmClass* superclass = site.after.jvm.Find(SuperclassOfHeirs(site).name);
  if (superclass != nullptr &&
      site.after.jvm.SupertypesOf(*superclass).names.contains(BinaryName(*parent))) {
    return;
  }
  Change& change = site.Report(kTraitClassParentAdded, site.Itself(),
                               Concat("now extends the class ", SymbolOf(parent->name)));
  if (site.uses.Has(ClassUse::kExtend)) {
    change.levels.Add(Level::kSource);
    change.levels.Set(Level::kTasty, was->language == Language::kScala3);
  }
}

}  // namespace

const JvmClass& SuperclassOfHeirs(LinkSite& site) {
  if (!IsInterface(site.old_file)) return site.old_file;
  const ClassDef* trait = site.source.declaration;
  const ClassDef* parent =
      trait != nullptr ? ClassParentOfTrait(*trait, site.before.release.types) : nullptr;
  const JvmClass* file = parent != nullptr ? site.before.jvm.Find(BinaryName(*parent)) : nullptr;
  return file != nullptr ? *file : *site.before.jvm.Find(kJvmObject);
}

Change* ReportIfLostSupertype(LinkSite& site, const JvmClass& ancestor) {
  if (site.new_file == nullptr || !site.uses.HasAny({ClassUse::kHold, ClassUse::kInlined})) {
    return nullptr;
  }
  const Supertypes& kept = site.after.jvm.SupertypesOf(*site.new_file);
  const Supertypes& had = site.before.jvm.SupertypesOf(site.old_file);
  if (!had.names.contains(ancestor.name) || kept.names.contains(ancestor.name) ||
      !ClientsHoldValuesAs(site.before, ancestor)) {
    return nullptr;
  }
  const bool is_own = site.before.release.universe.FindLibraryJvmClass(ancestor.name) != nullptr;
  if (is_own && site.after.jvm.Find(ancestor.name) == nullptr) {
    return &site.Report(kMissingClass.about, {.site = site.before.classes.Of(ancestor).name},
                        "was removed");
  }
  Change& change = site.Report(kLostParent.about, {.site = WhereItWasLost(site, ancestor)},
                               Concat("no longer extends ", DottedBinaryName(ancestor.name)));
  change.doubts = DoubtsAbout(kept);
  return &change;
}

void CheckSupertypes(LinkSite& site) {
  const Supertypes& had = site.before.jvm.SupertypesOf(site.old_file);
  const Supertypes& has = site.after.jvm.SupertypesOf(*site.new_file);
  for (const JvmClass* ancestor : had.All()) {
    Change* change = ReportIfLostSupertype(site, *ancestor);
    if (change != nullptr) change->aliases = {MimaAlias("MissingTypes", site.old_file)};
  }
  for (const std::string_view name : had.missing) {
    if (has.names.contains(name) || !site.uses.Has(ClassUse::kHold)) continue;
    Change& change = site.Report(kLostParent.about, site.Itself(),
                                 Concat("no longer extends ", DottedBinaryName(name)));
    change.aliases = {MimaAlias("MissingTypes", site.old_file)};
    change.doubts = DoubtsAbout(has);
  }
  if (site.ClientsSubclass()) CheckClassParentOfTrait(site);
}

}  // namespace compat
