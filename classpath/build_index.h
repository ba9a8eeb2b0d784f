#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "classpath/release_input.h"
#include "support/text_hash.h"

namespace compat {

// One release of every module of a build, and which of them define a name. The modules must
// outlive it.
class BuildIndex {
 public:
  explicit BuildIndex(std::vector<const ReleaseInput*> modules);

  std::span<const ReleaseInput* const> modules() const { return modules_; }

  // Places in modules(), in order.
  std::span<const size_t> Defining(FullName name) const;
  std::span<const size_t> Defining(std::string_view binary_name) const;
  std::span<const FullName> PackageObjects(FullName package) const;

 private:
  using Places = absl::InlinedVector<size_t, 1>;

  std::vector<const ReleaseInput*> modules_;
  absl::flat_hash_map<FullName, Places> by_name_;
  TextMap<Places> by_binary_name_;
  absl::flat_hash_map<FullName, std::vector<FullName>> package_objects_;
};

}  // namespace compat
