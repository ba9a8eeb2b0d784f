#include "classpath/library/local_classes.h"

#include <algorithm>
#include <utility>

#include "absl/strings/ascii.h"
#include "classpath/library/declarations.h"
#include "classpath/library/parsed_archive.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

bool HasNumberedPart(std::string_view stem) {
  for (size_t at = stem.find('$'); at != std::string_view::npos; at = stem.find('$', at + 1)) {
    const std::string_view part = SplitOnce(stem.substr(at + 1), '$').first;
    if (!part.empty() && std::ranges::all_of(part, absl::ascii_isdigit)) return true;
  }
  return false;
}

bool HasDigit(Name name) { return std::ranges::any_of(name.text(), absl::ascii_isdigit); }

}  // namespace

bool HasLocalClassName(std::string_view path) {
  return path.ends_with(kClassSuffix) && HasNumberedPart(WithoutExtension(path));
}

LocalClasses::LocalClasses(const ParsedArchive& parsed) : parsed_(&parsed) {
  for (const auto& file : parsed.files) {
    if (file == nullptr) continue;
    if (file->class_file) {
      listed_by_java_.insert(file->class_file->local_classes.begin(),
                             file->class_file->local_classes.end());
    }
    for (const ClassDef& declared : file->classes()) {
      if (!HasDigit(declared.name.name())) continue;
      if (std::string stem = FileStem(declared.name); HasNumberedPart(stem)) {
        lookalikes_.insert(std::move(stem));
      }
    }
  }
}

// It is local if a Java class says so, or if Scala compiled a class around it and did not declare
// it.
bool LocalClasses::Includes(std::string_view path) const {
  if (listed_by_java_.contains(WithoutExtension(path))) return true;
  if (std::ranges::any_of(lookalikes_, [&](const auto& stem) { return path.starts_with(stem); })) {
    return false;
  }
  for (size_t at = path.find('$'); at != std::string_view::npos; at = path.find('$', at + 1)) {
    const ParsedFile* outer = parsed_->Find(Concat(path.substr(0, at), kClassSuffix));
    if (outer != nullptr) return outer->class_file && outer->class_file->linkable.is_scala;
  }
  return false;
}

}  // namespace compat::classpath
