#include "classpath/files/jar.h"

#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

#include "classpath/files/inflate.h"
#include "classpath/files/manifest.h"
#include "support/errors.h"
#include "support/limits.h"
#include "support/text_hash.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

constexpr uint16_t kStoredMethod = 0;
constexpr uint16_t kDeflatedMethod = 8;

constexpr std::string_view kVersionsDirectory = "META-INF/versions/";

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

}  // namespace

Jar::Jar(FileBytes file, unsigned java_release)
    : file_(std::move(file)), directory_(file_.view()), rare_compression_(directory_.zip_bytes()) {
  std::vector<Entry> entries;
  directory_.ForEach([&](const ZipDirectory::Record& record) {
    std::string_view name = record.name;
    if (NeedsMending(name)) name = mended_names_.emplace_back(MendedName(name));
    if (!name.empty() && !name.ends_with('/')) entries.push_back({name, record});
  });
  Index(std::move(entries));
  ApplyVersions(java_release);
}

// Of entries with one name, the last for the newest release stays.
void Jar::Index(std::vector<Entry> entries) {
  const auto rank = [](const Entry& e) { return std::tie(e.name, e.release, e.record.ordinal); };
  // Most build tools write the manifest first, and the rest in order.
  const auto rest = std::ranges::is_sorted_until(entries, {}, rank);
  if (!std::ranges::is_sorted(rest, entries.end(), {}, rank)) {
    std::ranges::sort(rest, entries.end(), {}, rank);
  }
  std::ranges::inplace_merge(entries, rest, {}, rank);
  names_.clear();
  records_.clear();
  names_.reserve(entries.size());
  records_.reserve(entries.size());
  for (const auto& [name, record, release] : entries) {
    if (!names_.empty() && names_.back() == name) {
      records_.back() = record;
    } else {
      names_.push_back(name);
      records_.push_back(record);
    }
  }
}

void Jar::ApplyVersions(unsigned java_release) {
  if (NamesStartingWith(kVersionsDirectory).empty()) return;
  const std::string manifest = ReadIfPresent(kManifestPath).value_or("");
  if (!EqualIgnoringCase(ManifestAttribute(manifest, "Multi-Release"), "true")) return;

  std::vector<Entry> entries;
  for (size_t i = 0; i < names_.size(); ++i) {
    if (!names_[i].starts_with(kVersionsDirectory)) {
      entries.push_back({names_[i], records_[i]});
      continue;
    }
    const auto [version, name] = SplitVersionedName(names_[i]);
    const std::optional<unsigned> release = LeadingNumber(version);
    if (!release || *release > java_release || name.empty()) continue;
    entries.push_back({name, records_[i], *release});
  }
  Index(std::move(entries));
}

std::string Jar::Read(size_t index) const {
  return Within(records_[index].name, [&] { return Unpack(records_[index]); });
}

std::optional<PackedEntry> Jar::Packed(size_t index) const {
  return Within(records_[index].name, [&] { return directory_.Locate(records_[index]); });
}

std::string Jar::Unpack(const ZipDirectory::Record& record) const {
  const PackedEntry packed = directory_.Locate(record);
  CheckSizeLimit("the entry's size", packed.size, kMaxEntryBytes);
  std::string bytes;
  if (packed.method == kDeflatedMethod) {
    bytes = Inflate(packed.data, packed.size, Framing::kRaw);
  } else if (packed.method == kStoredMethod) {
    if (packed.data.size() != packed.size) Refuse("it is corrupt: its declared size is false");
    bytes = packed.data;
  } else {
    bytes = rare_compression_.Unpack(record.ordinal, packed.size);
  }
  if (Crc32(bytes) != packed.crc) Refuse("it is corrupt: its CRC checksum does not match");
  return bytes;
}

void Jar::CheckInflatedSize() const {
  size_t total = 0;
  for (size_t i = 0; i < names_.size(); ++i) {
    if (!names_[i].ends_with(".class") && !names_[i].ends_with(".tasty")) continue;
    total += Within(records_[i].name, [&] {
      const uint64_t size = directory_.DeclaredSize(records_[i]);
      CheckSizeLimit("the entry's size", size, kMaxEntryBytes);
      return size;
    });
  }
  CheckSizeLimit("the total inflated size of its classes", total, kMaxInflatedBytes);
}

absl::flat_hash_set<std::string> DirectoriesOfJar(std::string_view file) {
  absl::flat_hash_set<std::string> directories;
  std::optional<std::string_view> previous;
  ZipDirectory(file).ForEach([&](const ZipDirectory::Record& record) {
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
