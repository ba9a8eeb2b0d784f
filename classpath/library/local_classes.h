#pragma once

#include <string>
#include <string_view>

#include "absl/container/flat_hash_set.h"
#include "support/text_hash.h"

// No client links to a local or anonymous class, and in Scala they are often most of a jar.

namespace compat::classpath {

struct ParsedArchive;

// `C$$anon$1.class`, `C$Local$2$.class`: a part between dollars is a number.
bool HasLocalClassName(std::string_view path);

// Tells without reading them which class files with such a name really are local.
// Requires that the archive's other files have been parsed.
class LocalClasses {
 public:
  explicit LocalClasses(const ParsedArchive& parsed);

  bool Includes(std::string_view path) const;

 private:
  const ParsedArchive* parsed_;
  // The stems of the classes that were given such a name in source, as in object `1`.
  absl::flat_hash_set<std::string> lookalikes_;
  TextSet listed_by_java_;
};

}  // namespace compat::classpath
