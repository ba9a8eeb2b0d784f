#include "surface/leak_wording.h"

#include "apimodel/printer/printer.h"
#include "support/text.h"

namespace compat {
namespace {

// Without the package, which the finding shows anyway.
std::string ShortSymbol(const Leak& leak) {
  const FullName cls = leak.cls->name;
  const std::string symbol = leak.member != nullptr ? SymbolOf(cls, *leak.member) : SymbolOf(cls);
  const std::string package = Concat(cls.Package(), '.');
  return symbol.starts_with(package) ? symbol.substr(package.size()) : symbol;
}

}  // namespace

std::string SpellAccess(const Access& access, Language language) {
  if (access.kind == Access::Kind::kPublic) return "public";
  const bool is_private = access.kind == Access::Kind::kPrivate;
  if (access.is_qualified && language == Language::kJava) {
    return is_private ? "package-private" : "protected";
  }
  std::string spelled = is_private ? "private" : "protected";
  if (access.is_qualified && !access.qualifier.IsRoot()) {
    Append(spelled, '[', access.qualifier.name(), ']');
  }
  return spelled;
}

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

std::string WhatReveals(const Leak& leak) {
  using Route = Leak::Route;
  if (leak.route == Route::kNone) return "";
  const std::string who = ShortSymbol(leak);
  switch (leak.route) {
    case Route::kResult: return Concat(who, " returns it");
    case Route::kParameter: return Concat(who, " mentions it in a parameter");
    case Route::kAlias: return Concat("the alias ", who, " names it");
    case Route::kBound: return Concat("it is a bound of ", who);
    case Route::kHeader: return Concat("the header of ", who, " mentions it");
    case Route::kParent: return Concat(who, " extends it");
    case Route::kEnclosing: return Concat("clients reach it as a member of ", who);
    case Route::kCompanion: return Concat("it is in the implicit scope of ", who);
    case Route::kInlineBody: return Concat("the inline body of ", who, " uses it");
    case Route::kMacroCode: return Concat("code that a macro generates may call ", who);
    case Route::kPublicInBinary: return Concat(who, " is @publicInBinary");
    case Route::kNone: break;
  }
  return "";
}

}  // namespace compat
