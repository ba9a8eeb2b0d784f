#include <gtest/gtest.h>
#include <rapidcheck.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <random>
#include <sstream>
#include <utility>
#include <vector>

#include "apimodel/equality.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat {
namespace {

// A class is grown from a recipe, a list of choices that RapidCheck makes and shrinks. A second
// seed chooses only what must not count: the ids and names of type parameters, and member order.
using Recipe = std::vector<uint8_t>;

class ApiGrower {
 public:
  static constexpr size_t kNoSwap = SIZE_MAX;

  // The use of a type parameter with number `swapped_use` names another parameter instead.
  ApiGrower(const Recipe& recipe, uint32_t naming, size_t swapped_use = kNoSwap)
      : recipe_(recipe), naming_(naming), swapped_use_(swapped_use) {
    std::iota(ids_.begin(), ids_.end(), 0);
    std::ranges::shuffle(ids_, naming_);
  }

  ClassDef Grow() {
    ClassDef cls;
    cls.name = FullName::OfClass("p.C");
    in_scope_ = {Type::Of(ClassParam{cls.name, 0}), Type::Of(ClassParam{cls.name, 1})};
    cls.type_params = {TypeParam(), TypeParam()};
    cls.parents = {AnyType()};
    for (uint32_t i = 0, count = 1 + Choose(3); i < count; ++i) {
      Member& member = cls.members.emplace_back();
      member.name = Name(Concat('m', i));
      member.kind = Choose(2) == 0 ? Member::Kind::kDef : Member::Kind::kAlias;
      member.type = member.IsTerm() ? MethodType() : LambdaType();
    }
    std::ranges::shuffle(cls.members, naming_);
    return cls;
  }

  size_t use_count() const { return use_count_; }

 private:
  uint32_t Choose(size_t options) {
    return next_ < recipe_.size() ? static_cast<uint32_t>(recipe_[next_++] % options) : 0;
  }

  Type ParamUse() {
    const size_t shift = use_count_++ == swapped_use_ ? 1 : 0;
    return in_scope_[(Choose(in_scope_.size()) + shift) % in_scope_.size()];
  }

  Param TypeParam() {
    const Type high = Choose(3) == 1 ? AnyType() : Standard().any;
    return {Name(Concat('T', naming_() % 4)), Type::Of(Bounds{Standard().nothing, high})};
  }

  template <typename Make>
  Type UnderBinder(Make make) {
    const BinderId binder = ids_.at(nesting_++);
    in_scope_.push_back(Type::Of(ParamRef{binder, 0}));
    in_scope_.push_back(Type::Of(ParamRef{binder, 1}));
    const Type type = make(binder, std::vector{TypeParam(), TypeParam()});
    in_scope_.resize(in_scope_.size() - 2);
    --nesting_;
    return type;
  }

  Type LambdaType() {
    return UnderBinder([&](BinderId binder, const std::vector<Param>& params) {
      return Type::Of(Lambda{binder, params, AnyType()});
    });
  }

  Type MethodType() {
    return UnderBinder([&](BinderId binder, std::vector<Param> params) {
      params.push_back({Name("x"), AnyType()});
      const std::array clauses = {Clause{Clause::Kind::kType, 2}, Clause{Clause::Kind::kPlain, 1}};
      return Type::Of(Method{binder, clauses, params, AnyType()});
    });
  }

  Type Match() {
    const std::array cases = {UnderBinder([&](BinderId binder, const std::vector<Param>& params) {
      return Type::Of(MatchCase{binder, params, AnyType(), AnyType()});
    })};
    return Type::Of(MatchType{Standard().any, AnyType(), cases});
  }

  Type ExistentialType() {
    return UnderBinder([&](BinderId binder, const std::vector<Param>& params) {
      return Type::Of(Existential{binder, params, AnyType()});
    });
  }

  Type AnyType() {
    switch (Choose(nesting_ < ids_.size() ? 9 : 5)) {
      case 2: return Standard().int_type;
      case 3: return Apply(Standard().array, std::array{AnyType()});
      case 4: return Type::Of(OrType{AnyType(), AnyType()});
      case 5: return LambdaType();
      case 6: return MethodType();
      case 7: return Match();
      case 8: return ExistentialType();
      default: return ParamUse();
    }
  }

  const Recipe& recipe_;
  size_t next_ = 0;
  std::minstd_rand naming_;
  std::array<BinderId, 4> ids_{};
  size_t nesting_ = 0;
  std::vector<Type> in_scope_;
  size_t swapped_use_;
  size_t use_count_ = 0;
};

template <typename Property>
void CheckProperty(Property property) {
  rc::detail::TestParams params;
  params.seed = 28;
  params.maxSuccess = 500;
  params.maxSize = 200;
  const rc::detail::TestResult result =
      rc::detail::checkTestable(property, rc::detail::TestMetadata(), params);
  std::ostringstream outcome;
  rc::detail::printResultMessage(result, outcome);
  EXPECT_TRUE(result.is<rc::detail::SuccessResult>()) << outcome.str();
}

// Recipes this small often coincide, so the premises of the laws below are often met.
ClassDef SmallApi() {
  const auto recipe = *rc::gen::container<Recipe>(5, rc::gen::element<uint8_t>(0, 0, 0, 0, 1, 5));
  return ApiGrower(recipe, *rc::gen::arbitrary<uint32_t>()).Grow();
}

TEST(EqualityProperty, IsAnEquivalenceThatTheHashAgreesWith) {
  int chains = 0;
  CheckProperty([&] {
    const std::array apis = {SmallApi(), SmallApi(), SmallApi()};
    const auto& [a, b, c] = apis;
    RC_ASSERT(SameApi(a, ClassDef(a)));
    RC_ASSERT(SameApi(a, b) == SameApi(b, a));
    RC_ASSERT(SameApi(a, b) == (ApiHash(a) == ApiHash(b)));
    if (!SameApi(a, b)) return;
    RC_ASSERT(SameApi(b, c) == SameApi(a, c));
    chains += SameApi(b, c) ? 1 : 0;
  });
  EXPECT_GT(chains, 0);
}

TEST(EqualityProperty, SurvivesAnyConsistentRenaming) {
  CheckProperty([](const Recipe& recipe, uint32_t one_naming, uint32_t another) {
    const ClassDef a = ApiGrower(recipe, one_naming).Grow();
    const ClassDef b = ApiGrower(recipe, another).Grow();
    RC_ASSERT(SameApi(a, b));
    RC_ASSERT(ApiHash(a) == ApiHash(b));
  });
}

TEST(EqualityProperty, FailsWhenAUseNamesAnotherParameter) {
  CheckProperty([](const Recipe& recipe, uint32_t one_naming, uint32_t another) {
    ApiGrower grower(recipe, one_naming);
    const ClassDef a = grower.Grow();
    RC_PRE(grower.use_count() > size_t{0});
    const size_t use = *rc::gen::inRange<size_t>(0, grower.use_count());
    const ClassDef b = ApiGrower(recipe, another, use).Grow();
    RC_ASSERT_FALSE(SameApi(a, b));
    RC_ASSERT(ApiHash(a) != ApiHash(b));
  });
}

}  // namespace
}  // namespace compat
