#include "diff/declarations/named_arguments.h"

#include "support/text.h"

namespace compat {

namespace {

// Scala 3 honours @deprecatedName in a method's first parameter list only.
Name HonouredDeprecatedName(OwnedMember method, const Param& param, size_t index) {
  const auto* type = method->type.As<Method>();
  if (type == nullptr || method.owner->language != Language::kScala3) {
    return param.deprecated_name;
  }
  size_t end = 0;
  for (const Clause clause : type->clauses) {
    end += clause.size;
    if (clause.kind != Clause::Kind::kType) break;
  }
  return index < end ? param.deprecated_name : Name();
}

}  // namespace

bool IsMadeUpName(Name name) { return name.empty() || Contains(name.text(), "$"); }

Name LostArgumentName(const MemberPair& pair, const Param& was, const Param& is, size_t index) {
  // Java has no named arguments, and an assignment has no place for one.
  const OwnedMember method = pair.old_member();
  if (method.owner->language == Language::kJava || method->name.text().ends_with("_=")) return {};
  const Name also = HonouredDeprecatedName(pair.new_member(), is, index);
  for (const Name name : {was.name, HonouredDeprecatedName(method, was, index)}) {
    if (!IsMadeUpName(name) && name != is.name && name != also) return name;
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
