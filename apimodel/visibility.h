#pragma once

#include <cstdint>
#include <string>

#include "apimodel/declaration.h"
#include "support/text.h"

namespace compat {

// Access as a client has it, from outside every qualifier.
enum class Visibility : uint8_t { kHidden, kProtected, kPublic };

inline Visibility VisibilityOf(const Declaration& declaration) {
  switch (declaration.access.kind) {
    case Access::Kind::kPublic: return Visibility::kPublic;
    case Access::Kind::kProtected: return Visibility::kProtected;
    case Access::Kind::kPrivate: break;
  }
  return Visibility::kHidden;
}

inline bool IsVisible(const Declaration& declaration) {
  return VisibilityOf(declaration) != Visibility::kHidden;
}

inline std::string SpellAccess(const Access& access) {
  if (access.kind == Access::Kind::kPublic) return "public";
  const std::string word = access.kind == Access::Kind::kPrivate ? "private" : "protected";
  return access.is_qualified ? Concat(word, '[', access.qualifier.name(), ']') : word;
}

}  // namespace compat
