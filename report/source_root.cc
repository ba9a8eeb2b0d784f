#include "report/source_root.h"

#include <algorithm>
#include <cstddef>
#include <filesystem>
#include <iterator>
#include <ranges>
#include <system_error>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/str_split.h"
#include "support/text.h"

namespace compat {
namespace {

namespace fs = std::filesystem;
using PathParts = std::vector<std::string>;

PathParts SplitPath(const std::string& path) {
  PathParts parts = absl::StrSplit(path, absl::ByAnyChar("/\\"), absl::SkipEmpty());
  std::erase(parts, ".");
  return parts;
}

bool StartsWithParts(const PathParts& path, std::span<const std::string> start) {
  return std::ranges::mismatch(start, path).in1 == start.end();
}

size_t CommonTail(const PathParts& a, const PathParts& b) {
  const auto tail = std::views::reverse(a);
  return static_cast<size_t>(std::ranges::mismatch(tail, std::views::reverse(b)).in1 -
                             tail.begin());
}

fs::path RepositoryOf(const fs::path& root) {
  std::error_code ignored;
  for (fs::path above = root; above.has_relative_path(); above = above.parent_path()) {
    if (fs::exists(above / ".git", ignored)) return above;
  }
  const fs::path working = fs::current_path(ignored);
  const bool is_inside = StartsWithParts(SplitPath(root.string()), SplitPath(working.string()));
  return is_inside ? working : root;
}

// The sources under some roots, each spelled from the top of its repository.
class SourceTree {
 public:
  // Requires a root at least.
  explicit SourceTree(std::span<const std::string> roots) {
    for (const std::string& given : roots) {
      std::error_code ignored;
      const fs::path root = fs::weakly_canonical(fs::absolute(given, ignored), ignored);
      const fs::path repository = RepositoryOf(root);
      if (&given == &roots.front()) {
        repository_ = SplitPath(repository.string());
        first_root_ = SplitPath(root.lexically_relative(repository).string());
      }
      AddSources(root, repository);
    }
    for (auto& [name, paths] : by_name_) std::ranges::sort(paths);
  }

  std::string Locate(const std::string& recorded, const std::string& package) const {
    const PathParts parts = SplitPath(recorded);
    if (parts.empty()) return recorded;
    if (const PathParts* found = BestMatch(parts, package)) return Join(*found, "/");
    // The file is gone, so all there is to go by is its old path.
    if (!recorded.starts_with('/')) return Join(UnderFirstRoot(parts), "/");
    if (!StartsWithParts(parts, repository_)) return recorded;
    return Join(std::span(parts).subspan(repository_.size()), "/");
  }

 private:
  void AddSources(const fs::path& root, const fs::path& repository) {
    std::error_code error;
    fs::recursive_directory_iterator at(root, fs::directory_options::skip_permission_denied, error);
    for (; !error && at != fs::recursive_directory_iterator(); at.increment(error)) {
      const std::string name = at->path().filename().string();
      if (name.ends_with(".scala") || name.ends_with(".java")) {
        by_name_[name].push_back(SplitPath(at->path().lexically_relative(repository).string()));
      } else if (name.starts_with('.') || name == "node_modules") {
        at.disable_recursion_pending();
      }
    }
  }

  // The file of that name whose path ends most like the recorded one, or like its package's.
  const PathParts* BestMatch(const PathParts& recorded, const std::string& package) const {
    const auto namesakes = by_name_.find(recorded.back());
    if (namesakes == by_name_.end()) return nullptr;
    PathParts by_package = absl::StrSplit(package, '.', absl::SkipEmpty());
    by_package.push_back(recorded.back());
    const auto likeness = [&](const PathParts& path) {
      return std::max(CommonTail(path, recorded), CommonTail(path, by_package));
    };
    const PathParts& best = *std::ranges::max_element(namesakes->second, {}, likeness);
    return namesakes->second.size() == 1 || likeness(best) > 1 ? &best : nullptr;
  }

  // A path that already starts with the end of the root does not get that twice.
  PathParts UnderFirstRoot(const PathParts& recorded) const {
    std::span<const std::string> overlap = first_root_;
    PathParts path;
    for (; !StartsWithParts(recorded, overlap); overlap = overlap.subspan(1)) {
      path.push_back(overlap.front());
    }
    std::ranges::copy(recorded, std::back_inserter(path));
    return path;
  }

  PathParts repository_;
  PathParts first_root_;
  absl::flat_hash_map<std::string, std::vector<PathParts>> by_name_;
};

}  // namespace

void RelocateSources(Report& report, std::span<const std::string> roots) {
  std::vector<Finding*> findings;
  findings.reserve(report.breaks.size() + report.hazards.size());
  for (ReportedFinding& each : report.breaks) findings.push_back(&each.finding);
  for (ReportedFinding& each : report.hazards) findings.push_back(&each.finding);
  for (ExemptedFinding& each : report.exempted) findings.push_back(&each.reported.finding);
  if (roots.empty() || findings.empty()) return;

  const SourceTree tree(roots);
  for (Finding* finding : findings) {
    finding->location.file = tree.Locate(finding->location.file, finding->package);
  }
}

}  // namespace compat
