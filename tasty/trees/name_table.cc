#include "tasty/trees/name_table.h"

#include <algorithm>

#include "support/text.h"
#include "tasty/trees/header.h"
#include "tasty/trees/numbers.h"

namespace compat::tasty {
namespace {

constexpr size_t kTypicalEntryBytes = 8;
constexpr size_t kSpellingBytesPerByte = 32;
constexpr size_t kBaseSpellingBytes = size_t{1} << 20U;

// That a name is built only from earlier ones is what rules out cycles.
NameRef ReadPartOf(NameRef whole, ByteCursor& in) {
  const NameRef part = ReadNat(in);
  if (part >= whole) Refuse("name ", whole, " refers to name ", part, ", which is not earlier");
  return part;
}

}  // namespace

NameTable::NameTable(std::string_view bytes)
    : spelling_allowance_(kBaseSpellingBytes + (kSpellingBytesPerByte * bytes.size())) {
  entries_.reserve(bytes.size() / kTypicalEntryBytes);
  for (ByteCursor in(bytes); !in.AtEnd();) {
    const NameKind kind{in.Byte()};
    entries_.push_back({.payload = ReadSized(in), .kind = kind});
  }
}

const NameTable::Entry& NameTable::At(NameRef ref) const {
  if (ref >= entries_.size()) Refuse("there is no name ", ref, " in a table of ", size());
  return entries_[ref];
}

Name NameTable::Get(NameRef ref) {
  const Entry& entry = At(ref);
  if (entry.kind != NameKind::kObjectClass) return Spelling(ref);
  ByteCursor in(entry.payload);
  return Spelling(ReadPartOf(ref, in));
}

std::string_view NameTable::Text(NameRef ref) {
  const Entry& entry = At(ref);
  return entry.kind == NameKind::kUtf8 ? entry.payload : Spelling(ref).text();
}

Name NameTable::Spelling(NameRef ref) {
  Entry& entry = entries_[ref];
  if (!entry.spelling.empty()) return entry.spelling;
  if (entry.kind == NameKind::kUtf8) return entry.spelling = Name(entry.payload);

  const NestingGuard guard(depth_);
  return entry.spelling = Keep(Compose(ref));
}

Name NameTable::Keep(std::string_view text) {
  if (text.size() >= spelling_allowance_) {
    Refuse("names exceed the limit of ", kSpellingBytesPerByte, " times their table's size");
  }
  spelling_allowance_ -= text.size() + 1;
  return Name(text);
}

std::string NameTable::Compose(NameRef ref) {
  ByteCursor in(entries_[ref].payload);
  const NameRef first = ReadPartOf(ref, in);
  const auto next_part = [&] { return Text(ReadPartOf(ref, in)); };
  switch (entries_[ref].kind) {
    case NameKind::kQualified: return Concat(Text(first), '.', next_part());
    case NameKind::kExpanded: return Concat(Text(first), "$$", next_part());
    case NameKind::kExpandPrefix: return Concat(Text(first), '$', next_part());
    case NameKind::kUnique: {
      const uint32_t number = ReadNat(in);
      const std::string_view stem = in.AtEnd() ? "" : next_part();
      return Concat(stem, Text(first), number, stem.empty() && Text(first) == "$" ? "$" : "");
    }
    case NameKind::kDefaultGetter:
      return Concat(Text(first), "$default$", uint64_t{ReadNat(in)} + 1);
    case NameKind::kSuperAccessor: return Prefixed("super$", first);
    case NameKind::kInlineAccessor: return Prefixed("inline$", first);
    case NameKind::kBodyRetainer: return Concat(Text(first), "$retainedBody");
    case NameKind::kObjectClass: return Concat(Text(first), '$');
    case NameKind::kSigned:
    case NameKind::kTargetSigned: return std::string(Text(first));
    default: throw UnknownTag("name", static_cast<uint8_t>(entries_[ref].kind));
  }
}

// The prefix goes before the last segment of an expanded name: `p$T$$super$f`.
std::string NameTable::Prefixed(std::string_view prefix, NameRef ref) {
  if (KindOf(ref) != NameKind::kExpanded) return Concat(prefix, Text(ref));
  ByteCursor in(entries_[ref].payload);
  const std::string_view owner = Text(ReadPartOf(ref, in));
  return Concat(owner, "$$", prefix, Text(ReadPartOf(ref, in)));
}

Name NameTable::Signature(NameRef ref) {
  const NameKind kind = KindOf(ref);
  if (kind != NameKind::kSigned && kind != NameKind::kTargetSigned) return {};
  if (const auto known = signatures_.find(ref); known != signatures_.end()) return known->second;

  ByteCursor in(entries_[ref].payload);
  ReadNat(in);
  if (kind == NameKind::kTargetSigned) ReadNat(in);
  const std::string_view result = Text(ReadPartOf(ref, in));
  std::string text = "(";
  while (!in.AtEnd() && text.size() < spelling_allowance_) {
    if (text.size() > 1) text += ',';
    const auto param = static_cast<int32_t>(ReadSigned(in));
    param < 0 ? Append(text, -int64_t{param}) : Append(text, Text(static_cast<NameRef>(param)));
  }
  return signatures_[ref] = Keep(Concat(text, ')', result));
}

bool NameTable::HasPackage(std::string_view outer, std::string_view inner) const {
  const auto is = [](std::string_view text) {
    return [text](const Entry& entry) {
      return entry.payload == text && entry.kind == NameKind::kUtf8;
    };
  };
  const auto last = std::ranges::find_if(entries_, is(inner));
  return std::any_of(last, entries_.end(), [&](const Entry& entry) {
    if (entry.kind != NameKind::kQualified) return false;
    ByteCursor in(entry.payload);
    return is(outer)(At(ReadNat(in))) && &At(ReadNat(in)) == &*last;
  });
}

FullName NameTable::Package(NameRef ref) {
  if (!At(ref).package.IsRoot()) return entries_[ref].package;
  const NestingGuard guard(depth_);
  FullName owner;
  NameRef last = ref;
  if (KindOf(ref) == NameKind::kQualified) {
    ByteCursor in(entries_[ref].payload);
    owner = Package(ReadPartOf(ref, in));
    last = ReadPartOf(ref, in);
  }
  const std::string_view text = Text(last);
  if (text.empty() || text == "<root>" || text == "_root_" || text == "<empty>") return owner;
  return entries_[ref].package = owner.Child(FullName::Kind::kPackage, Get(last));
}

}  // namespace compat::tasty
