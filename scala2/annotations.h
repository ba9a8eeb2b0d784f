#pragma once

#include <vector>

#include "apimodel/declaration.h"
#include "scala2/symbols.h"
#include "scala2/type_reader.h"

namespace compat::scala2 {

std::vector<Annotation> ReadAnnotations(TypeReader& types, const Symbol& symbol);

// The old name that @deprecatedName gives a parameter, if any.
Name ReadDeprecatedName(TypeReader& types, const Symbol& param);

}  // namespace compat::scala2
