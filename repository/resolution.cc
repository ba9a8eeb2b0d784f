#include "repository/resolution.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "repository/effective_poms.h"
#include "support/text.h"
#include "support/version_order.h"

namespace compat::classpath {
namespace {

bool IsPassedOn(const Requirement& requirement) {
  const std::string& scope = requirement.scope;
  return !requirement.is_optional && (scope.empty() || scope == "compile" || scope == "runtime");
}

class Resolver {
 public:
  Resolver(const LocalCaches& caches, std::vector<std::string>& log)
      : caches_(caches), poms_(caches, log) {}

  void AddRoot(const Pom& root) {
    EffectivePom pom = poms_.Complete(root);
    managed_.merge(pom.managed);
    for (Requirement& requirement : pom.dependencies) {
      if (requirement.scope != "test") requests_.push_back({std::move(requirement), nullptr});
    }
  }

  // Breadth first, so that nearer requests come first.
  std::vector<ResolvedDependency> Run() && {
    for (size_t next = 0; next < requests_.size();) Serve(requests_[next++]);
    return std::move(resolved_);
  }

 private:
  struct Request {
    Requirement requirement;
    const Request* requester;  // Null for a root's own.

    bool Excludes(const Coordinates& module) const {
      const auto matches = [&](const Exclusion& exclusion) {
        return (exclusion.group == "*" || exclusion.group == module.group) &&
               (exclusion.artifact == "*" || exclusion.artifact == module.artifact);
      };
      return std::ranges::any_of(requirement.exclusions, matches) ||
             (requester != nullptr && requester->Excludes(module));
    }
  };

  Coordinates WithChosenVersion(const Request& request) const {
    Coordinates chosen = request.requirement.coordinates;
    const auto managed = managed_.find(chosen.Key());
    if (request.requester != nullptr && managed != managed_.end() &&
        !managed->second.coordinates.version.empty()) {
      chosen.version = managed->second.coordinates.version;
    }
    if (!IsVersionRange(chosen.version)) return chosen;
    const std::string range = chosen.version;
    for (const std::string& version : caches_.Versions(chosen)) {
      if (IsInVersionRange(version, range)) chosen.version = version;
    }
    return chosen;
  }

  void Serve(const Request& request) {
    const Requirement& requirement = request.requirement;
    const std::string module = Concat(requirement.coordinates.Key(), ':', requirement.classifier);
    if (settled_.contains(module)) return;
    const Coordinates chosen = WithChosenVersion(request);
    if (!tried_.insert(Concat(module, ':', chosen.version)).second) return;

    if (requirement.type != "pom") {
      const auto jar = caches_.FindJar(chosen, requirement.classifier);
      if (jar) settled_.insert(module);
      resolved_.push_back({chosen, jar.value_or("")});
    }
    for (const Requirement& next : poms_.Of(chosen).dependencies) {
      if (IsPassedOn(next) && !request.Excludes(next.coordinates)) {
        requests_.push_back({next, &request});
      }
    }
  }

  const LocalCaches& caches_;
  EffectivePoms poms_;
  std::map<std::string, Requirement> managed_;
  std::deque<Request> requests_;
  std::set<std::string> settled_;
  std::set<std::string> tried_;
  std::vector<ResolvedDependency> resolved_;
};

}  // namespace

std::vector<ResolvedDependency> Resolve(std::span<const Pom> roots, const LocalCaches& caches,
                                        std::vector<std::string>& log) {
  Resolver resolver(caches, log);
  for (const Pom& root : roots) resolver.AddRoot(root);
  return std::move(resolver).Run();
}

}  // namespace compat::classpath
