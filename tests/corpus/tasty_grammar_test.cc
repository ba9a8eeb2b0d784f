// Walks every byte of real TASTy, bodies too, against a grammar that is written out apart from the
// reader's own idea of it.

#include <gtest/gtest.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "classpath/jar_entries.h"
#include "corpus/corpus.h"
#include "refusal.h"
#include "support/byte_cursor.h"
#include "support/parallel.h"
#include "tasty/tasty_reader.h"
#include "tasty/trees/file.h"
#include "tasty/trees/header.h"

namespace compat::tasty {
namespace {

// What follows each tag. One letter is one item, and `*` or `?` after it repeats it or makes it
// optional:
//   n name   a address   i number   m modifier   f flag   k bare keyword
//   p parameter or clause mark   c case   t any other tree   x any tree   y a type and a name
const std::array<const char*, 256>& Grammar() {
  static const auto grammar = [] {
    using enum Tag;
    const std::vector<std::pair<const char*, std::vector<Tag>>> rules = {
        {"a", {kSharedTerm, kSharedType, kTermRefDirect, kTypeRefDirect, kRecThis}},
        {"n", {kTermRefPackage, kTypeRefPackage, kStringConst, kImported, kRenamed}},
        {"i",
         {kByteConst, kShortConst, kCharConst, kIntConst, kLongConst, kFloatConst, kDoubleConst}},
        {"t",
         {kThis, kQualifiedThis, kClassConst, kByNameType, kByNameTpt, kNew, kThrow, kImplicitArg,
          kPrivateQualified, kProtectedQualified, kRecType, kSingletonTpt, kBounded, kExplicitTpt,
          kElided, kFlexibleType}},
        {"nt", {kIdent, kIdentTpt, kSelect, kSelectTpt, kTermRef, kTypeRef, kSelfDef, kNamedArg}},
        {"at", {kTermRefSymbol, kTypeRefSymbol}},
        {"tt*",
         {kPackage, kImport, kExport, kApply, kTypeApply, kBlock, kInlined, kRepeated, kAlternative,
          kRefinedTpt, kAppliedType, kAppliedTpt}},
        {"tt",
         {kTyped, kAssign, kWhile, kAnnotatedType, kAnnotatedTpt, kSuperType, kAndType, kOrType,
          kAnnotation, kQuote, kSplice, kMatchCaseType}},
        {"ttt*", {kUnapply, kApplySigPoly, kSplicePattern, kMatchType}},
        {"tttt*", {kQuotePattern}},
        {"tt?", {kLambda, kSuper}},
        {"tt?t?", {kTypeBoundsTpt}},
        {"ttt?", {kCaseDef}},
        {"ntt", {kRefinedType, kTermRefIn, kTypeRefIn, kSelectIn}},
        {"ntt?m*", {kValDef, kParam, kBind}},
        {"np*tt?m*", {kDefDef}},
        {"ntm*", {kTypeDef, kTypeParam}},
        {"p*x*", {kTemplate}},
        {"k?ttt", {kIf}},
        {"k?t?c*", {kMatch}},
        {"tc*t?", {kTry}},
        {"tt?c*", {kMatchTpt}},
        {"at?", {kReturn}},
        {"itt", {kSelectOuter}},
        {"tt?f*", {kTypeBounds}},
        {"ty*", {kPolyType, kTypeLambdaType}},
        {"ty*f*", {kMethodType}},
        {"p*t", {kLambdaTpt}},
        {"ai", {kParamType}},
    };
    std::array<const char*, 256> by_tag{};
    for (const auto& [rule, tags] : rules) {
      for (const Tag tag : tags) by_tag[static_cast<uint8_t>(tag)] = rule;
    }
    return by_tag;
  }();
  return grammar;
}

class GrammarWalk {
 public:
  explicit GrammarWalk(File& file) : file_(file), is_tree_(file.trees.size()) {}

  void Run() {
    for (TreeCursor in = file_.trees.TopLevel(); !in.AtEnd();) Walk(in.Next());
    for (const Address link : links_) {
      if (link >= is_tree_.size() || !is_tree_[link]) Refuse("no tree starts at ", link);
    }
  }

 private:
  void Walk(const Tree& tree) {
    is_tree_[tree.address] = true;
    if (LayoutOf(tree.tag) == Layout::kBare) return;
    const char* rule = Grammar()[static_cast<uint8_t>(tree.tag)];
    if (rule == nullptr) Unexpected(tree, "a tag of the grammar");

    TreeCursor in = tree.content;
    int subtrees = 0;
    while (*rule != '\0') {
      const char item = *rule++;
      const char repeat = *rule == '*' || *rule == '?' ? *rule++ : '1';
      if (repeat == '1' && !Starts(item, in)) Unexpected(tree, std::string("a part ") + item);
      while (Starts(item, in)) {
        subtrees += Step(item, in);
        if (repeat != '*') break;
      }
    }
    if (!in.AtEnd()) Unexpected(tree, "a tree with nothing left over");
    ForEachSubtree(tree, [&](const Tree&) { --subtrees; });
    if (subtrees != 0) Unexpected(tree, "ForEachSubtree to agree");
  }

  static bool Starts(char item, TreeCursor in) {
    if (in.AtEnd()) return false;
    switch (item) {
      case 'm': return in.At(IsModifier);
      case 'f': return in.At(IsFlag);
      case 'k': return in.At(Tag::kInline) || in.At(Tag::kImplicit) || in.At(Tag::kSubMatch);
      case 'p': return in.At(IsParamOrClauseMark);
      case 'c': return in.NextUnshared().tag == Tag::kCaseDef;
      case 't':
      case 'y': return !in.At(IsModifier) && !in.At(IsParamOrClauseMark) && !Starts('c', in);
      default: return true;
    }
  }

  // Gives the number of trees that it stepped over.
  int Step(char item, TreeCursor& in) {
    switch (item) {
      case 'n': file_.names.Get(in.Nat()); return 0;
      case 'a': links_.push_back(in.Nat()); return 0;
      case 'i': in.Signed(); return 0;
      case 'y': return Step('t', in) + Step('n', in);
      default: Walk(in.Next()); return 1;
    }
  }

  File& file_;
  std::vector<bool> is_tree_;
  std::vector<Address> links_;
};

// The reader takes from a name only what spells it, so signatures are walked here.
void WalkNames(ByteCursor in) {
  for (int64_t count = 0; !in.AtEnd(); ++count) {
    const NameKind kind{in.Byte()};
    ByteCursor parts(ReadSized(in));
    if (kind != NameKind::kSigned && kind != NameKind::kTargetSigned) continue;
    for (int index = 0; !parts.AtEnd(); ++index) {
      const bool is_param = index >= (kind == NameKind::kSigned ? 2 : 3);
      if ((is_param ? ReadSigned(parts) : ReadNat(parts)) >= count) Refuse("a bad signature");
    }
  }
}

void WalkFile(std::string_view bytes) {
  ByteCursor in(bytes);
  ReadHeader(in);
  ByteCursor table = in;
  WalkNames(ByteCursor(ReadSized(table)));
  File file = ReadSections(in);
  for (NameRef name = 0; name < file.names.size(); ++name) file.names.Text(name);
  GrammarWalk(file).Run();

  const Unit unit = ReadUnit(bytes);
  const SourceMap map = ReadSourceMap(bytes);
  for (const ClassDef& cls : unit.classes) {
    if (!map.lines.contains(cls.origin)) Refuse("a class has no line");
  }
  // Before Scala 3.4 an annotation names the file, and its own class cannot carry it.
  const bool is_the_annotation = unit.classes.at(0).name.name().text() == "SourceFile";
  if (unit.source_file.empty() && !is_the_annotation) Refuse("it names no source file");
}

size_t WalkJars(const std::vector<corpus::Jar>& jars) {
  size_t walked = 0;
  for (const corpus::Jar& jar : jars) {
    const std::vector<JarEntry> entries = ReadJarEntries(jar.path, ".tasty");
    ParallelFor(entries.size(), [&](size_t index, unsigned /*worker*/) {
      const JarEntry& entry = entries[index];
      if (DescribeEarlyTasty(entry.bytes)) return;
      EXPECT_EQ(RefusalOf([&] { WalkFile(entry.bytes); }), "") << jar.name << ": " << entry.name;
    });
    walked += entries.size();
  }
  return walked;
}

TEST(TastyGrammar, CoversEveryByteOfThePublishedJars) {
  EXPECT_GT(WalkJars(corpus::PublishedJars()), 10'000U);
}

TEST(TastyGrammar, CoversEveryByteOfTheFixtures) {
  EXPECT_GT(WalkJars(corpus::FixtureJars()), 1'000U);
}

TEST(TastyGrammar, EarlyTastyIsRecognised) {
  const corpus::Jar& jar = corpus::FindJar("ch.epfl.lamp:dotty-library_0.27:RELEASE");
  const std::vector<JarEntry> entries = ReadJarEntries(jar.path, ".tasty");
  ASSERT_FALSE(entries.empty());
  for (const JarEntry& entry : entries) {
    EXPECT_EQ(DescribeEarlyTasty(entry.bytes), "TASTy 23.0 (Dotty 0.x)") << entry.name;
  }
}

}  // namespace
}  // namespace compat::tasty
