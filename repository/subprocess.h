#pragma once

#include <chrono>
#include <span>
#include <string>

namespace compat::repository {

struct ProgramResult {
  std::string failure;  // "exited with status 1"; empty if it succeeded.
  std::string output;   // Standard output and standard error.
  bool timed_out = false;
};

// Runs the program at the absolute path `arguments[0]`, with no shell and no input. It runs in the
// root directory, so that no build in the working directory has a say in what it does. It has our
// environment, changed by the `NAME=value` of `settings`.
ProgramResult RunProgram(std::span<const std::string> arguments,
                         std::span<const std::string> settings, std::chrono::seconds time_limit);

}  // namespace compat::repository
