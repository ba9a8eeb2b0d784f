#include <algorithm>
#include <cstdint>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/inlined_vector.h"
#include "apimodel/equality.h"
#include "apimodel/equality_fields.h"

// A subtree's digest keeps the ids of binders out of its shape: for each id that it leaves unbound
// it carries a separate hash of the places where that id is used, which the binder of the id then
// folds into its own shape. So a digest is the same wherever the subtree stands and is made once,
// and `[A] =>> [B] =>> A` still differs from `[A] =>> [B] =>> B`.
//
// Only text and numbers are hashed, never an interned id, and Abseil's hash changes between runs.

namespace compat {
namespace {

constexpr uint64_t MixIn(uint64_t seed, uint64_t value) {
  uint64_t mixed = (seed + 0x9e3779b97f4a7c15U) * 0xbf58476d1ce4e5b9U ^ value;
  mixed = (mixed ^ mixed >> 31U) * 0x94d049bb133111ebU;
  return mixed ^ mixed >> 29U;
}

class Digest {
 public:
  void AddNumber(uint64_t value) { shape_ = MixIn(shape_, value); }

  void AddUse(BinderId binder, uint64_t places) {
    auto use = std::ranges::lower_bound(uses_, binder, {}, &Use::binder);
    if (use == uses_.end() || use->binder != binder) use = uses_.insert(use, {binder, 0});
    // The shape so far says where in this digest the use stands.
    use->places = MixIn(MixIn(use->places, shape_), places);
  }

  void AddPart(const Digest& part) {
    for (const Use& use : part.uses_) AddUse(use.binder, use.places);
    AddNumber(part.shape_);
  }

  void Bind(BinderId binder) {
    const auto use = std::ranges::find(uses_, binder, &Use::binder);
    if (use == uses_.end()) return;
    AddNumber(use->places);
    uses_.erase(use);
  }

  // An id that nothing binds is equal only to itself.
  uint64_t Finish() const {
    uint64_t hash = shape_;
    for (const Use& use : uses_) hash = MixIn(MixIn(hash, use.binder), use.places);
    return hash;
  }

 private:
  struct Use {
    BinderId binder;
    uint64_t places;
  };

  uint64_t shape_ = 0;
  absl::InlinedVector<Use, 2> uses_;  // Ordered by binder.
};

class ApiHasher {
 public:
  template <typename Part>
  Digest Of(const Part& part) {
    Digest digest;
    Add(digest, part);
    return digest;
  }

 private:
  void Add(Digest& digest, Type type) {
    if (!type) return digest.AddNumber(0);
    auto known = digests_.find(type);
    if (known == digests_.end()) {
      Digest fresh = type.Visit([&]<typename Node>(const Node& node) {
        return Of(std::tuple<size_t, const Node&>(TypeNode{.shape = node}.shape.index(), node));
      });
      known = digests_.emplace(type, std::move(fresh)).first;
    }
    digest.AddPart(known->second);
  }

  static void Add(Digest& digest, const ParamRef& reference) {
    digest.AddNumber(reference.index);
    digest.AddUse(reference.binder, 0);
  }

  static void Add(Digest& digest, Name name) {
    digest.AddNumber(name.text().size());
    for (const char byte : name.text()) digest.AddNumber(static_cast<uint8_t>(byte));
  }

  void Add(Digest& digest, FullName name) {
    for (; !name.IsRoot(); name = name.owner()) Add(digest, std::tuple(name.kind(), name.name()));
  }

  template <typename Enum>
  void Add(Digest& digest, EnumSet<Enum> set) {
    digest.AddNumber(set.bits());
  }

  template <typename Parts>
  void Add(Digest& digest, const api_fields::Scope<Parts>& scope) {
    Digest inside = Of(scope.parts);
    inside.Bind(scope.binder);
    digest.AddPart(inside);
  }

  template <typename Item>
  void Add(Digest& digest, const api_fields::Unordered<Item>& list) {
    uint64_t sum = 0;
    for (const Item& item : list.items) sum += Of(item).Finish();
    digest.AddNumber(sum);
  }

  template <typename... Parts>
  void Add(Digest& digest, const std::tuple<Parts...>& parts) {
    std::apply([&](const auto&... part) { (this->Add(digest, part), ...); }, parts);
  }

  template <typename Part>
  void Add(Digest& digest, const Part& part) {
    if constexpr (api_fields::Record<Part>) {
      Add(digest, api_fields::Of(part));
    } else if constexpr (api_fields::List<Part>) {
      digest.AddNumber(part.size());
      for (const auto& item : part) Add(digest, item);
    } else {
      digest.AddNumber(static_cast<uint64_t>(part));
    }
  }

  absl::flat_hash_map<Type, Digest> digests_;
};

}  // namespace

uint64_t ApiHash(Type type) { return ApiHasher().Of(type).Finish(); }

uint64_t ApiHash(const Member& member) { return ApiHasher().Of(member).Finish(); }

uint64_t ApiHash(const ClassDef& cls) { return ApiHasher().Of(cls).Finish(); }

}  // namespace compat
