#pragma once

#include <concepts>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>

#include "absl/status/statusor.h"
#include "support/byte_cursor.h"
#include "support/limits.h"

// Inside this layer a fault is a MalformedInput, which gathers the names of the entry and the file
// as it unwinds. The front doors turn it into a status.

namespace compat::classpath {

template <std::invocable Step>
decltype(auto) Naming(std::string_view place, Step step) {
  try {
    return step();
  } catch (const MalformedInput& fault) {
    Malformed(place, ": ", fault.what());
  }
}

template <typename Value>
Value ValueOrThrow(absl::StatusOr<Value> result) {
  if (!result.ok()) Malformed(std::string(result.status().message()));
  return *std::move(result);
}

inline void CheckSizeLimit(std::string_view what, size_t bytes, size_t limit) {
  if (bytes > limit) Malformed(what, " exceeds the limit of ", limit >> 20U, " MiB");
}

inline void CheckEntryCountLimit(size_t count) {
  if (count > kMaxEntryCount) Malformed("its entry count exceeds the limit of ", kMaxEntryCount);
}

}  // namespace compat::classpath
