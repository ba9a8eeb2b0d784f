#include "diff/bytecode/broken_reference.h"

#include "apimodel/equality.h"
#include "apimodel/jvm_names.h"
#include "apimodel/visibility.h"
#include "diff/bytecode/lost_supertypes.h"

namespace compat {
namespace {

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

// The `$extension` form is a reference of its own, and Scala 2 keeps it public.
bool IsCalledThroughExtension(const ClassFilePair& site, const MemberOrigin& origin) {
  return origin.form == MemberOrigin::Form::kPlain && origin.term->kind == Member::Kind::kDef &&
         !origin.term->Is(Modifier::kParamAccessor) &&
         site.before.types.IsValueClass(*origin.term.owner);
}

bool DeclarationChanged(const ClassFilePair& site) {
  const ClassDef* was = site.origin.declaration;
  const ClassDef* is = was != nullptr ? site.after.universe.FindLibraryClass(was->name) : nullptr;
  return is != nullptr && !SameApi(*was, *is);
}

}  // namespace

std::optional<BrokenReference> FindBrokenReference(const ClassFilePair& site, JvmKey key) {
  const OwnedJvmMember was = site.before.jvm.Resolve(site.old_file, key);
  if (!was || !IsOpenToOtherPackages(was->flags)) return std::nullopt;
  const OwnedJvmMember now =
      site.new_file != nullptr ? site.after.jvm.Resolve(*site.new_file, key) : OwnedJvmMember{};
  if (StillLinks(was, now)) return std::nullopt;

  auto [origin, doubts] =
      site.sides.Weigh([&] { return site.before.members.Of(site.origin, was); });
  BrokenReference broken{.site = site, .was = was, .now = now, .origin = origin};
  if (origin.form == MemberOrigin::Form::kInternal && !doubts.empty() && DeclarationChanged(site)) {
    // It looks like a detail of the compiler's, but a class that is missing may declare it.
    broken.subject = {.site = site.origin.name, .undeclared = was.member};
    broken.doubts = std::move(doubts);
    return broken;
  }
  if (!site.ClientsReferTo(was, origin)) return std::nullopt;
  if (now && now.Is(JvmFlag::kPrivate) && IsCalledThroughExtension(site, origin))
    return std::nullopt;

  broken.subject = site.SubjectOfOld(was, origin);
  if (broken.IsLost()) {
    const JvmClass* declarer =
        origin.term ? site.before.jvm.Find(BinaryName(*origin.term.owner)) : was.owner;
    if (declarer != nullptr && LostSupertype(site, *declarer)) broken.lost_supertype = declarer;
  }
  if (site.new_file != nullptr && !key.IsConstructor() && !now)
    broken.doubts = DoubtsAbout(site.has());
  return broken;
}

bool BrokenReference::LostPlainMember() const {
  return IsLost() && !subject.IsClass() &&
         !(origin.term && origin.term->Is(Modifier::kInlineAccessor));
}

bool BrokenReference::LostOnlyThisForm() const {
  return LostPlainMember() && subject.after && !IsHiddenFieldOfValueClass() &&
         JvmName(*subject.before.member) == JvmName(*subject.after.member) &&
         site.before.types.DescriptorOf(subject.before) ==
             site.after.types.DescriptorOf(subject.after);
}

bool BrokenReference::IsHiddenFieldOfValueClass() const {
  const OwnedMember member = subject.before;
  return member && member->Is(Modifier::kParamAccessor) &&
         member->access.kind == Access::Kind::kPrivate &&
         site.before.types.IsValueClass(*member.owner);
}

bool BrokenReference::IsAlsoInTasty() const {
  const OwnedMember used = subject.before;
  if (!used || used.owner->language != Language::kScala3) return false;
  if (!IsVisible(*used.member) && site.library.IsUsedTransparently(used)) return true;

  // TASTy finds a method by its erased signature, which can change though the method reads the
  // same: through a value class, or the parents of a union's members.
  if (!subject.after || used->IsType() || subject.after->IsType() ||
      !site.before.reach.UsesOf(*used.owner, used, site.before.types).Has(MemberUse::kCall)) {
    return false;
  }
  const ErasedSignature signature = site.before.types.SignatureOf(used);
  return signature.is_signed && signature != site.after.types.SignatureOf(subject.after);
}

}  // namespace compat
