// How each construct of the language arrives, from the oldest compiler and from the newest.

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/type_builders.h"
#include "classpath/jar_entries.h"
#include "corpus/corpus.h"
#include "support/text.h"
#include "tasty/tasty_reader.h"

namespace compat::tasty {
namespace {

using ::testing::ElementsAre;
using ::testing::IsSupersetOf;

// Classes are keyed as `Shape.Square`, and objects as `Shape$`; members follow a space.
class Constructs {
 public:
  explicit Constructs(const std::string& side) {
    const corpus::Jar& jar = corpus::FindJar("compilers/3-0-to-3-9-every-construct/" + side);
    const auto kind_of = [](FullName, Name name) {
      return name.text() == "lower" ? std::optional(FullName::Kind::kObject) : std::nullopt;
    };
    const std::vector<JarEntry> entries = ReadJarEntries(jar.path, ".tasty");
    for (const JarEntry& entry : entries) {
      const Unit unit = ReadUnit(entry.bytes, kind_of);
      for (const ClassDef& cls : unit.classes) {
        const std::string key = cls.name.Dotted().substr(4) + (cls.IsObject() ? "$" : "");
        classes.emplace(key, cls);
        sources.emplace(key, ReadSourceMap(entry.bytes));
        for (const Member& member : cls.members) {
          members.emplace(Concat(key, ' ', member.name), member);
        }
      }
    }
  }

  const Declaration& operator[](const std::string& key) const {
    if (members.contains(key)) return members.at(key);
    return classes.at(key);
  }

  std::map<std::string, ClassDef> classes;
  std::map<std::string, Member> members;  // The first of each name.
  std::map<std::string, SourceMap> sources;
};

FullName LibClass(std::string_view name) { return FullName::OfClass(Concat("lib.", name)); }

class TastyConstructs : public ::testing::TestWithParam<const char*> {
 protected:
  const Constructs& lib() const { return lib_; }
  const Member& MemberAt(const std::string& key) const { return lib_.members.at(key); }

 private:
  Constructs lib_{GetParam()};
};

TEST_P(TastyConstructs, WrittenAndInferredTypesAreOneHandle) {
  int pairs = 0;
  for (const auto& [key, member] : lib().members) {
    if (!lib().members.contains(key + "Again")) continue;
    EXPECT_EQ(member.type, MemberAt(key + "Again").type) << key;
    ++pairs;
  }
  EXPECT_EQ(pairs, 26);
}

TEST_P(TastyConstructs, ModifiersAreEffective) {
  using enum Modifier;
  const std::vector<std::pair<std::string, Modifiers>> cases = {
      {"Colour", {kAbstract, kSealed, kEnum}},
      {"Colour$ Red", {kCase, kEnum}},
      {"Colour.Mixed", {kFinal, kCase, kEnum}},
      {"Shape", {kAbstract, kSealed, kHasLocalChildren, kInert}},
      {"Shape.Dot$", {kFinal, kCase}},
      {"Generic", {kOpen}},
      {"Definitions$package$", {kFinal, kSynthetic}},
      {"Point x", {kParamAccessor, kCaseAccessor}},
      {"Point <init>", {kPrimary}},
      {"Point$ <init>$default$2", {kDefaultGetter}},
      {"Members changed_=", {kSetter}},
      {"Members undefined", {kAbstract}},
      {"Members undefinedVar_=", {kAbstract, kSetter}},
      {"Members late", {kLazy}},
      {"Members +", {kInfix}},
      {"Members getBean", {kSynthetic, kInvisible}},
      {"Members Abstract", {kAbstract}},
      {"Members Secret", {}},
      {"Stacked greet", {kAbstractOverride, kOverride}},
      {"Calling lib$Calling$$super$greet", {kArtifact, kSuperAccessor}},
      {"Givens$ alias", {kFinal, kGiven, kLazy}},
      {"Givens.instance$", {kFinal, kGiven}},
      {"Givens.Legacy$", {kFinal, kImplicit}},
      {"Givens$ next", {kExtension}},
      {"Givens$ Inner", {kFinal, kExported, kStable}},
      {"Inlines$ matching", {kInline, kTransparent}},
      {"Inlines$ viaMacro", {kInline, kMacro}},
  };
  for (const auto& [key, modifiers] : cases) {
    EXPECT_EQ(lib()[key].modifiers.bits(), modifiers.bits()) << key;
  }
  EXPECT_TRUE(lib()["Inlines$ inline$secret"].Is(kInlineAccessor));
  EXPECT_FALSE(lib().members.contains("Retained greet$retainedBody"));
}

TEST_P(TastyConstructs, AccessIsQualified) {
  using enum Access::Kind;
  const Access in_lib{
      .kind = kPrivate, .is_qualified = true, .qualifier = FullName::OfPackage("lib")};
  EXPECT_EQ(lib()["Members inPackage"].access, in_lib);
  EXPECT_EQ(lib()["Givens.Hidden$"].access, in_lib);
  EXPECT_EQ(lib()["Members inClass"].access,
            (Access{kProtected, false, true, LibClass("Members")}));
  EXPECT_EQ(lib()["Members plain"].access, (Access{.kind = kPrivate, .is_local = true}));
}

TEST_P(TastyConstructs, AnnotationsKeepTheirArguments) {
  const auto arguments = [&](const std::string& key, std::string_view annotation) {
    const Annotation* found = lib()[key].FindAnnotation(FullName::OfClass(annotation));
    return found != nullptr ? Join(found->arguments, "|") : "absent";
  };
  EXPECT_EQ(arguments("Members old", "scala.deprecated"), "use another|since=1.2");
  EXPECT_EQ(arguments("Saved", "scala.SerialVersionUID"), "-7");
  EXPECT_TRUE(lib()["Shape"].annotations.empty());
  EXPECT_EQ(MemberAt("Members +").target_name.text(), "plus");

  const auto params = MemberAt("Members old").type.As<Method>()->params;
  EXPECT_EQ(params[0].deprecated_name.text(), "was");
  EXPECT_TRUE(params[1].type.Is<ByName>());
  EXPECT_TRUE(params[2].type.Is<Repeated>());
}

TEST_P(TastyConstructs, ClassesHaveTheirParentsSelfTypesAndChildren) {
  const Type holder = ClassRef(LibClass("Holder"));
  const auto& classes = lib().classes;
  EXPECT_THAT(classes.at("Child").parents,
              ElementsAre(Apply(ClassRef(LibClass("Generic")), {&Standard().int_type, 1}), holder));
  EXPECT_EQ(classes.at("Members").self_type, holder);
  EXPECT_FALSE(classes.at("Stacked").self_type);
  const FullName shapes = LibClass("Shape").Companion();
  EXPECT_THAT(classes.at("Shape").children, ElementsAre(ClassRef(shapes.Class(Name("Square"))),
                                                        SelfOf(shapes.Object(Name("Dot")))));
}

TEST_P(TastyConstructs, ConstructorsAreNormalised) {
  const auto clauses = [&](const std::string& owner) {
    std::vector<Clause::Kind> kinds;
    for (const Clause& c : MemberAt(owner + " <init>").type.As<Method>()->clauses) {
      kinds.push_back(c.kind);
    }
    return kinds;
  };
  using enum Clause::Kind;
  EXPECT_THAT(clauses("Contextual"), ElementsAre(kUsing, kPlain));
  EXPECT_THAT(clauses("Implicitly"), ElementsAre(kPlain, kImplicit));
  EXPECT_THAT(clauses("Generic"), ElementsAre(kPlain));
  const Method& generic = *MemberAt("Generic <init>").type.As<Method>();
  EXPECT_EQ(generic.params[0].type, Type::Of(ClassParam{LibClass("Generic"), 0}));
  EXPECT_EQ(generic.result, OwnType(LibClass("Generic"), 1));
}

TEST_P(TastyConstructs, OpaqueTypesHaveBoundsAndARepresentation) {
  const Member& id = MemberAt("Givens$ Id");
  EXPECT_EQ(id.type, Type::Of(Bounds{Standard().nothing, Standard().any_val}));
  EXPECT_EQ(id.representation, Standard().long_type);
  const Member& wrapped = MemberAt("Givens$ Wrapped");
  EXPECT_EQ(wrapped.type.As<Bounds>()->high.As<Lambda>()->body, Standard().any);
  EXPECT_TRUE(wrapped.representation.Is<Lambda>());
}

TEST_P(TastyConstructs, InlineBodiesListWhatClientsWillHold) {
  const auto uses = [&](const std::string& method) {
    std::vector<std::string> spelled;
    for (const InlineUse& use : MemberAt("Inlines$ " + method).inline_body->uses) {
      const bool is_parent = use.kind == InlineUse::Kind::kParent;
      const bool is_run = use.kind == InlineUse::Kind::kMacroCall;
      spelled.push_back(Concat(is_parent ? "extends " : "", is_run ? "runs " : "",
                               SpelledClass(use.owner), ' ', use.member));
    }
    return spelled;
  };
  EXPECT_THAT(uses("accessing"), IsSupersetOf({"lib.Inlines inline$secret"}));
  EXPECT_THAT(uses("selecting"), IsSupersetOf({"lib.Tool <init>", "lib.Tool grow", "lib.Tool size",
                                               "lib.Tool.grow size"}));
  EXPECT_THAT(uses("extending"), IsSupersetOf({"extends lib.Greeter "}));
  EXPECT_THAT(uses("lambda"), IsSupersetOf({"extends lib.Task "}));
  EXPECT_THAT(uses("viaMacro"), IsSupersetOf({"runs lib.Inlines expand"}));
  EXPECT_THAT(uses("expand"), IsSupersetOf({"runs lib.Inlines quote"}));
  EXPECT_EQ(std::ranges::count(uses("expand"), "lib.Runtime compileTimeOnly"), 0);
  EXPECT_THAT(uses("quote"), IsSupersetOf({"lib.Runtime helper"}));
}

TEST_P(TastyConstructs, AFingerprintFollowsTheCodeAlone) {
  const auto of = [&](const char* key) { return MemberAt(key).inline_body->fingerprint; };
  EXPECT_EQ(of("Inlines$ twice"), of("Inlines$ renamed"));
  EXPECT_NE(of("Inlines$ twice"), of("Inlines$ thrice"));
}

TEST_P(TastyConstructs, DeclarationsHaveLinesAndComments) {
  const SourceMap& map = lib().sources.at("Members");
  EXPECT_EQ(map.lines.at(lib()["Members"].origin), 19U);
  EXPECT_EQ(map.lines.at(lib()["Members old"].origin), 32U);
  EXPECT_EQ(map.comments.at(lib()["Members old"].origin), "/** Documented. */");
}

INSTANTIATE_TEST_SUITE_P(Compilers, TastyConstructs, ::testing::Values("old", "new"));

TEST(TastyCompilers, AgreeOnEveryTypeAndOutline) {
  const Constructs oldest("old");
  const Constructs newest("new");
  for (const auto& [key, was] : oldest.members) {
    const Member& is = newest.members.at(key);
    EXPECT_EQ(was.type, is.type) << key;
    if (was.inline_body) {
      EXPECT_EQ(was.inline_body->outline, is.inline_body->outline) << key;
    }
  }
}

}  // namespace
}  // namespace compat::tasty
