#include "tasty/inline/inline_bodies.h"

#include <memory>
#include <optional>

#include "tasty/inline/fingerprint.h"
#include "tasty/inline/uses.h"

namespace compat::tasty {

void ReadInlineBodies(TypeReader& types, Unit& unit) {
  std::optional<MethodIndex> methods;
  for (ClassDef& owner : unit.classes) {
    for (Member& member : owner.members) {
      if (member.kind != Member::Kind::kDef || !member.Is(Modifier::kInline)) continue;
      const Definition method = ReadDefinition(types.trees().At(member.origin));
      if (!method.body) continue;
      if (!methods) methods = IndexMethods(unit);
      member.inline_body = std::make_shared<const InlineBody>(InlineBody{
          .fingerprint = Fingerprint(types.trees(), types.names(), method),
          .uses = FindUses(types, *methods, *method.body),
      });
    }
  }
}

}  // namespace compat::tasty
