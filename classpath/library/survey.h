#pragma once

#include <string>
#include <string_view>

#include "classpath/library/parsed_archive.h"
#include "classpath/library/traits.h"

namespace compat::classpath {

// Drops the classes that lie outside their package's directory, since no JVM would find them.
// Says what the rest are written in, what about them cannot be checked, or why there are none.
Traits SurveyAndPrune(ParsedArchive& parsed);

// As in Traits. Only TASTy names its compiler.
std::string ScalaVersionOf(const Unit& unit, std::string_view compiler = {});

}  // namespace compat::classpath
