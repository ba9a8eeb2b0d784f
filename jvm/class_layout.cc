#include "jvm/class_layout.h"

#include <algorithm>

namespace compat::jvm {
namespace {

constexpr uint32_t kClassFileMagic = 0xCAFEBABE;

// A count, and then that many items. Each takes two bytes or more, which bounds what is reserved.
template <typename ReadItem>
auto ReadTable(ByteCursor& in, ReadItem read_item) {
  const size_t count = ReadU2(in);
  std::vector<decltype(read_item())> items;
  items.reserve(std::min(count, in.remaining() / 2));
  for (size_t i = 0; i < count; ++i) items.push_back(read_item());
  return items;
}

std::vector<PoolIndex> ReadClassNames(const ConstantPool& pool, ByteCursor& in) {
  return ReadTable(in, [&] { return pool.TextIndex(ReadU2(in), PoolTag::kClass); });
}

std::vector<MemberLayout> ReadMemberLayouts(ByteCursor& in) {
  return ReadTable(in, [&] {
    return MemberLayout{.flags = {ReadU2(in)},
                        .name = ReadU2(in),
                        .descriptor = ReadU2(in),
                        .attributes = Attributes(in)};
  });
}

}  // namespace

std::optional<ByteCursor> Attributes::Find(const ConstantPool& pool,
                                           std::string_view wanted) const {
  if (!may_have_.Admits(wanted)) return std::nullopt;
  std::optional<ByteCursor> found;
  NameFilter seen = NameFilter::OfNone();
  ForEach(pool, [&](std::string_view name, ByteCursor payload) {
    seen.Add(name);
    if (name == wanted) found = payload;
  });
  may_have_ = seen;
  return found;
}

ClassLayout ReadLayout(std::string_view bytes) {
  ByteCursor in(bytes);
  if (in.remaining() < sizeof(kClassFileMagic) || ReadU4(in) != kClassFileMagic) {
    Refuse("not a class file: it does not start with CAFEBABE");
  }
  in.Skip(4);  // The version: a later one is read for as long as its constants are known.

  ClassLayout layout{.pool = ConstantPool(bytes, in)};
  const ConstantPool& pool = layout.pool;
  layout.flags = {ReadU2(in)};
  layout.name = pool.TextIndex(ReadU2(in), PoolTag::kClass);
  if (const PoolIndex superclass = ReadU2(in)) {
    layout.superclass = pool.TextIndex(superclass, PoolTag::kClass);
  }
  layout.interfaces = ReadClassNames(pool, in);
  layout.fields = ReadMemberLayouts(in);
  layout.methods = ReadMemberLayouts(in);
  layout.attributes = Attributes(in);
  if (!in.AtEnd()) Refuse(in.remaining(), " stray bytes follow the end of the class");
  if (auto permitted = layout.attributes.Find(pool, "PermittedSubclasses")) {
    layout.permitted_subclasses = ReadClassNames(pool, *permitted);
  }
  return layout;
}

std::vector<Nesting> ReadNestings(const ClassLayout& layout) {
  const ConstantPool& pool = layout.pool;
  auto in = layout.attributes.Find(pool, "InnerClasses");
  if (!in) return {};
  return ReadTable(*in, [&] {
    Nesting nesting{.inner = pool.ClassName(ReadU2(*in))};
    if (const PoolIndex outer = ReadU2(*in)) nesting.outer = pool.ClassName(outer);
    if (const PoolIndex name = ReadU2(*in)) nesting.simple_name = pool.Text(name);
    nesting.flags = {ReadU2(*in)};
    return nesting;
  });
}

bool IsLocal(const ClassLayout& layout) {
  if (layout.attributes.Has(layout.pool, "EnclosingMethod")) return true;
  std::string_view name = layout.pool.Text(layout.name);
  if (!Contains(name, "$")) return false;

  const std::vector<Nesting> nestings = ReadNestings(layout);
  for (int depth = 0; depth < kMaxNesting; ++depth) {
    const auto nesting = std::ranges::find(nestings, name, &Nesting::inner);
    if (nesting == nestings.end()) return false;
    if (!nesting->IsMember()) return true;
    name = nesting->outer;
  }
  Refuse("class ", name, " is nested in itself, or deeper than the limit of ", kMaxNesting);
}

std::string_view SourceFileOf(const ClassLayout& layout) {
  auto in = layout.attributes.Find(layout.pool, "SourceFile");
  return in ? layout.pool.Text(ReadU2(*in)) : std::string_view();
}

uint32_t FirstLineOf(const ConstantPool& pool, const MemberLayout& method) {
  auto code = method.attributes.Find(pool, "Code");
  if (!code) return 0;
  constexpr size_t kHandlerBytes = 8;
  code->Skip(4);  // The sizes of the stack and of the locals.
  code->Skip(ReadU4(*code));
  code->Skip(ReadU2(*code) * kHandlerBytes);
  auto lines = Attributes(*code).Find(pool, "LineNumberTable");
  if (!lines) return 0;

  uint16_t first = 0;
  for (uint16_t left = ReadU2(*lines); left > 0; --left) {
    lines->Skip(2);  // The offset in the code.
    const uint16_t line = ReadU2(*lines);
    if (first == 0 || line < first) first = line;
  }
  return first;
}

}  // namespace compat::jvm
