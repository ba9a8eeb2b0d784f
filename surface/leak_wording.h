#pragma once

#include <string>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "surface/reach_map.h"

namespace compat {

// `private[lib]`, `protected`, `package-private`
std::string SpellAccess(const Access& access, Language language);

// "Cursor is private[lib]", "Frame is inside the private[lib] Wire". Empty for a class that is
// public all the way out.
std::string WhatHides(const Universe& universe, const ClassDef& cls);

// "Database.cursor returns it"
std::string WhatReveals(const Leak& leak);

}  // namespace compat
