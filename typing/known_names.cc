#include "typing/known_names.h"

#include <algorithm>
#include <array>
#include <charconv>

#include "support/text.h"

namespace compat::typing {

const KnownNames& Known() {
  static const KnownNames names;
  return names;
}

std::optional<size_t> ArityOf(FullName name, std::string_view stem) {
  if (name.owner() != Known().scala || name.kind() != FullName::Kind::kClass) return std::nullopt;
  std::string_view digits = name.name().text();
  if (!digits.starts_with(stem)) return std::nullopt;
  digits.remove_prefix(stem.size());
  uint8_t arity = 0;  // The JVM allows no more parameters.
  const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), arity);
  if (error != std::errc() || end != digits.data() + digits.size()) return std::nullopt;
  return arity;
}

FullName NumberedClass(std::string_view stem, size_t arity) {
  return Known().scala.Class(Name(Concat(stem, arity)));
}

const Primitive* FindPrimitive(FullName name) {
  static const std::array primitives = [] {
    const auto of = [](std::string_view simple, std::string_view box, char descriptor) {
      return Primitive{Known().scala.Class(Name(simple)), FullName::OfClass(box), descriptor};
    };
    return std::array{
        of("Int", "java.lang.Integer", 'I'),        of("Boolean", "java.lang.Boolean", 'Z'),
        of("Unit", "scala.runtime.BoxedUnit", 'V'), of("Long", "java.lang.Long", 'J'),
        of("Double", "java.lang.Double", 'D'),      of("Char", "java.lang.Character", 'C'),
        of("Byte", "java.lang.Byte", 'B'),          of("Short", "java.lang.Short", 'S'),
        of("Float", "java.lang.Float", 'F'),
    };
  }();
  const auto found = std::ranges::find(primitives, name, &Primitive::name);
  return found != primitives.end() ? &*found : nullptr;
}

}  // namespace compat::typing
