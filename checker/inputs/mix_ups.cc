#include "checker/inputs/mix_ups.h"

#include <algorithm>
#include <optional>

#include "checker/versions/version.h"
#include "support/errors.h"

namespace compat {
namespace {

bool LooksSwapped(const LoadedRelease& before, const LoadedRelease& after) {
  const std::optional<Version> from = Version::Parse(before.version);
  const std::optional<Version> to = Version::Parse(after.version);
  return from && to && *to < *from;
}

// Empty if all looks well.
std::string SuspectedMixUp(const LoadedRelease& before, const LoadedRelease& after) {
  if (before.input->HasSameFilesAs(*after.input)) {
    return Concat("OLD and NEW are the same file, or exact copies: ", before.facts().label);
  }
  const std::string& old_artifact = before.facts().artifact;
  const std::string& new_artifact = after.facts().artifact;
  if (!old_artifact.empty() && !new_artifact.empty() && old_artifact != new_artifact) {
    return Concat("OLD and NEW are different artifacts, ", old_artifact, " and ", new_artifact);
  }
  if (!LooksSwapped(before, after)) return "";
  return Concat("OLD and NEW look swapped: ", before.facts().label, " is version ", before.version,
                ", which comes after ", after.version);
}

}  // namespace

std::vector<std::string> SuspectedMixUps(const std::vector<LoadedModule>& modules) {
  std::vector<std::string> warnings;
  for (const LoadedModule& module : modules) {
    for (const LoadedRelease& old : module.old_releases) {
      warnings.push_back(SuspectedMixUp(old, module.new_release));
    }
    const InputFacts& after = module.new_release.facts();
    if (!after.emptiness.empty()) {
      warnings.push_back(Concat("NEW, ", after.label, ", has no API: ", after.emptiness));
    }
  }
  std::erase(warnings, "");
  return warnings;
}

void RefuseIfNothingCompared(const ReleaseInput& release, const Exclusions& exclusions) {
  const InputFacts& facts = release.facts();
  const auto is_api = [&](const JvmClass* cls) {
    std::string name(cls->name);
    std::ranges::replace(name, '/', '.');
    return cls->flags.Has(JvmFlag::kPublic) &&
           std::ranges::none_of(exclusions.packages, [&](const std::string& package) {
             return name.starts_with(package + '.');
           });
  };
  if (facts.has_bytecode_only && std::ranges::any_of(release.LibraryJvmClasses(), is_api)) return;
  Refuse(facts.label, ": nothing to compare: ",
         facts.emptiness.empty()
             ? "each of its classes is private, not exported or excluded from the API"
             : facts.emptiness);
}

}  // namespace compat
