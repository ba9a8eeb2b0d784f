#include "typing/erased_lattice.h"

#include <algorithm>
#include <array>
#include <optional>
#include <vector>

#include "apimodel/type_builders.h"
#include "typing/base_types.h"
#include "typing/erasure.h"
#include "typing/hierarchy.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

ErasedType ElementOf(ErasedType array) {
  --array.dimensions;
  return array;
}

ErasedType WithOneMoreDimension(ErasedType element) {
  ++element.dimensions;
  return element;
}

FullName CommonAncestor(Context& context, const ClassDef& left, const ClassDef& right) {
  std::vector<const ClassDef*> common;
  for (const ClassDef* base : Linearization(context, left)) {
    if (base->name == Known().tuple_cons || !DerivesFrom(context, right, base->name)) continue;
    common.push_back(base);
    if (!base->is_trait) break;
  }
  const auto is_most_derived = [&](const ClassDef* candidate) {
    return std::ranges::none_of(common, [&](const ClassDef* other) {
      return other != candidate && DerivesFrom(context, *other, candidate->name);
    });
  };
  const auto first = std::ranges::find_if(common, is_most_derived);
  return first != common.end() ? (*first)->name : Known().object;
}

// Scala 3 orders all erased types, and an intersection erases to the first of its sides.
bool ComesFirst(Context& context, const ErasedType& a, const ErasedType& b) {
  if (a.dimensions > 0 && b.dimensions > 0) return ComesFirst(context, ElementOf(a), ElementOf(b));
  if (a.dimensions > 0 || b.dimensions > 0) return a.dimensions > 0;
  const bool is_primitive = PrimitiveOf(a) != nullptr;
  if (is_primitive != (PrimitiveOf(b) != nullptr)) return is_primitive;
  const ClassDef* left = RequireClass(context, a.name);
  const ClassDef* right = RequireClass(context, b.name);
  if (left == nullptr || right == nullptr) return true;
  if (left->is_trait != right->is_trait) return right->is_trait;
  if (DerivesFrom(context, *left, b.name)) return true;
  if (DerivesFrom(context, *right, a.name)) return false;
  return a.name.Dotted() <= b.name.Dotted();
}

ErasedType EraseScala3Intersection(Context& context, const AndType& both) {
  const auto is_value_class = [&](Type side) {
    const ClassDef* cls = ClassOf(context, side);
    return cls != nullptr && IsValueClass(context, *cls);
  };
  const ErasedType left = Erase(context, both.left, Language::kScala3);
  const ErasedType right = Erase(context, both.right, Language::kScala3);
  if (is_value_class(both.left)) return left;
  if (is_value_class(both.right)) return right;
  return ComesFirst(context, left, right) ? left : right;
}

void Flatten(Context& context, Type type, std::vector<Type>& parts) {
  const Trail::Step step(context.trail);
  if (!step) return;
  type = DealiasOpaque(context, type);
  if (const auto* both = type.As<AndType>()) {
    Flatten(context, both->left, parts);
    Flatten(context, both->right, parts);
  } else if (std::ranges::find(parts, type) == parts.end()) {
    parts.push_back(type);
  }
}

// Scala 2 compares the parts by their symbols alone, abstract types through their bounds.
bool ExtendsSymbolOf(Context& context, Type sub, Type super) {
  const Trail::Step step(context.trail);
  if (!step || !sub) return false;
  sub = DealiasOpaque(context, sub);
  if (const auto* both = sub.As<AndType>()) {
    return ExtendsSymbolOf(context, both->left, super) ||
           ExtendsSymbolOf(context, both->right, super);
  }
  if (const ClassDef* cls = NamedClass(context, sub)) {
    const ClassDef* ancestor = NamedClass(context, super);
    return ancestor != nullptr && DerivesFrom(context, *cls, ancestor->name);
  }
  return ConstructorOf(sub) == ConstructorOf(super) ||
         ExtendsSymbolOf(context, UpperBound(context, sub), super);
}

// The intersection of the element types of those parts that are arrays; no type if none is.
Type ElementOfArrayParts(const std::vector<Type>& parts) {
  Type element;
  for (const Type part : parts) {
    const auto* applied = part.As<Applied>();
    if (applied == nullptr || SpelledClass(part) != Known().array) continue;
    element = element ? Type::Of(AndType{element, applied->arguments[0]}) : applied->arguments[0];
  }
  return element;
}

ErasedType EraseScala2Intersection(Context& context, const AndType& both) {
  std::vector<Type> parts;
  Flatten(context, Type::Of(both), parts);
  if (const Type element = ElementOfArrayParts(parts)) {
    return Erase(context, Apply(Standard().array, std::array{element}), Language::kScala2);
  }
  Type chosen;
  for (const Type part : parts) {
    const bool is_extended = std::ranges::any_of(parts, [&](Type other) {
      return ExtendsSymbolOf(context, other, part) && !ExtendsSymbolOf(context, part, other);
    });
    if (is_extended) continue;
    const ClassDef* cls = IsSingleton(part) ? ClassOf(context, part) : NamedClass(context, part);
    if (cls != nullptr && !cls->is_trait) return Erase(context, part, Language::kScala2);
    if (!chosen) chosen = part;
  }
  return Erase(context, chosen, Language::kScala2);
}

// The kind of JVM array that holds all values of a type: a primitive, or Object for references.
std::optional<FullName> ArrayKindFor(Context& context, Type type) {
  const Trail::Step step(context.trail);
  if (!step || !type) return std::nullopt;
  type = DealiasOpaque(context, type);
  if (const auto* both = type.As<AndType>()) {
    const std::optional<FullName> left = ArrayKindFor(context, both->left);
    return left ? left : ArrayKindFor(context, both->right);
  }
  if (const auto* either = type.As<OrType>()) {
    const std::optional<FullName> left = ArrayKindFor(context, either->left);
    return left == ArrayKindFor(context, either->right) ? left : std::nullopt;
  }
  const ClassDef* cls = NamedClass(context, type);
  if (cls == nullptr) return ArrayKindFor(context, UpperBound(context, type));
  const KnownNames& known = Known();
  const FullName name = cls->name;
  if (name == known.any || name == known.any_val || name == known.matchable ||
      name == known.singleton) {
    return std::nullopt;
  }
  return FindPrimitive(name) != nullptr && name != known.unit ? name : known.object;
}

}  // namespace

const Primitive* PrimitiveOf(const ErasedType& type) {
  return type.dimensions == 0 ? FindPrimitive(type.name) : nullptr;
}

ErasedType ErasedUnion(Context& context, const ErasedType& left, const ErasedType& right) {
  const ErasedType object = {Known().object};
  const ErasedType nothing = {Known().nothing};
  const ErasedType null = {Known().null};
  if (left == right || right == nothing) return left;
  if (left == nothing) return right;
  if (PrimitiveOf(left) != nullptr || PrimitiveOf(right) != nullptr) return object;
  if (left == null || right == null) return left == null ? right : left;
  if (left.dimensions > 0 || right.dimensions > 0) {
    if (left.dimensions == 0 || right.dimensions == 0) return object;
    if (PrimitiveOf(ElementOf(left)) != nullptr || PrimitiveOf(ElementOf(right)) != nullptr) {
      return object;
    }
    return WithOneMoreDimension(ErasedUnion(context, ElementOf(left), ElementOf(right)));
  }
  const ClassDef* first = RequireClass(context, left.name);
  const ClassDef* second = RequireClass(context, right.name);
  if (first == nullptr || second == nullptr) return object;
  return Erase(context, ClassRef(CommonAncestor(context, *first, *second)), Language::kJava);
}

ErasedType EraseIntersection(Context& context, const AndType& both, Language rules) {
  switch (rules) {
    case Language::kScala3: return EraseScala3Intersection(context, both);
    case Language::kScala2: return EraseScala2Intersection(context, both);
    case Language::kJava: break;
  }
  // `Object & T` is how Scala sees the element of `T[]`.
  const bool is_padded = both.left == Standard().object || both.left == Standard().from_java_object;
  const bool is_variable = both.right.Is<ClassParam>() || both.right.Is<FreeParam>();
  return Erase(context, is_padded && is_variable ? both.right : both.left, rules);
}

bool IsGenericElement(Context& context, Type element, Language rules) {
  const Trail::Step step(context.trail);
  element = DealiasOpaque(context, element);
  if (!step || NamedClass(context, element) != nullptr) return false;
  if (const auto* both = element.As<AndType>()) {
    return IsGenericElement(context, both->left, rules) &&
           IsGenericElement(context, both->right, rules);
  }
  if (const auto* either = element.As<OrType>()) {
    return IsGenericElement(context, either->left, rules) ||
           IsGenericElement(context, either->right, rules);
  }
  const Type bound = UpperBound(context, element);
  if (!bound) return false;
  if (IsSingleton(element) || element.Is<Refined>() || element.Is<Existential>() ||
      element.Is<Flexible>() || element == Standard().from_java_object) {
    return IsGenericElement(context, bound, rules);
  }
  if (rules == Language::kScala2) return !BaseType(context, bound, Known().object);
  return !ArrayKindFor(context, bound);
}

}  // namespace compat::typing
