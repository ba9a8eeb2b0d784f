#include <algorithm>
#include <span>
#include <string_view>
#include <vector>

#include "apimodel/printer/line.h"
#include "apimodel/substitution.h"
#include "apimodel/type_builders.h"

namespace compat::printer {
namespace {

// The compiler names what the source left nameless: `_$1`, `x$1`, `contextual$2`.
bool IsMadeUp(Name name) {
  return name.empty() || name.text() == "_" || Contains(name.text(), "$");
}

bool Declares(std::span<const Param> params, Name name) {
  return std::ranges::find(params, name, &Param::name) != params.end();
}

bool IsTopType(Type type) { return type == Standard().any || type == Standard().from_java_object; }

// Whether `evidence` is shown as the context bound of one of the type parameters.
bool IsContextBoundIn(const Method& method, const Param& evidence) {
  const auto* applied = evidence.type.As<Applied>();
  if (applied == nullptr || applied->arguments.empty()) return false;
  const Type argument = EtaReduced(applied->arguments[0]);
  const auto* param = argument.As<ParamRef>();
  return param != nullptr && param->binder == method.binder && ContextBound(evidence, argument) &&
         param->index < method.params.size() && method.params[param->index].type.Is<Bounds>();
}

// Whether a later type depends on one of its parameters, as `q.reflect.Tree` does on `q`.
bool IsReferredTo(const Method& method, const ClauseView& clause) {
  for (uint32_t i = 0; i < clause.params.size(); ++i) {
    const Type reference = Type::Of(ParamRef{method.binder, clause.first + i});
    const auto mentions = [&](Type type) { return Mentions(type, reference); };
    if (mentions(method.result) || std::ranges::any_of(method.params, mentions, &Param::type))
      return true;
  }
  return false;
}

}  // namespace

// A nameless parameter is `_`, unless the body uses it: then it gets a name that is not in use.
std::vector<Param> Line::NamedParams(const Lambda& lambda) const {
  std::vector<Param> params(lambda.params.begin(), lambda.params.end());
  size_t next = 0;
  const auto fresh_name = [&] {
    constexpr std::string_view kLetters = "XYZ";
    while (true) {
      const size_t number = next++;
      const Name name(number < kLetters.size() ? Concat(kLetters[number]) : Concat('X', number));
      if (!IsParamInScope(name) && !Declares(lambda.params, name)) return name;
    }
  };
  for (uint32_t i = 0; i < std::min(params.size(), kMaxLineLength); ++i) {
    if (!IsMadeUp(params[i].name)) continue;
    const bool is_used = Mentions(lambda.body, Type::Of(ParamRef{lambda.binder, i}));
    params[i].name = is_used ? fresh_name() : Name("_");
  }
  return params;
}

bool Line::IsParamInScope(Name name) const {
  return (cls_ != nullptr && Declares(cls_->type_params, name)) ||
         std::ranges::any_of(bindings_, [&](Binding each) { return Declares(each.params, name); });
}

void Line::PutTypeParams(std::span<const Param> params) {
  if (params.empty()) return;
  Put('[');
  PutEach(params, ", ", [&](const Param& param) { PutTypeParam(param); });
  Put(']');
}

void Line::PutTypeParam(const Param& param) {
  if (param.flags.Has(ParamFlag::kCovariant)) Put('+');
  if (param.flags.Has(ParamFlag::kContravariant)) Put('-');
  Put(Identifier(param.name));
  PutBounds(param.type);
}

void Line::PutBounds(Type bounds) {
  const auto* range = bounds.As<Bounds>();
  if (range == nullptr) return;
  // The parameters of a higher-kinded type are those of the lambdas that bound it.
  const auto* kind = range->high.As<Lambda>();
  const std::vector<Param> params = kind != nullptr ? NamedParams(*kind) : std::vector<Param>();
  if (kind != nullptr) {
    const Bound bound(*this, kind->binder, params);
    PutTypeParams(params);
  }
  const auto put = [&](std::string_view relation, Type limit, auto is_trivial) {
    const auto* lambda = kind != nullptr ? limit.As<Lambda>() : nullptr;
    const Type body = lambda != nullptr ? lambda->body : limit;
    if (is_trivial(body)) return;
    Put(relation);
    if (lambda == nullptr) return PutType(body);
    const Bound bound(*this, lambda->binder, params);
    PutType(body);
  };
  put(" >: ", range->low, [](Type type) { return type == Standard().nothing; });
  put(" <: ", range->high, IsTopType);
}

void Line::PutAlias(Type right_side) {
  const auto put_body = [&](Type body) {
    const auto* match = body.As<MatchType>();
    if (match != nullptr && match->bound && !IsTopType(match->bound)) {
      Put(" <: ");
      PutType(match->bound);
    }
    Put(" = ");
    PutType(body);
  };
  const auto* lambda = right_side.As<Lambda>();
  if (lambda == nullptr) return put_body(right_side);
  const std::vector<Param> params = NamedParams(*lambda);
  const Bound bound(*this, lambda->binder, params);
  PutTypeParams(params);
  put_body(lambda->body);
}

void Line::PutOpaque(Type bounds, Type representation) {
  PutBounds(bounds);
  if (!representation) return;
  Put(" = ");
  const auto* range = bounds.As<Bounds>();
  const auto* lambda = representation.As<Lambda>();
  if (lambda == nullptr || range == nullptr || !range->high.Is<Lambda>()) {
    return PutType(representation);
  }
  const Bound bound(*this, lambda->binder, lambda->params);
  PutType(lambda->body);
}

void Line::PutLambda(const Lambda& lambda) {
  const std::vector<Param> params = NamedParams(lambda);
  const Bound bound(*this, lambda.binder, params);
  PutTypeParams(params);
  Put(" =>> ");
  PutType(lambda.body);
}

void Line::PutSignature(Type type) {
  const auto* method = type.As<Method>();
  if (method == nullptr) {
    PutColon();
    return PutType(type);
  }
  const Bound bound(*this, method->binder, method->params);
  PutClauses(*method, ClausesOf(*method));
  PutColon();
  PutType(method->result);
}

void Line::PutParamClauses(const Method& method) {
  const Bound bound(*this, method.binder, method.params);
  PutClauses(method, ClausesOf(method));
}

void Line::PutExtension(const Method& method, Name name, std::string_view head) {
  const Bound bound(*this, method.binder, method.params);
  std::vector<ClauseView> clauses = ClausesOf(method);
  Put("extension ");
  PutClauses(method, TakeExtensionClauses(clauses, name));
  Put(' ', head);
  PutClauses(method, clauses);
  PutColon();
  PutType(method.result);
}

void Line::PutMethodAsFunction(const Method& method, Arrow arrow) {
  const Bound bound(*this, method.binder, method.params);
  for (const ClauseView& clause : ClausesOf(method)) {
    if (clause.kind == Clause::Kind::kType) {
      PutTypeParams(clause.params);
      Put(" => ");
      continue;
    }
    const bool are_named = !std::ranges::all_of(
        clause.params, [](const Param& param) { return IsMadeUp(param.name); });
    Put('(');
    PutEach(clause.params, ", ", [&](const Param& param) { PutTermParam(param, are_named); });
    Put(arrow == Arrow::kPlain && clause.kind == Clause::Kind::kPlain ? ") => " : ") ?=> ");
  }
  PutType(method.result);
}

void Line::PutClauses(const Method& method, std::span<const ClauseView> clauses) {
  PutEach(clauses, "", [&](const ClauseView& clause) {
    if (clause.kind != Clause::Kind::kType) return PutTermClause(method, clause);
    uint32_t index = clause.first;
    Put('[');
    PutEach(clause.params, ", ", [&](const Param& param) {
      PutTypeParam(param);
      if (!spells_out_evidence_) PutContextBounds(method, index++);
    });
    Put(']');
  });
}

void Line::PutContextBounds(const Method& method, uint32_t index) {
  const Type type_param = Type::Of(ParamRef{method.binder, index});
  for (const Param& param : method.params) {
    if (const Type bound = ContextBound(param, type_param)) {
      PutColon();
      PutType(bound, kInfixType);
    }
  }
}

void Line::PutTermClause(const Method& method, const ClauseView& clause) {
  std::vector<Param> params(clause.params.begin(), clause.params.end());
  std::erase_if(params, [&](const Param& param) {
    return !spells_out_evidence_ && IsContextBoundIn(method, param);
  });
  if (params.empty() && !clause.params.empty()) return;

  // The context bounds of a class show as a nameless clause of its constructor.
  const bool is_using =
      clause.kind == Clause::Kind::kUsing ||
      (!spells_out_evidence_ && !params.empty() && std::ranges::all_of(params, IsEvidence));
  const bool may_be_nameless = is_using || std::ranges::all_of(params, IsEvidence);
  const bool are_named = !may_be_nameless || !std::ranges::all_of(params, IsMadeUp, &Param::name) ||
                         IsReferredTo(method, clause);
  Put('(', is_using ? "using " : "",
      !is_using && clause.kind == Clause::Kind::kImplicit ? "implicit " : "");
  PutEach(params, ", ", [&](const Param& param) { PutTermParam(param, are_named); });
  Put(')');
}

void Line::PutTermParam(const Param& param, bool is_named) {
  if (!param.deprecated_name.empty()) {
    Put("@deprecatedName(", StringLiteral(param.deprecated_name.text()), ") ");
  }
  if (param.flags.Has(ParamFlag::kErased)) Put("erased ");
  if (param.flags.Has(ParamFlag::kInline)) Put("inline ");
  if (is_named && !param.name.empty()) {
    Put(Identifier(param.name));
    PutColon();
  }
  PutType(param.type);
  if (param.flags.Has(ParamFlag::kHasDefault)) Put(" = ...");
}

}  // namespace compat::printer
