#include "scala2/pickle.h"

#include "apimodel/jvm_names.h"
#include "support/text.h"

namespace compat::scala2 {
namespace {

constexpr uint64_t kMajorVersion = 5;

// How many times over a pickle may be read.
constexpr size_t kMaxRereading = 100;

uint64_t ReadNat(ByteCursor& in) {
  for (uint64_t value = 0;;) {
    const uint8_t byte = in.Byte();
    value = value << 7U | (byte & 0x7FU);
    if (byte < 0x80) return value;
  }
}

}  // namespace

uint64_t Fields::Nat() { return ReadNat(in_); }

Ref Fields::Next() {
  const uint64_t ref = Nat();
  if (ref >= entry_count_) Refuse("the pickle has no entry #", ref);
  return static_cast<Ref>(ref);
}

int64_t Fields::Number() {
  uint64_t bits = !AtEnd() && in_.Peek() >= 0x80 ? ~uint64_t{0} : 0;
  while (!AtEnd()) bits = bits << 8U | in_.Byte();
  return static_cast<int64_t>(bits);
}

Pickle::Pickle(std::string_view bytes) : bytes_(bytes) {
  ByteCursor in(bytes_);
  const uint64_t major = ReadNat(in);
  const uint64_t minor = ReadNat(in);
  if (major != kMajorVersion) {
    Refuse("the pickle has version ", major, '.', minor, "; Scala 2.12 and 2.13 write 5.x");
  }
  minor_version_ = static_cast<uint16_t>(minor);

  const uint64_t count = ReadNat(in);
  if (count > in.remaining() / 2) Refuse("the pickle is too short for its ", count, " entries");
  entries_.resize(count);
  for (Entry& entry : entries_) {
    entry.tag = Tag{in.Byte()};
    const uint64_t size = ReadNat(in);
    entry.offset = static_cast<uint32_t>(in.position());
    entry.size = static_cast<uint32_t>(in.Take(size).size());
  }
}

std::string_view Pickle::Payload(Ref ref) {
  const Entry& entry = entries_[ref];
  bytes_opened_ += entry.size + 1;
  if (bytes_opened_ > kMaxRereading * bytes_.size()) {
    Refuse("the pickle is cyclic, or expands past the limit of ", kMaxRereading, " times its size");
  }
  return {bytes_.data() + entry.offset, entry.size};
}

Fields Pickle::Open(Ref ref) { return {Payload(ref), entries_.size()}; }

std::string_view Pickle::Text(Ref ref) {
  if (!IsName(TagOf(ref))) Unexpected(ref, "a name");
  return Payload(ref);
}

Name Pickle::SourceName(Ref ref) {
  Name& name = entries_[ref].source_name;
  if (name.empty()) {
    std::string_view text = Text(ref);
    if (text.ends_with(' ')) text.remove_suffix(1);
    name = Contains(text, "$") ? Name(DecodeName(text)) : Name(text);
  }
  return name;
}

void Pickle::Unexpected(Ref ref, std::string_view wanted) const {
  Refuse("entry #", ref, " of the pickle has tag ", static_cast<int>(TagOf(ref)), ", where ",
         wanted, " was expected");
}

}  // namespace compat::scala2
