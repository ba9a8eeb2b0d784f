#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/printer/printer.h"
#include "corpus/load.h"
#include "gtest/gtest.h"
#include "support/text.h"
#include "typing/type_system.h"

// The fixture has a method for each form of type, and a macro that asks the compiler about every
// pair of them.

namespace compat {
namespace {

constexpr std::string_view kTableFixture = "compilers/3-3-to-3-9-conformance-table";

const ClassDef& ClassOfTable(const Universe& library, FullName::Kind kind, std::string_view name) {
  return *library.FindLibraryClass(FullName::OfPackage("lib").Child(kind, Name(name)));
}

std::string_view VerdictsOfCompiler(const Universe& library) {
  for (const Member& member : ClassOfTable(library, FullName::Kind::kObject, "Verdicts").members) {
    if (const auto* table = member.type.As<Constant>()) return table->text.text();
  }
  return {};
}

// The compiler learns about a wildcard only once it has a value: it accepts a `List[? <: Cat]` for
// a `List[Cat]`, but does not call the one a subtype of the other. Clients pass values.
bool NeedsCapture(Type type) {
  const auto* applied = type.As<Applied>();
  return applied != nullptr && applied->arguments.front().Is<Bounds>();
}

TEST(ConformanceTable, WeAgreeWithTheCompilers) {
  const auto older = corpus::Load(Concat(kTableFixture, "/old"));
  const auto library = corpus::Load(Concat(kTableFixture, "/new"));
  const ClassDef& samples = ClassOfTable(*library, FullName::Kind::kClass, "Samples");
  std::vector<Type> forms;
  for (const Member& member : samples.members) {
    if (member.kind == Member::Kind::kDef) {
      forms.push_back(member.type.As<Method>()->params[0].type);
    }
  }
  const std::string_view verdicts = VerdictsOfCompiler(*library);
  const std::string_view older_verdicts = VerdictsOfCompiler(*older);
  ASSERT_EQ(verdicts.size(), forms.size() * forms.size());
  ASSERT_EQ(older_verdicts.size(), verdicts.size());

  TypeSystem types(*library);
  std::string disagreements;
  int captured = 0;
  for (size_t at = 0; at < verdicts.size(); ++at) {
    const Type sub = forms[at / forms.size()];
    const Type super = forms[at % forms.size()];
    const char ours = types.IsSubtype(types.Expand(sub), types.Expand(super)) ? '1' : '0';
    // Where the two compilers differ, either answer is one that a client can meet.
    if (ours == verdicts[at] || ours == older_verdicts[at]) continue;
    if (ours == '1' && NeedsCapture(sub)) {
      ++captured;
      continue;
    }
    Append(disagreements, Print(*library, samples.name, sub),
           ours == '1' ? " <: " : " !<: ", Print(*library, samples.name, super), '\n');
  }
  EXPECT_TRUE(disagreements.empty()) << disagreements;
  EXPECT_EQ(captured, 5);
  EXPECT_TRUE(types.TakeDoubts().empty());
}

}  // namespace
}  // namespace compat
