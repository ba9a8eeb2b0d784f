#include "diff/declarations/member_pair.h"

#include <algorithm>

#include "rules/signatures/source_uses.h"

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
    : site_(site), before_(before), after_(after), given_new_type_(new_type) {
  if (before) uses_ = site.sides().before.reach.UsesOf(site.before(), before, site.old_types());
}

MemberPair MemberPair::OnlyCalled() const {
  MemberPair pair(site_, before_, after_, given_new_type_);
  pair.uses_.Remove(MemberUse::kOverride);
  pair.is_only_called_ = true;
  return pair;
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
  return !given_new_type_ && before_.owner == &site_.before() &&
         after_.owner->name == before_.owner->name && site_.Unchanged(before().type, after().type);
}

const SignatureChange& MemberPair::Signature() const {
  if (!signature_) signature_ = CompareSignatures(*this);
  return *signature_;
}

bool MemberPair::SomeSubclassOwes(int sign) const {
  const Name name = after().name;
  return std::ranges::any_of(site_.ExtensibleAtOrBelow(), [&](const Extensible& cls) {
    const auto more = CountUnimplemented(types(), *cls.after, name) -
                      CountUnimplemented(site_.old_types(), *cls.before, name);
    return more * sign > 0;
  });
}

}  // namespace compat
