#pragma once

#include <chrono>
#include <span>
#include <string>

namespace compat::classpath {

struct ProgramResult {
  std::string failure;  // "exited with status 1"; empty if it succeeded.
  std::string output;   // Standard output and standard error.
};

// Runs the program at the absolute path `arguments[0]`, with no shell and no input. It runs in the
// root directory, so that no build in the working directory has a say in what it does.
ProgramResult RunProgram(std::span<const std::string> arguments, std::chrono::seconds time_limit);

}  // namespace compat::classpath
