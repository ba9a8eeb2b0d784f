#pragma once

#include "apimodel/declaration.h"
#include "tasty/tasty_reader.h"
#include "tasty/trees/file.h"
#include "tasty/trees/header.h"

namespace compat::tasty {

// Reads every class of a file but the local ones. Of method bodies, only inline ones are opened.
Unit ReadDeclarations(const Header& header, File& file, const KindOfTerm& kind_of_term);

}  // namespace compat::tasty
