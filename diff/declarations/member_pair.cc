#include "diff/declarations/member_pair.h"

#include <algorithm>

#include "apimodel/equality.h"
#include "diff/declarations/changed_names.h"
#include "diff/declarations/creator_function.h"
#include "diff/mixin_hosts.h"

namespace compat {
namespace {

std::ptrdiff_t CountUnimplemented(TypeSystem& types, const ClassDef& cls, Name name) {
  return std::ranges::count_if(types.Terms(cls, name), [](OwnedMember term) {
    return term->modifiers.HasAny({Modifier::kAbstract, Modifier::kAbstractOverride});
  });
}

bool SameButForParamNames(Type before, Type after) {
  const auto* was = before.As<Method>();
  const auto* is = after.As<Method>();
  if (was == nullptr || is == nullptr) return before == after;
  const auto unnamed = [](const Param& param) { return std::pair(param.type, param.flags); };
  return was->binder == is->binder && was->result == is->result &&
         std::ranges::equal(was->clauses, is->clauses, {}, &Clause::Fields, &Clause::Fields) &&
         std::ranges::equal(was->params, is->params, {}, unnamed, unnamed);
}

}  // namespace

MemberPair::MemberPair(const ClassPair& site, OwnedMember before, OwnedMember after, Type new_type)
    : site_(site), before_(before), after_(after), given_new_type_(new_type) {}

bool MemberPair::ClientsCan(MemberUse use) const {
  if (!before_ || (is_only_called_ && use == MemberUse::kOverride)) return false;
  if (!uses_) {
    uses_ = sides().Weigh(
        [&] { return sides().before.reach.UsesOf(site_.before(), before_, site_.old_types()); });
  }
  // Access settles the other uses. Only whether a subclass has a final override needs types.
  return (use == MemberUse::kOverride ? sides().Recall(*uses_) : uses_->value).Has(use);
}

bool MemberPair::IsPassedAsFunction() const {
  return !is_only_called_ && (!before().IsConstructor() || IsCreatorFunction(*this));
}

Type MemberPair::OldType() const {
  return site_.OldMeaning(site_.old_types().TypeIn(site_.before(), before_));
}

Type MemberPair::NewType() const {
  return site_.NewMeaning(given_new_type_ ? given_new_type_ : site_.NewTypeOf(after_));
}

std::pair<Type, Type> MemberPair::TypesToCompare() const {
  const Type was = site_.old_types().TypeIn(site_.before(), before_);
  const Type is = given_new_type_ ? given_new_type_ : site_.NewTypeOf(after_);
  if (SameButForParamNames(was, is) && site_.KeepsItsMeaning(was)) return {was, is};
  return {site_.OldMeaning(was), site_.NewMeaning(is)};
}

bool MemberPair::TypeUnchanged() const {
  return !given_new_type_ && !IsRewrittenInScala() && before_.owner == &site_.before() &&
         after_.owner->name == before_.owner->name && site_.Unchanged(before().type, after().type);
}

bool MemberPair::Unchanged() const {
  if (!before_ || !after_ || before_.owner->name != after_.owner->name || IsRewrittenInScala())
    return false;
  if (site_.TypeParametersReshaped() || site_.workspace().redefined.Affects(before())) return false;
  if (&before() != &after() && !SameDefinition(before(), after())) return false;
  return before_.owner == &site_.before() || !before().type.DependsOnPrefix() ||
         SameApi(site_.old_types().TypeIn(site_.before(), before_), site_.NewTypeOf(after_));
}

const SignaturePair& MemberPair::Signature() const {
  if (!signature_) signature_.emplace(*this);
  return *signature_;
}

bool MemberPair::SomeSubclassOwes(int sign) const {
  const Name name = after().name;
  return std::ranges::any_of(site_.ExtensibleAtOrBelow(), [&](const Extensible& cls) {
    const auto more = CountUnimplemented(types(), *cls.after, name) -
                      CountUnimplemented(site_.old_types(), *cls.before, name);
    // Only a class has to implement anything.
    return more * sign > 0 && (sign < 0 || ClientClassesCanMixIn(*cls.before, sides()));
  });
}

}  // namespace compat
