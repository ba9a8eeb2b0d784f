#include "surface/leak_wording.h"

#include <string_view>
#include <vector>

#include "apimodel/printer/printer.h"
#include "support/text.h"

namespace compat {
namespace {

using Place = LeakStep::Place;
using Route = LeakStep::Route;

// Without the package, which the finding shows anyway.
std::string ShortSymbol(Place place) {
  const FullName cls = place.cls->name;
  const std::string symbol = place.member != nullptr ? SymbolOf(cls, *place.member) : SymbolOf(cls);
  const std::string package = Concat(cls.Package(), '.');
  return symbol.starts_with(package) ? symbol.substr(package.size()) : symbol;
}

// What the start of a step does with `what`.
std::string Deed(const LeakStep& step, std::string_view what) {
  const bool is_export = step.from.member != nullptr && step.from.member->Is(Modifier::kExported);
  switch (step.route) {
    case Route::kResult:
      if (is_export && step.to.member != nullptr) return Concat("exports ", what);
      return Concat(step.to.member != nullptr ? "has a type that names " : "returns ", what);
    case Route::kParameter: return Concat("mentions ", what, " in a parameter");
    case Route::kAlias: return Concat(is_export ? "exports " : "names ", what);
    case Route::kBound: return Concat("has ", what, " as a bound");
    case Route::kHeader: return Concat("mentions ", what, " in its header");
    case Route::kParent: return Concat("extends ", what);
    case Route::kEnclosing: return Concat("has ", what, " as a member");
    case Route::kCompanion: return Concat("has ", what, " in its implicit scope");
    case Route::kMirror: return Concat("has a Mirror that lists ", what);
    case Route::kInlineBody: return Concat("is inline and uses ", what);
    case Route::kMacroCall: return Concat("runs ", what, " as a macro");
    case Route::kMacroCode: return Concat("generates code that uses ", what);
    case Route::kSummon: return Concat("summons ", what);
    case Route::kTransparent: return Concat("is transparent and returns ", what);
    case Route::kPublicInBinary: break;
  }
  const bool is_itself = step.to == step.from || step.to == Place{step.from.cls};
  return is_itself ? "is @publicInBinary" : Concat("is @publicInBinary and needs ", what);
}

std::string FirstClause(const LeakStep& step, std::string_view what) {
  const std::string who = ShortSymbol(step.from);
  if (step.route == Route::kInlineBody) return Concat("the inline body of ", who, " uses ", what);
  const bool is_alias = step.route == Route::kAlias && !step.from.member->Is(Modifier::kExported);
  return Concat(is_alias ? "the alias " : "", who, ' ', Deed(step, what));
}

std::string NextClause(Place reached, const LeakStep& step, std::string_view what) {
  if (step.from == reached) return Concat(", which ", Deed(step, what));
  if (reached.member != nullptr || step.from.cls != reached.cls) {
    return Concat(", and ", FirstClause(step, what));
  }
  if (step.from.member->IsConstructor()) return Concat(", whose constructor ", Deed(step, what));
  return Concat(", whose member ", step.from.member->name, ' ', Deed(step, what));
}

// The compiler's accessors are nobody's idea of a step, and nor is each call within a macro.
std::vector<LeakStep> AsWritten(std::span<const LeakStep> way) {
  std::vector<LeakStep> steps;
  for (const LeakStep& step : way) {
    const bool continues = !steps.empty() && step.from == steps.back().to &&
                           step.from.member != nullptr &&
                           (step.from.member->Is(Modifier::kInlineAccessor) ||
                            (step.route == Route::kMacroCall && steps.back().route == step.route));
    if (continues) {
      steps.back().to = step.to;
    } else {
      steps.push_back(step);
    }
  }
  return steps;
}

}  // namespace

std::string WhatHides(const Universe& universe, const ClassDef& cls) {
  const Name simple = cls.name.name();
  for (FullName level = cls.name; !level.IsPackage(); level = level.owner()) {
    const ClassDef* around = universe.FindLibraryClass(level);
    if (around == nullptr || around->access.kind == Access::Kind::kPublic) continue;
    const std::string access = SpellAccess(around->access, around->language);
    if (level == cls.name) return Concat(simple, " is ", access);
    return Concat(simple, " is inside the ", access, ' ', level.name());
  }
  if (universe.Exports(cls.name.Package())) return "";
  return Concat(simple, " is in a package that its module does not export");
}

std::string WhatHides(const Universe& universe, OwnedMember member) {
  if (member->access.kind == Access::Kind::kPublic) return WhatHides(universe, *member.owner);
  return Concat(member->name, " is ", SpellAccess(member->access, member.owner->language));
}

std::string WhatReveals(std::span<const LeakStep> way) {
  const std::vector<LeakStep> steps = AsWritten(way);
  std::string text;
  for (size_t i = 0; i < steps.size(); ++i) {
    const std::string what = i + 1 == steps.size() ? "it" : ShortSymbol(steps[i].to);
    text += i == 0 ? FirstClause(steps[i], what) : NextClause(steps[i - 1].to, steps[i], what);
  }
  return text;
}

}  // namespace compat
