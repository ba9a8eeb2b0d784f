#include <string_view>

#include "apimodel/jvm_names.h"
#include "peers/mima_aliases.h"
#include "peers/mima_names.h"
#include "rules/bytecode/checks/checks.h"
#include "rules/bytecode/checks/loss_diagnosis.h"
#include "rules/bytecode/linkage_rules.h"
#include "rules/catalog.h"

namespace compat {
namespace {

// One reference through the site, and what it resolves to in each release.
class Reference {
 public:
  Reference(LinkSite& site, OwnedJvmMember was, OwnedJvmMember now)
      : site_(site), was_(was), now_(now), origin_(site.before.members.Of(site.source, was)) {}

  void Judge() {
    if (!site_.ClientsReferTo(was_, origin_)) return;
    if (origin_.form == MemberSource::Form::kStaticForwarder) return JudgeStaticForwarder();
    if (now_ && now_.Is(JvmFlag::kPrivate) && IsCalledThroughExtension()) return;
    if (!now_ || now_.Is(JvmFlag::kPrivate)) return ReportLoss();
    const bool is_field = was_.key().IsField();
    if (was_.Is(JvmFlag::kStatic) != now_.Is(JvmFlag::kStatic)) {
      const bool is_static = now_.Is(JvmFlag::kStatic);
      Report(kStaticChanged, is_static ? "is now static" : "is no longer static",
             is_static ? "VirtualStaticMember" : "StaticVirtualMember");
    } else if (Openness(now_->flags) < Openness(was_->flags)) {
      Report(kMemberAccessNarrowed.about,
             now_.Is(JvmFlag::kProtected) ? "is now protected" : "is now package-private",
             is_field ? "InaccessibleField" : "InaccessibleMethod");
    } else {
      site_.Report(kMemberKindChanged.about, site_.SubjectOfOld(was_, origin_), "is now final");
    }
  }

 private:
  // The `$extension` form is a reference of its own, and Scala 2 keeps it public.
  bool IsCalledThroughExtension() const {
    return origin_.form == MemberSource::Form::kPlain && origin_.term->kind == Member::Kind::kDef &&
           !origin_.term->Is(Modifier::kParamAccessor) &&
           site_.before.release.types.IsValueClass(*origin_.term.owner);
  }

  void Report(const Rule& rule, std::string_view what, std::string_view mima_kind) {
    Change& change = site_.Report(rule, site_.SubjectOfOld(was_, origin_), what);
    change.aliases = {MimaAlias(mima_kind, *now_.owner, was_->name)};
  }

  // Where the object's own method is gone too, that is the finding, and has the same aliases.
  void JudgeStaticForwarder() {
    const JvmClass* object = site_.after.jvm.Find(BinaryName(*origin_.site));
    const OwnedJvmMember target =
        object != nullptr ? site_.after.jvm.Resolve(*object, was_.key()) : OwnedJvmMember{};
    if (!target || target.Is(JvmFlag::kPrivate)) return;
    Change& change = site_.Report(kStaticForwarderLost, site_.SubjectOfOld(was_, origin_),
                                  "lost the static forwarder that Java callers use");
    change.aliases = MimaAliasesOfLostMember(site_, was_);
    if (now_) change.aliases.push_back(MimaAlias("StaticVirtualMember", *now_.owner, was_->name));
  }

  void ReportLoss() {
    const JvmClass* declarer =
        origin_.term ? site_.before.jvm.Find(BinaryName(*origin_.term.owner)) : was_.owner;
    Change* change = declarer != nullptr ? ReportIfLostSupertype(site_, *declarer) : nullptr;
    if (change == nullptr) change = &ReportLostMember();
    change->aliases = MimaAliasesOfLostMember(site_, was_);
  }

  Change& ReportLostMember() {
    const Subject subject = site_.SubjectOfOld(was_, origin_);
    const LossDiagnosis loss = DiagnoseLoss(site_, was_, origin_, subject);
    Change& change = site_.Report(*loss.rule, subject, loss.what);
    if (!loss.note.empty()) change.notes = {loss.note};
    if (site_.new_file != nullptr && !was_.key().IsConstructor() && !now_) {
      change.doubts = DoubtsAbout(site_.after.jvm.SupertypesOf(*site_.new_file));
    }
    return change;
  }

  LinkSite& site_;
  const OwnedJvmMember was_;
  const OwnedJvmMember now_;
  const MemberSource origin_;
};

bool StaysAccessible(OwnedJvmMember was, OwnedJvmMember now) {
  // Only subclasses ever called the constructor of an abstract class.
  const bool is_for_subclasses =
      was.key().IsConstructor() && was.owner->flags.Has(JvmFlag::kAbstract);
  return Openness(now->flags) >= Openness(was->flags) ||
         (is_for_subclasses && now.Is(JvmFlag::kProtected));
}

bool StillLinks(OwnedJvmMember was, OwnedJvmMember now) {
  if (!now || !StaysAccessible(was, now)) return false;
  const bool was_assignable =
      was.key().IsField() && !was.Is(JvmFlag::kFinal) && !was.owner->is_scala;
  return was.Is(JvmFlag::kStatic) == now.Is(JvmFlag::kStatic) &&
         !(was_assignable && now.Is(JvmFlag::kFinal));
}

}  // namespace

void CheckReferences(LinkSite& site, std::span<const JvmKey> suspects) {
  for (const JvmKey key : suspects) {
    const OwnedJvmMember was = site.before.jvm.Resolve(site.old_file, key);
    if (!was) continue;
    const OwnedJvmMember now =
        site.new_file != nullptr ? site.after.jvm.Resolve(*site.new_file, key) : OwnedJvmMember{};
    if (!StillLinks(was, now)) Reference(site, was, now).Judge();
  }
}

}  // namespace compat
