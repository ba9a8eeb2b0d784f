#include "findings/type_swaps.h"

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>

#include "apimodel/printer/printer.h"
#include "apimodel/printer/sugar.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat {
namespace {

Type HeadOf(Type type) {
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? applied->constructor : type;
}

std::span<const Type> ArgumentsOf(Type type) {
  const auto* applied = type.As<Applied>();
  return applied != nullptr ? applied->arguments : std::span<const Type>();
}

// Nobody thinks of `A => B` as a Function1.
bool HasOwnSyntax(Type type) {
  return printer::FunctionArrow(type) || !printer::TupleElements(type).empty();
}

// Walks two types side by side, down to the places where they name different things.
class SwapFinder {
 public:
  SwapFinder(const Sides& sides, FullName scope, bool is_java)
      : sides_(sides), scope_(scope), is_java_(is_java) {}

  std::vector<TypeSwap> Finish() && { return std::move(swaps_); }

  void Compare(std::span<const Type> olds, std::span<const Type> news) {
    if (olds.size() != news.size()) return;
    for (size_t i = 0; i < olds.size(); ++i) Compare(olds[i], news[i]);
  }

 private:
  void Compare(Type was, Type is) {
    if (was == is || !was || !is || --steps_left_ < 0) return;
    const bool is_named = HeadOf(was).Is<TypeRef>();
    if (is_named &&
        (HeadOf(was) != HeadOf(is) || ArgumentsOf(was).size() != ArgumentsOf(is).size())) {
      return Note(was, is);
    }
    Compare(PartsOf(was), PartsOf(is));
  }

  static std::vector<Type> PartsOf(Type type) {
    std::vector<Type> parts;
    ForEachChild(type, [&](Type part) { parts.push_back(part); });
    return parts;
  }

  void Note(Type was, Type is) {
    const bool is_whole = HeadOf(was) != HeadOf(is) && (HasOwnSyntax(was) || HasOwnSyntax(is));
    const Type old_head = is_whole ? was : HeadOf(was);
    const Type new_head = is_whole ? is : HeadOf(is);
    if (new_head.MentionsParams() || old_head.MentionsParams()) return;
    const std::string old_name = Print(sides_.before.universe, scope_, old_head,
                                       {.contrast = new_head, .as_java = is_java_});
    const std::string new_name =
        Print(sides_.after.universe, scope_, new_head, {.contrast = old_head, .as_java = is_java_});
    TypeSwap swap{.symbol = SymbolOf(SpelledClass(old_head))};
    if (old_head == new_head) {
      swap.clause =
          Concat(old_name, ArgumentsOf(is).size() < ArgumentsOf(was).size() ? " lost" : " gained",
                 " a type parameter");
    } else if (old_name != new_name) {
      swap.clause = Concat(old_name, " became ", new_name);
    }
    if (!swap.clause.empty() && std::ranges::count(swaps_, swap) == 0)
      swaps_.push_back(std::move(swap));
  }

  const Sides& sides_;
  FullName scope_;
  bool is_java_;
  int steps_left_ = 500;  // Past it a finding only misses its group.
  std::vector<TypeSwap> swaps_;
};

}  // namespace

std::vector<TypeSwap> FindSwaps(std::span<const Type> olds, std::span<const Type> news,
                                FullName scope, bool is_java, const Sides& sides) {
  SwapFinder finder(sides, scope, is_java);
  finder.Compare(olds, news);
  return std::move(finder).Finish();
}

}  // namespace compat
