#include "findings/describe.h"

#include <string>
#include <utility>
#include <vector>

#include "apimodel/jvm_names.h"
#include "apimodel/printer/printer.h"
#include "diff/declarations/successor.h"
#include "rules/catalog.h"
#include "support/text.h"

namespace compat {
namespace {

void DescribeClass(FullName name, const Sides& sides, Finding& finding) {
  finding.symbol = SymbolOf(name);
  const PrintStyle style{.annotations = finding.IsHazard() || finding.rule == &kMadeExperimental,
                         .constructor = finding.rule == &kLostMirror};
  const ClassDef* before = sides.before.universe.FindLibraryClass(name);
  if (before == nullptr) return;
  finding.overload = NameOverload(*before, sides.before.types);
  finding.old_declaration = Print(sides.before.universe, *before, style);
  finding.location = sides.before.universe.Locate(*before, *before);
  const Successor after = FindSuccessor(*before, sides.after.types);
  if (after.through) {
    finding.new_declaration =
        Print(sides.after.universe, *after.through.owner, *after.through.member);
  } else if (after.cls != nullptr) {
    finding.new_declaration = Print(sides.after.universe, *after.cls, style);
  }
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
  const OwnedMember member = subject.member();
  finding.symbol = SymbolOf(subject.site, *member.member);
  finding.signature =
      ParameterTypes((subject.before ? sides.before : sides.after).universe, member);
  finding.overload = subject.before
                         ? NameOverload(subject.site, subject.before, sides.before.types)
                         : NameAddedOverload(subject.site, subject.after, sides.after.types);
  if (subject.before) {
    finding.old_declaration = print(sides.before, subject.before, subject.after);
    finding.context.push_back(sides.before.reach.HowItLeaks(subject.before));
  }
  if (subject.after) {
    finding.new_declaration = print(sides.after, subject.after, subject.before);
  }
  if (member.owner->name != subject.site &&
      !(subject.after && subject.after.owner->name == subject.site)) {
    finding.context.push_back(Concat("It is inherited from ", SymbolOf(member.owner->name), '.'));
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

}  // namespace

Finding Describe(Cause cause, const Sides& sides) {
  const Break& first = cause.front();
  const Subject& subject = first.subject;
  Finding finding{
      .rule = first.rule,
      .owner = SymbolOf(subject.site),
      .package = subject.site.Package().Dotted(),
      .name = NameInMessage(subject, sides.before.universe),
  };
  finding.message = Concat(finding.name, ' ', first.what);
  if (subject.IsClass()) {
    DescribeClass(subject.site, sides, finding);
  } else if (subject.IsDeclaredMember()) {
    DescribeMember(subject, sides, finding);
  } else {
    finding.symbol = Concat(finding.owner, '.', finding.name);
    finding.signature = subject.undeclared->descriptor;
  }
  finding.breaks = std::move(cause);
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
