#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace compat {

// Empty if it is not set.
std::string EnvironmentVariable(const char* name);

// Searches the PATH.
std::optional<std::filesystem::path> FindProgram(std::string_view name);

}  // namespace compat
