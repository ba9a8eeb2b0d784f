#include "apimodel/equality.h"

#include <algorithm>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "apimodel/equality_fields.h"
#include "support/sorted_set.h"

// Equality with deferred references.
//
// Two references to parameters are never compared where they stand: the pair of their binder ids is
// deferred. Two binders that meet map one id to the other, and once all else in them is equal, that
// mapping settles the pairs deferred below them. A pair that names neither goes on outwards; one
// that names just one of them is a difference, which is also how shadowing is respected.
//
// Guarantees: what two subtrees defer does not depend on where they stand, so each pair of subtrees
// is compared once, however often it is shared. Types have no cycles, so every comparison ends.

namespace compat {
namespace {

using IdPair = std::pair<BinderId, BinderId>;
using DeferredPairs = absl::InlinedVector<IdPair, 2>;

class ApiComparer {
 public:
  bool Same(Type a, Type b) {
    const bool is_whole_type = deferred_ == nullptr;
    if (a == b && (is_whole_type || !a.MentionsParams())) return true;
    const std::optional<DeferredPairs> pairs = CompareOnce(a, b);
    if (!pairs) return false;
    if (is_whole_type) return std::ranges::all_of(*pairs, IsIdentity);
    Defer(*pairs);
    return true;
  }

  bool Same(const ParamRef& a, const ParamRef& b) {
    deferred_->emplace_back(a.binder, b.binder);
    return a.index == b.index;
  }

  template <typename Parts>
  bool Same(const api_fields::Scope<Parts>& a, const api_fields::Scope<Parts>& b) {
    std::optional<DeferredPairs> pairs = Collect([&] { return Same(a.parts, b.parts); });
    if (!pairs) return false;
    const IdPair mapping(a.binder, b.binder);
    pairs->erase(std::ranges::remove(*pairs, mapping).begin(), pairs->end());
    const auto contradicts = [&](const IdPair& pair) {
      return pair.first == mapping.first || pair.second == mapping.second;
    };
    if (std::ranges::any_of(*pairs, contradicts)) return false;
    deferred_->insert(deferred_->end(), pairs->begin(), pairs->end());
    return true;
  }

  template <typename Item>
  bool Same(const api_fields::Unordered<Item>& a, const api_fields::Unordered<Item>& b) {
    if (a.items.size() != b.items.size()) return false;
    size_t at = 0;
    while (at < a.items.size() && Same(a.items[at], b.items[at])) ++at;
    return SameInAnyOrder(a.items.subspan(at), b.items.subspan(at));
  }

  template <typename... Parts>
  bool Same(const std::tuple<Parts...>& a, const std::tuple<Parts...>& b) {
    return [&]<size_t... kIndex>(std::index_sequence<kIndex...>) {
      return (Same(std::get<kIndex>(a), std::get<kIndex>(b)) && ...);
    }(std::index_sequence_for<Parts...>());
  }

  template <typename Part>
  bool Same(const Part& a, const Part& b) {
    if constexpr (api_fields::Record<Part>) {
      return Same(api_fields::Of(a), api_fields::Of(b));
    } else if constexpr (api_fields::List<Part>) {
      return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                        [this](const auto& x, const auto& y) { return this->Same(x, y); });
    } else {
      return a == b;
    }
  }

 private:
  static bool IsIdentity(IdPair pair) { return pair.first == pair.second; }
  static uint64_t BucketOf(const Member& member) { return ApiHash(member); }
  static uint64_t BucketOf(FullName name) { return absl::HashOf(name); }

  void Defer(const DeferredPairs& pairs) {
    deferred_->insert(deferred_->end(), pairs.begin(), pairs.end());
  }

  // The distinct pairs that `compare` defers; nothing if it finds a difference.
  template <typename Compare>
  std::optional<DeferredPairs> Collect(Compare compare) {
    DeferredPairs pairs;
    DeferredPairs* outer = std::exchange(deferred_, &pairs);
    const bool same = compare();
    deferred_ = outer;
    if (!same) return std::nullopt;
    SortAndDropRepeats(pairs);
    return pairs;
  }

  std::optional<DeferredPairs> CompareOnce(Type a, Type b) {
    if (!a || !b || a.depth() != b.depth()) return std::nullopt;
    if (const auto known = equal_.find(std::pair(a, b)); known != equal_.end()) {
      return known->second;
    }
    std::optional<DeferredPairs> pairs = Collect([&] {
      return a.Visit([&]<typename Node>(const Node& node) {
        const Node* other = b.As<Node>();
        return other != nullptr && Same(node, *other);
      });
    });
    if (pairs && a.depth() > 0) equal_.emplace(std::pair(a, b), *pairs);
    return pairs;
  }

  template <typename Item>
  bool SameInAnyOrder(std::span<const Item> a, std::span<const Item> b) {
    absl::flat_hash_map<uint64_t, std::vector<const Item*>> unmatched;
    for (const Item& item : b) unmatched[BucketOf(item)].push_back(&item);
    for (const Item& item : a) {
      std::vector<const Item*>& bucket = unmatched[BucketOf(item)];
      const auto twin =
          std::ranges::find_if(bucket, [&](const Item* other) { return Same(item, *other); });
      if (twin == bucket.end()) return false;
      *twin = bucket.back();
      bucket.pop_back();
    }
    return true;
  }

  DeferredPairs* deferred_ = nullptr;  // Null outside any type.
  absl::flat_hash_map<std::pair<Type, Type>, DeferredPairs> equal_;
};

}  // namespace

bool SameApi(Type a, Type b) { return a == b || ApiComparer().Same(a, b); }

bool SameApi(const Member& a, const Member& b) { return &a == &b || ApiComparer().Same(a, b); }

bool SameApi(const ClassDef& a, const ClassDef& b) { return &a == &b || ApiComparer().Same(a, b); }

}  // namespace compat
