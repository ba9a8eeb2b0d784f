#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repository/coordinates.h"

namespace compat::repository {

// A directory of releases in one of the layouts that the build tools use.
struct LocalRepository {
  enum class Layout : uint8_t { kMaven, kIvy, kIvyCache };

  std::filesystem::path root;
  Layout layout = Layout::kMaven;
  bool is_coursiers = false;  // It escapes the `+` in a name.

  // The parts of the coordinates must be plain words.
  std::filesystem::path ModuleDirectory(const Coordinates& module) const;
  std::optional<std::string> FindJar(const Coordinates& release, std::string_view classifier) const;
  std::optional<std::string> FindPom(const Coordinates& release) const;  // Or an ivy.xml.
  // Names that may be versions; ask for the jar to know.
  std::vector<std::string> VersionCandidates(const Coordinates& module) const;

  friend bool operator==(const LocalRepository&, const LocalRepository&) = default;
};

}  // namespace compat::repository
