#pragma once

#include <functional>
#include <optional>
#include <string_view>

#include "apimodel/declaration.h"
#include "apimodel/name.h"

// The layer's front door. Errors give the cause; the caller adds the file's name.

namespace compat::scala2 {

// A pickle spells a package and a top-level object of another file alike. This says which of the
// two a term in `package` is, if it knows; a Java class counts as an object. Where it does not
// know, a name that starts with a lower-case letter is taken for a package.
using KindOfTerm = std::function<std::optional<FullName::Kind>(FullName package, Name term)>;

// `signature` is the text of a class file's ScalaSignature annotation, still packed. The unit has
// no source file: only the class file knows it.
Unit ReadUnit(std::string_view signature, const KindOfTerm& kind_of_term = {});
Unit ReadUnpacked(std::string_view pickle, const KindOfTerm& kind_of_term = {});

}  // namespace compat::scala2
