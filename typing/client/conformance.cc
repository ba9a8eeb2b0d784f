#include "typing/client/conformance.h"

#include <algorithm>
#include <array>

#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat {
namespace {

bool IsScalaClassLike(Type type, std::string_view name_prefix) {
  static const FullName scala = FullName::OfPackage("scala");
  const FullName cls = SpelledClass(type);
  return type.Is<Applied>() && cls.owner() == scala && cls.name().text().starts_with(name_prefix);
}

bool IsFunction(Type type) { return IsScalaClassLike(type, "Function"); }

bool WidensNumerically(Type from, Type to) {
  const StandardTypes& t = Standard();
  const std::array ladder = {t.byte,      t.short_type, t.int_type,
                             t.long_type, t.float_type, t.double_type};
  // A Char widens to what a Short does.
  const auto* const start = std::ranges::find(ladder, from == t.char_type ? t.short_type : from);
  return start != ladder.end() && std::find(start + 1, ladder.end(), to) != ladder.end();
}

}  // namespace

bool AdmitsSameConstructors(Type was, Type is) {
  if (KindOf(was) != KindOf(is)) return false;
  if (KindOf(is) == 0) return true;
  const auto params = [](Type bounds) { return bounds.As<Bounds>()->high.As<Lambda>()->params; };
  return std::ranges::equal(params(was), params(is), [](const Param& before, const Param& after) {
    return (after.flags - before.flags).empty();
  });
}

bool TakesSameArguments(TypeSystem& types, Type was, Type is, bool keeps_function_type) {
  if (keeps_function_type && is.Is<ByName>() && !was.Is<ByName>()) return false;
  if (was.Is<Repeated>() != is.Is<Repeated>()) return false;
  was = WithoutByName(was);
  is = WithoutByName(is);
  if (WidensNumerically(was, is)) return !keeps_function_type;
  // A function literal takes its parameter types from the function type that is expected.
  const bool types_literals = IsFunction(was) && was.As<Applied>()->arguments.size() > 1;
  if (types_literals && !IsFunction(is) && !is.Is<OrType>()) return false;
  return types.IsSubtype(was, is);
}

bool BoundTypesLambdas(TypeSystem& types, const OpenedSignature& before, size_t type_param,
                       Type new_bounds) {
  const Type old_high = before.params[type_param].type.As<Bounds>()->high;
  if (types.IsSubtype(new_bounds.As<Bounds>()->high, old_high)) return false;

  const Type variable = before.references[type_param];
  bool feeds_callback = false;
  for (const Param& param : before.params) {
    if (IsTypeParam(param) || !Mentions(param.type, variable)) continue;
    if (!IsFunction(param.type)) return feeds_callback;
    const auto inputs = param.type.As<Applied>()->arguments;
    feeds_callback |= std::ranges::any_of(inputs.first(inputs.size() - 1),
                                          [&](Type input) { return Mentions(input, variable); });
  }
  return feeds_callback;
}

bool RenamesArguments(Type was, Type is) {
  const auto* before = was.As<Refined>();
  const auto* after = is.As<Refined>();
  if (before == nullptr || after == nullptr) return false;
  const auto keeps_name = [](const Param& a, const Param& b) {
    return IsTypeParam(a) || a.name == b.name || a.name.text().starts_with("x$");
  };
  return std::ranges::any_of(before->refinements, [&](const Refinement& old_one) {
    const auto new_one = std::ranges::find(after->refinements, old_one.name, &Refinement::name);
    if (new_one == after->refinements.end()) return false;
    const auto* from = old_one.type.As<Method>();
    const auto* to = new_one->type.As<Method>();
    return from != nullptr && to != nullptr &&
           !std::ranges::equal(from->params, to->params, keeps_name);
  });
}

bool LosesTupleFields(Type was, Type is) {
  return IsScalaClassLike(was, "Tuple") && IsScalaClassLike(is, "*:");
}

}  // namespace compat
