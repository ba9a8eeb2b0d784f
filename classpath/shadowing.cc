#include "classpath/shadowing.h"

#include <algorithm>
#include <map>
#include <set>
#include <string_view>

#include "classpath/library/declarations.h"
#include "support/errors.h"
#include "support/text_hash.h"

namespace compat::classpath {
namespace {

struct Overlap {
  size_t count = 0;
  std::string_view example;
};

size_t ClassCount(const InputModule& module) {
  return module.module->contents().jvm_classes.size();
}

std::string DescribeOverlap(const InputModule& first, const InputModule& second, Overlap overlap) {
  std::string example(overlap.example);
  std::ranges::replace(example, '/', '.');
  const std::string both =
      Concat(first.label, " and ", second.label, " both have ", example,
             overlap.count > 1 ? Concat(" and ", overlap.count - 1, " more classes") : "");
  if (first.provenance.IsReleaseOf(second.provenance.coordinates) ||
      2 * overlap.count >= std::min(ClassCount(first), ClassCount(second))) {
    Refuse(both, ", so they look like two builds of one module; give only one of them on a side");
  }
  return both + "; only the first is compared.";
}

}  // namespace

std::vector<std::string> CheckShadowing(std::span<const InputModule> modules) {
  if (modules.size() < 2) return {};
  std::vector<std::string> notices;
  TextMap<size_t> first_holders;
  std::set<size_t> files;
  for (size_t i = 0; i < modules.size(); ++i) {
    if (!files.insert(modules[i].file_id).second) continue;
    std::map<size_t, Overlap> overlaps;
    for (const JvmClass* cls : modules[i].module->contents().jvm_classes) {
      const auto [holder, is_new] = first_holders.try_emplace(cls->name, i);
      if (is_new || IsPackageObjectClass(cls->name)) continue;
      Overlap& overlap = overlaps[holder->second];
      if (overlap.count++ == 0) overlap.example = cls->name;
    }
    for (const auto& [first, overlap] : overlaps) {
      notices.push_back(DescribeOverlap(modules[first], modules[i], overlap));
    }
  }
  return notices;
}

}  // namespace compat::classpath
