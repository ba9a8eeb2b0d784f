#include "classpath/files/file_kind.h"

#include <array>

#include "absl/strings/ascii.h"
#include "support/text.h"

namespace compat::classpath {
namespace {

struct KnownOpening {
  std::string_view start;
  std::string_view verdict;
};

constexpr std::string_view kBrokenZip =
    "it is a truncated or corrupt jar: the zip directory at its end is missing";

constexpr auto kKnownOpenings = std::to_array<KnownOpening>({
    {"PK\3\4", kBrokenZip},
    {"version https://git-lfs", "it is a Git LFS pointer, not a jar; run `git lfs pull`"},
    {"\xCA\xFE\xBA\xBE", "it is one class file, not a jar; give its class directory"},
    {"\x5C\xA1\xAB\x1F", "it is one TASTy file, not a jar; give its class directory"},
    {"\x1F\x8B", "it is a gzip file, not a jar"},
});

}  // namespace

std::string WhyNotAJar(std::string_view file) {
  if (file.empty()) return "it is an empty file, not a jar";
  for (const auto& [start, verdict] : kKnownOpenings) {
    if (file.starts_with(start)) return std::string(verdict);
  }
  std::string opening(file.substr(0, 1024));
  absl::AsciiStrToLower(&opening);
  if (Contains(opening, "<!doctype html") || Contains(opening, "<html")) {
    return "it is an HTML page, not a jar; a download probably failed";
  }
  if (Contains(opening, "<project")) return "it is a POM, not a jar";
  if (Contains(opening, "<?xml")) return "it is an XML document, not a jar";
  return "it is not a jar: it is not a zip file";
}

}  // namespace compat::classpath
