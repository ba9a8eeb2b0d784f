#include "diff/overloads.h"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "apimodel/equality.h"
#include "apimodel/visibility.h"
#include "diff/declarations/changed_names.h"
#include "support/text.h"

namespace compat {
namespace {

// How many of the unclaimed overloads of each version are weighed against each other.
constexpr size_t kLikenessWindow = 32;

std::vector<OwnedMember> SourceTerms(TypeSystem& types, const ClassDef& cls, Name name) {
  std::vector<OwnedMember> terms = types.Terms(cls, name);
  std::erase_if(terms, [](OwnedMember term) { return !IsWrittenBySource(*term.member); });
  // Visible terms get the first pick of counterparts.
  std::ranges::stable_partition(terms, [](OwnedMember term) { return IsVisible(*term.member); });
  return terms;
}

std::vector<std::pair<FullName, uint32_t>> ErasedParameters(TypeSystem& types, OwnedMember term) {
  std::vector<std::pair<FullName, uint32_t>> key;
  for (const ErasedSignature::Item& item : types.SignatureOf(term).params) {
    if (item.type_clause_size == 0) key.emplace_back(item.type.name, item.type.dimensions);
  }
  return key;
}

// An edit mostly keeps the parameters that a method has, so losing one weighs more than gaining
// one.
size_t Unlikeness(Type before, Type after) {
  const auto params = [](Type type) {
    return type.Is<Method>() ? type.As<Method>()->params : std::span<const Param>();
  };
  const std::span<const Param> olds = params(before);
  const std::span<const Param> news = params(after);
  size_t distance = news.size() - std::min(news.size(), olds.size());
  for (size_t i = 0; i < olds.size(); ++i) {
    if (i >= news.size() || olds[i].type != news[i].type) distance += 4;
    if (i >= news.size() || olds[i].name != news[i].name) distance += 1;
  }
  return distance;
}

class OverloadMatcher {
 public:
  OverloadMatcher(const ClassPair& site, Name name)
      : site_(site), olds_(SourceTerms(site.old_types(), site.before(), name)) {
    if (site.HasSuccessor()) news_ = SourceTerms(site.types(), site.after(), name);
    partners_.resize(olds_.size());
    unclaimed_ = news_.size();
  }

  std::vector<Counterparts> Match() && {
    MatchBy([](OwnedMember term) { return term->type; }, [](OwnedMember t) { return t->type; });
    if (!IsOneForOne()) {
      MatchBy([&](OwnedMember term) { return ErasedParameters(site_.old_types(), term); },
              [&](OwnedMember term) { return ErasedParameters(site_.types(), term); });
    }
    MatchByLikeness();

    std::vector<Counterparts> pairs;
    for (size_t i = 0; i < olds_.size(); ++i) {
      if (!IsUnchanged(olds_[i], partners_[i])) pairs.push_back({olds_[i], partners_[i]});
    }
    for (const OwnedMember added : news_) {
      if (added) pairs.push_back({{}, added});
    }
    return pairs;
  }

 private:
  bool IsOneForOne() const {
    return olds_.size() == 1 && news_.size() == 1 && (!news_[0] || IsVisible(*news_[0].member));
  }

  void Claim(size_t old_index, OwnedMember& candidate) {
    partners_[old_index] = std::exchange(candidate, {});
    --unclaimed_;
  }

  template <typename OldKey, typename NewKey>
  void MatchBy(OldKey old_key, NewKey new_key) {
    const auto is_paired = [](OwnedMember partner) { return static_cast<bool>(partner); };
    if (unclaimed_ == 0 || std::ranges::all_of(partners_, is_paired)) return;

    absl::flat_hash_map<decltype(new_key(news_[0])), size_t> by_key;
    for (size_t i = 0; i < news_.size(); ++i) {
      if (news_[i]) by_key.emplace(new_key(news_[i]), i);
    }
    for (size_t i = 0; i < olds_.size(); ++i) {
      if (partners_[i]) continue;
      if (const auto found = by_key.extract(old_key(olds_[i]))) Claim(i, news_[found.mapped()]);
    }
  }

  // What is left has changed its parameters. The most alike pairs are made first.
  void MatchByLikeness() {
    std::vector<size_t> olds;
    for (size_t i = 0; i < olds_.size(); ++i) {
      if (!partners_[i] && IsVisible(*olds_[i].member)) olds.push_back(i);
    }
    std::vector<size_t> news;
    for (size_t i = 0; i < news_.size(); ++i) {
      if (news_[i] && IsVisible(*news_[i].member)) news.push_back(i);
    }
    for (size_t start = 0; start < std::min(olds.size(), news.size()); start += kLikenessWindow) {
      const auto window = [&](std::span<const size_t> all) {
        return all.subspan(start, std::min(all.size() - start, kLikenessWindow));
      };
      MatchMostAlike(window(olds), window(news));
    }
  }

  void MatchMostAlike(std::span<const size_t> olds, std::span<const size_t> news) {
    std::vector<std::tuple<size_t, size_t, size_t>> offers;
    for (const size_t was : olds) {
      for (const size_t is : news) {
        offers.emplace_back(Unlikeness(olds_[was]->type, news_[is]->type), was, is);
      }
    }
    std::ranges::sort(offers);
    for (const auto& [unlikeness, was, is] : offers) {
      if (!partners_[was] && news_[is]) Claim(was, news_[is]);
    }
  }

  bool IsUnchanged(OwnedMember before, OwnedMember after) const {
    if (!after || before.owner->name != after.owner->name) return false;
    if (site_.workspace().drift.Affects(*before.member)) return false;
    if (before.member != after.member && !SameDefinition(*before.member, *after.member)) {
      return false;
    }
    return before.owner == &site_.before() || !before->type.DependsOnPrefix() ||
           SameApi(site_.old_types().TypeIn(site_.before(), before), site_.NewTypeOf(after));
  }

  const ClassPair& site_;
  std::vector<OwnedMember> olds_;
  std::vector<OwnedMember> news_;      // Emptied as they are claimed.
  std::vector<OwnedMember> partners_;  // One for each of olds_.
  size_t unclaimed_ = 0;
};

}  // namespace

std::vector<Counterparts> PairTerms(const ClassPair& site, Name name) {
  return OverloadMatcher(site, name).Match();
}

bool IsWrittenBySource(const Member& term) {
  using enum Modifier;
  if (term.modifiers.HasAny({kDefaultGetter, kSuperAccessor, kInlineAccessor, kArtifact})) {
    return false;
  }
  // Java source calls the bean accessors that Scala 3 hides.
  return !term.Is(kInvisible) || !Contains(term.name.text(), "$");
}

}  // namespace compat
