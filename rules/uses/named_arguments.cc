#include "rules/uses/named_arguments.h"

#include "support/text.h"

namespace compat {

bool IsMadeUpName(Name name) { return name.empty() || Contains(name.text(), "$"); }

Name LostArgumentName(OwnedMember method, const Param& was, const Param& is) {
  // Java has no named arguments, and an assignment has no place for one.
  if (method.owner->language == Language::kJava || method->name.text().ends_with("_=")) return {};
  for (const Name name : {was.name, was.deprecated_name}) {
    if (!IsMadeUpName(name) && name != is.name && name != is.deprecated_name) return name;
  }
  return {};
}

bool HasDefault(TypeSystem& types, OwnedMember method, const Param& param, size_t index) {
  if (param.flags.Has(ParamFlag::kHasDefault)) return true;
  if (method->IsConstructor()) return false;
  for (const ClassDef* ancestor : types.Linearization(*method.owner).subspan(1)) {
    for (const Member* other : types.Declared(*ancestor, method->name)) {
      const auto* overridden = other->type.As<Method>();
      if (overridden != nullptr && index < overridden->params.size() &&
          overridden->params[index].flags.Has(ParamFlag::kHasDefault) &&
          types.ParametersMatch(method->type, types.TypeIn(*method.owner, {ancestor, other}))) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace compat
