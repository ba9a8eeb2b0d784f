#include "repository/resolution.h"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "support/text.h"
#include "support/version_order.h"

namespace compat::repository {
namespace {

Scope ScopeOf(const Requirement& requirement) {
  const std::string& scope = requirement.scope;
  if (requirement.is_optional || scope == "optional") return Scope::kOptional;
  if (scope.empty() || scope == "compile") return Scope::kCompile;
  return scope == "runtime" ? Scope::kRuntime : Scope::kProvided;
}

bool AsksForNewest(std::string_view version) {
  return version == "LATEST" || version == "RELEASE" || version.starts_with("latest.");
}

// A version's dependencies count only if it wins, and which wins depends on the dependencies that
// count. So the graph is walked again with each round's winners until they stay the same.
class Resolver {
 public:
  Resolver(Conflicts conflicts, EffectivePoms& poms) : conflicts_(conflicts), poms_(poms) {}

  void AddRoot(const Pom& root) {
    EffectivePom pom = poms_.Complete(root);
    managed_.merge(pom.managed);
    for (Requirement& requirement : pom.dependencies) {
      if (requirement.scope != "test") direct_.push_back(std::move(requirement));
    }
  }

  std::vector<ResolvedDependency> Run() && {
    constexpr int kMostRounds = 20;
    for (int round = 0; round < kMostRounds; ++round) {
      Walk();
      if (!ChooseWinners()) break;
    }
    std::vector<ResolvedDependency> resolved;
    for (Module* module : order_) {
      if (!module->has_jar) continue;
      ResolvedDependency& found = resolved.emplace_back(std::move(module->found));
      found.jar = JarOf(*module, found.coordinates);
      found.version_scheme = poms_.Of(found.coordinates).version_scheme;
    }
    return resolved;
  }

 private:
  struct Request {
    const Requirement* requirement;
    const Request* requester;  // Null for a root's own.
    Scope scope;

    bool Excludes(const Coordinates& module) const {
      const auto matches = [&](const Exclusion& exclusion) {
        return (exclusion.group == "*" || exclusion.group == module.group) &&
               (exclusion.artifact == "*" || exclusion.artifact == module.artifact);
      };
      return std::ranges::any_of(requirement->exclusions, matches) ||
             (requester != nullptr && requester->Excludes(module));
    }
  };

  struct Module {
    ResolvedDependency found;
    std::string classifier;
    bool has_jar = true;
    std::vector<std::string> requested;  // The versions of this round, nearest first.
  };

  std::string JarOf(const Module& module, const Coordinates& release) const {
    return poms_.caches().FindJar(release, module.classifier).value_or("");
  }

  Coordinates Requested(const Request& request) {
    Coordinates wanted = request.requirement->coordinates;
    const auto managed = managed_.find(request.requirement->Key());
    if (request.requester != nullptr && managed != managed_.end() &&
        !managed->second.coordinates.version.empty()) {
      wanted.version = managed->second.coordinates.version;
    }
    const std::string range = AsksForNewest(wanted.version) ? "+" : wanted.version;
    if (IsVersionRange(range)) {
      for (const std::string& version : poms_.caches().Versions(wanted)) {
        if (IsInVersionRange(version, range)) wanted.version = version;
      }
    }
    return poms_.Relocated(wanted);
  }

  // Breadth first, so that nearer requests come first.
  void Walk() {
    for (Module* module : std::exchange(order_, {})) module->requested.clear();
    std::deque<Request> requests;
    for (const Requirement& direct : direct_)
      requests.push_back({&direct, nullptr, ScopeOf(direct)});
    for (size_t next = 0; next < requests.size(); ++next) {
      const Request& request = requests[next];
      const Module* entered = Serve(request);
      if (entered == nullptr) continue;
      for (const Requirement& further : poms_.Of(entered->found.coordinates).dependencies) {
        if (ScopeOf(further) > Scope::kRuntime || request.Excludes(further.coordinates)) continue;
        requests.push_back({&further, &request, std::max(request.scope, ScopeOf(further))});
      }
    }
  }

  // The module, if it is new to this round or now has a stronger scope.
  const Module* Serve(const Request& request) {
    const Coordinates wanted = Requested(request);
    const std::string& classifier = request.requirement->classifier;
    const bool has_jar = request.requirement->type != "pom";
    Module& module = modules_
                         .try_emplace(Concat(wanted.Key(), ':', has_jar ? classifier : ":pom"),
                                      Module{{wanted}, classifier, has_jar})
                         .first->second;
    const bool is_new = module.requested.empty();
    if (std::ranges::count(module.requested, wanted.version) == 0) {
      module.requested.push_back(wanted.version);
    }
    if (is_new) order_.push_back(&module);
    module.found.is_direct |= request.requester == nullptr;
    if (!is_new && request.scope >= module.found.scope) return nullptr;
    module.found.scope = request.scope;
    return &module;
  }

  // Whether any of them changed.
  bool ChooseWinners() {
    bool changed = false;
    for (Module* module : order_) {
      std::vector<std::string> ranked = module->requested;
      if (conflicts_ == Conflicts::kHighestWins) {
        std::ranges::stable_sort(ranked.rbegin(), ranked.rend(), IsOlderVersion);
      }
      Coordinates& chosen = module->found.coordinates;
      const auto cached = std::ranges::find_if(ranked, [&](const std::string& version) {
        return ranked.size() == 1 ||
               !JarOf(*module, {chosen.group, chosen.artifact, version}).empty();
      });
      const std::string& winner = cached != ranked.end() ? *cached : ranked.front();
      changed |= std::exchange(chosen.version, winner) != winner;
      module->found.absent_version = IsOlderVersion(winner, ranked.front()) ? ranked.front() : "";
    }
    return changed;
  }

  Conflicts conflicts_;
  EffectivePoms& poms_;
  std::map<std::string, Requirement> managed_;
  std::vector<Requirement> direct_;
  std::map<std::string, Module> modules_;
  std::vector<Module*> order_;  // Those of this round.
};

}  // namespace

std::vector<ResolvedDependency> Resolve(std::span<const Pom> roots, Conflicts conflicts,
                                        EffectivePoms& poms) {
  Resolver resolver(conflicts, poms);
  for (const Pom& root : roots) resolver.AddRoot(root);
  return std::move(resolver).Run();
}

}  // namespace compat::repository
