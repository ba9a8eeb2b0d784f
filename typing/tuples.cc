#include "typing/tuples.h"

#include <array>

#include "apimodel/type_builders.h"
#include "typing/known_names.h"

namespace compat::typing {

bool IsTupleClass(FullName name) {
  const size_t arity = ArityOf(name, "Tuple").value_or(0);
  return arity >= 1 && arity <= kMaxSpelledArity;
}

Type AsConsChain(Type tuple) {
  const auto* applied = tuple.As<Applied>();
  if (applied == nullptr || !IsTupleClass(SpelledClass(tuple))) return {};
  const Type cons = ClassRef(Known().tuple_cons);
  Type chain = Type::Of(TermRef{SelfOf(Known().scala), Known().empty_tuple.name()});
  for (size_t i = applied->arguments.size(); i-- > 0;) {
    chain = Apply(cons, std::array{applied->arguments[i], chain});
  }
  return chain;
}

const Applied* AsTupleCons(Type type) {
  const auto* applied = type.As<Applied>();
  if (applied == nullptr || applied->arguments.size() != 2) return nullptr;
  return SpelledClass(type) == Known().tuple_cons ? applied : nullptr;
}

bool IsEmptyTupleObject(Type type) {
  const auto* term = type.As<TermRef>();
  if (term == nullptr || term->name != Known().empty_tuple.name()) return false;
  return term->prefix == SelfOf(Known().scala) || SpelledClass(type) == Known().empty_tuple;
}

}  // namespace compat::typing
