#include "apimodel/printer/java_types.h"

#include <array>
#include <string_view>
#include <utility>

#include "apimodel/printer/printer.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::printer {
namespace {

bool IsJavaObject(Type type) {
  const StandardTypes& standard = Standard();
  return type == standard.from_java_object || type == standard.object || type == standard.any;
}

std::string_view JavaKeyword(Type type) {
  const StandardTypes& s = Standard();
  const auto keywords = std::to_array<std::pair<Type, std::string_view>>({
      {s.unit, "void"},
      {s.boolean, "boolean"},
      {s.byte, "byte"},
      {s.short_type, "short"},
      {s.char_type, "char"},
      {s.int_type, "int"},
      {s.long_type, "long"},
      {s.float_type, "float"},
      {s.double_type, "double"},
      {s.from_java_object, "Object"},
  });
  for (const auto& [primitive, keyword] : keywords) {
    if (primitive == type) return keyword;
  }
  return "";
}

// By Constant::Kind.
constexpr auto kConstantTypes =
    std::to_array<std::string_view>({"void", "Object", "boolean", "byte", "short", "char", "int",
                                     "long", "float", "double", "String", "Class<?>"});

}  // namespace

std::string JavaTypes::Spell(Type type) {
  if (--types_left_ < 0) return "...";
  if (const std::string_view keyword = JavaKeyword(type); !keyword.empty()) return Concat(keyword);
  std::string text = SpellNode(type);
  return text.empty() ? Print(universe_, scope_, type) : text;
}

std::string JavaTypes::SpellTypeParams(std::span<const Param> params) {
  if (params.empty()) return "";
  const auto spell = [&](const Param& param) {
    const auto* bounds = param.type.As<Bounds>();
    if (bounds == nullptr || !bounds->high || IsJavaObject(bounds->high)) return Concat(param.name);
    return Concat(param.name, " extends ", Spell(bounds->high));
  };
  return Concat('<', Join(params, ", ", spell), '>');
}

// Empty if it is no Java type.
std::string JavaTypes::SpellNode(Type type) {
  const auto name_at = [](std::span<const Param> params, uint32_t index) {
    return index < params.size() ? Concat(params[index].name) : "";
  };
  return type.Visit(Overloaded{
      [&](const TypeRef& reference) { return SpellReference(reference); },
      [&](const ParamRef& param) { return name_at(method_params_, param.index); },
      [&](const Applied& applied) {
        const std::string arguments =
            Join(applied.arguments, ", ", [&](Type each) { return Spell(each); });
        if (applied.constructor == Standard().array) return arguments + "[]";
        return Concat(Spell(applied.constructor), '<', arguments, '>');
      },
      [&](const Bounds& bounds) { return SpellWildcard(bounds); },
      [&](const Repeated& repeated) { return Spell(repeated.element) + "..."; },
      [&](const AndType& both) {
        // The reader writes `Object & T` for the element of a `T[]`.
        if (IsJavaObject(both.left)) return Spell(both.right);
        const std::string left = Spell(both.left);
        return Concat(left, " & ", Spell(both.right));
      },
      [&](const Flexible& flexible) { return Spell(flexible.underlying); },
      [](const Constant& constant) {
        return Concat(kConstantTypes.at(static_cast<size_t>(constant.kind)));
      },
      [](const auto&) { return std::string(); },
  });
}

std::string JavaTypes::SpellReference(const TypeRef& reference) {
  if (const auto* in = reference.prefix.As<PackageRef>()) {
    return names_.Spell(in->package, reference.name);
  }
  if (reference.prefix.Is<Applied>() || reference.prefix.Is<TypeRef>()) {
    return Concat(Spell(reference.prefix), '.', reference.name);
  }
  const FullName outer = SpelledClass(reference.prefix);
  if (outer.IsPackage()) return "";
  // A class and its statics are one scope in Java.
  if (scope_.IsWithin(outer) || scope_.IsWithin(outer.Companion())) {
    return names_.Spell(outer.IsObject() ? outer : outer.Companion(), reference.name);
  }
  return Concat(Spell(ClassRef(outer.owner().Class(outer.name()))), '.', reference.name);
}

std::string JavaTypes::SpellWildcard(const Bounds& bounds) {
  if (bounds.low != Standard().nothing) return "? super " + Spell(bounds.low);
  return IsJavaObject(bounds.high) ? "?" : "? extends " + Spell(bounds.high);
}

}  // namespace compat::printer
