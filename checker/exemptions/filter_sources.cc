#include "checker/exemptions/filter_sources.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <optional>
#include <string_view>
#include <system_error>
#include <utility>

#include "absl/strings/ascii.h"
#include "checker/exemptions/build_filters.h"
#include "checker/exemptions/exemption_yaml.h"
#include "checker/exemptions/filter_syntax.h"
#include "checker/options/console.h"
#include "checker/text/choices.h"
#include "checker/text/unknown_names.h"
#include "support/files.h"

namespace compat {
namespace {

constexpr Choices<Directions, 5> kFilterSuffixes = {{
    {".backwards.excludes", {Direction::kBackward}},
    {".backward.excludes", {Direction::kBackward}},
    {".forwards.excludes", {Direction::kForward}},
    {".forward.excludes", {Direction::kForward}},
    {".both.excludes", kBothDirections},
}};

struct FilterScope {
  Directions directions = kBothDirections;
  Until until;
};

// What a name such as `1.2.0.backwards.excludes` says.
std::optional<FilterScope> ScopeOf(const std::filesystem::path& place) {
  const std::string name = place.filename().string();
  for (const auto& [suffix, directions] : kFilterSuffixes) {
    if (!name.ends_with(suffix)) continue;
    const auto until = Until::OfMimaVersion(name.substr(0, name.size() - suffix.size()));
    if (!until) Refuse(place.string(), ": the name must start with a version, as in 1.2.0", suffix);
    return FilterScope{directions, *until};
  }
  return std::nullopt;
}

// In order, and without hidden files such as .DS_Store.
std::vector<std::filesystem::path> ListFolder(const std::filesystem::path& folder) {
  std::error_code error;
  std::vector<std::filesystem::path> places;
  for (const auto& entry : std::filesystem::directory_iterator(folder, error)) {
    if (!entry.path().filename().string().starts_with('.')) places.push_back(entry.path());
  }
  if (error) Refuse("cannot read ", folder.string(), ": ", error.message());
  std::ranges::sort(places);
  return places;
}

void ReadInScope(const std::filesystem::path& place, const FilterScope& scope,
                 std::vector<Exemption>& filters) {
  for (const std::filesystem::path& file :
       IsDirectory(place) ? ListFolder(place) : std::vector{place}) {
    for (Exemption& filter : ParseExcludes(UserFile::Read(file.string()))) {
      filter.directions = scope.directions;
      filter.until = scope.until;
      filters.push_back(std::move(filter));
    }
  }
}

std::vector<Exemption> ReadExcludes(std::filesystem::path place) {
  if (!place.has_filename()) place = place.parent_path();
  std::vector<Exemption> filters;
  std::optional<FilterScope> scope = ScopeOf(place);
  if (!scope && !IsDirectory(place)) scope = ScopeOf(place.parent_path()).value_or(FilterScope{});
  if (scope) {
    ReadInScope(place, *scope, filters);
    return filters;
  }
  for (const std::filesystem::path& child : ListFolder(place)) {
    if (const std::optional<FilterScope> child_scope = ScopeOf(child)) {
      ReadInScope(child, *child_scope, filters);
    } else if (child.extension() == ".excludes") {
      PrintWarning(Concat(child.string(), " is not read: name it like 1.2.0.backwards.excludes"));
    }
  }
  return filters;
}

bool IsBuildDefinition(const std::filesystem::path& file) {
  constexpr auto kExtensions = std::to_array<std::string_view>({".sbt", ".scala", ".sc", ".mill"});
  return std::ranges::count(kExtensions, absl::AsciiStrToLower(file.extension().string())) != 0;
}

std::vector<Exemption> ReadBuildDefinition(const std::string& file) {
  BuildFilters found = ParseBuildFilters(UserFile::Read(file));
  for (const auto& [line, warning] : found.warnings)
    PrintWarning(Concat(file, ':', line, ": ", warning));
  return std::move(found.filters);
}

}  // namespace

void ReadMimaFilters(const std::string& path, std::vector<Exemption>& exemptions) {
  if (IsBuildDefinition(path)) {
    Refuse(path,
           " is a build definition; `compat-check import-filters` turns its filters into YAML");
  }
  for (Exemption& filter : ReadExcludes(path)) {
    if (filter.reason.empty()) filter.reason = "A MiMa filter.";
    exemptions.push_back(std::move(filter));
  }
}

std::string ImportFilters(std::span<const std::string> paths, const std::string& reason) {
  std::string entries;
  for (const std::string& path : paths) {
    for (Exemption& filter :
         IsBuildDefinition(path) ? ReadBuildDefinition(path) : ReadExcludes(path)) {
      if (filter.reason.empty()) {
        filter.reason = reason.empty() ? Concat("Imported from ", filter.Origin(), '.') : reason;
      }
      entries += BlockEntry(filter);
    }
  }
  if (entries.empty()) Refuse("there is no filter in ", Join(paths, ", "));
  return Concat(kExemptionsKey, ":\n", entries);
}

}  // namespace compat
