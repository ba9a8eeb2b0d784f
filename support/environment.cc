#include "support/environment.h"

#include <unistd.h>

#include <cstdlib>

#include "support/files.h"
#include "support/text_pieces.h"

namespace compat {

std::string EnvironmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

std::optional<std::filesystem::path> FindProgram(std::string_view name) {
  const std::string search_path = EnvironmentVariable("PATH");
  for (const std::string_view directory : Split(search_path, ':')) {
    // An empty entry would mean the working directory, which may be an untrusted checkout.
    if (directory.empty()) continue;
    std::filesystem::path program = std::filesystem::path(directory) / name;
    if (IsFile(program) && access(program.c_str(), X_OK) == 0) return program;
  }
  return std::nullopt;
}

}  // namespace compat
