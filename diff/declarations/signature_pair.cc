#include "diff/declarations/signature_pair.h"

#include <algorithm>
#include <tuple>

#include "absl/container/flat_hash_set.h"
#include "apimodel/equality.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"
#include "diff/declarations/member_pair.h"
#include "support/short_cuts.h"

namespace compat {
namespace {

std::vector<ErasedType> ErasedTermParameters(const ErasedSignature& signature) {
  std::vector<ErasedType> types;
  for (const ErasedSignature::Item& item : signature.params) {
    if (item.type_clause_size == 0) types.push_back(item.type);
  }
  return types;
}

// The `toString` of a generated companion comes and goes with it, and has no parentheses.
bool IsOfGeneratedCompanion(const MemberPair& pair) {
  const ClassDef& site = pair.site().before();
  return site.IsObject() && !site.Is(Modifier::kCase) &&
         (pair.before().Is(Modifier::kSynthetic) || pair.after().Is(Modifier::kSynthetic)) &&
         HasLooseParentheses(pair);
}

// The other classes that a type applies, and that now have more or fewer type parameters.
std::vector<Reshaping> ReshapedClassesIn(Type old_type, const ClassPair& site) {
  std::vector<Reshaping> found;
  absl::flat_hash_set<FullName> seen = {site.before().name};
  Rewrite(old_type, [&](Type part) {
    if (!part.Is<Applied>() || !seen.insert(SpelledClass(part)).second) return Type();
    const ClassDef* before = site.sides().before.universe.FindLibraryClass(SpelledClass(part));
    const ClassDef* after = site.sides().after.universe.FindLibraryClass(SpelledClass(part));
    if (before != nullptr && after != nullptr &&
        before->type_params.size() != after->type_params.size())
      found.emplace_back(*before, *after);
    return Type();
  });
  return found;
}

// Scala passes anything for Java's Object, also an Int.
Type AsScalaCallsIt(Type java_method) {
  const auto* method = java_method.As<Method>();
  if (method == nullptr) return java_method;
  const auto widen = [](Type type) {
    return type == Standard().from_java_object ? Standard().any : type;
  };
  std::vector<Param> params(method->params.begin(), method->params.end());
  for (Param& param : params) {
    param.type = param.type.Is<Bounds>() || param.type.Is<Repeated>()
                     ? MapChildren(param.type, widen)
                     : widen(param.type);
  }
  return Type::Of(Method{method->binder, method->clauses, params, method->result});
}

// TASTy names a method in the class that declared it, and does not mind a new override.
bool StaysDeclaredWhereItWas(const MemberPair& pair) {
  const ClassDef& owner = *pair.old_member().owner;
  const ClassDef* kept =
      &owner != &pair.site().before() ? pair.types().FindClass(owner.name) : nullptr;
  if (kept == nullptr || kept == pair.new_member().owner ||
      !pair.types().DerivesFrom(pair.NewSite(), owner.name))
    return false;
  return std::ranges::any_of(pair.types().Declared(*kept, pair.before().name),
                             [&](const Member* member) { return SameApi(*member, pair.before()); });
}

}  // namespace

SignaturePair::SignaturePair(const MemberPair& pair) : pair_(pair) {
  if (ShortCutsAllowed() && pair.TypeUnchanged()) return;
  std::tie(old_type_, new_type_) = pair.TypesToCompare();
  if (pair.IsRewrittenInScala()) old_type_ = AsScalaCallsIt(old_type_);
  before_ = OpenedSignature(old_type_);
  reads_differently_ = !SameApi(old_type_, new_type_);
  if (!reads_differently_) return;
  call_ = pair.sides().Weigh([&] { return AlignCall(pair, before_, new_type_); });
  shape_ = CompareShape(old_type_, new_type_);
  if (shape_ && shape_->is_parentheses_only && IsOfGeneratedCompanion(pair)) shape_.reset();
}

std::vector<ParameterPair> SignaturePair::Parameters(bool of_types) const {
  std::vector<ParameterPair> pairs;
  for (uint32_t i = 0; call() != nullptr && i < call()->origins.size(); ++i) {
    const std::optional<size_t> origin = call()->origins[i];
    const Param& is = call()->after.params[i];
    if (origin && IsTypeParam(is) == of_types) {
      pairs.push_back({before_.params[*origin], is, static_cast<uint32_t>(*origin), i});
    }
  }
  return pairs;
}

bool SignaturePair::TakesOtherArguments() const {
  const auto is_retyped = [](const ParameterPair& each) {
    return !SameApi(each.before.type, each.after.type);
  };
  return shape_ || std::ranges::any_of(TermParameters(), is_retyped) ||
         std::ranges::any_of(TypeParameters(), is_retyped);
}

const Doubted<std::pair<ErasedSignature, ErasedSignature>>& SignaturePair::Erasures() const {
  if (!erasures_) {
    erasures_ = pair_.sides().Weigh([&] {
      const ErasedSignature was = pair_.site().old_types().SignatureOf(pair_.old_member());
      const ErasedSignature is = pair_.types().SignatureOf(pair_.new_member());
      // Where only the erasure of an untouched declaration changed, its class file tells.
      const bool stays = was == is || pair_.TypeUnchanged() || StaysDeclaredWhereItWas(pair_);
      return std::pair(was, stays ? was : is);
    });
  }
  return *erasures_;
}

// A missing class that both versions name in the same place erases to the same in both.
Doubts SignaturePair::DoubtsInErasing(Type was, Type is) const {
  if (Erasures().doubts.empty() || SameApi(was, is)) return {};
  const auto erase = [&](Type type) {
    return pair_.types().Erase(type.Is<Bounds>() ? type.As<Bounds>()->high : type,
                               *pair_.new_member().owner);
  };
  return pair_.sides().Weigh([&] { return erase(was) == erase(is); }).doubts;
}

Answer SignaturePair::ParametersEraseDifferently() const {
  if (!MayDiffer() || pair_.site().before().language == Language::kScala2) return Answer(false);
  const auto& [was, is] = Erasures().value;
  const std::vector<ErasedType> olds = ErasedTermParameters(was);
  const std::vector<ErasedType> news = ErasedTermParameters(is);
  if (!was.is_signed || !is.is_signed || (shape_ && olds.size() != news.size()))
    return Answer(false);
  Doubts doubts;
  for (const auto& parameters : {TypeParameters(), TermParameters()}) {
    for (const ParameterPair& each : parameters)
      doubts |= DoubtsInErasing(each.before.type, each.after.type);
  }
  return Answer(olds != news, std::move(doubts));
}

Answer SignaturePair::ResultErasesDifferently() const {
  if (!MayDiffer() || pair_.site().before().language == Language::kScala2) return Answer(false);
  const auto& [was, is] = Erasures().value;
  if (!was.is_signed || !is.is_signed) return Answer(false);
  return Answer(was.result != is.result, call() != nullptr
                                             ? DoubtsInErasing(before_.result, call()->after.result)
                                             : Doubts());
}

bool SignaturePair::ReachesCasts() const {
  if (!reads_differently_ || pair_.before().modifiers.HasAny({Modifier::kInline, Modifier::kMacro}))
    return false;
  const Answer keeps_descriptor = pair_.sides().Ask([&] {
    return pair_.site().old_types().DescriptorOf(pair_.old_member()) ==
           pair_.types().DescriptorOf(pair_.new_member());
  });
  return keeps_descriptor.IsUnknown() ? CountTermParams(old_type_) == CountTermParams(new_type_)
                                      : keeps_descriptor.IsYes();
}

Doubted<Miscast> SignaturePair::MiscastIn(Miscast (CastSearch::*part)(Type, Type)) const {
  const bool gives_values =
      pair_.before().kind == Member::Kind::kVar || pair_.ClientsCan(MemberUse::kOverride);
  const ClassPair& site = pair_.site();
  Type was = old_type_;
  Type is =
      site.TypeParametersReshaped() ? site.reshaping().AsOldClientsRunIt(new_type_) : new_type_;
  for (const Reshaping& other : ReshapedClassesIn(old_type_, site)) {
    was = other.OfOld(was);
    is = other.OfNew(is);
  }
  return pair_.sides().Weigh([&] {
    CastSearch search = pair_.sides().after.casts();
    const Miscast in_calls = (search.*part)(was, is);
    return gives_values ? std::max(in_calls, (search.*part)(is, was)) : in_calls;
  });
}

}  // namespace compat
