#include <algorithm>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "apimodel/printer/printer.h"
#include "corpus/corpus.h"
#include "corpus/load.h"
#include "gtest/gtest.h"
#include "support/text.h"
#include "typing/type_system.h"

namespace compat {
namespace {

enum class NewType : uint8_t { kEquivalent, kNarrower, kWider, kUnrelated };

// The two sides of a fixture, compared as the rules do: expanded apart, and judged in the new one.
struct FixtureSides {
  explicit FixtureSides(std::string_view fixture)
      : old_side(corpus::Load(Concat(fixture, "/old"))),
        new_side(corpus::Load(Concat(fixture, "/new"))) {}

  NewType Compare(Type before, Type after) {
    before = old_types.Expand(before);
    after = new_types.Expand(after);
    const bool widens = new_types.IsSubtype(before, after);
    if (new_types.IsSubtype(after, before)) {
      return widens ? NewType::kEquivalent : NewType::kNarrower;
    }
    return widens ? NewType::kWider : NewType::kUnrelated;
  }

  std::unique_ptr<ReleaseInput> old_side;
  std::unique_ptr<ReleaseInput> new_side;
  TypeSystem old_types{*old_side};
  TypeSystem new_types{*new_side};
};

int ExpectEquivalentMembers(FixtureSides& sides, const ClassDef& before, const ClassDef& after) {
  int compared = 0;
  for (const Member& member : before.members) {
    if (member.access.kind == Access::Kind::kPrivate || member.Is(Modifier::kSynthetic)) continue;
    // A real change: from Scala 3.6, a class's context bounds come before its `()`.
    const auto* method = member.type.As<Method>();
    if (member.IsConstructor() && method->clauses.back().kind == Clause::Kind::kImplicit) continue;
    ++compared;
    const auto is_equivalent = [&](const Member* other) {
      return sides.Compare(member.type, other->type) == NewType::kEquivalent;
    };
    EXPECT_TRUE(std::ranges::any_of(sides.new_types.Declared(after, member.name), is_equivalent))
        << before.name.Dotted() << ": " << Print(*sides.old_side, before, member);
  }
  return compared;
}

TEST(TypesAcrossVersions, AnotherCompilerGivesEquivalentTypes) {
  int compared = 0;
  for (const corpus::Jar& jar : corpus::FixtureJars()) {
    if (!jar.name.starts_with("compilers/3-") || !jar.name.ends_with("/old")) continue;
    SCOPED_TRACE(jar.name);
    FixtureSides sides(jar.name.substr(0, jar.name.rfind('/')));
    for (const ClassDef* before : sides.old_side->LibraryClasses()) {
      if (before->access.kind == Access::Kind::kPrivate) continue;
      const ClassDef* after = sides.new_side->FindLibraryClass(before->name);
      ASSERT_NE(after, nullptr) << before->name.Dotted();
      compared += ExpectEquivalentMembers(sides, *before, *after);
    }
    EXPECT_EQ(Join(sides.old_types.TakeDoubts().missing, " "), "");
    EXPECT_EQ(Join(sides.new_types.TakeDoubts().missing, " "), "");
  }
  EXPECT_GT(compared, 100);
}

// The type of the first member of this name.
Type TypeOfMember(const Universe& library, std::string_view name) {
  for (const ClassDef* cls : library.LibraryClasses()) {
    const auto member = std::ranges::find(cls->members, Name(name), &Member::name);
    if (member != cls->members.end()) return member->type;
  }
  return {};
}

TEST(TypesAcrossVersions, ChangedTypesCompareAsTheirLabelsImply) {
  using enum NewType;
  struct Case {
    std::string_view fixture;
    std::string_view member;
    NewType expected;
  };
  const std::initializer_list<Case> cases = {
      {"abstract-type-bound-tightened-in-object", "Segments", kNarrower},
      {"abstract-type-constructor-binder-renamed", "Rows", kEquivalent},
      {"abstract-type-lower-bound-removed", "Label", kWider},
      {"alias-becomes-opaque", "doubled", kUnrelated},
      {"alias-changed-two-steps-away", "width", kUnrelated},
      {"alias-introduced-in-signatures", "apply", kEquivalent},
      {"alias-moved-to-new-parent", "total", kEquivalent},
      {"context-bound-becomes-implicit-clause", "best", kEquivalent},
      {"dependent-function-becomes-plain", "of", kWider},
      {"dependent-function-parameter-renamed", "of", kEquivalent},
      {"f-bound-tightened", "larger", kWider},
      {"final-result-narrowed-to-this-type", "add", kNarrower},
      {"function-arrows-spelled-as-classes", "run", kEquivalent},
      {"function-result-accepts-more", "notBlank", kNarrower},
      {"import-changes-meaning-of-signature", "batches", kWider},
      {"interleaved-type-parameters-renamed", "orElse", kEquivalent},
      {"intersection-reordered", "wrap", kEquivalent},
      {"invariant-result-argument-narrowed", "reserved", kUnrelated},
      {"large-tuple-grows", "id", kUnrelated},
      {"large-tuple-written-as-chain", "id", kEquivalent},
      {"literal-type-argument-changed", "generate", kUnrelated},
      {"match-type-application-replaced-by-its-result", "peek", kEquivalent},
      {"match-type-binders-renamed", "Element", kEquivalent},
      {"match-type-case-appended", "Piece", kUnrelated},
      {"match-type-overlapping-cases-reordered", "Column", kUnrelated},
      {"method-type-parameters-swapped-in-use", "of", kUnrelated},
      {"named-tuple-fields-reordered", "oldest", kUnrelated},
      {"named-tuple-moved-behind-alias", "size", kEquivalent},
      {"parameter-marked-nullable", "greet", kEquivalent},
      {"parameterized-alias-written-as-lambda", "Parsed", kEquivalent},
      {"polymorphic-function-gains-bound", "first", kUnrelated},
      {"recursive-match-type-binders-renamed", "Join", kEquivalent},
      {"refinement-added-to-result", "digits", kNarrower},
      {"refinement-replaced-by-aux-alias", "length", kEquivalent},
      {"result-arguments-narrowed-through-libraries", "load", kNarrower},
      {"singleton-type-of-forwarder-widened", "default", kWider},
      {"standard-aliases-spelled-out", "report", kEquivalent},
      {"this-type-spelled-through-self-alias", "add", kEquivalent},
      {"tuple-result-elements-gain-names", "modes", kWider},
      {"tuple-result-written-as-chain", "origin", kEquivalent},
      {"type-argument-eta-expanded", "lists", kEquivalent},
      {"type-lambda-hole-moved", "either", kUnrelated},
      {"union-reordered-and-regrouped", "encode", kEquivalent},
      {"wildcard-on-covariant-type-dropped", "join", kEquivalent},
      {"wildcards-respelled", "register", kEquivalent},
  };
  for (const Case& test : cases) {
    SCOPED_TRACE(test.fixture);
    FixtureSides sides(Concat("types/", test.fixture));
    const Type before = TypeOfMember(*sides.old_side, test.member);
    const Type after = TypeOfMember(*sides.new_side, test.member);
    ASSERT_TRUE(before && after);
    EXPECT_EQ(sides.Compare(before, after), test.expected);
    EXPECT_TRUE(sides.new_types.TakeDoubts().empty());
  }
}

}  // namespace
}  // namespace compat
