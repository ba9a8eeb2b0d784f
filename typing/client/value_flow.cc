#include "typing/client/value_flow.h"

#include <algorithm>

#include "apimodel/substitution.h"

namespace compat {
namespace {

// Whatever else an interface offers is built on its abstract methods.
bool InterfaceOnlyTakesIn(TypeSystem& types, const ClassDef& cls, Type param) {
  bool is_taken = false;
  for (const ClassDef* owner : types.Linearization(cls)) {
    for (const Member& member : owner->members) {
      const bool holds_state =
          member.kind == Member::Kind::kVal || member.kind == Member::Kind::kVar;
      if (!member.Is(Modifier::kAbstract) && !holds_state) continue;
      const Type type = types.TypeIn(cls, {owner, &member});
      if (!Mentions(type, param)) continue;
      const auto* method = type.As<Method>();
      const auto is_plain = [&](const Param& each) {
        return each.type == param || !Mentions(each.type, param);
      };
      if (method == nullptr || Mentions(method->result, param) ||
          !std::ranges::all_of(method->params, is_plain))
        return false;
      is_taken = true;
    }
  }
  return is_taken;
}

}  // namespace

bool OnlyTakesIn(TypeSystem& types, const ClassDef& cls, uint32_t index) {
  const EnumSet<ParamFlag> variance = cls.type_params[index].flags;
  if (variance.Has(ParamFlag::kContravariant)) return true;
  return !variance.Has(ParamFlag::kCovariant) && cls.is_trait && cls.language == Language::kJava &&
         InterfaceOnlyTakesIn(types, cls, Type::Of(ClassParam{cls.name, index}));
}

}  // namespace compat
