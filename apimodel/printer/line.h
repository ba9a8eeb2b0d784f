#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/declaration.h"
#include "apimodel/printer/short_names.h"
#include "apimodel/printer/spelling.h"
#include "apimodel/printer/sugar.h"
#include "apimodel/type.h"
#include "apimodel/universe.h"
#include "support/text.h"

namespace compat::printer {

// How tightly the syntax of a type holds together, or must where it stands.
struct Tightness {
  int level = 0;
  // An operand may be an operation of this same level only if that groups to the given side.
  enum class Grouping : uint8_t { kAny, kLeft, kRight } grouping = Grouping::kAny;
};
inline constexpr Tightness kLoosest{0};  // Functions, lambdas, match types.
inline constexpr Tightness kInfixType{1};
inline constexpr Tightness kRefinedType{kHighestOperatorPrecedence + 1};
inline constexpr Tightness kSimpleType{kHighestOperatorPrecedence + 2};

// Ends in `...` if it was longer than a line may be.
std::string CutToLength(std::string text);

// One line of Scala source under construction.
//
// Guarantees: nothing more is visited once the line is full, and every type that is visited adds to
// it, so the work is bounded by kMaxLineLength however large a type would be in full.
class Line {
 public:
  static constexpr size_t kMaxLineLength = 2000;

  // `cls` is the class named `scope`, if the caller has it.
  Line(const Universe& universe, FullName scope, const ClassDef* cls, ShortNames& names)
      : universe_(universe), scope_(scope), cls_(cls), names_(names) {}

  std::string Finish() && { return CutToLength(std::move(text_)); }

  void SpellOutEvidence() { spells_out_evidence_ = true; }

  template <typename... Pieces>
  void Put(const Pieces&... pieces) {
    if (!IsFull()) Append(text_, pieces...);
  }
  void PutColon() { Put(WouldAbsorbColon(text_) ? " : " : ": "); }

  template <typename Items, typename PutItem>
  void PutEach(const Items& items, std::string_view separator, PutItem put) {
    std::string_view before;
    for (const auto& item : items) {
      if (IsFull()) return;
      Put(std::exchange(before, separator));
      put(item);
    }
  }

  // types.cc
  void PutType(Type type, Tightness place = kLoosest);

  // signatures.cc. These write what follows a declaration's name.
  void PutTypeParams(std::span<const Param> params);  // `[+A <: B, F[_]]`
  void PutBounds(Type bounds);                        // `[X] >: L <: H`
  void PutAlias(Type right_side);                     // `[X] = F[X]`
  void PutOpaque(Type bounds, Type representation);   // `[X] <: H = F[X]`
  void PutSignature(Type type);                       // `[A: Ord](x: A): R`
  void PutParamClauses(const Method& method);         // `[A: Ord](x: A)`
  // `extension (x: A) `, then `head`, which ends in the name, then the rest of the signature.
  void PutExtension(const Method& method, Name name, std::string_view head);

 private:
  struct Binding {
    BinderId binder;
    std::span<const Param> params;  // None for the `this` of a refinement.
  };
  class Bound;

  bool IsFull() const { return text_.size() > kMaxLineLength; }
  template <typename PutInside>
  void PutGrouped(Tightness own, Tightness place, PutInside put);

  // types.cc
  void PutNode(Type type, Tightness place);
  void PutTypes(std::span<const Type> types);
  void PutApplied(Type type, const Applied& applied, Tightness place);
  bool PutIfInfix(const Applied& applied, Tightness place);
  void PutInfix(Type left, std::string_view op, Type right, Tightness place);
  void PutFunction(std::span<const Type> types, Arrow arrow);
  void PutRefined(const Refined& refined, Tightness place);
  void PutRefinement(const Refinement& refinement);
  void PutMatchCase(const MatchCase& match_case);
  void PutExistential(const Existential& existential);

  // references.cc
  void PutReference(Type type);
  void PutPath(Type path);
  void PutSelection(Type prefix, Name name);
  bool IsPath(Type type) const;
  const Param* ParamNamedBy(Type reference) const;
  const ClassDef* FindClass(FullName name) const;

  // signatures.cc
  std::vector<Param> NamedParams(const Lambda& lambda) const;
  bool IsParamInScope(Name name) const;
  void PutTypeParam(const Param& param);
  void PutTermParam(const Param& param, bool is_named);
  void PutLambda(const Lambda& lambda);
  void PutMethodAsFunction(const Method& method, Arrow arrow);
  void PutClauses(const Method& method, std::span<const ClauseView> clauses);
  void PutTermClause(const Method& method, const ClauseView& clause);
  void PutContextBounds(const Method& method, uint32_t index);

  const Universe& universe_;
  FullName scope_;
  const ClassDef* cls_;
  ShortNames& names_;
  std::string text_;
  std::vector<Binding> bindings_;  // Innermost last.
  int depth_ = 0;
  bool spells_out_evidence_ = false;
};

// Names a binder's parameters for as long as it lives.
class Line::Bound {
 public:
  Bound(Line& line, BinderId binder, std::span<const Param> params) : line_(line) {
    line_.bindings_.push_back({binder, params});
  }
  ~Bound() { line_.bindings_.pop_back(); }
  Bound(const Bound&) = delete;
  Bound& operator=(const Bound&) = delete;

 private:
  Line& line_;
};

}  // namespace compat::printer
