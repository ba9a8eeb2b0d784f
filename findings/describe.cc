#include "findings/describe.h"

#include <algorithm>
#include <array>
#include <string>
#include <vector>

#include "absl/container/flat_hash_set.h"
#include "apimodel/printer/printer.h"
#include "apimodel/visibility.h"
#include "diff/declarations/successor.h"
#include "findings/own_names.h"
#include "peers/tasty_mima_aliases.h"
#include "rules/catalog.h"
#include "support/sorted_set.h"
#include "support/text.h"
#include "typing/client/opened_signature.h"

namespace compat {
namespace {

constexpr size_t kMaxConsequencesNamed = 5;

std::string OverloadKey(const Universe& universe, OwnedMember term) {
  if (!term->type.Is<Method>()) return {};
  std::vector<std::string> types;
  for (const Param& param : OpenedSignature(term->type).params) {
    if (!IsTypeParam(param)) types.push_back(Print(universe, term.owner->name, param.type));
  }
  return Concat('(', Join(types, ", "), ')');
}

void DescribeClass(FullName name, const Sides& sides, Finding& finding) {
  finding.symbol = SymbolOf(name);
  const PrintStyle style{
      .annotations = finding.IsHazard() || finding.rule == &kMadeExperimental.about,
      .constructor = finding.rule == &kLostMirror.about};
  const ClassDef* before = sides.before.universe.FindLibraryClass(name);
  if (before == nullptr) return;
  finding.old_declaration = Print(sides.before.universe, *before, style);
  finding.location = sides.before.universe.Locate(*before, *before);
  const Successor after = FindSuccessor(*before, sides.after.types);
  if (after.through) {
    finding.new_declaration =
        Print(sides.after.universe, *after.through.owner, *after.through.member);
  } else if (after.cls != nullptr) {
    finding.new_declaration = Print(sides.after.universe, *after.cls, style);
  }
  finding.notes.push_back(sides.before.reach.HowItLeaks(*before));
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
  const auto print = [&](const Release& side, OwnedMember member, OwnedMember other) {
    const PrintStyle style{.contrast = other ? other->type : Type(),
                           .annotations = finding.IsHazard()};
    const ClassDef* site = side.universe.FindLibraryClass(subject.site);
    if (site == nullptr || site == member.owner ||
        !side.types.DerivesFrom(*site, member.owner->name)) {
      return Print(side.universe, *member.owner, *member.member, style);
    }
    Member as_inherited = *member.member;
    as_inherited.type = side.types.TypeIn(*site, member);
    return Print(side.universe, *site, as_inherited, style);
  };
  const OwnedMember member = subject.before ? subject.before : subject.after;
  finding.symbol = SymbolOf(subject.site, *member.member);
  finding.signature = OverloadKey((subject.before ? sides.before : sides.after).universe, member);
  if (subject.before) {
    finding.old_declaration = print(sides.before, subject.before, subject.after);
    finding.notes.push_back(sides.before.reach.HowItLeaks(subject.before));
  }
  if (subject.after) {
    finding.new_declaration = print(sides.after, subject.after, subject.before);
  }
  if (member.owner->name != subject.site &&
      !(subject.after && subject.after.owner->name == subject.site)) {
    finding.notes.push_back(Concat("It is inherited from ", SymbolOf(member.owner->name), '.'));
  }
  if (subject.before && !IsVisible(*member.member)) {
    finding.aliases = TastyMimaAccessorAliases(member, sides.after.universe);
  }
  LocateMember(subject, sides, finding);
}

// Of what the compiler generates, the methods that a maintainer thinks of as API.
bool IsCalledByHand(Name generated) {
  constexpr std::array<std::string_view, 5> kNames = {"apply", "copy", "unapply", "valueOf",
                                                      "values"};
  return std::ranges::count(kNames, generated.text()) != 0;
}

std::string NameConsequences(const Cause& cause) {
  const bool is_removal = cause.own.front().rule == &kMissingClass.about;
  std::vector<std::string> names;
  absl::flat_hash_set<std::string> seen;
  for (const Change& change : cause.consequences) {
    const OwnedMember member = change.subject.before;
    if (!member || (member->Is(Modifier::kSynthetic) && !IsCalledByHand(member->name)) ||
        (is_removal && change.levels == Levels{Level::kBinary})) {
      continue;
    }
    std::string name = Concat(change.subject.site.name(), '.',
                              member->IsConstructor() ? "this" : member->name.text());
    if (seen.insert(name).second) names.push_back(std::move(name));
  }
  if (names.empty()) return {};
  const size_t unnamed = names.size() - std::min(names.size(), kMaxConsequencesNamed);
  names.resize(names.size() - unnamed);
  return Concat("This also breaks ", Join(names, ", "),
                unnamed > 0 ? Concat(" and ", unnamed, " more") : "", '.');
}

void AddNotes(const Cause& cause, Finding& finding) {
  const Change& first = cause.own.front();
  for (const Change& change : cause.own) {
    if (change.rule != first.rule && change.levels != Levels{Level::kBinary}) {
      finding.notes.push_back(Concat("Also: ", change.message, '.'));
    }
    finding.notes.insert(finding.notes.end(), change.notes.begin(), change.notes.end());
  }
  finding.notes.push_back(NameConsequences(cause));
  absl::flat_hash_set<std::string> seen = {""};
  std::erase_if(finding.notes, [&](const std::string& note) { return !seen.insert(note).second; });
}

// A doubt matters only if some level rests on it alone.
void AddAliasesAndDoubts(const Cause& cause, Finding& finding) {
  Levels certain;
  for (const std::vector<Change>* changes : {&cause.own, &cause.consequences}) {
    for (const Change& change : *changes) {
      finding.aliases.insert(finding.aliases.end(), change.aliases.begin(), change.aliases.end());
      if (change.doubts.empty()) certain |= change.levels;
      AddDoubts(finding.doubts, change.doubts);
    }
  }
  if ((finding.levels - certain).empty()) finding.doubts = {};
  SortAndDropRepeats(finding.aliases);
}

// A message that gave only its name would seem to be about the class.
bool IsCompanion(FullName name, const Universe& universe) {
  return name.IsObject() && universe.FindLibraryClass(name.Companion()) != nullptr;
}

}  // namespace

Finding Describe(const Cause& cause, Levels levels, const Sides& sides) {
  const Change& first = cause.own.front();
  const Subject& subject = first.subject;
  Finding finding{
      .rule = first.rule,
      .levels = levels,
      .owner = SymbolOf(subject.site),
      .package = subject.site.Package().Dotted(),
      .message = first.message,
  };
  if (subject.IsClass()) {
    DescribeClass(subject.site, sides, finding);
    if (IsCompanion(subject.site, sides.before.universe)) {
      finding.message.insert(0, "the companion of ");
    }
  } else if (subject.IsDeclaredMember()) {
    DescribeMember(subject, sides, finding);
  } else {
    finding.symbol = Concat(finding.owner, '.', subject.jvm_name);
    finding.signature = subject.jvm_descriptor;
  }
  AddNotes(cause, finding);
  AddAliasesAndDoubts(cause, finding);
  return finding;
}

Addition DescribeAddition(const Subject& added, const Universe& after) {
  if (added.IsClass()) {
    return {SymbolOf(added.site), Print(after, *after.FindLibraryClass(added.site))};
  }
  const auto [owner, member] = added.after;
  return {SymbolOf(added.site, *member), Print(after, *owner, *member)};
}

}  // namespace compat
