#include "typing/client/explicit_nulls.h"

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

// Unit stands in for Null, as a class that is below no reference type.
Type WithNullApart(Type type) {
  return Rewrite(type, [](Type part) {
    const auto* either = part.As<OrType>();
    if (either == nullptr) return Type();
    const auto apart = [](Type side) {
      return side == Standard().null ? Standard().unit : WithNullApart(side);
    };
    return Type::Of(OrType{apart(either->left), apart(either->right)});
  });
}

}  // namespace

bool ConformsOnlyByNull(TypeSystem& types, Type sub, Type super) {
  const Type strict_sub = WithNullApart(sub);
  const Type strict_super = WithNullApart(super);
  if (strict_sub == sub && strict_super == super) return false;
  return types.IsSubtype(sub, super) && !types.IsSubtype(strict_sub, strict_super);
}

}  // namespace compat
