#include <algorithm>
#include <optional>
#include <ranges>
#include <span>
#include <string_view>

#include "apimodel/printer/line.h"
#include "apimodel/type_builders.h"

namespace compat::printer {
namespace {

const Param* ParamAt(std::span<const Param> params, uint32_t index) {
  return index < params.size() ? &params[index] : nullptr;
}

std::span<const Param> ParamsOfBinder(Type binder) {
  return binder.Visit([](const auto& node) -> std::span<const Param> {
    if constexpr (requires { node.params; }) {
      return node.params;
    } else {
      return {};
    }
  });
}

// The owner that `prefix` names, if code in `scope` would import its members or see them as is.
std::optional<FullName> ImpliedOwner(Type prefix, FullName scope) {
  static const FullName predef = FullName::OfClass("scala.Predef").Companion();
  if (const auto* in = prefix.As<PackageRef>()) return in->package;
  if (!prefix.Is<TermRef>() && !prefix.Is<ThisType>()) return std::nullopt;
  const FullName owner = SpelledClass(prefix);
  if (owner.IsRoot()) return std::nullopt;
  if (owner.IsPackageObject() || owner == predef || scope.IsWithin(owner)) return owner;
  return std::nullopt;
}

}  // namespace

void Line::PutReference(Type type) {
  if (type == Standard().from_java_object) return PutReference(Standard().object);
  const auto* reference = type.As<TypeRef>();
  if (reference == nullptr) {
    PutPath(type);
    if (IsPath(type)) Put(".type");
    return;
  }
  const std::string_view name = reference->name.text();
  if (name.size() < 2 || !name.ends_with('$')) {
    return PutSelection(reference->prefix, reference->name);
  }
  PutSelection(reference->prefix, Name(name.substr(0, name.size() - 1)));
  Put(".type");
}

void Line::PutPath(Type path) {
  if (const auto* term = path.As<TermRef>()) {
    PutSelection(term->prefix, term->name);
  } else if (const auto* in = path.As<PackageRef>()) {
    Put(in->package);
  } else if (const auto* self = path.As<ThisType>()) {
    if (self->owner != scope_) Put(Identifier(self->owner.name()), '.');
    Put("this");
  } else if (const auto* super = path.As<SuperType>()) {
    Put("super[");
    PutType(super->parent);
    Put(']');
  } else if (const Param* param = ParamNamedBy(path)) {
    const bool is_type = param->type.Is<Bounds>();
    Put(is_type ? names_.Spell(FullName(), param->name) : Identifier(param->name));
  } else if (const auto* unknown = path.As<ClassParam>()) {
    Put('T', unknown->index + 1);
  } else {
    Put("this");
  }
}

void Line::PutSelection(Type prefix, Name name) {
  if (const std::optional<FullName> owner = ImpliedOwner(prefix, scope_)) {
    return Put(names_.Spell(*owner, name));
  }
  if (IsPath(prefix)) {
    PutPath(prefix);
    Put('.');
  } else if (prefix) {
    PutType(prefix, kSimpleType);
    Put('#');
  }
  Put(Identifier(name));
}

bool Line::IsPath(Type type) const {
  if (type.Is<ParamRef>() || type.Is<FreeParam>()) {
    const Param* param = ParamNamedBy(type);
    return param == nullptr || !param->type.Is<Bounds>();
  }
  return type.Is<TermRef>() || type.Is<ThisType>() || type.Is<PackageRef>() || type.Is<SuperType>();
}

const Param* Line::ParamNamedBy(Type reference) const {
  if (const auto* bound = reference.As<ParamRef>()) {
    const auto innermost_first = std::views::reverse(bindings_);
    const auto binding = std::ranges::find(innermost_first, bound->binder, &Binding::binder);
    return binding != innermost_first.end() ? ParamAt(binding->params, bound->index) : nullptr;
  }
  if (const auto* opened = reference.As<FreeParam>()) {
    return ParamAt(ParamsOfBinder(opened->binder), opened->index);
  }
  const auto* of_class = reference.As<ClassParam>();
  const ClassDef* owner = of_class != nullptr ? FindClass(of_class->owner) : nullptr;
  return owner != nullptr ? ParamAt(owner->type_params, of_class->index) : nullptr;
}

// Only a class's own file mentions its parameters, so the class has been loaded already.
const ClassDef* Line::FindClass(FullName name) const {
  return cls_ != nullptr && cls_->name == name ? cls_ : universe_.FindClass(name);
}

}  // namespace compat::printer
