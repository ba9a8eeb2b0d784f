#include "classpath/files/jdk_image.h"

#include <algorithm>
#include <array>

#include "classpath/files/inflate.h"
#include "support/errors.h"
#include "support/limits.h"
#include "support/text_pieces.h"

namespace compat::classpath {
namespace {

constexpr uint32_t kImageMagic = 0xCAFEDADA;
constexpr uint32_t kCompressedMagic = 0xCAFEFAFA;
constexpr uint32_t kImageHashPrime = 0x01000193;

enum LocationField : uint8_t {
  kEndOfFields,
  kModuleField,
  kParentField,
  kBaseField,
  kExtensionField,
  kOffsetField,
  kCompressedSizeField,
  kSizeField,
  kKnownFieldCount,
};

uint32_t ImageHash(std::string_view name, uint32_t seed) {
  for (const char byte : name) seed = (seed * kImageHashPrime) ^ static_cast<uint8_t>(byte);
  return seed & 0x7FFFFFFFU;
}

}  // namespace

template <typename Word>
Word JdkImage::Take(ByteCursor& cursor) const {
  return is_big_endian_ ? cursor.BigEndian<Word>() : cursor.LittleEndian<Word>();
}

bool IsJdkImage(std::string_view file) {
  return file.starts_with("\xCA\xFE\xDA\xDA") || file.starts_with("\xDA\xDA\xFE\xCA");
}

JdkImage::JdkImage(std::string_view file) : is_big_endian_(file.starts_with("\xCA\xFE")) {
  ByteCursor cursor(file);
  if (Take<uint32_t>(cursor) != kImageMagic) Refuse("it is not a JDK image");
  const uint32_t major = Take<uint32_t>(cursor) >> 16U;
  if (major != 1) Refuse("it is a JDK image of version ", major, "; only version 1 is read");
  cursor.Skip(8);  // Flags and the count of resources.
  table_length_ = Take<uint32_t>(cursor);
  const auto locations_size = Take<uint32_t>(cursor);
  const auto strings_size = Take<uint32_t>(cursor);
  if (table_length_ == 0) Refuse("it is an empty JDK image");

  redirects_ = cursor.Take(size_t{table_length_} * 4);
  offsets_ = cursor.Take(size_t{table_length_} * 4);
  locations_ = cursor.Take(locations_size);
  strings_ = cursor.Take(strings_size);
  data_ = cursor.Take(cursor.remaining());
}

uint32_t JdkImage::TableSlot(std::string_view table, size_t index) const {
  ByteCursor cursor(table);
  cursor.Seek(index * 4);
  return Take<uint32_t>(cursor);
}

std::string_view JdkImage::String(uint64_t offset) const {
  ByteCursor cursor(strings_);
  cursor.Seek(offset);
  return SplitOnce(cursor.Take(std::min(cursor.remaining(), kMaxEntryNameBytes)), '\0').first;
}

// `/packages/java.lang` lists the modules that have the package, each as flags and a name.
std::optional<std::string> JdkImage::Read(std::string_view path) const {
  std::string package(DirectoryOf(path));
  if (package.empty()) return std::nullopt;
  package.pop_back();
  std::ranges::replace(package, '/', '.');

  const std::string modules = ReadResource("/packages/" + package).value_or("");
  for (ByteCursor cursor(modules); !cursor.AtEnd();) {
    cursor.Skip(4);
    const std::string_view module = String(Take<uint32_t>(cursor));
    if (auto bytes = ReadResource(Concat('/', module, '/', path))) return bytes;
  }
  return std::nullopt;
}

std::optional<std::string> JdkImage::ReadResource(std::string_view name) const {
  // A negative redirect gives the slot itself; a positive one is the seed of a second hash.
  const uint32_t redirect = TableSlot(redirects_, ImageHash(name, kImageHashPrime) % table_length_);
  if (redirect == 0) return std::nullopt;
  const uint32_t slot =
      static_cast<int32_t>(redirect) < 0 ? ~redirect : ImageHash(name, redirect) % table_length_;
  const Location location = LocationAt(TableSlot(offsets_, slot));
  if (location.name != name) return std::nullopt;

  CheckSizeLimit("the entry's size", location.size, kMaxEntryBytes);
  ByteCursor cursor(data_);
  cursor.Seek(location.offset);
  if (location.compressed_size == 0) return std::string(cursor.Take(location.size));
  return Decompress(cursor.Take(location.compressed_size));
}

JdkImage::Location JdkImage::LocationAt(uint32_t offset) const {
  std::array<uint64_t, kKnownFieldCount> fields{};
  ByteCursor cursor(locations_);
  cursor.Seek(offset);
  for (uint8_t tag = cursor.Byte(); tag >> 3U != kEndOfFields; tag = cursor.Byte()) {
    uint64_t value = 0;
    for (const char byte : cursor.Take((tag & 7U) + 1)) {
      value = value << 8U | static_cast<uint8_t>(byte);
    }
    if (tag >> 3U < kKnownFieldCount) fields[tag >> 3U] = value;
  }

  std::string name;
  if (fields[kModuleField] != 0) Append(name, '/', String(fields[kModuleField]), '/');
  if (fields[kParentField] != 0) Append(name, String(fields[kParentField]), '/');
  name += String(fields[kBaseField]);
  if (fields[kExtensionField] != 0) Append(name, '.', String(fields[kExtensionField]));
  return {name, fields[kOffsetField], fields[kCompressedSizeField], fields[kSizeField]};
}

std::string JdkImage::Decompress(std::string_view layer) const {
  ByteCursor cursor(layer);
  if (Take<uint32_t>(cursor) != kCompressedMagic) Refuse("a compressed resource is corrupt");
  const auto compressed_size = Take<uint64_t>(cursor);
  const auto size = Take<uint64_t>(cursor);
  const std::string_view method = String(Take<uint32_t>(cursor));
  cursor.Skip(5);  // The method's settings, and whether this is the last layer.
  if (method != "zip") {
    Refuse("the image is compressed with `", method, "`; give a full JDK with --java-home");
  }
  CheckSizeLimit("the entry's size", size, kMaxEntryBytes);
  return Inflate(cursor.Take(compressed_size), size, Framing::kZlib);
}

}  // namespace compat::classpath
