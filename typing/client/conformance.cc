#include "typing/client/conformance.h"

#include <algorithm>
#include <array>
#include <vector>

#include "apimodel/type_builders.h"
#include "typing/client/givens.h"
#include "typing/client/implicit_scope.h"
#include "typing/client/single_method.h"

namespace compat {
namespace {

bool IsScalaClassLike(Type type, std::string_view name_prefix) {
  static const FullName scala = FullName::OfPackage("scala");
  const FullName cls = SpelledClass(type);
  return type.Is<Applied>() && cls.owner() == scala && cls.name().text().starts_with(name_prefix);
}

bool WidensNumerically(Type from, Type to) {
  const StandardTypes& t = Standard();
  const std::array ladder = {t.byte,      t.short_type, t.int_type,
                             t.long_type, t.float_type, t.double_type};
  // A Char widens to what a Short does.
  const auto* const start = std::ranges::find(ladder, from == t.char_type ? t.short_type : from);
  return start != ladder.end() && std::find(start + 1, ladder.end(), to) != ladder.end();
}

Type WrittenArgument(Type param) {
  return param.Is<Repeated>() ? param.As<Repeated>()->element : WithoutByName(param);
}

bool HasAbstractMethodWithParams(TypeSystem& types, const ClassDef& cls) {
  return std::ranges::any_of(types.Linearization(cls), [](const ClassDef* owner) {
    return std::ranges::any_of(owner->members, [](const Member& member) {
      return member.Is(Modifier::kAbstract) && CountTermParams(member.type) != 0;
    });
  });
}

bool LosesFunctionLiterals(TypeSystem& types, const ClassDef& narrow, Type is) {
  if (is.Is<OrType>() || !IsSingleMethodType(narrow, types)) return false;
  const ClassDef* wide = types.ClassOf(is);
  if (wide != nullptr && IsSingleMethodType(*wide, types)) return false;
  // `() => x` needs no expected type, and is an object like any other.
  return HasAbstractMethodWithParams(types, narrow) || !types.IsSubtype(Standard().object, is);
}

bool LosesConversion(TypeSystem& types, const ClassDef& narrow, Type was, Type is) {
  static const FullName function = FullName::OfClass("scala.Function1");
  const std::vector<const ClassDef*> kept = HoldersInScopeOf(types, is);
  for (const ClassDef* holder : HoldersInScopeOf(types, was)) {
    if (std::ranges::count(kept, holder) != 0) continue;
    for (const Given& given : GivensOf(types, *holder)) {
      const auto* conversion = types.BaseType(ProvidedBy(given), function).As<Applied>();
      if (conversion == nullptr) continue;
      const Type from = conversion->arguments.front();
      if (types.BaseType(conversion->arguments.back(), narrow.name) && !types.IsSubtype(from, is) &&
          std::ranges::count(HoldersInScopeOf(types, from), holder) == 0) {
        return true;
      }
    }
  }
  return false;
}

}  // namespace

bool IsFunctionType(Type type) { return IsScalaClassLike(type, "Function"); }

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
  const bool types_literals = IsFunctionType(was) && was.As<Applied>()->arguments.size() > 1;
  if (types_literals && !IsFunctionType(is) && !is.Is<OrType>()) return false;
  return types.IsSubtype(was, is);
}

bool LosesAdaptedArguments(TypeSystem& types, Type was, Type is) {
  was = WrittenArgument(was);
  is = WrittenArgument(is);
  if (!types.IsSubtype(was, is)) return false;
  const ClassDef* narrow = types.ClassOf(was);
  return narrow != nullptr && narrow != types.ClassOf(is) &&
         (LosesFunctionLiterals(types, *narrow, is) || LosesConversion(types, *narrow, was, is));
}

bool FindsSameEvidence(TypeSystem& types, Type was, Type is) {
  // Only through a by-name parameter may an instance refer to itself.
  if (was.Is<ByName>() && !is.Is<ByName>()) return false;
  // A wider type has a narrower implicit scope. No number widens in a search.
  return IsSuppliedEverywhere(types, is) ||
         (types.IsSubtype(WithoutByName(was), WithoutByName(is)) &&
          !IsSuppliedEverywhere(types, was));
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
