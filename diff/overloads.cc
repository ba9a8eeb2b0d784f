#include "diff/overloads.h"

#include <algorithm>
#include <span>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "apimodel/visibility.h"
#include "support/text.h"

namespace compat {
namespace {

// How many of the unclaimed overloads of each version are weighed against each other.
constexpr size_t kLikenessWindow = 32;

bool IsNamedByClients(OwnedMember term) {
  return IsVisible(*term.member) && IsWrittenBySource(*term.member);
}

// Those that clients name get the first pick of counterparts.
std::vector<OwnedMember> TermsInTurn(TypeSystem& types, const ClassDef* cls, Name name) {
  if (cls == nullptr) return {};
  std::vector<OwnedMember> terms = types.Terms(*cls, name);
  if (terms.size() > 1) std::ranges::stable_partition(terms, IsNamedByClients);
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

class Matching {
 public:
  Matching(std::vector<OwnedMember> olds, std::vector<OwnedMember> news)
      : olds_(std::move(olds)),
        news_(std::move(news)),
        partners_(olds_.size()),
        unclaimed_(news_.size()) {}

  std::vector<Counterparts> Run(TypeSystem& old_types, TypeSystem& new_types) && {
    MatchBy([](OwnedMember term) { return term->type; }, [](OwnedMember t) { return t->type; });
    if (!IsOneForOne()) {
      MatchBy([&](OwnedMember term) { return ErasedParameters(old_types, term); },
              [&](OwnedMember term) { return ErasedParameters(new_types, term); });
    }
    MatchByLikeness(/*named_by_clients=*/true);
    MatchByLikeness(/*named_by_clients=*/false);

    std::vector<Counterparts> pairs;
    pairs.reserve(olds_.size() + unclaimed_);
    for (size_t i = 0; i < olds_.size(); ++i) pairs.push_back({olds_[i], partners_[i]});
    for (const OwnedMember added : news_) {
      if (added) pairs.push_back({{}, added});
    }
    return pairs;
  }

 private:
  bool IsOneForOne() const {
    return olds_.size() == 1 && news_.size() == 1 &&
           (!news_[0] || IsNamedByClients(news_[0]) == IsNamedByClients(olds_[0]));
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
  void MatchByLikeness(bool named_by_clients) {
    if (unclaimed_ == 0) return;
    std::vector<size_t> olds;
    for (size_t i = 0; i < olds_.size(); ++i) {
      if (!partners_[i] && IsNamedByClients(olds_[i]) == named_by_clients) olds.push_back(i);
    }
    std::vector<size_t> news;
    for (size_t i = 0; i < news_.size(); ++i) {
      if (news_[i] && IsNamedByClients(news_[i]) == named_by_clients) news.push_back(i);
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

  std::vector<OwnedMember> olds_;
  std::vector<OwnedMember> news_;      // Emptied as they are claimed.
  std::vector<OwnedMember> partners_;  // One for each of olds_.
  size_t unclaimed_ = 0;
};

}  // namespace

std::vector<Counterparts> OverloadMatcher::Pair(const ClassDef& before, const ClassDef* after,
                                                Name name) {
  return Matching(TermsInTurn(old_types_, &before, name), TermsInTurn(new_types_, after, name))
      .Run(old_types_, new_types_);
}

OverloadMatcher::Partners& OverloadMatcher::PartnersIn(const ClassDef& before,
                                                       const ClassDef& after, Name name) {
  const auto [entry, is_new] = known_.try_emplace({&before, &after, name});
  Partners& partners = entry->second;
  if (!is_new) return partners;
  for (const auto& [was, is] : Pair(before, &after, name)) {
    partners.of_old[was.member] = is;
    partners.of_new[is.member] = was;
  }
  return partners;
}

Counterparts OverloadMatcher::OfOld(const ClassDef& site, OwnedMember term) {
  const ClassDef* after = new_types_.FindClass(site.name);
  if (after == nullptr) return {term, {}};
  return {term, PartnersIn(site, *after, term->name).of_old[term.member]};
}

Counterparts OverloadMatcher::OfNew(const ClassDef& site, OwnedMember term) {
  const ClassDef* before = old_types_.FindClass(site.name);
  if (before == nullptr) return {{}, term};
  return {PartnersIn(*before, site, term->name).of_new[term.member], term};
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
