#include "diff/declarations/signature_pair.h"

#include <algorithm>
#include <tuple>

#include "apimodel/equality.h"
#include "diff/declarations/member_pair.h"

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

}  // namespace

SignaturePair::SignaturePair(const MemberPair& pair) : pair_(pair) {
  if (pair.TypeUnchanged()) return;
  std::tie(old_type_, new_type_) = pair.TypesToCompare();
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
      return std::pair(pair_.site().old_types().SignatureOf(pair_.old_member()),
                       pair_.types().SignatureOf(pair_.new_member()));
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
  const Type is =
      site.TypeParametersReshaped() ? site.reshaping().AsOldClientsRunIt(new_type_) : new_type_;
  return pair_.sides().Weigh([&] {
    CastSearch search = pair_.sides().after.casts();
    const Miscast in_calls = (search.*part)(old_type_, is);
    return gives_values ? std::max(in_calls, (search.*part)(is, old_type_)) : in_calls;
  });
}

}  // namespace compat
