#include "classpath/library/parsed_archive.h"

#include <algorithm>
#include <cstddef>
#include <utility>

#include "absl/container/inlined_vector.h"
#include "classpath/declarations.h"
#include "classpath/faults.h"
#include "classpath/library/local_classes.h"
#include "support/parallel.h"
#include "tasty/tasty_reader.h"

namespace compat::classpath {
namespace {

struct PendingEntry {
  std::string_view name;
  ParsedArchive* home;
  size_t index;
};

bool IsCompiledCode(std::string_view name) {
  return (name.ends_with(kClassSuffix) || name.ends_with(kTastySuffix)) &&
         !name.starts_with("META-INF/") && !name.ends_with("module-info.class") &&
         !name.ends_with("package-info.class") && !Contains(name, "/._") &&
         !name.starts_with("._");  // Resource forks of macOS.
}

ParsedFile ParseFile(const PendingEntry& entry, std::string_view bytes) {
  const Neighbours neighbours = NeighboursIn(*entry.home->archive);
  ParsedFile file;
  if (entry.name.ends_with(kClassSuffix)) {
    file.class_file = ValueOrThrow(jvm::ReadClassFile(bytes, &file.unit));
    if (!file.class_file->linkable.is_scala) return file;
    file.unit = ReadClassDeclarations(*file.class_file, bytes, neighbours);
    std::string().swap(file.class_file->scala_signature);
    return file;
  }
  file.early_tasty = tasty::DescribeEarlyTasty(bytes);
  if (!file.early_tasty) file.unit = ReadTastyDeclarations(bytes, neighbours);
  return file;
}

// The different contents that one name has among the archives.
class Variants {
 public:
  std::shared_ptr<const ParsedFile> Load(const PendingEntry& entry) {
    const std::optional<PackedEntry> packed = entry.home->archive->Packed(entry.index);
    for (const Variant& known : variants_) {
      if (packed && known.packed == packed) return known.file;
    }
    std::string bytes = entry.home->archive->Read(entry.index);
    for (const Variant& known : variants_) {
      if (known.bytes == bytes) return known.file;
    }
    auto file = std::make_shared<const ParsedFile>(
        Naming(entry.name, [&] { return ParseFile(entry, bytes); }));
    variants_.push_back({packed, std::move(bytes), file});
    return file;
  }

 private:
  struct Variant {
    std::optional<PackedEntry> packed;
    std::string bytes;
    std::shared_ptr<const ParsedFile> file;
  };
  absl::InlinedVector<Variant, 2> variants_;
};

template <typename Wants>
std::vector<PendingEntry> UnreadEntries(ParsedArchive& home, Wants wants) {
  const auto names = home.archive->names();
  std::vector<PendingEntry> entries;
  for (size_t i = 0; i < names.size(); ++i) {
    if (home.files[i] == nullptr && IsCompiledCode(names[i]) && wants(names[i])) {
      entries.push_back({names[i], &home, i});
    }
  }
  return entries;
}

// What `select` takes from each archive, ordered by name and then by archive.
template <typename Select>
std::vector<PendingEntry> SelectEntries(std::span<ParsedArchive> archives, Select select) {
  std::vector<std::vector<PendingEntry>> selected(archives.size());
  ParallelFor(archives.size(), [&](size_t index, unsigned /*worker*/) {
    selected[index] = select(archives[index]);
  });
  std::vector<PendingEntry> merged;
  for (const std::vector<PendingEntry>& own : selected) {
    const std::vector<PendingEntry> earlier = std::exchange(merged, {});
    merged.resize(earlier.size() + own.size());
    std::ranges::merge(earlier, own, merged.begin(), {}, &PendingEntry::name, &PendingEntry::name);
  }
  return merged;
}

void ParseEntries(std::span<const PendingEntry> entries) {
  std::vector<std::span<const PendingEntry>> namesakes;
  for (size_t start = 0, end = 0; start < entries.size(); start = end) {
    while (end < entries.size() && entries[end].name == entries[start].name) ++end;
    namesakes.push_back(entries.subspan(start, end - start));
  }
  ParallelFor(namesakes.size(), [&](size_t group, unsigned /*worker*/) {
    Variants variants;
    for (const PendingEntry& entry : namesakes[group]) {
      entry.home->files[entry.index] =
          Naming(entry.home->path, [&] { return variants.Load(entry); });
    }
  });
}

}  // namespace

const ParsedFile* ParsedArchive::Find(std::string_view name) const {
  const std::optional<size_t> index = archive->Find(name);
  return index ? files[*index].get() : nullptr;
}

void ParseTogether(std::span<ParsedArchive> archives) {
  for (ParsedArchive& home : archives) home.files.resize(home.archive->names().size());
  ParseEntries(SelectEntries(archives, [](ParsedArchive& home) {
    return UnreadEntries(home, [](std::string_view name) { return !HasLocalClassName(name); });
  }));
  // The classes around the others now tell which of them are really local.
  ParseEntries(SelectEntries(archives, [](ParsedArchive& home) {
    const LocalClasses locals(home);
    return UnreadEntries(home, [&](std::string_view name) { return !locals.Includes(name); });
  }));
}

}  // namespace compat::classpath
