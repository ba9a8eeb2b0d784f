#include "findings/describe.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "findings/declaration_lines.h"
#include "findings/replacement.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

void DescribeClass(FullName name, const Sides& sides, Finding& finding) {
  finding.symbol = SymbolOf(name);
  const ClassDef* before = sides.before.universe.FindLibraryClass(name);
  if (before == nullptr) return;
  finding.overload = NameOverload(*before, sides.before.types);
  finding.location = sides.before.universe.Locate(*before, *before);
  finding.context.push_back(sides.before.reach.HowItLeaks(*before));
}

void LocateMember(const Subject& subject, const Sides& sides, Finding& finding) {
  const auto locate = [&](Side side, const Universe& universe, OwnedMember member) {
    if (!member || universe.FindLibraryClass(member.owner->name) != member.owner) {
      return false;
    }
    finding.side = side;
    finding.location = universe.Locate(*member.owner, *member.member);
    return true;
  };
  const bool is_redeclared = subject.before && subject.after &&
                             subject.before.owner->name != subject.site &&
                             subject.after.owner->name == subject.site;
  if (!is_redeclared && locate(Side::kOld, sides.before.universe, subject.before)) return;
  if (locate(Side::kNew, sides.after.universe, subject.after)) return;
  if (const ClassDef* site = sides.before.universe.FindLibraryClass(subject.site)) {
    finding.location = sides.before.universe.Locate(*site, *site);
  }
}

void DescribeMember(const Subject& subject, const Sides& sides, Finding& finding) {
  const OwnedMember member = subject.member();
  finding.symbol = SymbolOf(subject.site, *member.member);
  finding.signature =
      ParameterTypes((subject.before ? sides.before : sides.after).universe, member);
  finding.overload = subject.before
                         ? NameOverload(subject.site, subject.before, sides.before.types)
                         : NameAddedOverload(subject.site, subject.after, sides.after.types);
  if (subject.before) finding.context.push_back(sides.before.reach.HowItLeaks(subject.before));
  if (member.owner->name != subject.site &&
      !(subject.after && subject.after.owner->name == subject.site)) {
    finding.context.push_back(Concat("It is inherited from ", SymbolOf(member.owner->name), '.'));
  }
  if (subject.before && subject.after && member.owner->name == subject.site &&
      subject.after.owner->name != subject.site) {
    finding.context.push_back(
        Concat("It is now inherited from ", SymbolOf(subject.after.owner->name), '.'));
  }
  LocateMember(subject, sides, finding);
}

std::string NameOfUndeclared(const JvmMember& member) {
  return KeyOf(member).IsConstructor() ? "this" : DecodeName(member.name);
}

std::string NameInMessage(const Subject& subject, const Universe& before) {
  if (subject.IsDeclaredMember()) {
    return subject.member()->IsConstructor() ? "the constructor" : Concat(subject.member()->name);
  }
  if (!subject.IsClass()) return NameOfUndeclared(*subject.undeclared);
  // A message that gave only a companion's name would seem to be about the class.
  const bool is_companion =
      subject.site.IsObject() && before.FindLibraryClass(subject.site.Companion()) != nullptr;
  return Concat(is_companion ? "the companion of " : "", subject.site.name());
}

bool IsOwnBreakOn(const FoldedBreak& each, const Subject& subject) {
  return !each.is_consequence && each.subject.before == subject.before;
}

// The stub that stays for compiled clients is not what a reader wants to see, so it becomes a note.
void TellOfReplacement(const Subject& subject, Cause& cause, Finding& finding) {
  finding.outline.has_replacement = true;
  finding.outline.is_now_hidden = false;
  finding.outline.swaps.clear();
  std::vector<const Rule*> told;
  std::vector<std::string> fates;
  for (FoldedBreak& each : cause) {
    if (!IsOwnBreakOn(each, subject)) continue;
    std::string fate = std::exchange(each.what, "was replaced by another overload");
    if (each.IsInBytecode() || std::ranges::count(told, each.rule) != 0) continue;
    told.push_back(each.rule);
    fates.push_back(std::move(fate));
  }
  if (subject.after && !fates.empty()) {
    finding.context.push_back(Concat("The old one stays, but ", Join(fates, ", and "), '.'));
  }
}

// These are about a member that the compiler adds, or about how it compiles the one that is
// written.
bool IsBelowSource(const Rule* rule) {
  return rule == &kBytecodeSignatureChanged || rule == &kSpecializationRemoved ||
         rule == &kTraitSuperCallAdded || rule == &kValueClassMethodMoved;
}

// A JVM descriptor is of use only where the two lines do not explain why linking fails.
void DropNeedlessDescriptors(const Subject& subject, const ChangedLines& lines, Cause& cause) {
  if (!subject.IsDeclaredMember() || lines.before == lines.after) return;
  for (FoldedBreak& each : cause) {
    const OwnedJvmMember linked = each.link.before ? each.link.before : each.link.after;
    const bool is_explained = !IsBelowSource(each.rule) ||
                              (lines.differ_in_types && each.rule == &kBytecodeSignatureChanged);
    if (linked && is_explained && Contains(each.note, linked->descriptor)) each.note.clear();
  }
}

void ShowTheChange(Subject subject, const Sides& sides, Cause& cause, Finding& finding) {
  const bool is_break = finding.rule->severity == Severity::kBreak;
  if (const OwnedMember replacement = is_break ? FindReplacement(subject, sides) : OwnedMember{}) {
    TellOfReplacement(subject, cause, finding);
    subject.after = replacement;
  }
  ChangedLines lines = LinesOf(subject, *finding.rule, sides);
  DropNeedlessDescriptors(subject, lines, cause);
  for (FoldedBreak& each : cause) {
    if (lines.after && Contains(each.note, *lines.after)) each.note.clear();
  }
  finding.old_declaration = std::move(lines.before);
  finding.new_declaration = std::move(lines.after);
}

}  // namespace

Finding Describe(Cause cause, const Sides& sides) {
  const Break& first = cause.front();
  const Subject& subject = first.subject;
  Finding finding{
      .rule = first.rule,
      .owner = SymbolOf(subject.site),
      .package = subject.site.Package().Dotted(),
      .outline = OutlineOf(subject, sides),
      .name = NameInMessage(subject, sides.before.universe),
  };
  if (subject.IsClass()) {
    DescribeClass(subject.site, sides, finding);
  } else if (subject.IsDeclaredMember()) {
    DescribeMember(subject, sides, finding);
  } else {
    finding.symbol = Concat(finding.owner, '.', finding.name);
    finding.signature = subject.undeclared->descriptor;
  }
  ShowTheChange(subject, sides, cause, finding);
  finding.message = Concat(finding.name, ' ', first.what);
  finding.breaks = std::move(cause);
  return finding;
}

Addition DescribeAddition(const Subject& added, const Universe& after) {
  const ClassDef& cls = added.IsClass() ? *after.FindLibraryClass(added.site) : *added.after.owner;
  const Member* member = added.after.member;
  // An implicit class comes with a conversion of the same name.
  const ClassDef* namesake =
      member != nullptr ? after.FindLibraryClass(cls.name.Class(member->name)) : nullptr;
  const bool is_generated = namesake != nullptr && namesake->Is(Modifier::kImplicit);
  const PrintStyle style{.constructor = true, .as_java = cls.language == Language::kJava};
  return {.symbol = member != nullptr ? SymbolOf(added.site, *member) : SymbolOf(added.site),
          .declaration =
              member != nullptr ? Print(after, cls, *member, style) : Print(after, cls, style),
          .package = added.site.Package().Dotted(),
          .is_public = CanBeNamed(added.site, after) && !is_generated};
}

}  // namespace compat
