#include "typing/named_tuples.h"

#include <array>
#include <ranges>
#include <string_view>
#include <vector>

#include "apimodel/type_builders.h"
#include "support/text.h"
#include "typing/as_seen_from.h"
#include "typing/dealias.h"
#include "typing/known_names.h"
#include "typing/tuples.h"
#include "typing/widening.h"

namespace compat::typing {
namespace {

FullName NamedTupleObject() { return Known().scala.Object(Name("NamedTuple")); }

bool IsOfNamedTupleObject(Type constructor, std::string_view name) {
  const auto* reference = constructor.As<TypeRef>();
  if (reference == nullptr || reference->name.text() != name) return false;
  const FullName holder = SpelledClass(constructor).owner();
  return holder.owner() == Known().scala && holder.name() == NamedTupleObject().name();
}

Type TupleOf(std::span<const Type> elements) {
  const FullName cls = Known().scala.Class(Name(Concat("Tuple", elements.size())));
  if (IsTupleClass(cls)) return Apply(ClassRef(cls), elements);
  Type chain = Type::Of(TypeRef{SelfOf(Known().scala), Known().empty_tuple.name()});
  for (const Type element : std::views::reverse(elements)) {
    chain = Apply(ClassRef(Known().tuple_cons), std::array{element, chain});
  }
  return chain;
}

}  // namespace

Type FieldsAsNamedTuple(Context& context, const Applied& application) {
  if (application.arguments.size() != 1 || !IsOfNamedTupleObject(application.constructor, "From"))
    return {};
  const Type source = Dealias(context, application.arguments.front());
  if (IsOfNamedTupleObject(ConstructorOf(source), "NamedTuple")) return source;
  const ClassDef* cls = NamedClass(context, source);
  if (cls == nullptr || !cls->Is(Modifier::kCase)) return {};

  std::vector<Type> names;
  std::vector<Type> types;
  for (const Member& field : cls->members) {
    if (!field.Is(Modifier::kCaseAccessor) || field.Is(Modifier::kSetter)) continue;
    names.push_back(Type::Of(Constant{.kind = Constant::Kind::kString, .text = field.name}));
    types.push_back(AsSeenFrom(context, field.type, cls->name, source));
  }
  const Type named_tuple = Type::Of(TypeRef{SelfOf(NamedTupleObject()), Name("NamedTuple")});
  return Apply(named_tuple, std::array{TupleOf(names), TupleOf(types)});
}

}  // namespace compat::typing
