#pragma once

#include <algorithm>
#include <array>
#include <deque>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "absl/container/flat_hash_map.h"
#include "apimodel/declaration.h"
#include "apimodel/model_tokens.h"
#include "apimodel/model_types.h"
#include "apimodel/type_builders.h"
#include "apimodel/universe.h"

// An in-memory Universe for tests, written in a notation close to Scala's:
//
//   const Model model(R"(
//     sealed trait Box[+A] extends Base[A], Other {
//       type T <: A
//       abstract def get[B >: A](x: B, n: Int = _)(using o: Ord[B]): this.T
//       private[p] val size: Int
//     }
//     object Box { opaque type Id <: Any = Int  def this(x: Int) }
//     package scala  java final class Big requires SelfType permits Child
//   )");
//
// Declarations are in package `p` until a `package` says otherwise, and a bare name is a parameter,
// a built-in type or a member of `p`: write `this.T`, `Outer.this.T`, `Box.Id`, `scala.Product`.
// Nothing is implied: a member is abstract only if it says so, and constructors are written out.
// `java` and `scala2` are modifiers. Types that Scala spells otherwise:
//
//   P with { type T = Int, def f(x: self.T): Int }    exists[T] Map[T, T]
//   X match { case [t] List[t] => t }                 def [A](x: A): A

namespace compat {

// Its classes all belong to the library.
class Model : public Universe {
 public:
  explicit Model(std::string_view declarations = "") { Add(declarations); }

  void Add(std::string_view declarations) {
    testing_model::Tokens in(declarations);
    testing_model::TypeParser types(in);
    FullName package = FullName::OfPackage("p");
    while (!in.Peek().empty()) {
      if (in.Accept("package")) {
        std::string dotted(in.Take());
        while (in.Accept(".")) Append(dotted, '.', in.Take());
        package = FullName::OfPackage(dotted);
      } else {
        ParseDeclaration(in, types, package, nullptr);
      }
    }
  }

  // "Box", "Box$" for the object, "Box$.Inner". Throws if package `p` has no such class.
  ClassDef& Class(std::string_view path) const {
    FullName name = FullName::OfPackage("p");
    while (!path.empty()) {
      const std::string_view part = path.substr(0, path.find('.'));
      path.remove_prefix(std::min(path.size(), part.size() + 1));
      name = part.ends_with('$') ? name.Object(Name(part.substr(0, part.size() - 1)))
                                 : name.Class(Name(part));
    }
    return *by_name_.at(name);
  }

  // The first of that name. Throws if there is none.
  Member& MemberOf(std::string_view path, std::string_view name) const {
    std::vector<Member>& members = Class(path).members;
    return members.at(std::ranges::find(members, Name(name), &Member::name) - members.begin());
  }

  static Type ParseType(std::string_view text) {
    testing_model::Tokens in(text);
    const Type type = testing_model::TypeParser(in).Parse();
    in.Expect("");
    return type;
  }

  std::span<const ClassDef* const> LibraryClasses() const override { return listed_; }
  std::span<const JvmClass* const> LibraryJvmClasses() const override { return {}; }
  const ClassDef* FindLibraryClass(FullName name) const override {
    const auto found = by_name_.find(name);
    return found != by_name_.end() ? found->second : nullptr;
  }
  const JvmClass* FindLibraryJvmClass(std::string_view) const override { return nullptr; }
  bool Exports(FullName) const override { return true; }
  const ClassDef* FindClass(FullName name) const override { return FindLibraryClass(name); }
  const JvmClass* FindJvmClass(std::string_view) const override { return nullptr; }
  std::span<const FullName> PackageObjects(FullName package) const override {
    const auto found = package_objects_.find(package);
    return found != package_objects_.end() ? found->second : std::span<const FullName>();
  }
  bool SharesDependenciesWith(const Universe&) const override { return true; }
  SourceLocation Locate(const ClassDef&, const Declaration&) const override { return {}; }
  std::string DocComment(const ClassDef&, const Declaration&) const override { return {}; }

 private:
  using Tokens = testing_model::Tokens;
  using TypeParser = testing_model::TypeParser;

  static bool ParseModifier(Tokens& in, Declaration& declaration) {
    static constexpr std::array<std::pair<std::string_view, Modifier>, 14> kModifiers = {{
        {"abstract", Modifier::kAbstract},
        {"final", Modifier::kFinal},
        {"sealed", Modifier::kSealed},
        {"open", Modifier::kOpen},
        {"case", Modifier::kCase},
        {"enum", Modifier::kEnum},
        {"implicit", Modifier::kImplicit},
        {"given", Modifier::kGiven},
        {"lazy", Modifier::kLazy},
        {"override", Modifier::kOverride},
        {"inline", Modifier::kInline},
        {"extension", Modifier::kExtension},
        {"synthetic", Modifier::kSynthetic},
        {"param", Modifier::kParamAccessor},
    }};
    for (const auto& [word, modifier] : kModifiers) {
      if (in.Accept(word)) return declaration.modifiers.Add(modifier), true;
    }
    if (in.Peek() != "private" && in.Peek() != "protected") return false;
    Access& access = declaration.access;
    access.kind = in.Take() == "private" ? Access::Kind::kPrivate : Access::Kind::kProtected;
    access.is_qualified = in.Accept("[");
    if (access.is_qualified) access.qualifier = FullName::OfPackage(in.Take()), in.Expect("]");
    return true;
  }

  void ParseDeclaration(Tokens& in, TypeParser& types, FullName owner, ClassDef* outer) {
    ClassDef head;
    if (outer != nullptr) head.language = outer->language;
    if (in.Accept("java")) head.language = Language::kJava;
    if (in.Accept("scala2")) head.language = Language::kScala2;
    while (ParseModifier(in, head)) {
    }
    if (in.Peek() != "class" && in.Peek() != "trait" && in.Peek() != "object") {
      if (outer == nullptr) in.Expect("class");
      outer->members.push_back(ParseMember(in, types, head, *outer));
      return;
    }
    const std::string_view keyword = in.Take();
    head.name = keyword == "object" ? owner.Object(Name(in.Take())) : owner.Class(Name(in.Take()));
    head.is_trait = keyword == "trait";
    head.erases_as_scala2 = head.language == Language::kScala2;
    if (head.is_trait) head.modifiers.Add(Modifier::kAbstract);
    if (head.IsObject()) head.modifiers.Add(Modifier::kFinal);
    ParseTemplate(in, types, Register(std::move(head), outer));
  }

  ClassDef& Register(ClassDef head, ClassDef* outer) {
    ClassDef& cls = classes_.emplace_back(std::move(head));
    listed_.push_back(&cls);
    by_name_[cls.name] = &cls;
    if (cls.name.IsPackageObject()) package_objects_[cls.name.owner()].push_back(cls.name);
    if (outer == nullptr) return cls;
    outer->nested.push_back(cls.name);
    if (cls.IsObject()) {
      outer->members.push_back({{cls.access, cls.modifiers},
                                Member::Kind::kObject,
                                cls.name.name(),
                                ClassRef(cls.name)});
    }
    return cls;
  }

  void ParseTemplate(Tokens& in, TypeParser& types, ClassDef& cls) {
    const TypeParser::Nest nest(types);
    types.Bind("this", SelfOf(cls.name));
    if (in.Accept("[")) {
      types.ParseTypeClause(cls.type_params, [&](size_t index) {
        return Type::Of(ClassParam{cls.name, static_cast<uint32_t>(index)});
      });
    }
    const auto parse_list = [&](std::string_view keyword, std::vector<Type>& list) {
      for (bool more = in.Accept(keyword); more; more = in.Accept(",")) {
        list.push_back(types.Parse());
      }
    };
    parse_list("extends", cls.parents);
    if (cls.parents.empty()) cls.parents = {Standard().object};
    if (in.Accept("requires")) cls.self_type = types.Parse();
    parse_list("permits", cls.children);
    if (!in.Accept("{")) return;
    while (!in.Accept("}")) ParseDeclaration(in, types, cls.name, &cls);
  }

  static Member ParseMember(Tokens& in, TypeParser& types, const Declaration& head,
                            const ClassDef& owner) {
    Member member{head};
    const bool is_opaque = in.Accept("opaque");
    const std::string_view keyword = in.Take();
    member.name = Name(in.Take());
    if (keyword == "type") {
      ParseTypeMember(in, types, is_opaque, member);
    } else if (member.name.text() == "this") {
      member.kind = Member::Kind::kConstructor;
      member.name = Name("<init>");
      member.type = types.ParseSignature(OwnType(owner.name, owner.type_params.size()));
    } else {
      if (keyword != "def") {
        member.kind = keyword == "var" ? Member::Kind::kVar : Member::Kind::kVal;
      }
      member.type = types.ParseSignature();
    }
    return member;
  }

  // Reads it twice, since the bounds and the right-hand side both go under the parameters.
  static void ParseTypeMember(Tokens& in, TypeParser& types, bool is_opaque, Member& member) {
    const Tokens start = in;
    member.kind = is_opaque ? Member::Kind::kOpaqueType : Member::Kind::kAbstractType;
    member.type = types.ParseBounds();
    if (in.Peek() != "=") return;
    in = start;
    const Type right = types.Parameterized([&] {
      types.ParseBounds();
      in.Expect("=");
      return types.Parse();
    });
    (is_opaque ? member.representation : member.type) = right;
    if (!is_opaque) member.kind = Member::Kind::kAlias;
  }

  std::deque<ClassDef> classes_;
  std::vector<const ClassDef*> listed_;
  absl::flat_hash_map<FullName, ClassDef*> by_name_;
  absl::flat_hash_map<FullName, std::vector<FullName>> package_objects_;
};

}  // namespace compat
