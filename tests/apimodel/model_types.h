#pragma once

#include <array>
#include <cctype>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/model_tokens.h"
#include "apimodel/type.h"
#include "apimodel/type_builders.h"
#include "support/text.h"

namespace compat::testing_model {

// Reads the types of the notation that model_builder.h describes.
class TypeParser {
 public:
  explicit TypeParser(Tokens& tokens) : in_(tokens) {}

  // Names and binders that come into scope while it lives leave the scope with it.
  class Nest {
   public:
    explicit Nest(TypeParser& parser)
        : parser_(parser), size_(parser.scope_.size()), binder_(parser.next_binder_++) {}
    ~Nest() {
      parser_.scope_.resize(size_);
      --parser_.next_binder_;
    }
    Nest(const Nest&) = delete;
    Nest& operator=(const Nest&) = delete;
    BinderId binder() const { return binder_; }
    Type Ref(size_t index) const {
      return Type::Of(ParamRef{binder_, static_cast<uint32_t>(index)});
    }

   private:
    TypeParser& parser_;
    size_t size_;
    BinderId binder_;
  };

  void Bind(std::string_view name, Type type) { scope_.emplace_back(name, type); }

  Type Parse() {
    if (in_.Accept("=>")) return Type::Of(ByName{Parse()});
    if (in_.Accept("?")) return ParseBounds();
    if (in_.Peek() == "[") return Parameterized([&] { return in_.Expect("=>>"), Parse(); });
    if (in_.Accept("def")) return ParseSignature();
    if (in_.Accept("exists")) return ParseExistential();
    const Type type = ParseInfix();
    if (in_.Accept("*")) return Type::Of(Repeated{type});
    return in_.Accept("match") ? ParseMatch(type) : type;
  }

  // `[params] >: L <: H`, each part being optional.
  Type ParseBounds() {
    if (in_.Peek() == "[") {
      const Lambda& inside = *Parameterized([&] { return ParseBounds(); }).As<Lambda>();
      const auto over = [&](Type body) {
        return Type::Of(Lambda{inside.binder, inside.params, body});
      };
      const Bounds& bounds = *inside.body.As<Bounds>();
      const bool has_low = bounds.low != Standard().nothing;
      return Type::Of(Bounds{has_low ? over(bounds.low) : bounds.low, over(bounds.high)});
    }
    const Type low = in_.Accept(">:") ? Parse() : Standard().nothing;
    return Type::Of(Bounds{low, in_.Accept("<:") ? Parse() : Standard().any});
  }

  // What `body` reads, under a Lambda if a type clause comes first.
  template <typename Body>
  Type Parameterized(Body body) {
    if (!in_.Accept("[")) return body();
    const Nest nest(*this);
    std::vector<Param> params;
    ParseTypeClause(params, [&](size_t index) { return nest.Ref(index); });
    return Type::Of(Lambda{nest.binder(), params, body()});
  }

  // After the `[`.
  template <typename MakeRef>
  void ParseTypeClause(std::vector<Param>& params, MakeRef make_ref) {
    size_t index = params.size();
    for (const std::string_view name : in_.NamesInClause()) Bind(name, make_ref(index++));
    in_.List("]", [&] {
      Param param;
      param.flags.Set(ParamFlag::kCovariant, in_.Accept("+"));
      param.flags.Set(ParamFlag::kContravariant, in_.Accept("-"));
      param.name = Name(in_.Take());
      param.type = ParseBounds();
      params.push_back(param);
    });
  }

  // `[A](x: A)(using y: B): R`. A constructor has no written result.
  Type ParseSignature(Type result = {}) {
    const Nest nest(*this);
    std::vector<Clause> clauses;
    std::vector<Param> params;
    while (in_.Peek() == "[" || in_.Peek() == "(") {
      const size_t before = params.size();
      Clause::Kind kind = Clause::Kind::kType;
      if (in_.Take() == "[") {
        ParseTypeClause(params, [&](size_t index) { return nest.Ref(index); });
      } else {
        kind = ParseTermClause(nest, params);
      }
      clauses.push_back({kind, static_cast<uint32_t>(params.size() - before)});
    }
    if (!result) result = (in_.Expect(":"), Parse());
    return clauses.empty() ? result : Type::Of(Method{nest.binder(), clauses, params, result});
  }

 private:
  Clause::Kind ParseTermClause(const Nest& nest, std::vector<Param>& params) {
    Clause::Kind kind = Clause::Kind::kPlain;
    if (in_.Accept("using")) kind = Clause::Kind::kUsing;
    if (in_.Accept("implicit")) kind = Clause::Kind::kImplicit;
    in_.List(")", [&] {
      const std::string_view name = in_.Take();
      in_.Expect(":");
      Param param{Name(name), Parse()};
      param.flags.Set(ParamFlag::kHasDefault, in_.Accept("=") && in_.Accept("_"));
      Bind(name, nest.Ref(params.size()));
      params.push_back(param);
    });
    return kind;
  }

  Type ParseExistential() {
    const Lambda& parts = *Parameterized([&] { return Parse(); }).As<Lambda>();
    return Type::Of(Existential{parts.binder, parts.params, parts.body});
  }

  Type ParseMatch(Type scrutinee) {
    std::vector<Type> cases;
    in_.Expect("{");
    while (in_.Accept("case")) {
      const Nest nest(*this);
      std::vector<Param> params;
      if (in_.Accept("[")) ParseTypeClause(params, [&](size_t index) { return nest.Ref(index); });
      const Type pattern = Parse();
      in_.Expect("=>");
      cases.push_back(Type::Of(MatchCase{nest.binder(), params, pattern, Parse()}));
    }
    in_.Expect("}");
    return Type::Of(MatchType{Standard().any, scrutinee, cases});
  }

  // All three operators group to the right.
  Type ParseInfix() {
    const Type left = ParseSimple();
    if (in_.Accept("&")) return Type::Of(AndType{left, ParseInfix()});
    if (in_.Accept("|")) return Type::Of(OrType{left, ParseInfix()});
    if (!in_.Accept("*:")) return left;
    return Apply(ClassRef(FullName::OfClass("scala.*:")), std::array{left, ParseInfix()});
  }

  Type ParseSimple() {
    Type type = ParseAtom();
    while (true) {
      if (in_.Accept("[")) {
        std::vector<Type> arguments;
        in_.List("]", [&] { arguments.push_back(Parse()); });
        type = Apply(type, arguments);
      } else if (in_.Accept("#")) {
        type = Type::Of(TypeRef{type, Name(in_.Take())});
      } else if (in_.Accept("with")) {
        type = ParseRefinements(type);
      } else {
        return type;
      }
    }
  }

  Type ParseAtom() {
    const std::string_view word = in_.Take();
    if (word == "(") {
      const Type inner = Parse();
      return in_.Expect(")"), inner;
    }
    if (std::isdigit(word.front()) != 0) {
      return Type::Of(Constant{Constant::Kind::kInt, std::stoi(std::string(word))});
    }
    if (word == "true" || word == "false") {
      return Type::Of(Constant{Constant::Kind::kBoolean, word == "true" ? 1 : 0});
    }
    if (word.front() == '"') {
      return Type::Of(Constant{Constant::Kind::kString, 0, Name(word.substr(1, word.size() - 2))});
    }
    return ParsePath(word);
  }

  Type ParsePath(std::string_view first) {
    Type path = Lookup(first);
    if (!path) path = Select(SelfOf(FullName::OfPackage("p")), first);
    while (in_.Accept(".") && !in_.Accept("type")) {
      if (in_.Accept("this")) {
        path = SelfOf(FullName::OfPackage("p").Class(Name(first)));
      } else {
        path = Select(path, in_.Take());
      }
    }
    return path;
  }

  Type Select(Type prefix, std::string_view name) const {
    if (in_.Peek() != ".") return Type::Of(TypeRef{prefix, Name(name)});
    const auto* outer = prefix.As<PackageRef>();
    if (outer != nullptr && outer->package != FullName::OfPackage("p") &&
        std::islower(name[0]) != 0) {
      return SelfOf(outer->package.Child(FullName::Kind::kPackage, Name(name)));
    }
    return Type::Of(TermRef{prefix, Name(name)});
  }

  Type Lookup(std::string_view name) const {
    for (size_t i = scope_.size(); i-- > 0;) {
      if (scope_[i].first == name) return scope_[i].second;
    }
    if (name == "scala" || name == "java") return SelfOf(FullName::OfPackage(name));
    if (name == "FromJavaObject") return Standard().from_java_object;
    const std::string word = Concat(' ', name, ' ');
    if (Contains(" Object String ", word)) {
      return ClassRef(FullName::OfClass(Concat("java.lang.", name)));
    }
    const bool is_standard = Contains(
        " Any AnyKind AnyRef AnyVal Array Boolean Byte Char Double Float Int Long Matchable "
        "Nothing "
        "Null Short Singleton Unit ",
        word);
    return is_standard ? ClassRef(FullName::OfClass(Concat("scala.", name))) : Type();
  }

  Type ParseRefinements(Type parent) {
    const Nest nest(*this);
    Bind("self", nest.Ref(0));
    std::vector<Refinement> refinements;
    in_.Expect("{");
    in_.List("}", [&] {
      const std::string_view keyword = in_.Take();
      const Name name(in_.Take());
      if (keyword != "type") {
        const auto kind = keyword == "val" ? Refinement::Kind::kVal : Refinement::Kind::kDef;
        refinements.push_back({kind, name, ParseSignature()});
      } else if (in_.Accept("=")) {
        refinements.push_back({Refinement::Kind::kAlias, name, Parse()});
      } else {
        refinements.push_back({Refinement::Kind::kAbstractType, name, ParseBounds()});
      }
    });
    return Type::Of(Refined{nest.binder(), parent, refinements});
  }

  Tokens& in_;
  std::vector<std::pair<std::string_view, Type>> scope_;
  BinderId next_binder_ = 0;
};

}  // namespace compat::testing_model
