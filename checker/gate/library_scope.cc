#include "checker/gate/library_scope.h"

#include <string>
#include <string_view>

#include "checker/gate/comparisons.h"
#include "checker/versions/scala_version.h"
#include "repository/artifact_names.h"
#include "support/text.h"
#include "surface/unmatched_exclusions.h"

namespace compat {
namespace {

std::string ScalaVersionOf(const InputFacts& facts, const Options& options) {
  std::string_view version =
      repository::ScalaVersionInSuffix(repository::ScalaSuffixOf(facts.artifact));
  if (version.empty() && facts.has_tasty) return "3";
  if (version.empty()) version = options.scala_binary_version;
  if (version.empty()) return facts.has_scala2 ? "2" : "";
  return std::string(repository::BinaryVersionOf(version));
}

}  // namespace

std::vector<std::string> IdleExclusions(const std::vector<LoadedModule>& modules,
                                        const Options& options) {
  std::vector<const Universe*> libraries;
  for (const LoadedModule& module : modules) {
    for (const LoadedRelease& old : module.old_releases) libraries.push_back(old.input.get());
    libraries.push_back(module.new_release.input.get());
  }
  const Exclusions idle = UnmatchedExclusions(ExclusionsOf(options), libraries);
  std::vector<std::string> warnings;
  const auto warn = [&](std::string_view flag, const auto& names, std::string_view cause) {
    for (const std::string& name : names) {
      warnings.push_back(Concat(flag, ' ', name, " matches nothing: ", cause));
    }
  };
  constexpr std::string_view kNoAnnotation =
      "no declaration has it; give its name with the package";
  warn("--exclude-annotation", idle.annotations, kNoAnnotation);
  warn("--no-extend-annotation", idle.no_extend_annotations, kNoAnnotation);
  warn("--internal-package", idle.packages, "no class is in that package");
  return warnings;
}

LibraryIdentity IdentityOf(const InputFacts& before, const InputFacts& after,
                           const Options& options) {
  const std::string old_scala = ScalaVersionOf(before, options);
  const std::string new_scala = ScalaVersionOf(after, options);
  return {.artifact = before.artifact.empty() ? after.artifact : before.artifact,
          .scala_version = new_scala.starts_with(old_scala) ? new_scala : old_scala};
}

std::optional<bool> IsForModule(const Exemption& exemption, const ComparedPair& pair) {
  if (exemption.module.empty()) return true;
  if (!pair.module.empty()) return exemption.module == pair.module;
  const std::string& artifact = pair.identity.artifact;
  const std::string_view suffix = repository::ScalaSuffixOf(artifact);
  if (artifact == exemption.module || artifact == Concat(exemption.module, suffix)) return true;
  return std::nullopt;
}

std::optional<bool> IsForScalaVersion(const Exemption& exemption, const ComparedPair& pair) {
  std::optional<bool> answer = exemption.scala_versions.empty();
  for (const std::string& wanted : exemption.scala_versions) {
    const std::optional<bool> is_it = IsScalaVersion(wanted, pair.identity.scala_version);
    if (is_it == true) return true;
    if (!is_it) answer = std::nullopt;
  }
  return answer;
}

}  // namespace compat
