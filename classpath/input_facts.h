#pragma once

#include <span>

#include "classpath/input_modules.h"
#include "classpath/library/module_facts.h"
#include "classpath/library/provenance.h"
#include "classpath/release_input.h"

// What the modules of one input come to together.

namespace compat::classpath {

// The Scala version is the newest of theirs.
ModuleFacts CombinedFacts(std::span<const InputModule> modules);

// Several modules are no one artifact, and have a version only if they agree on it.
Provenance CombinedProvenance(std::span<const InputModule> modules);

InputFacts FactsOf(std::span<const InputModule> modules);

}  // namespace compat::classpath
