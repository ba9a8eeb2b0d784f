#include "tasty/inline/steps.h"

#include <algorithm>
#include <string_view>
#include <tuple>
#include <utility>

#include "absl/container/flat_hash_set.h"
#include "apimodel/type_builders.h"
#include "support/byte_cursor.h"
#include "tasty/inline/intrinsics.h"
#include "tasty/inline/operands.h"
#include "tasty/inline/selection.h"
#include "tasty/trees/known_types.h"

namespace compat::tasty {
namespace {

// Where a tree stands in its body.
struct Place {
  Stage stage;
  uint32_t within = 0;
  bool is_result = false;  // The body gives this tree's value.

  Place Operand() const { return {stage, within, false}; }
  Place In(uint32_t step) const { return {stage, step, is_result}; }
};

class StepFinder {
 public:
  StepFinder(TypeReader& types, Outliner& outliner) : types_(types), outliner_(outliner) {}

  std::vector<InlineStep> Find(const Tree& body, Place place) && {
    Visit(body, place);
    return std::move(steps_);
  }

 private:
  using Kind = InlineStep::Kind;

  void Visit(const Tree& link, Place place) {
    const Tree tree = WithoutQuotesArgument(types_.trees(), types_.names(), link);
    if (!visited_.emplace(tree.address, place.stage, place.within, place.is_result).second) return;
    const NestingGuard guard(depth_);
    if (const auto staged = AsQuoteOrSplice(types_.names(), tree)) {
      place.stage = staged->stage();
      return Visit(staged->is_quote ? staged->body : CodeOfSplice(types_.trees(), *staged), place);
    }
    TreeCursor in = tree.content;
    using enum Tag;
    switch (tree.tag) {
      case kImport:
      case kAnnotation: return;
      case kIf: return VisitIf(in, place);
      case kMatch: return VisitMatch(in, place);
      case kBlock:
      case kInlined:
        Visit(in.Next(), place);
        while (!in.AtEnd()) Visit(in.Next(), place.Operand());
        return;
      case kTyped:
        if (place.stage == Stage::kCompiler) return Visit(in.Next(), place);
        Visit(in.Next(), place.Operand());
        if (place.is_result) Add(Kind::kResult, place, types_.Read(in.Next()));
        return;
      case kValDef: VisitLocalVal(ReadDefinition(tree), place); break;
      case kApply:
      case kTypeApply:
      case kSelect:
      case kSelectIn:
      case kTermRef:
      case kTermRefIn:
      case kTermRefSymbol: return VisitCall(tree, place);
      default: break;
    }
    if (place.is_result && tree.tag != kThrow) {
      const bool is_path = IsConstant(tree.tag) || tree.tag == kTermRefDirect;
      const bool is_known = is_path && place.stage == Stage::kClient;
      Add(Kind::kResult, place, is_known ? types_.Read(tree) : KnownValue(types_, tree));
    }
    if (IsInferredType(tree.tag)) return;
    ForEachSubtree(tree, [&](const Tree& part) { Visit(part, place.Operand()); });
  }

  void VisitLocalVal(const Definition& local, Place place) {
    if (local.Has(Tag::kInline) && local.body) NeedConstantsIn(*local.body, place);
  }

  void NeedConstantsIn(const Tree& term, Place place) {
    for (const Type param : ParamsAmongOperands(types_, term)) Add(Kind::kConstant, place, param);
  }

  void VisitIf(TreeCursor in, Place place) {
    const bool is_inline = in.NextFlag().has_value();
    const Tree condition = in.Next();
    Visit(condition, place.Operand());
    if (is_inline) NeedConstantsIn(condition, place);
    const uint32_t choice = AddChoice(is_inline, Kind::kIf, place, {});
    for (uint64_t arm = 0; !in.AtEnd(); ++arm) {
      Visit(in.Next(), choice == 0
                           ? place
                           : AddCase(place.In(choice), {}, outliner_.Outline(condition) + arm));
    }
  }

  void VisitMatch(TreeCursor in, Place place) {
    if (in.At(Tag::kSubMatch)) in.Next();
    const std::optional<Tag> flag = in.NextFlag();
    Type scrutinee;
    std::optional<InlineStep> demand;
    if (flag != Tag::kImplicit) {
      const Tree term = in.Next();
      Visit(term, place.Operand());
      if (flag) scrutinee = KnownValue(types_, term);
      if (place.stage == Stage::kCompiler) demand = AsDemand(types_, term);
    }
    const Kind kind = flag == Tag::kImplicit ? Kind::kSearch : Kind::kMatch;
    const uint32_t choice = AddChoice(flag.has_value(), kind, place, scrutinee);
    bool has_only_literals = true;
    while (!in.AtEnd()) {
      TreeCursor parts = in.NextUnshared().content;
      const Tree pattern = parts.Next();
      const Tree body = parts.Next();
      const Type type = flag && parts.AtEnd() ? TypeOfPattern(types_, pattern) : Type();
      has_only_literals &= type.Is<Constant>();
      uint64_t outline = outliner_.Outline(pattern);
      if (!parts.AtEnd()) outline += outliner_.Outline(parts.Next());
      Visit(body, choice == 0 ? place : AddCase(place.In(choice), type, outline));
      // `case None =>` or `case _ =>`, as against `case Some(x) =>`
      if (demand && pattern.tag != Tag::kUnapply && pattern.tag != Tag::kTyped &&
          Aborts(types_, body)) {
        Add(demand->kind, place, demand->type);
      }
    }
    if (scrutinee && has_only_literals) Add(Kind::kConstant, place, scrutinee);
  }

  // 0 for a choice that is left to the client's program.
  uint32_t AddChoice(bool is_inline, Kind kind, Place place, Type scrutinee) {
    if (!is_inline && place.stage == Stage::kClient) return 0;
    return Add(is_inline ? kind : Kind::kMacroTest, place, scrutinee);
  }

  Place AddCase(Place in_choice, Type type, uint64_t outline) {
    const uint32_t added = Add(Kind::kCase, in_choice, type);
    steps_.back().outline = outline;
    return in_choice.In(added);
  }

  // The receiver and the arguments.
  void VisitOperands(const Call& call, Place place) {
    if (call.function.tag == Tag::kSelect || call.function.tag == Tag::kSelectIn) {
      TreeCursor in = call.function.content;
      const bool has_default = types_.names().Text(in.Nat()) == "getOrElse";
      const Tree receiver = in.Next();
      Visit(receiver, place.Operand());
      if (has_default && !call.arguments.empty() && Aborts(types_, call.arguments.back().tree)) {
        if (const auto demand = AsDemand(types_, receiver)) Add(demand->kind, place, demand->type);
      }
    } else if (!call.arguments.empty() && LayoutOf(call.function.tag) == Layout::kSized) {
      Visit(call.function, place.Operand());
    }
    for (const Call::Argument& argument : call.arguments) {
      if (!argument.is_type) Visit(argument.tree, place.Operand());
    }
  }

  void VisitCall(const Tree& tree, Place place) {
    Call call = ReadCall(types_.trees(), tree);
    VisitOperands(call, place);

    InlineUse callee = ReadSelection(types_, call.function);
    if (std::optional<InlineStep> step = AsIntrinsic(types_, callee, call)) {
      if (step->kind != Kind::kResult || place.is_result) Add(step->kind, place, step->type);
      if (step->kind == Kind::kResult || step->kind == Kind::kError) return;
    }
    if (!callee.owner || IsOfReflection(callee) || callee.member == Known().constructor) {
      const bool is_new = callee.member == Known().constructor && place.stage == Stage::kClient;
      if (place.is_result)
        Add(Kind::kResult, place, is_new ? types_.ReadInstantiated(tree) : Type());
      return;
    }
    if (place.stage == Stage::kCompiler) callee.kind = InlineUse::Kind::kMacroCall;
    Add(place.is_result ? Kind::kResultCall : Kind::kCall, place);
    steps_.back().callee = callee;
    for (const auto& [argument, is_type] : call.arguments) {
      steps_.back().arguments.push_back(is_type ? types_.Read(argument)
                                                : KnownValue(types_, argument));
    }
  }

  // Gives its place among the steps.
  uint32_t Add(Kind kind, Place place, Type type = {}) {
    steps_.push_back({.kind = kind, .within = place.within, .type = type});
    return static_cast<uint32_t>(steps_.size());
  }

  TypeReader& types_;
  Outliner& outliner_;
  std::vector<InlineStep> steps_;
  absl::flat_hash_set<std::tuple<Address, Stage, uint32_t, bool>> visited_;
  int depth_ = 0;
};

}  // namespace

std::vector<InlineStep> FindSteps(TypeReader& types, Outliner& outliner, const Definition& method,
                                  Stage stage) {
  if (!method.body) return {};
  // The compiler ascribes its declared type to the body of a method that is not transparent.
  Tree body = types.trees().Unshare(*method.body);
  if (body.tag == Tag::kTyped && !method.Has(Tag::kTransparent)) body = body.content.Next();
  std::vector<InlineStep> steps;
  types.WithParamsOf(method,
                     [&] { steps = StepFinder(types, outliner).Find(body, {stage, 0, true}); });
  return steps;
}

}  // namespace compat::tasty
