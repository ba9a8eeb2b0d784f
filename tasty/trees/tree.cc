#include "tasty/trees/tree.h"

#include <array>

#include "tasty/trees/header.h"

namespace compat::tasty {
namespace {

constexpr size_t kStepsPerByte = 32;
constexpr size_t kBaseSteps = size_t{1} << 20U;

constexpr auto kKnownTags = [] {
  std::array<bool, 256> known{};
  for (size_t tag = 0; tag < known.size(); ++tag) known[tag] = IsKnown(static_cast<Tag>(tag));
  return known;
}();

}  // namespace

Tag TreeCursor::ReadTag() {
  section_->CountStep();
  const uint8_t tag = bytes_.Byte();
  if (!kKnownTags[tag]) throw UnknownTag("tree", tag);
  return Tag{tag};
}

inline void TreeCursor::SkipAfter(Tag tag) {
  for (;; tag = ReadTag()) {
    switch (LayoutOf(tag)) {
      case Layout::kBare: return;
      case Layout::kNumber: ReadDigits(bytes_, 0); return;
      case Layout::kTree: break;
      case Layout::kNumberAndTree: ReadDigits(bytes_, 0); break;
      case Layout::kSized: ReadSized(bytes_); return;
    }
  }
}

[[gnu::flatten]] Tree TreeCursor::Next() {
  const auto address = static_cast<Address>(bytes_.position());
  const Tag tag = ReadTag();
  if (LayoutOf(tag) == Layout::kSized) return {tag, address, {*section_, bytes_.Enter(Nat())}};
  ByteCursor start = bytes_;
  SkipAfter(tag);
  return {tag, address, {*section_, start.Enter(bytes_.position() - start.position())}};
}

Tree TreeCursor::NextUnshared() { return section_->Unshare(Next()); }

TreeSection::TreeSection(std::string_view bytes)
    : bytes_(bytes), steps_left_(kBaseSteps + (kStepsPerByte * bytes.size())) {}

Tree TreeSection::Unshare(Tree tree) {
  while (IsShared(tree.tag)) {
    const Address target = tree.content.Nat();
    if (target >= tree.address) {
      Refuse("the shared tree at address ", tree.address, " does not point backward");
    }
    tree = At(target);
  }
  return tree;
}

void TreeSection::RefuseExpansion() {
  Refuse("shared trees expand past the limit of ", kStepsPerByte, " times their size");
}

void Unexpected(const Tree& tree, std::string_view expected) {
  Refuse("expected ", expected, " at address ", tree.address, ", but found tag ",
         static_cast<unsigned>(tree.tag));
}

void ForEachSubtree(Tree tree, absl::FunctionRef<void(const Tree&)> visit) {
  if (LayoutOf(tree.tag) == Layout::kNumber || tree.tag == Tag::kParamType) return;
  TreeCursor& in = tree.content;
  if (HasNumberBeforeTrees(tree.tag)) in.Nat();
  if (IsLambdaOrMethodType(tree.tag)) {
    visit(in.Next());
    for (; !in.AtEnd() && !in.At(IsFlag); in.Nat()) visit(in.Next());
  }
  while (!in.AtEnd()) visit(in.Next());
}

Definition ReadDefinition(Tree tree) {
  if (!IsDefinition(tree.tag)) Unexpected(tree, "a definition");
  TreeCursor& in = tree.content;
  const NameRef name = in.Nat();
  const TreeCursor params = in;
  while (tree.tag == Tag::kDefDef && in.At(IsParamOrClauseMark)) in.Next();
  const Tree type = in.Next();
  std::optional<Tree> body;
  if (!in.AtEnd() && !in.At(IsModifier)) body = in.Next();

  EnumSet<Tag> flags;
  while (const std::optional<Tag> flag = in.NextFlag()) flags.Add(*flag);
  const TreeCursor other_modifiers = in;
  while (!in.AtEnd()) {
    const Tree modifier = in.Next();
    if (!IsModifier(modifier.tag)) Unexpected(modifier, "a modifier");
    if (IsFlag(modifier.tag)) flags.Add(modifier.tag);
  }
  return {tree.tag, tree.address, name, params, type, body, flags, other_modifiers};
}

}  // namespace compat::tasty
