#include "diff/declarations/call_alignment.h"

#include <algorithm>

#include "diff/declarations/member_pair.h"
#include "typing/client/implicit_scope.h"
#include "typing/client/inference.h"

namespace compat {
namespace {

bool IsEmptyParentheses(const Clause& clause) {
  return clause.kind == Clause::Kind::kPlain && clause.size == 0;
}

// Arguments after the call went to its result's `apply`; a new `implicit` clause takes them itself.
bool SwallowsNextArguments(TypeSystem& types, const OpenedSignature& before,
                           const OpenedSignature& after) {
  const auto ends_in_implicit = [](const OpenedSignature& signature) {
    return !signature.clauses.empty() && signature.clauses.back().kind == Clause::Kind::kImplicit;
  };
  if (ends_in_implicit(before) || !ends_in_implicit(after)) return false;
  const ClassDef* result = types.ClassOf(before.result);
  return result != nullptr && !types.Terms(*result, Name("apply")).empty();
}

// Walks both lists of clauses, as the compiler would when it meets the old call.
class ClauseWalk {
 public:
  ClauseWalk(const MemberPair& pair, std::span<const Clause> olds, const OpenedSignature& after)
      : pair_(pair), olds_(olds), news_(after.clauses), new_params_(after.params) {}

  bool Run() {
    while (!olds_.empty() || !news_.empty()) {
      if (!TakeBoth() && !SkipNew() && !SkipOld()) return false;
    }
    return true;
  }

  const std::vector<std::optional<size_t>>& origins() const { return origins_; }
  bool needs_using() const { return needs_using_; }
  // The new parameters that no old call passes, and that the compiler must find.
  const std::vector<size_t>& searched() const { return searched_; }

 private:
  bool TakeBoth() {
    if (olds_.empty() || news_.empty()) return false;
    const Clause was = olds_.front();
    const Clause is = news_.front();
    if (!IsWrittenAlike(was, is) || is.size < was.size) return false;
    if (is.size > was.size && !MayLeaveOut(is, was.size)) return false;

    // Arguments that follow `using` suit either kind of clause; plain ones only suit `implicit`.
    needs_using_ |= was.kind == Clause::Kind::kImplicit && is.kind == Clause::Kind::kUsing;
    for (uint32_t i = 0; i < was.size; ++i) origins_.emplace_back(next_old_++);
    LeaveOut(is, is.size - was.size);
    olds_ = olds_.subspan(1);
    news_ = news_.subspan(1);
    return true;
  }

  static bool IsWrittenAlike(Clause was, Clause is) {
    return was.kind == is.kind || (IsContextual(was) && IsContextual(is));
  }

  // Scala 3 completes a `using` clause that is given in part.
  bool MayLeaveOut(Clause clause, uint32_t written) const {
    if (clause.kind == Clause::Kind::kUsing) return true;
    const auto extra =
        std::span(new_params_).subspan(origins_.size(), clause.size).subspan(written);
    return clause.kind != Clause::Kind::kType &&
           (!pair_.IsPassedAsFunction() || IsContextual(clause)) &&
           std::ranges::all_of(extra, [&](const Param& param) {
             // Scala 2 does not leave out a repeated parameter after named arguments.
             return param.flags.Has(ParamFlag::kHasDefault) ||
                    (param.type.Is<Repeated>() &&
                     pair_.new_member().owner->language != Language::kScala2);
           });
  }

  bool SkipNew() {
    if (news_.empty()) return false;
    const Clause clause = news_.front();
    const bool old_has_same_sort =
        !olds_.empty() && (clause.kind == Clause::Kind::kType ? olds_.front().kind == clause.kind
                                                              : IsContextual(olds_.front()));
    bool is_optional = false;
    switch (clause.kind) {
      case Clause::Kind::kType:
      case Clause::Kind::kUsing: is_optional = !old_has_same_sort; break;
      case Clause::Kind::kImplicit: is_optional = olds_.empty(); break;
      case Clause::Kind::kPlain:
        is_optional =
            clause.size == 0 && (olds_.empty() || old_has_same_sort) &&
            (pair_.new_member().owner->language != Language::kScala3 || HasLooseParentheses(pair_));
        break;
    }
    if (!is_optional) return false;
    LeaveOut(clause, clause.size);
    news_ = news_.subspan(1);
    return true;
  }

  bool SkipOld() {
    if (olds_.empty() || !IsEmptyParentheses(olds_.front()) || !HasLooseParentheses(pair_)) {
      return false;
    }
    olds_ = olds_.subspan(1);
    return true;
  }

  void LeaveOut(Clause clause, uint32_t count) {
    for (uint32_t i = 0; i < count; ++i) {
      const size_t param = origins_.size();
      if (IsContextual(clause) && !new_params_[param].flags.Has(ParamFlag::kHasDefault)) {
        searched_.push_back(param);
      }
      origins_.emplace_back();
    }
  }

  const MemberPair& pair_;
  std::span<const Clause> olds_;
  std::span<const Clause> news_;
  const std::vector<Param>& new_params_;
  size_t next_old_ = 0;
  bool needs_using_ = false;
  std::vector<std::optional<size_t>> origins_;
  std::vector<size_t> searched_;
};

}  // namespace

bool HasLooseParentheses(const MemberPair& pair) {
  const ClassDef& owner = *pair.new_member().owner;
  if (pair.after().kind != Member::Kind::kDef) return pair.after().IsConstructor();
  TypeSystem& types = pair.types();
  return std::ranges::any_of(types.Linearization(owner), [&](const ClassDef* cls) {
    // Any and Object are built in, and count as Java's.
    const bool is_java = cls->language == Language::kJava || cls->parents.empty();
    return is_java && std::ranges::any_of(types.Declared(*cls, pair.after().name), [](auto* m) {
             return m->kind == Member::Kind::kDef && CountTermParams(m->type) == 0;
           });
  });
}

std::optional<CallAlignment> AlignCall(const MemberPair& pair, const OpenedSignature& before,
                                       Type new_type) {
  Inference inference(pair.types(), new_type);
  const OpenedSignature& unknown = inference.unknown();
  if (SwallowsNextArguments(pair.types(), before, unknown)) return std::nullopt;
  ClauseWalk walk(pair, before.clauses, unknown);
  if (!walk.Run()) return std::nullopt;

  const std::vector<std::optional<size_t>>& origins = walk.origins();
  for (size_t i = 0; i < origins.size(); ++i) {
    if (origins[i]) inference.Fix(i, before.references[*origins[i]]);
  }
  if (std::ranges::count(origins, std::optional<size_t>()) != 0) {
    for (size_t i = 0; i < origins.size(); ++i) {
      if (origins[i] && !IsTypeParam(unknown.params[i])) {
        inference.Pass(i, before.params[*origins[i]].type);
      }
    }
    inference.Learn(unknown.result, before.result);
  }

  CallAlignment alignment{inference.Solve(), origins, walk.needs_using()};
  const auto is_supplied = [&](size_t param) {
    return IsSuppliedEverywhere(pair.types(), alignment.after.params[param].type);
  };
  if (!std::ranges::all_of(walk.searched(), is_supplied)) return std::nullopt;
  return alignment;
}

}  // namespace compat
