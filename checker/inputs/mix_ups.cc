#include "checker/inputs/mix_ups.h"

#include <algorithm>
#include <optional>

#include "checker/versions/version.h"
#include "support/errors.h"
#include "surface/reach.h"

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

bool HasPublicClassFile(const Universe& library, const Exclusions& exclusions) {
  return std::ranges::any_of(library.LibraryJvmClasses(), [&](const JvmClass* cls) {
    std::string name(cls->name);
    std::ranges::replace(name, '/', '.');
    const auto holds_it = [&](const std::string& package) {
      return name.starts_with(package + '.');
    };
    return cls->flags.Has(JvmFlag::kPublic) && std::ranges::none_of(exclusions.packages, holds_it);
  });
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

std::optional<std::string> ExplainEmptyApi(const ReleaseInput& release,
                                           const Exclusions& exclusions) {
  const InputFacts& facts = release.facts();
  if (!facts.emptiness.empty()) Refuse(facts.label, ": nothing to compare: ", facts.emptiness);
  if (facts.has_bytecode_only && HasPublicClassFile(release, exclusions)) return std::nullopt;
  const Reach reach(release, exclusions);
  const auto is_left_out = [&](const ClassDef* cls) {
    return reach.IsExcluded(*cls) || !release.Exports(cls->name.Package());
  };
  if (facts.has_bytecode_only || std::ranges::any_of(release.LibraryClasses(), is_left_out)) {
    Refuse(facts.label,
           ": nothing to compare: each of its classes is excluded, not exported or private");
  }
  return facts.label + ": all its classes are private, so it has no API that could break.";
}

}  // namespace compat
