#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/declaration.h"
#include "classpath/jar_entries.h"
#include "classpath/library/module.h"
#include "classpath/release_input.h"
#include "corpus/corpus.h"

// Libraries that are made of bytes in memory, and what the product does with a library.

namespace compat::fuzz {

using ModulePointer = std::shared_ptr<const classpath::Module>;

std::vector<JarEntry> EntriesOf(const corpus::Jar& jar, std::string_view suffix);

ModulePointer ModuleOfUnit(Unit unit);
ModulePointer ModuleOfEntries(std::vector<JarEntry> entries);

// The module in front of the Scala library and the JDK, which all inputs share.
std::unique_ptr<ReleaseInput> WithDependencies(ModulePointer module);

// Prints and hashes every declaration.
void ListApi(const Universe& library);

// Compares at every level, and writes the findings in every format.
void CompareAndReport(const Universe& before, const Universe& after);

}  // namespace compat::fuzz
