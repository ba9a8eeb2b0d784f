// Holds our model of the fixtures against the API that the compiler extracts for sbt.

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "absl/strings/str_split.h"
#include "classpath/jar_entries.h"
#include "corpus/corpus.h"
#include "support/text.h"
#include "tasty/tasty_reader.h"

namespace compat::tasty {
namespace {

// Lines as tools/harness/extraction.py writes them. Overloads repeat.
using Listing = std::multiset<std::string>;

std::string ExtractedName(FullName name) {
  if (name.IsPackage()) return name.Dotted();
  return Concat(ExtractedName(name.owner()), '.', name.name(), name.IsObject() ? "$" : "");
}

std::string_view ExtractedKind(const Member& member) {
  if (member.IsType()) return "type";
  if (member.kind == Member::Kind::kVar) return "var";
  return member.kind == Member::Kind::kDef || member.IsConstructor() ? "def" : "val";
}

void List(const ClassDef& cls, Listing& listing) {
  const std::string owner = ExtractedName(cls.name) + '\t';
  listing.insert(owner + (cls.IsObject() ? "object" : cls.is_trait ? "trait" : "class"));
  for (const Param& param : cls.type_params) {
    listing.insert(Concat(owner, "private type ", param.name));
  }
  for (const Member& member : cls.members) {
    if (member.IsConstructor() && cls.IsObject()) continue;  // Nobody can call it.
    constexpr std::array kAccess = {"public ", "protected ", "private "};
    listing.insert(Concat(owner, kAccess.at(static_cast<size_t>(member.access.kind)),
                          ExtractedKind(member), ' ', member.name));
  }
}

// To let `C(1)` mean `new C(1)`, the compiler makes up a companion or an `apply` that no file
// holds.
bool IsConstructorProxy(const std::string& line, const Listing& ours) {
  const std::string owner = line.substr(0, line.find('\t'));
  const std::string what = line.substr(owner.size() + 1);
  const auto is_class = [&](const std::string& name) { return ours.contains(name + "\tclass"); };
  if (const size_t name = what.find(" val "); name != std::string::npos) {
    return is_class(Concat(owner, '.', what.substr(name + 5)));
  }
  // An exported class brings its made-up companion along.
  if (what.starts_with("public def ") && !ours.contains(line)) {
    if (ours.contains(Concat(owner, "\tpublic type ", what.substr(what.rfind(' ') + 1)))) {
      return true;
    }
  }
  return (what == "object" || what.ends_with(" def apply")) && owner.ends_with('$') &&
         is_class(owner.substr(0, owner.size() - 1)) && !ours.contains(line);
}

std::vector<std::string> OnlyIn(const Listing& one, const Listing& other) {
  std::vector<std::string> lines;
  std::ranges::set_difference(one, other, std::back_inserter(lines));
  return lines;
}

TEST(TastyExtraction, HasTheSameClassesAndDeclaredMembers) {
  size_t compared = 0;
  for (const corpus::Jar& jar : corpus::ExtractionJars()) {
    Listing ours;
    const std::vector<JarEntry> entries = ReadJarEntries(jar.path, ".tasty");
    for (const JarEntry& entry : entries) {
      const Unit unit = ReadUnit(entry.bytes);
      for (const ClassDef& cls : unit.classes) List(cls, ours);
    }
    const std::string table = ReadJarEntries(jar.path, "declarations.tsv").at(0).bytes;
    const Listing theirs = absl::StrSplit(table, '\n', absl::SkipEmpty());

    // The model leaves out the private copy of an inline method that is kept for run time.
    std::vector<std::string> missed = OnlyIn(theirs, ours);
    std::erase_if(missed, [&](const std::string& line) {
      return IsConstructorProxy(line, ours) || line.ends_with("$retainedBody");
    });
    EXPECT_EQ(Join(missed, "\n"), "") << "missed in " << jar.path;
    EXPECT_EQ(Join(OnlyIn(ours, theirs), "\n"), "") << "invented in " << jar.path;
    compared += ours.size();
  }
  EXPECT_GT(compared, 5'000U);
}

}  // namespace
}  // namespace compat::tasty
