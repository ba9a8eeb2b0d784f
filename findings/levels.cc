#include "findings/levels.h"

#include <string_view>
#include <vector>

#include "apimodel/inline_accessors.h"
#include "apimodel/type_builders.h"
#include "apimodel/visibility.h"

namespace compat {
namespace {

// A typed tree finds a method by its erased signature, which can change though the method reads
// the same: through a value class, or the parents of a union's members.
bool ChangesSignedName(const Change& change, const Sides& sides) {
  const Subject& subject = change.subject;
  if (!change.levels.Has(Level::kBinary) || !subject.before || !subject.after) return false;
  const ClassDef& owner = *subject.before.owner;
  if (owner.language != Language::kScala3 || subject.before->IsType() || subject.after->IsType() ||
      !sides.before.reach.UsesOf(owner, subject.before, sides.before.types).Has(MemberUse::kCall)) {
    return false;
  }
  const ErasedSignature was = sides.before.types.SignatureOf(subject.before);
  return was.is_signed && was != sides.after.types.SignatureOf(subject.after);
}

}  // namespace

LevelSum::LevelSum(const Universe& before) {
  for (const ClassDef* cls : before.LibraryClasses()) {
    for (const Member& member : cls->members) {
      if (!member.Is(Modifier::kTransparent) || !member.inline_body || !IsVisible(member)) continue;
      for (const InlineUse& use : member.inline_body->uses) {
        used_transparently_.emplace(SpelledClass(use.owner), NameBehindInlineAccessor(use.member));
      }
    }
  }
}

bool LevelSum::IsInClientTrees(const Change& change) const {
  const OwnedMember used = change.subject.before;
  return change.levels.Has(Level::kBinary) && used && !IsVisible(*used.member) &&
         used_transparently_.contains(
             std::pair(used.owner->name, NameBehindInlineAccessor(used->name)));
}

Levels LevelSum::Of(const Cause& cause, const Sides& sides) const {
  Levels levels;
  for (const std::vector<Change>* changes : {&cause.own, &cause.consequences}) {
    for (const Change& change : *changes) {
      if (change.rule->severity != cause.own.front().rule->severity) continue;
      levels |= change.levels;
      if (!levels.Has(Level::kTasty) &&
          (IsInClientTrees(change) || ChangesSignedName(change, sides))) {
        levels.Add(Level::kTasty);
      }
    }
  }
  return levels;
}

}  // namespace compat
