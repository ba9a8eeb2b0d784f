#include "rules/evidence.h"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/functional/function_ref.h"
#include "apimodel/model_builder.h"
#include "diff/release_pair.h"
#include "gmock/gmock.h"
#include "gtest/gtest.h"
#include "support/text.h"
#include "support/text_pieces.h"

namespace compat {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

class EvidenceTest : public testing::Test {
 protected:
  // Runs `check` as a rule, and gives `level: what`, with the missing names in brackets.
  std::vector<std::string> Breaks(absl::FunctionRef<void(Evidence&)> check) {
    const Rule rule{.id = "tested", .levels = kEveryLevel};
    const Evidence::Event event{.sides = releases_.sides(),
                                .subject = {.site = FullName::OfClass(site_)},
                                .levels = kTastyAndSource,
                                .use = Use::kCall,
                                .doubts = doubts_of_event_};
    std::vector<Break> breaks;
    Evidence evidence(rule, event, breaks);
    check(evidence);
    std::move(evidence).Close([&] { return has_changed_; });

    std::vector<std::string> lines;
    lines.reserve(breaks.size());
    for (const Break& each : breaks) {
      lines.push_back(Concat(each.level ? LevelName(*each.level) : "", ": ", each.what, " [",
                             Join(each.doubts.missing, " "), ']'));
    }
    return lines;
  }

  bool IsKnown(std::string_view type) const {
    return releases_.sides().after.types.IsSubtype(Model::ParseType(type),
                                                   Model::ParseType("Known"));
  }

  const Model model_{"class Known  class Other  scala2 class Old"};
  const ReleasePair releases_{model_, model_, {}};
  const Claim claim_{kSourceOnly, {Use::kCall}, "broke"};
  std::string_view site_ = "p.Known";
  Doubts doubts_of_event_;
  bool has_changed_ = true;
};

TEST(AnswerTest, UnknownIsNeitherYesNorNoAndNorIsItsOpposite) {
  EXPECT_TRUE((!Answer(true)).IsNo());
  EXPECT_TRUE((!Answer(false)).IsYes());
  for (const Answer& unknown :
       {Answer(true, {.missing = {"dep.X"}}), !Answer(true, {.hit_bound = true})}) {
    EXPECT_TRUE(unknown.IsUnknown());
    EXPECT_FALSE(unknown.IsYes());
    EXPECT_FALSE(unknown.IsNo());
  }
}

TEST(AnswerTest, DoubtsAddUpSortedAndDistinct) {
  const Doubts all =
      Doubts{.missing = {"b", "c"}, .hit_bound = true} | Doubts{.missing = {"a", "c"}};
  EXPECT_THAT(all.missing, ElementsAre("a", "b", "c"));
  EXPECT_TRUE(all.hit_bound);
}

TEST_F(EvidenceTest, OnlyANoDropsAClaim) {
  const auto if_known = [&](std::string_view type) {
    return Breaks([&](Evidence& e) { e.AddIf(e.Ask([&] { return IsKnown(type); }), claim_); });
  };
  EXPECT_THAT(if_known("Known"), ElementsAre("source: broke []"));
  EXPECT_THAT(if_known("Other"), IsEmpty());
  EXPECT_THAT(if_known("Absent"), ElementsAre("source: broke [p.Absent]"));
}

TEST_F(EvidenceTest, ARuleThatIgnoresADoubtDoesNotPass) {
  const auto careless = [&](Evidence& e) {
    if (IsKnown("Absent")) e.Add(claim_);
  };
  EXPECT_THAT(Breaks(careless),
              ElementsAre("tasty: changed in a way that could not be checked [p.Absent]",
                          "source: changed in a way that could not be checked [p.Absent]"));
  has_changed_ = false;
  EXPECT_THAT(Breaks(careless), IsEmpty());
}

TEST_F(EvidenceTest, ADoubtSparesEarlierClaimsAndGoesToLaterOnes) {
  const auto check = [&](Evidence& e) {
    e.Add(claim_);
    if (!IsKnown("Absent")) e.Add({kTastyOnly, {Use::kCall}, "broke too"});
  };
  EXPECT_THAT(Breaks(check), ElementsAre("source: broke []", "tasty: broke too [p.Absent]"));
}

TEST_F(EvidenceTest, EachBreakRestsOnTheDoubtsOfItsEvent) {
  doubts_of_event_.missing = {"dep.Parent"};
  EXPECT_THAT(Breaks([&](Evidence& e) { e.Add(claim_); }),
              ElementsAre("source: broke [dep.Parent]"));
}

TEST_F(EvidenceTest, AScala2ClassHasNoTastyLevel) {
  site_ = "p.Old";
  EXPECT_THAT(Breaks([](Evidence& e) { e.Add({kEveryLevel, {Use::kCall}, "broke"}); }),
              ElementsAre("binary: broke []", "source: broke []"));
}

}  // namespace
}  // namespace compat
