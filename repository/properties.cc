#include "repository/properties.h"

#include "support/limits.h"

namespace compat::repository {

std::string ExpandProperties(std::string text, const PropertyLookup& lookup) {
  constexpr int kMaxReplacements = 32;
  for (int replaced = 0; replaced < kMaxReplacements; ++replaced) {
    const size_t open = text.find("${");
    const size_t close = text.find('}', open);
    if (close == std::string::npos) break;
    const auto value = lookup(std::string_view(text).substr(open + 2, close - open - 2));
    if (!value || text.size() + value->size() > kMaxMetadataValueBytes) break;
    text.replace(open, close + 1 - open, *value);
  }
  return text;
}

}  // namespace compat::repository
