#include <string>
#include <utility>

#include "linkage/descriptor.h"
#include "peers/mima_names.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"
#include "support/text.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

// A client's class that extends the site, compiled against the old release: it implements what was
// abstract there, and may override the rest.
class Heir {
 public:
  Heir(LinkSite& site, const JvmClass& new_superclass)
      : site_(site),
        new_source_(site.after.classes.Of(*site.new_file)),
        had_(site.before.jvm.SupertypesOfHeir(SuperclassOfHeirs(site), site.old_file)),
        has_(site.after.jvm.SupertypesOfHeir(new_superclass, *site.new_file)) {}

  void Check(JvmKey key) {
    const Selection now = site_.after.jvm.Select(has_, key);
    if (!now.method) return;
    const bool is_unimplemented = now.method.Is(JvmFlag::kAbstract) || now.rival;
    if (!is_unimplemented && !now.method.Is(JvmFlag::kFinal)) return;
    const Selection was = site_.before.jvm.Select(had_, key);
    if (!is_unimplemented) return CheckNowFinal(was.method, now.method);
    if (was.method && (was.method.Is(JvmFlag::kAbstract) || was.rival)) return;
    now.rival ? CheckConflict(was.method, now) : ReportUnimplemented(was.method, now.method);
  }

  // A new supertype that is nowhere to be found may bring abstract methods.
  void CheckUnknownSupertypes() {
    for (const std::string_view name : has_.missing) {
      if (had_.names.contains(name)) continue;
      site_
          .Report(
              kNewAbstractMember.about, site_.Itself(),
              Concat("now extends ", DottedBinaryName(name), ", which may have abstract members"))
          .doubts = DoubtsAbout(has_);
    }
  }

 private:
  void CheckNowFinal(OwnedJvmMember was, OwnedJvmMember now) {
    if (!was || was.Is(JvmFlag::kFinal) || !IsOpenToOtherPackages(was->flags)) return;
    const MemberSource origin = site_.before.members.Of(site_.source, was);
    const Release& old = site_.before.release;
    const bool was_overridable =
        origin.term
            ? old.reach.UsesOf(*origin.site, origin.term, old.types).Has(MemberUse::kOverride)
            : origin.form == MemberSource::Form::kBytecodeOnly && site_.ClientsReferTo(was, origin);
    if (!was_overridable) return;
    site_.Report(kMemberMadeFinal.about, site_.SubjectOfOld(was, origin), "is now final")
        .aliases = {MimaAlias("FinalMethod", *now.owner, now->name)};
  }

  void CheckConflict(OwnedJvmMember was, const Selection& now) {
    // A class has a forwarder of its own for each concrete method of a Scala trait.
    if (was && was.owner->is_scala) return;
    const MemberSource origin = site_.after.members.Of(new_source_, now.method);
    if (origin.form == MemberSource::Form::kInternal) return;
    Change& change =
        site_.Report(kConflictingDefaults, site_.SubjectOfNew(now.method, origin),
                     Concat("is now implemented by both ", DottedBinaryName(now.method.owner->name),
                            " and ", DottedBinaryName(now.rival.owner->name)));
    change.doubts = DoubtsAbout(has_);
  }

  // Only a trait's initialiser calls its setters, and an heir calls only those that it knew of.
  bool NeverInitializes(const JvmClass& trait) {
    const JvmClass* known = site_.before.jvm.Find(trait.name);
    return known != nullptr && had_.names.contains(trait.name) &&
           site_.before.jvm.DeclaredMethods(*known, "$init$").empty();
  }

  // Whether an heir's own forwarder still finds the trait's code. A function literal has none.
  bool ForwarderStillWorks(OwnedJvmMember was) {
    const JvmClass* trait = site_.after.jvm.Find(was.owner->name);
    const ClassDef* declared = site_.source.declaration;
    if (trait == nullptr || declared == nullptr || !was.owner->is_scala ||
        !IsInterface(*was.owner)) {
      return false;
    }
    const std::string name = Concat(was->name, '$');
    const std::string descriptor = WithReceiver(was->descriptor, trait->name);
    return site_.after.jvm.Declared(*trait, {name, descriptor}) &&
           !IsSingleMethodType(*declared, site_.before.release.types);
  }

  void ReportUnimplemented(OwnedJvmMember was, OwnedJvmMember now) {
    const MemberSource origin = site_.after.members.Of(new_source_, now);
    if (origin.term && site_.after.release.reach.IsExcluded(origin.term)) return;
    if (was && ForwarderStillWorks(was)) return;
    if (origin.form == MemberSource::Form::kTraitSetter && NeverInitializes(*now.owner) &&
        site_.SubjectOfNew(now, origin).before) {
      return;
    }
    Change& change = ReportByCause(was, now, origin);
    change.doubts = DoubtsAbout(has_);
    if (was) {
      change.aliases = {MimaAlias("DirectAbstractMethod", *now.owner, now->name)};
      change.aliases.push_back(IsInterface(*now.owner)
                                   ? MimaAlias("DirectMissingMethod", *was.owner, now->name)
                                   : MimaAlias("ReversedAbstractMethod", *now.owner, now->name));
    } else if (had_.names.contains(now.owner->name)) {
      change.aliases = {MimaAlias("ReversedMissingMethod", *now.owner, now->name)};
    } else {
      change.aliases = {MimaAlias("InheritedNewAbstractMethod", site_.old_file, now->name)};
    }
  }

  Change& ReportByCause(OwnedJvmMember was, OwnedJvmMember now, const MemberSource& origin) {
    Subject subject = site_.SubjectOfNew(now, origin);
    const auto with_note = [&](const Rule& rule, std::string_view what) -> Change& {
      Change& change = site_.Report(rule, std::move(subject), what);
      change.notes = {Concat("Compiled subclasses lack ", SpellJvmMember(*now.member), '.')};
      return change;
    };
    if (origin.form == MemberSource::Form::kSuperAccessor) {
      return with_note(kTraitSuperCallAdded, "is now called through super");
    }
    const bool needs_field = origin.term && (!origin.term->Is(Modifier::kAbstract) ||
                                             origin.form == MemberSource::Form::kTraitSetter);
    if (needs_field && subject.after->kind != Member::Kind::kDef) {
      return with_note(kTraitFieldAdded, "needs a new field in each class that mixes the trait in");
    }
    if (was) return site_.Report(kMemberMadeAbstract.about, std::move(subject), "is now abstract");
    if (subject.before) {
      return with_note(kBytecodeSignatureChanged, "has another signature in bytecode");
    }
    if (!origin.term) return with_note(kNewAbstractMember.about, "is new and abstract");
    return site_.Report(kNewAbstractMember.about, std::move(subject), "is new and abstract");
  }

  LinkSite& site_;
  const ClassSource new_source_;
  const Supertypes had_;
  const Supertypes has_;
};

}  // namespace

void CheckSubclasses(LinkSite& site, std::span<const JvmKey> suspects) {
  const JvmClass* superclass = site.after.jvm.Find(SuperclassOfHeirs(site).name);
  if (superclass == nullptr) return;
  Heir heir(site, *superclass);
  for (const JvmKey key : suspects) {
    if (!key.IsField() && !key.IsConstructor()) heir.Check(key);
  }
  heir.CheckUnknownSupertypes();
}

}  // namespace compat
