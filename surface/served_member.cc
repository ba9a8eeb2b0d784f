#include "surface/served_member.h"

#include <algorithm>
#include <string_view>

namespace compat {
namespace {

bool HasDefaultArgument(const Member& member) {
  const auto* method = member.type.As<Method>();
  return method != nullptr && std::ranges::any_of(method->params, [](const Param& param) {
           return param.flags.Has(ParamFlag::kHasDefault);
         });
}

OwnedMember MethodOfDefault(OwnedMember getter, TypeSystem& types) {
  const std::string_view text = getter->name.text();
  const Name name(text.substr(0, text.rfind("$default$")));
  const ClassDef* owner =
      name.text() == "<init>" ? types.FindClass(getter.owner->name.Companion()) : getter.owner;
  if (owner == nullptr) return getter;
  // Only one overload may have defaults.
  for (const Member* method : types.Declared(*owner, name)) {
    if (HasDefaultArgument(*method)) return {owner, method};
  }
  return getter;
}

OwnedMember VarOfSetter(OwnedMember setter, TypeSystem& types) {
  const std::string_view text = setter->name.text();
  for (const Member* var : types.Declared(*setter.owner, Name(text.substr(0, text.rfind("_="))))) {
    if (var->kind == Member::Kind::kVar || var->kind == Member::Kind::kVal) {
      return {setter.owner, var};
    }
  }
  return setter;
}

}  // namespace

OwnedMember ServedMember(OwnedMember member, TypeSystem& types) {
  if (member->Is(Modifier::kDefaultGetter)) return MethodOfDefault(member, types);
  if (member->Is(Modifier::kSetter)) return VarOfSetter(member, types);
  return member;
}

}  // namespace compat
