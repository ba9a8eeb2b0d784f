#include "snapshot/sample.h"

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

#include "apimodel/type_builders.h"

namespace compat::snapshot {
namespace {

// Unlike the format's lists, these follow the model's enumerations, from the first to `last`.
template <typename Enum>
std::vector<Enum> UpTo(Enum last) {
  std::vector<Enum> values;
  for (int value = 0; value <= static_cast<int>(last); ++value) {
    values.push_back(static_cast<Enum>(value));
  }
  return values;
}

std::vector<Type> SampleTypes(FullName owner) {
  const Type a = Standard().int_type;
  const Type b = Standard().string;
  const Type bounds = Type::Of(Bounds{a, b});
  std::vector<Param> params;
  for (const ParamFlag flag : UpTo(ParamFlag::kErased)) {
    params.push_back({Name("P"), bounds, {flag}, Name("Q")});
  }
  std::vector<Clause> clauses = {{Clause::Kind::kPlain, 1}};
  for (const Clause::Kind kind : UpTo(Clause::Kind::kUsing)) clauses.push_back({kind, 1});
  std::vector<Refinement> refinements;
  for (const auto kind : UpTo(Refinement::Kind::kDef)) {
    refinements.push_back({kind, Name("r"), bounds});
  }
  const std::array cases = {Type::Of(MatchCase{4, params, a, b})};

  std::vector<Type> types = {
      SelfOf(owner),
      SelfOf(owner.Companion()),
      OwnType(owner, 2),
      Type::Of(Lambda{1, params, Type::Of(ParamRef{1, 2})}),
      Type::Of(Method{2, clauses, params, a}),
      Type::Of(ByName{a}),
      Type::Of(Repeated{a}),
      Type::Of(AndType{a, b}),
      Type::Of(OrType{a, b}),
      Type::Of(Refined{3, a, refinements}),
      Type::Of(Annotated{a, b}),
      Type::Of(MatchType{a, b, cases}),
      Type::Of(Existential{5, params, a}),
      Type::Of(SuperType{a, b}),
      Type::Of(Flexible{a}),
      Type::Of(Constant{.kind = Constant::Kind::kClass, .class_of = a}),
  };
  for (const auto kind : UpTo(Constant::Kind::kString)) {
    types.push_back(Type::Of(Constant{kind, INT64_MIN, Name("text")}));
  }
  return types;
}

std::vector<Member> SampleMembers(FullName owner) {
  const std::array clauses = {Clause{Clause::Kind::kPlain, 0}};
  std::vector<Member> members;
  const auto add = [&](Type type) -> Member& {
    members.emplace_back().type = type;
    members.back().name = Name("m");
    return members.back();
  };
  for (const Type type : SampleTypes(owner)) add(type);
  for (const Modifier modifier : UpTo(Modifier::kJavaRecord)) {
    add(Standard().any).modifiers = {modifier};
  }
  for (const auto kind : UpTo(Access::Kind::kPrivate)) {
    add(Standard().any).access = {kind, false, true, owner};
  }
  for (const auto kind : UpTo(Member::Kind::kOpaqueType)) {
    const bool is_constructor = kind == Member::Kind::kConstructor;
    Member& member = add(is_constructor ? Type::Of(Method{0, clauses, {}, Standard().any})
                                        : Standard().unbounded);
    member.kind = kind;
    member.representation = Standard().unit;
  }

  InlineBody body{.fingerprint = UINT64_MAX, .outline = UINT64_MAX - 1};
  for (const auto kind : UpTo(InlineUse::Kind::kByName)) {
    body.uses.push_back({kind, Standard().any, Name("u"), Name("()scala.Int"), Standard().unit});
  }
  for (const auto kind : UpTo(InlineStep::Kind::kResultCall)) {
    const uint32_t within = kind == InlineStep::Kind::kCase ? 1 : 0;
    body.steps.push_back(
        {kind, within, Standard().any, 7, body.uses[1], {Type(), Standard().unit}});
  }
  Member& inlined = add(Standard().any);
  inlined.target_name = Name("target");
  inlined.inline_body = std::make_shared<const InlineBody>(body);
  return members;
}

ClassDef SampleClass(Language language) {
  ClassDef cls;
  cls.name = FullName::OfClass(language == Language::kJava ? "p.hidden.C" : "p.C");
  cls.access.is_local = true;
  cls.modifiers = {Modifier::kSealed, Modifier::kJavaRecord};
  cls.annotations = {{Standard().string, {Name("since=1"), Name()}}};
  cls.is_trait = language == Language::kScala3;
  cls.language = language;
  cls.erases_as_scala2 = language == Language::kScala2;
  cls.format_minor = 300;
  cls.type_params = {{Name("A"), Standard().unbounded}};
  cls.parents = {Standard().object, Standard().matchable};
  cls.self_type = Standard().singleton;
  if (cls.is_trait) cls.members = SampleMembers(cls.name);
  cls.nested = {cls.name.Object(Name("O"))};
  cls.children = {SelfOf(cls.nested[0])};
  return cls;
}

}  // namespace

Library SampleLibrary() {
  Library library{
      .facts = {{"version", "1.0"}, {"dependency", "a:b:1"}, {"dependency", "a:c:1"}},
      .jvm_classes = {{.name = "p/C",
                       .flags = {0x8001},
                       .is_scala = true,
                       .superclass = "p/B",
                       .interfaces = {"p/I", "p/J"},
                       .permitted_subclasses = {"p/D"},
                       .fields = {{"f", "I", {0x0019}, true}},
                       .methods = {{"m", "()V", {0x0401}}}}},
      .unexported_packages = {FullName::OfPackage("p.hidden")},
  };
  const auto place = [&](Declaration& declaration) {
    declaration.origin = static_cast<uint32_t>(library.sources.size());
    library.sources.push_back({Name("C.scala"), declaration.origin * 7, Name("/** Größe */")});
  };
  for (const Language language : UpTo(Language::kJava)) {
    ClassDef& cls = library.classes.emplace_back(SampleClass(language));
    place(cls);
    for (Member& member : cls.members) place(member);
  }
  return library;
}

}  // namespace compat::snapshot
