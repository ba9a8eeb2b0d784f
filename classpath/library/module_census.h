#pragma once

#include <string>
#include <string_view>

#include "classpath/library/module_facts.h"
#include "classpath/library/parsed_archive.h"

namespace compat::classpath {

// Drops the classes that are not in the file of their name, since no JVM would find them.
// Says what the rest are written in, what about them cannot be checked, or why there are none.
ModuleFacts PruneAndTakeCensus(ParsedArchive& parsed);

// As in ModuleFacts. Only TASTy names its compiler.
std::string ScalaVersionOf(const Unit& unit, std::string_view compiler = {});

// `3.3.7` of `Scala 3.3.7`; empty if that names no version.
std::string ReleasedScalaVersion(std::string_view compiler);

}  // namespace compat::classpath
