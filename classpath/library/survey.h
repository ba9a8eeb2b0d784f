#pragma once

#include "classpath/library/parsed_archive.h"
#include "classpath/release_input.h"

namespace compat::classpath {

// Drops the classes that lie outside their package's directory, since no JVM would find them.
// Says what the rest are written in, what about them cannot be checked, or why there are none.
InputFacts SurveyAndPrune(ParsedArchive& parsed);

}  // namespace compat::classpath
