#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "repository/coordinates.h"

namespace compat::repository {

struct Exclusion {
  std::string group;  // Either may be `*`.
  std::string artifact;
};

// A dependency as a POM states it.
struct Requirement {
  Coordinates coordinates;  // The version may be a range, or left to dependencyManagement.
  std::string classifier;
  std::string type;
  std::string scope;
  bool is_optional = false;
  std::vector<Exclusion> exclusions;

  // What dependencyManagement, inheritance and profiles match it by.
  std::string Key() const;
};

// What a POM says of dependencies, as written: `${...}` is not expanded, nothing is inherited.
struct Pom {
  Coordinates coordinates;
  std::optional<Coordinates> parent;
  std::map<std::string, std::string, std::less<>> properties;  // `project.version` and such too.
  std::vector<Requirement> dependencies;
  std::vector<Requirement> managed;
  std::optional<Coordinates> relocation;  // The parts that stay the same are empty.
  bool is_ivy = false;
};

inline constexpr std::string_view kVersionSchemeProperty = "info.versionScheme";

// Reads an ivy.xml too, as the POM that says the same. Profiles go by `java_release`, for which 0
// stands for a recent one.
Pom ReadPom(std::string_view xml, unsigned java_release = 0);

// The <localRepository> of Maven's settings.xml; empty if it has none or cannot be read.
std::string ReadLocalRepositorySetting(std::string_view xml);

// The <release> of a maven-metadata.xml; likewise.
std::string ReadLatestRelease(std::string_view xml);

}  // namespace compat::repository
