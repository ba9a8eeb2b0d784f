#include "classpath/files/jar_index.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>

#include "support/text.h"
#include "support/text_hash.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

bool NeedsMending(std::string_view name) {
  return name.starts_with("./") || name.starts_with('/') || Contains(name, "\\");
}

std::string MendedName(std::string_view name) {
  std::string mended(name);
  std::ranges::replace(mended, '\\', '/');
  size_t start = 0;
  while (mended.compare(start, 1, "/") == 0 || mended.compare(start, 2, "./") == 0) ++start;
  return mended.substr(start);
}

// `11` and `a/B.class` of `META-INF/versions/11/a/B.class`.
std::pair<std::string_view, std::string_view> SplitVersionedName(std::string_view name) {
  return SplitOnce(name.substr(kVersionsDirectory.size()), '/');
}

// The JVM looks under a release's plain number, from its own down to 8. Java 8 looks under none.
bool IsSearched(std::string_view folder, unsigned java_release) {
  constexpr unsigned kBaseRelease = 8;
  const unsigned release = LeadingNumber(folder).value_or(0);
  return java_release > kBaseRelease && release >= kBaseRelease && release <= java_release &&
         folder == std::to_string(release);
}

}  // namespace

JarIndex::JarIndex(const ZipDirectory& zip) {
  zip.ForEach([&](const ZipDirectory::Record& record) {
    Entry entry{.name = record.name, .record = record, .is_well_named = !NeedsMending(record.name)};
    if (!entry.is_well_named) {
      entry.name =
          *mended_names_.emplace_back(std::make_unique<std::string>(MendedName(record.name)));
    }
    if (!entry.name.empty() && !entry.name.ends_with('/')) entries_.push_back(entry);
  });
  SortAndDeduplicate();
}

void JarIndex::ApplyVersions(unsigned java_release) {
  for (Entry& entry : entries_) {
    if (!entry.name.starts_with(kVersionsDirectory)) continue;
    const auto [folder, name] = SplitVersionedName(entry.name);
    entry.name = IsSearched(folder, java_release) ? name : "";
    entry.release = LeadingNumber(folder).value_or(0);
  }
  std::erase_if(entries_, [](const Entry& entry) { return entry.name.empty(); });
  SortAndDeduplicate();
}

void JarIndex::SortAndDeduplicate() {
  const auto rank = [](const Entry& e) {
    return std::tie(e.name, e.is_well_named, e.release, e.record.ordinal);
  };
  // Most build tools write the manifest first, and the rest in order.
  const auto rest = std::ranges::is_sorted_until(entries_, {}, rank);
  if (!std::ranges::is_sorted(rest, entries_.end(), {}, rank)) {
    std::ranges::sort(rest, entries_.end(), {}, rank);
  }
  std::ranges::inplace_merge(entries_, rest, {}, rank);

  names_.clear();
  names_.reserve(entries_.size());
  for (const Entry& entry : entries_) {
    if (names_.empty() || names_.back() != entry.name) names_.push_back(entry.name);
    entries_[names_.size() - 1] = entry;
  }
  entries_.resize(names_.size());
}

absl::flat_hash_set<std::string> DirectoriesOfJar(const ZipDirectory& zip) {
  absl::flat_hash_set<std::string> directories;
  std::optional<std::string_view> previous;
  zip.ForEach([&](const ZipDirectory::Record& record) {
    // Neighbours mostly share their directory.
    if (previous && record.name.starts_with(*previous)) {
      const std::string_view rest = record.name.substr(previous->size());
      if (!Contains(rest, "/") && !Contains(rest, "\\")) return;
    }
    const bool needs_mending = NeedsMending(record.name);
    const std::string mended = needs_mending ? MendedName(record.name) : std::string();
    std::string_view name = needs_mending ? mended : record.name;
    if (name.starts_with(kVersionsDirectory)) name = SplitVersionedName(name).second;
    const std::string_view directory = DirectoryOf(name);
    if (!directories.contains(ForAbseil(directory))) directories.emplace(directory);
    if (!needs_mending) previous = DirectoryOf(record.name);
  });
  return directories;
}

}  // namespace compat::classpath
