#pragma once

#include <memory>
#include <string>
#include <vector>

#include "apimodel/program.h"
#include "classpath/release_input.h"

// From what the user typed to a Program.

namespace compat {

struct ProgramInput {
  std::unique_ptr<Program> program;
  std::vector<std::string> paths;  // Of its artifacts, in their order.
  std::vector<std::string> notices;
  std::vector<std::string> warnings;
};

// The class path is the application and then `classpath`, and nothing more: a jar from some cache
// could stand in for one that the user lacks. Only for coordinates, or with no class path at all,
// do the dependencies in the POM follow.
//
// Refuses an entry that is damaged, a dependency that cannot be had, and a machine with no JDK.
ProgramInput LoadProgram(const InputSpec& application, const LoadOptions& options);

}  // namespace compat
