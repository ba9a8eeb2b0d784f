#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "apimodel/printer/line.h"
#include "apimodel/type_builders.h"

namespace compat::printer {
namespace {

// A left operand is visited before anything is written for its parent.
constexpr int kMaxPrintedDepth = 100;

bool IsUtf8Continuation(char byte) { return (static_cast<uint8_t>(byte) & 0xC0U) == 0x80U; }

}  // namespace

std::string CutToLength(std::string text) {
  size_t length = Line::kMaxLineLength;
  if (text.size() <= length) return text;
  while (length > 0 && IsUtf8Continuation(text[length])) --length;
  return text.substr(0, length) + "...";
}

template <typename PutInside>
void Line::PutGrouped(Tightness own, Tightness place, PutInside put) {
  const bool groups_wrongly = place.grouping != Tightness::Grouping::kAny &&
                              own.level == place.level && own.grouping != place.grouping;
  const bool needs_parentheses = own.level < place.level || groups_wrongly;
  if (needs_parentheses) Put('(');
  put();
  if (needs_parentheses) Put(')');
}

void Line::PutType(Type type, Tightness place) {
  if (IsFull()) return;
  if (!type || depth_ >= kMaxPrintedDepth) return Put("...");
  ++depth_;
  PutNode(EtaReduced(type), place);
  --depth_;
}

void Line::PutNode(Type type, Tightness place) {
  const auto loose = [&](auto put) { PutGrouped(kLoosest, place, put); };
  type.Visit(Overloaded{
      [&](const Applied& node) { PutApplied(type, node, place); },
      [&](const AndType& node) { PutInfix(node.left, "&", node.right, place); },
      [&](const OrType& node) { PutInfix(node.left, "|", node.right, place); },
      [&](const Refined& node) { PutRefined(node, place); },
      [&](const Flexible& node) { PutType(node.underlying, place); },
      [&](const Lambda& node) { loose([&] { PutLambda(node); }); },
      [&](const Existential& node) { loose([&] { PutExistential(node); }); },
      [&](const Method&) { loose([&] { PutSignature(type); }); },
      [&](const MatchCase& node) { PutMatchCase(node); },
      [&](const Constant& node) {
        if (node.kind != Constant::Kind::kClass) return Put(Literal(node));
        Put("classOf[");
        PutType(node.class_of);
        Put(']');
      },
      [&](const Bounds&) {
        loose([&] {
          Put('?');
          PutBounds(type);
        });
      },
      [&](const ByName& node) {
        loose([&] {
          Put("=> ");
          PutType(node.underlying);
        });
      },
      [&](const Repeated& node) {
        PutType(node.element, kRefinedType);
        Put(WouldAbsorbColon(text_) ? " *" : "*");
      },
      [&](const Annotated& node) {
        if (IsCaptureSet(node.annotation)) return PutType(node.underlying, place);
        PutGrouped(kRefinedType, place, [&] {
          PutType(node.underlying, kRefinedType);
          Put(" @");
          const auto* applied = node.annotation.As<Applied>();
          PutType(applied != nullptr ? applied->constructor : node.annotation, kSimpleType);
        });
      },
      [&](const MatchType& node) {
        loose([&] {
          PutType(node.scrutinee, kInfixType);
          Put(" match { ");
          PutEach(node.cases, "; ", [&](Type each) { PutType(each); });
          Put(" }");
        });
      },
      [&](const auto&) { PutReference(type); },
  });
}

void Line::PutTypes(std::span<const Type> types) {
  PutEach(types, ", ", [&](Type type) { PutType(type); });
}

void Line::PutApplied(Type type, const Applied& applied, Tightness place) {
  if (const std::optional<Arrow> arrow = FunctionArrow(type)) {
    PutGrouped(kLoosest, place, [&] { PutFunction(applied.arguments, *arrow); });
  } else if (const std::span<const Type> elements = TupleElements(type); elements.size() > 1) {
    Put('(');
    PutTypes(elements);
    Put(')');
  } else if (const std::vector<Param> fields = NamedTupleElements(type); !fields.empty()) {
    Put('(');
    PutEach(fields, ", ", [&](const Param& field) { PutTermParam(field, /*is_named=*/true); });
    Put(')');
  } else if (!PutIfInfix(applied, place)) {
    PutType(applied.constructor, kSimpleType);
    Put('[');
    PutTypes(applied.arguments);
    Put(']');
  }
}

bool Line::PutIfInfix(const Applied& applied, Tightness place) {
  const FullName name = SpelledClass(applied.constructor);
  if (applied.arguments.size() != 2 || !IsOperator(name.name().text())) return false;
  const std::string op = names_.Spell(name.owner(), name.name());
  if (!IsOperator(op)) return false;  // It needs a qualifier.
  PutInfix(applied.arguments[0], op, applied.arguments[1], place);
  return true;
}

void Line::PutInfix(Type left, std::string_view op, Type right, Tightness place) {
  using enum Tightness::Grouping;
  const Tightness own{OperatorPrecedence(op), op.ends_with(':') ? kRight : kLeft};
  const Tightness tighter{own.level + 1};
  PutGrouped(own, place, [&] {
    PutType(left, own.grouping == kLeft ? own : tighter);
    Put(' ', op, ' ');
    PutType(right, own.grouping == kRight ? own : tighter);
  });
}

void Line::PutFunction(std::span<const Type> types, Arrow arrow) {
  const std::span<const Type> params = types.first(types.size() - 1);
  // Without its own parentheses, a tuple would read as several parameters.
  if (params.size() == 1 && TupleElements(params[0]).size() < 2 &&
      NamedTupleElements(params[0]).empty()) {
    PutType(params[0], kInfixType);
  } else {
    Put('(');
    PutTypes(params);
    Put(')');
  }
  Put(arrow == Arrow::kContext ? " ?=> " : " => ");
  PutType(types.back());
}

void Line::PutRefined(const Refined& refined, Tightness place) {
  if (const Method* apply = RefinedFunction(refined)) {
    const Bound self(*this, refined.binder, {});
    const Arrow arrow = FunctionArrow(refined.parent).value_or(Arrow::kPlain);
    return PutGrouped(kLoosest, place, [&] { PutMethodAsFunction(*apply, arrow); });
  }
  PutGrouped(kRefinedType, place, [&] {
    PutType(refined.parent, kRefinedType);
    const Bound self(*this, refined.binder, {});
    Put(" { ");
    PutEach(refined.refinements, "; ", [&](const Refinement& each) { PutRefinement(each); });
    Put(" }");
  });
}

void Line::PutRefinement(const Refinement& refinement) {
  const std::string name = Identifier(refinement.name);
  switch (refinement.kind) {
    case Refinement::Kind::kAlias: Put("type ", name); return PutAlias(refinement.type);
    case Refinement::Kind::kAbstractType: Put("type ", name); return PutBounds(refinement.type);
    case Refinement::Kind::kVal: Put("val ", name); return PutSignature(refinement.type);
    case Refinement::Kind::kDef: Put("def ", name); return PutSignature(refinement.type);
  }
}

void Line::PutMatchCase(const MatchCase& match_case) {
  const Bound bound(*this, match_case.binder, match_case.params);
  Put("case ");
  PutType(match_case.pattern, kInfixType);
  Put(" => ");
  PutType(match_case.body);
}

void Line::PutExistential(const Existential& existential) {
  const Bound bound(*this, existential.binder, existential.params);
  PutType(existential.body, kInfixType);
  Put(" forSome { ");
  PutEach(existential.params, "; ", [&](const Param& param) {
    Put("type ", Identifier(param.name));
    PutBounds(param.type);
  });
  Put(" }");
}

}  // namespace compat::printer
