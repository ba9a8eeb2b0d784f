#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "absl/container/inlined_vector.h"
#include "classpath/files/archive.h"
#include "classpath/library/declarations.h"
#include "classpath/library/parsed_archive.h"

namespace compat::classpath {

// Parses the entries that several archives have under one name. From one release to the next most
// differ only in code, positions or stamps, and then the earlier result serves again.
class EntryVariants {
 public:
  std::shared_ptr<const ParsedFile> Load(const Archive& archive, size_t index);

 private:
  struct Variant {
    std::optional<PackedEntry> packed;
    std::string bytes;
    std::string pickle;
    std::shared_ptr<const ParsedFile> file;
  };

  ParsedFile ParseClass(Variant& variant, const Neighbours& neighbours) const;
  ParsedFile ParseTasty(std::string_view bytes, const Neighbours& neighbours) const;

  absl::InlinedVector<Variant, 2> variants_;
};

}  // namespace compat::classpath
