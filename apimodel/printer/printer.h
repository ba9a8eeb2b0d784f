#pragma once

#include <string>

#include "apimodel/declaration.h"
#include "apimodel/type.h"
#include "apimodel/universe.h"

// Writes the model as source spells it, Scala 3 by default, on one line and of bounded length.
// Names are short where that is unambiguous within the line. No dependency is opened for it.

namespace compat {

struct PrintStyle {
  // Names in `contrast` count when deciding what is ambiguous, so that the two lines of a change
  // from one `Seq` to another do not read alike.
  Type contrast;
  bool annotations = false;  // All, with their arguments, and not only those that bind clients.
  bool constructor = false;  // A class is followed by the parameters of its primary constructor.
  bool cases = false;        // A sealed type or an enum is followed by its cases.
  bool body = false;         // A member that is not abstract ends in ` = ...`.
  bool evidence = false;     // Context bounds are shown as the parameters that they stand for.
  bool qualified = false;    // Every name with its package. Exemption files hold such text.
  bool as_java = false;      // Java's syntax, for what was written in it.
};

// `scope` is the class that the type is written in.
std::string Print(const Universe& universe, FullName scope, Type type, PrintStyle style = {});
// `def parse(text: String, strict: Boolean = ...): Tree`
std::string Print(const Universe& universe, const ClassDef& owner, const Member& member,
                  PrintStyle style = {});
// The header, without members: `final class Box[+A] extends Base[A]`
std::string Print(const Universe& universe, const ClassDef& cls, PrintStyle style = {});

// The name as Scala source spells it: no `$`, no package object, `this` for a constructor.
std::string SymbolOf(FullName name);
std::string SymbolOf(FullName owner, const Member& member);

}  // namespace compat
