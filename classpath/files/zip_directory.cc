#include "classpath/files/zip_directory.h"

#include <algorithm>
#include <optional>

#include "classpath/files/file_kind.h"
#include "support/errors.h"
#include "support/limits.h"

namespace compat::classpath {
namespace {

constexpr std::string_view kLocalSignature = "PK\3\4";
constexpr std::string_view kRecordSignature = "PK\1\2";
constexpr std::string_view kEndSignature = "PK\5\6";
constexpr std::string_view kZip64EndSignature = "PK\6\6";
constexpr std::string_view kZip64LocatorSignature = "PK\6\7";

constexpr size_t kEndBytes = 22;
constexpr size_t kZip64EndBytes = 56;
constexpr size_t kZip64LocatorBytes = 20;
constexpr size_t kMaxCommentBytes = 0xFFFF;

constexpr uint16_t kZip64FieldTag = 1;
constexpr uint32_t kSeeZip64Field = 0xFFFFFFFF;
constexpr uint16_t kEncryptedFlag = 1;

ByteCursor CursorAt(std::string_view file, size_t position) {
  ByteCursor cursor(file);
  cursor.Seek(position);
  return cursor;
}

bool HasSignatureAt(std::string_view file, size_t position, std::string_view signature) {
  return position <= file.size() && file.substr(position).starts_with(signature);
}

// What an end record says of the directory, which ends where the record starts.
struct EndRecord {
  size_t position;
  uint64_t count;
  uint64_t size;
  uint64_t offset;
};

std::optional<EndRecord> Zip64EndBefore(std::string_view file, size_t classic_end) {
  if (classic_end < kZip64LocatorBytes + kZip64EndBytes) return std::nullopt;
  const size_t locator = classic_end - kZip64LocatorBytes;
  if (!HasSignatureAt(file, locator, kZip64LocatorSignature)) return std::nullopt;

  // The locator's own offset is wrong if something was prepended.
  size_t position = locator - kZip64EndBytes;
  if (!HasSignatureAt(file, position, kZip64EndSignature)) {
    position = CursorAt(file, locator + 8).LittleEndian<uint64_t>();
    if (!HasSignatureAt(file, position, kZip64EndSignature)) return std::nullopt;
  }
  ByteCursor fields = CursorAt(file, position + 32);
  return EndRecord{position, fields.LittleEndian<uint64_t>(), fields.LittleEndian<uint64_t>(),
                   fields.LittleEndian<uint64_t>()};
}

EndRecord EndRecordAt(std::string_view file, size_t position) {
  if (const auto zip64 = Zip64EndBefore(file, position)) return *zip64;
  ByteCursor fields = CursorAt(file, position + 10);
  return {position, fields.LittleEndian<uint16_t>(), fields.LittleEndian<uint32_t>(),
          fields.LittleEndian<uint32_t>()};
}

// A comment may hold the end signature too, so each candidate must lead to a directory.
EndRecord FindEndRecord(std::string_view file) {
  std::optional<EndRecord> empty_zip;
  const size_t reach = std::min(file.size(), kEndBytes + kMaxCommentBytes);
  for (size_t back = kEndBytes; back <= reach; ++back) {
    if (!HasSignatureAt(file, file.size() - back, kEndSignature)) continue;
    const EndRecord end = EndRecordAt(file, file.size() - back);
    if (end.size > end.position || end.offset > end.position - end.size) continue;
    if (end.size == 0) {
      empty_zip = end;
    } else if (HasSignatureAt(file, end.position - end.size, kRecordSignature)) {
      return end;
    }
  }
  if (!empty_zip) Refuse(WhyNotAJar(file));
  return *empty_zip;
}

struct RecordFields {
  uint16_t flags;
  uint16_t method;
  uint32_t crc;
  uint64_t packed_size;
  uint64_t size;
  uint64_t local_offset;
};

void ApplyZip64Field(ByteCursor extras, RecordFields& fields) {
  while (extras.remaining() >= 4) {
    const auto tag = extras.LittleEndian<uint16_t>();
    ByteCursor field = extras.Enter(extras.LittleEndian<uint16_t>());
    if (tag != kZip64FieldTag) continue;
    for (uint64_t* value : {&fields.size, &fields.packed_size, &fields.local_offset}) {
      if (*value == kSeeZip64Field) *value = field.LittleEndian<uint64_t>();
    }
    return;
  }
}

RecordFields FieldsAt(std::string_view file, size_t record) {
  ByteCursor cursor = CursorAt(file, record + 8);
  RecordFields fields{};
  fields.flags = cursor.LittleEndian<uint16_t>();
  fields.method = cursor.LittleEndian<uint16_t>();
  cursor.Skip(4);  // Time and date.
  fields.crc = cursor.LittleEndian<uint32_t>();
  fields.packed_size = cursor.LittleEndian<uint32_t>();
  fields.size = cursor.LittleEndian<uint32_t>();
  const auto name_length = cursor.LittleEndian<uint16_t>();
  const auto extras_length = cursor.LittleEndian<uint16_t>();
  cursor.Skip(10);  // Comment length, disk and attributes.
  fields.local_offset = cursor.LittleEndian<uint32_t>();
  if (std::max({fields.size, fields.packed_size, fields.local_offset}) == kSeeZip64Field) {
    cursor.Skip(name_length);
    ApplyZip64Field(cursor.Enter(extras_length), fields);
  }
  return fields;
}

}  // namespace

ZipDirectory::ZipDirectory(std::string_view file) : file_(file) {
  const EndRecord end = FindEndRecord(file);
  CheckEntryCountLimit(end.count);
  size_ = end.size;
  start_ = end.position - end.size;
  prefix_ = start_ - end.offset;
  declared_count_ = end.count;
}

ZipDirectory::Record ZipDirectory::Next(ByteCursor& records, size_t ordinal) {
  CheckEntryCountLimit(ordinal + 1);
  const size_t position = records.position();
  if (records.Take(4) != kRecordSignature) Refuse("its zip directory is corrupt");
  records.Skip(24);
  const size_t name_length = records.LittleEndian<uint16_t>();
  const size_t extras_length = records.LittleEndian<uint16_t>();
  const size_t comment_length = records.LittleEndian<uint16_t>();
  records.Skip(12);
  if (name_length > kMaxEntryNameBytes) {
    Refuse("the length of an entry's name exceeds the limit of ", kMaxEntryNameBytes, " bytes");
  }
  const std::string_view name = records.Take(name_length);
  records.Skip(extras_length + comment_length);
  return {name, position, ordinal};
}

// Writers without Zip64 let the count wrap around or stick, so only a shortfall is damage.
void ZipDirectory::CheckCount(size_t count) const {
  if (count < declared_count_) {
    Refuse("its zip directory is corrupt: it has ", count, " of ", declared_count_, " entries");
  }
}

ZipDirectory::Packing ZipDirectory::PackingOf(const Record& record) const {
  const RecordFields fields = FieldsAt(file_, record.position);
  return {fields.method, (fields.flags & kEncryptedFlag) != 0};
}

uint64_t ZipDirectory::DeclaredSize(const Record& record) const {
  return FieldsAt(file_, record.position).size;
}

PackedEntry ZipDirectory::Locate(const Record& record) const {
  const RecordFields fields = FieldsAt(file_, record.position);
  if ((fields.flags & kEncryptedFlag) != 0) Refuse("it is encrypted");
  if (!HasSignatureAt(zip_bytes(), fields.local_offset, kLocalSignature)) {
    Refuse("it is corrupt: its header is not where the zip directory says");
  }
  ByteCursor cursor = CursorAt(zip_bytes(), fields.local_offset + 26);
  const size_t name_length = cursor.LittleEndian<uint16_t>();
  const size_t extras_length = cursor.LittleEndian<uint16_t>();
  // No checksum covers names, and a damaged one could hide a class.
  if (cursor.Take(name_length) != record.name) {
    Refuse("it is corrupt: its header and the zip directory disagree on its name");
  }
  cursor.Skip(extras_length);
  return {fields.method, fields.crc, fields.size, cursor.Take(fields.packed_size)};
}

}  // namespace compat::classpath
