#pragma once

#include <span>
#include <string>

#include "apimodel/declaration.h"
#include "apimodel/universe.h"
#include "apimodel/visibility.h"
#include "surface/leak.h"
#include "typing/type_system.h"

namespace compat {

// "Cursor is private[lib]", "Frame is inside the private[lib] Wire". Empty for a declaration that
// is public all the way out.
std::string WhatHides(const Universe& universe, const ClassDef& cls);
std::string WhatHides(const Universe& universe, OwnedMember member);

// "Database.cursor returns Cursor, whose member next returns it". Requires a step.
std::string WhatReveals(std::span<const LeakStep> way);

}  // namespace compat
