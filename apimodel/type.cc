#include "apimodel/type.h"

#include <bit>
#include <cstring>
#include <type_traits>

#include "absl/hash/hash.h"
#include "support/arena.h"
#include "support/intern_table.h"

namespace compat {
namespace {

constinit InternTable<TypeNode> type_table;

template <typename Part>
concept IsList = requires(const Part& part) { part.begin(); };

// A number, an enumerator, a set of flags or a handle.
template <typename Leaf>
uint64_t BitsOf(const Leaf& leaf) {
  static_assert(std::has_unique_object_representations_v<Leaf> && sizeof(Leaf) <= sizeof(uint64_t));
  uint64_t bits = 0;
  std::memcpy(&bits, &leaf, sizeof(Leaf));
  return bits;
}

// Every type that is read comes through here, so each field costs only one multiplication.
template <typename Part>
uint64_t HashOfPart(uint64_t seed, const Part& part) {
  if constexpr (HasFields<Part>) {
    std::apply([&](const auto&... field) { ((seed = HashOfPart(seed, field)), ...); },
               part.Fields());
    return seed;
  } else if constexpr (IsList<Part>) {
    for (const auto& item : part) seed = HashOfPart(seed, item);
    return seed;
  } else {
    constexpr uint64_t kOddMixer = 0x9E3779B97F4A7C15;
    return (std::rotl(seed, 23) ^ BitsOf(part)) * kOddMixer;
  }
}

template <typename Part>
bool SamePart(const Part& a, const Part& b) {
  if constexpr (HasFields<Part>) {
    return std::apply(
        [&](const auto&... left) {
          return std::apply([&](const auto&... right) { return (SamePart(left, right) && ...); },
                            b.Fields());
        },
        a.Fields());
  } else if constexpr (IsList<Part>) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const auto& x, const auto& y) { return SamePart(x, y); });
  } else {
    return a == b;
  }
}

template <typename Field>
Field Lasting(const Field& field) {
  if constexpr (IsList<Field>) {
    return KeepForever(field);
  } else {
    return field;
  }
}

template <typename Node>
TypeNode LastingNode(const Node& node) {
  TypeNode lasting{
      .shape =
          std::apply([](const auto&... field) { return Node{Lasting(field)...}; }, node.Fields()),
      .mentions_params = std::same_as<Node, ParamRef>,
      .depends_on_prefix = std::same_as<Node, ThisType> || std::same_as<Node, ClassParam>,
  };
  ForEachTypeIn(node, [&](Type child) {
    lasting.depth = std::max(lasting.depth, child.depth() + 1);
    // A FreeParam is a leaf: its binder only says where it came from.
    if constexpr (!std::same_as<Node, FreeParam>) {
      lasting.mentions_params |= child.MentionsParams();
      lasting.depends_on_prefix |= child.DependsOnPrefix();
    }
  });
  return lasting;
}

}  // namespace

Type Type::Intern(const TypeNode& node) {
  Type type;
  type.id_ = std::visit(
      [&]<typename Node>(const Node& wanted) {
        const auto matches = [&](const TypeNode& known) {
          const Node* same_kind = std::get_if<Node>(&known.shape);
          return same_kind != nullptr && SamePart(*same_kind, wanted);
        };
        return type_table.Intern(absl::HashOf(HashOfPart(node.shape.index() << 32U, wanted)),
                                 matches, [&] { return LastingNode(wanted); });
      },
      node.shape);
  return type;
}

const TypeNode& Type::node() const { return type_table[id_]; }

bool Type::MentionsParams() const { return id_ != 0 && node().mentions_params; }

bool Type::DependsOnPrefix() const { return id_ != 0 && node().depends_on_prefix; }

uint32_t Type::depth() const { return id_ != 0 ? node().depth : 0; }

}  // namespace compat
