#include "checker/gate/dependency_steps.h"

#include <algorithm>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "checker/versions/version.h"
#include "checker/versions/version_scheme.h"
#include "classpath/code_archive.h"
#include "classpath/files/open_archive.h"
#include "support/errors.h"
#include "support/file_bytes.h"
#include "support/files.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

using Dependencies = std::span<const ReleaseDependency>;
using SharedArchive = std::shared_ptr<const classpath::Archive>;

const std::string& VersionOf(const ReleaseDependency& dependency) {
  return dependency.absent_version.empty() ? dependency.coordinates.version
                                           : dependency.absent_version;
}

bool IsAtHand(const ReleaseDependency& dependency) {
  return !dependency.path.empty() && dependency.absent_version.empty();
}

bool ClientsGet(const ReleaseDependency& dependency) {
  return dependency.scope == repository::Scope::kCompile ||
         dependency.scope == repository::Scope::kRuntime;
}

std::string ShortName(const ReleaseDependency& dependency) {
  if (!dependency.coordinates.artifact.empty()) return dependency.coordinates.artifact;
  return dependency.path;
}

std::string Label(const ReleaseDependency& dependency) {
  return Concat(ShortName(dependency), VersionOf(dependency).empty() ? "" : " ",
                VersionOf(dependency));
}

bool AreOneModule(const ReleaseDependency& a, const ReleaseDependency& b) {
  const auto& [group, artifact, version] = a.coordinates;
  return !artifact.empty() && artifact == b.coordinates.artifact &&
         (group.empty() || b.coordinates.group.empty() || group == b.coordinates.group);
}

bool AreTheSame(const ReleaseDependency& a, const ReleaseDependency& b) {
  if (!IsAtHand(a) || !IsAtHand(b)) return AreOneModule(a, b) && VersionOf(a) == VersionOf(b);
  if (a.path == b.path) return true;
  const auto bytes = [](const std::string& path) {
    return Within(path, [&] { return FileBytes::Map(path); });
  };
  return AreOneModule(a, b) && IsFile(a.path) && IsFile(b.path) &&
         bytes(a.path).view() == bytes(b.path).view();
}

SharedArchive Open(const std::string& path) {
  return Within(path, [&] {
    SharedArchive archive = classpath::OpenArchive(path, 0);
    archive->names();
    return archive;
  });
}

// A dependency with no name, or a new one, is known by its classes.
const ReleaseDependency* HeirOf(const classpath::Archive& old, Dependencies from, Dependencies to) {
  for (const ReleaseDependency& candidate : to) {
    const auto is_it = [&](const ReleaseDependency& each) { return AreTheSame(each, candidate); };
    if (!IsAtHand(candidate) || candidate.is_standard_library || std::ranges::any_of(from, is_it))
      continue;
    const SharedArchive archive = Open(candidate.path);
    const auto is_shared = [&](std::string_view path) {
      return !classpath::ClassNameOfPath(path).empty() && archive->HasFile(path);
    };
    if (std::ranges::any_of(old.names(), is_shared)) return &candidate;
  }
  return nullptr;
}

// Whether the release has taken its classes in, or gets them from a jar that it had before too.
bool IsAbsorbed(const classpath::Archive& old, const ReleaseInput& to) {
  const auto first = std::ranges::find_if(
      old.names(), [](std::string_view path) { return !classpath::ClassNameOfPath(path).empty(); });
  return first == old.names().end() ||
         to.FindJvmClass(classpath::ClassNameOfPath(*first)) != nullptr;
}

// As sbt does, it takes a library that states no scheme to follow early-semver.
std::string BreachedScheme(const ReleaseDependency& was, const ReleaseDependency& is) {
  const std::string& stated = is.version_scheme.empty() ? was.version_scheme : is.version_scheme;
  if (stated == "always") return "";
  VersionScheme scheme = VersionScheme::kEarlySemver;
  for (const auto& [name, each] : kVersionSchemes) {
    if (name == stated) scheme = each;
  }
  const std::optional<Version> from = Version::Parse(VersionOf(was));
  const std::optional<Version> to = Version::Parse(VersionOf(is));
  const std::optional<Impact> allowed =
      from && to ? AllowedImpact(scheme, *from, *to) : std::nullopt;
  return !allowed || allowed == Impact::kBinaryBreak ? std::string(NameOf(kVersionSchemes, scheme))
                                                     : "";
}

std::string Clause(const ReleaseDependency& was, const ReleaseDependency& is) {
  if (!AreOneModule(was, is)) return Concat(Label(was), " was replaced by ", Label(is));
  if (VersionOf(was) == VersionOf(is)) return Concat(Label(was), " was rebuilt");
  if (VersionOf(was).empty() || VersionOf(is).empty())
    return Concat(Label(was), " became ", Label(is));
  return Concat(ShortName(was), " went from ", VersionOf(was), " to ", VersionOf(is));
}

template <typename Relation>
const ReleaseDependency* FindAmong(Dependencies candidates, const ReleaseDependency& was,
                                   Relation relates) {
  const auto found =
      std::ranges::find_if(candidates, [&](const auto& is) { return relates(was, is); });
  return found != candidates.end() ? &*found : nullptr;
}

// Whether those who got the old one get the new one.
bool Succeeds(const ReleaseDependency* is, const ReleaseDependency& was) {
  return is != nullptr && (ClientsGet(*is) || !ClientsGet(was));
}

void DescribeMove(const ReleaseDependency& was, const ReleaseDependency& is,
                  usage::DependencyStep& step) {
  step.clause = Clause(was, is);
  step.breached_scheme = BreachedScheme(was, is);
  if (!IsAtHand(was) || !IsAtHand(is)) step.absent = Label(IsAtHand(was) ? is : was);
  if (IsAtHand(is)) Open(is.path);  // Its classes must not seem removed because it is damaged.
  step.paths = {was.path, is.path};
}

std::optional<usage::DependencyStep> StepOf(const ReleaseDependency& was, const ReleaseInput& from,
                                            const ReleaseInput& to) {
  const Dependencies news = to.Dependencies();
  const ReleaseDependency* is = FindAmong(news, was, AreTheSame);
  if (Succeeds(is, was)) return std::nullopt;
  if (is == nullptr) is = FindAmong(news, was, AreOneModule);
  const SharedArchive old = IsAtHand(was) ? Open(was.path) : nullptr;
  if (is == nullptr && old != nullptr) is = HeirOf(*old, from.Dependencies(), news);

  usage::DependencyStep step{.name = was.coordinates.group.empty() ? ShortName(was)
                                                                   : was.coordinates.Key()};
  if (Succeeds(is, was)) {
    DescribeMove(was, *is, step);
  } else if (is == nullptr && old != nullptr && IsAbsorbed(*old, to)) {
    step.clause = Concat("the classes of ", Label(was), " now come from elsewhere");
  } else {
    if (!ClientsGet(was) || !to.KnowsDependencies()) return std::nullopt;
    step.is_dropped = true;
    step.clause = Concat(
        Label(was), is != nullptr ? " is now optional or provided" : " is no longer a dependency");
  }
  if (old == nullptr) return step;
  step.has_package = [old](std::string_view directory) { return old->MayHaveFilesIn(directory); };
  step.has_class = [old](std::string_view name) { return old->HasFile(Concat(name, ".class")); };
  return step;
}

}  // namespace

std::vector<usage::DependencyStep> DependencySteps(const ReleaseInput& from,
                                                   const ReleaseInput& to) {
  std::vector<usage::DependencyStep> steps;
  for (const ReleaseDependency& was : from.Dependencies()) {
    if (was.is_standard_library || was.path.ends_with(".pom")) continue;
    if (auto step = StepOf(was, from, to)) steps.push_back(*std::move(step));
  }
  return steps;
}

void RefuseDamagedSteps(const ReleaseInput& from, const ReleaseInput& to,
                        std::span<const usage::DependencyStep> steps) {
  for (const ReleaseInput* side : {&from, &to}) {
    for (const std::string& warning : side->DependencyWarnings()) {
      for (const usage::DependencyStep& step : steps) {
        const auto is_named = [&](const std::string& path) {
          return !path.empty() && Contains(warning, path + ": ");
        };
        if (std::ranges::any_of(step.paths, is_named)) Refuse(side->facts().label, ": ", warning);
      }
    }
  }
}

}  // namespace compat
