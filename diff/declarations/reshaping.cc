#include "diff/declarations/reshaping.h"

#include <algorithm>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {

Reshaping::Reshaping(const ClassDef& before, const ClassDef& after)
    : old_name_(before.name),
      new_name_(after.name),
      new_params_(after.type_params),
      new_positions_(before.type_params.size()),
      is_added_(after.type_params.size(), true) {
  const auto match = [&](size_t was, size_t is) {
    if (new_positions_[was] || is >= is_added_.size() || !is_added_[is]) return;
    new_positions_[was] = static_cast<uint32_t>(is);
    is_added_[is] = false;
  };
  for (size_t i = 0; i < new_positions_.size(); ++i) {
    const auto namesake =
        std::ranges::find(after.type_params, before.type_params[i].name, &Param::name);
    match(i, static_cast<size_t>(namesake - after.type_params.begin()));
  }
  for (size_t i = 0; i < new_positions_.size(); ++i) match(i, i);
}

Type Reshaping::OfOld(Type old_type) const {
  return Rewrite(old_type, [&](Type part) {
    const auto* param = part.As<ClassParam>();
    if (param != nullptr && param->owner == old_name_ && param->index < new_positions_.size()) {
      // A parameter that was dropped gets a position that no new one has.
      const auto beyond = static_cast<uint32_t>(is_added_.size() + param->index);
      return Type::Of(ClassParam{old_name_, new_positions_[param->index].value_or(beyond)});
    }
    const auto* applied = part.As<Applied>();
    const size_t count = applied != nullptr ? applied->arguments.size() : 0;
    if ((applied == nullptr && !part.Is<TypeRef>()) || SpelledClass(part) != old_name_ ||
        count != new_positions_.size()) {
      return Type();
    }
    std::vector<Type> arguments(is_added_.size(), Standard().nothing);
    for (size_t i = 0; i < count; ++i) {
      if (new_positions_[i]) arguments[*new_positions_[i]] = OfOld(applied->arguments[i]);
    }
    return Apply(applied != nullptr ? applied->constructor : part, arguments);
  });
}

Type Reshaping::OfNew(Type new_type) const {
  return Rewrite(new_type, [&](Type part) {
    const auto* applied = part.As<Applied>();
    if (applied == nullptr || SpelledClass(part) != new_name_ ||
        applied->arguments.size() != is_added_.size()) {
      return Type();
    }
    std::vector<Type> arguments(is_added_.size(), Standard().nothing);
    for (size_t i = 0; i < arguments.size(); ++i) {
      if (!is_added_[i]) arguments[i] = OfNew(applied->arguments[i]);
    }
    return Apply(applied->constructor, arguments);
  });
}

Type Reshaping::AsOldClientsRunIt(Type new_type) const {
  return Rewrite(new_type, [&](Type part) {
    const auto* param = part.As<ClassParam>();
    const bool is_added = param != nullptr && param->owner == new_name_ &&
                          param->index < is_added_.size() && is_added_[param->index];
    const auto* bounds = is_added ? new_params_[param->index].type.As<Bounds>() : nullptr;
    return bounds != nullptr ? bounds->high : Type();
  });
}

bool Reshaping::NeedsDroppedParameter(Type old_type) const {
  const Type lined_up = OfOld(old_type);
  for (size_t i = 0; i < new_positions_.size(); ++i) {
    const auto beyond = static_cast<uint32_t>(is_added_.size() + i);
    if (Mentions(lined_up, Type::Of(ClassParam{old_name_, beyond}))) return true;
  }
  return false;
}

bool Reshaping::NeedsAddedParameter(Type new_type) const {
  const Type lined_up = OfNew(new_type);
  for (uint32_t i = 0; i < is_added_.size(); ++i) {
    if (is_added_[i] && Mentions(lined_up, Type::Of(ClassParam{new_name_, i}))) return true;
  }
  return false;
}

}  // namespace compat
