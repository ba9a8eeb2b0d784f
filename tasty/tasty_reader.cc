#include "tasty/tasty_reader.h"

#include "support/byte_cursor.h"
#include "tasty/source_map.h"
#include "tasty/trees/file.h"
#include "tasty/trees/header.h"
#include "tasty/trees/numbers.h"
#include "tasty/unit_reader.h"

namespace compat::tasty {
namespace {

// Calls `read` with the header, the sections and any warning about the version.
template <typename Reader>
auto ParseFile(std::string_view bytes, Reader read) {
  ByteCursor in(bytes);
  const Header header = ReadHeader(in);
  const std::optional<std::string> warning = CheckVersion(header);
  try {
    File file = ReadSections(in);
    return read(header, file, warning);
  } catch (const UnknownTag& fault) {
    Refuse(fault.what(), ": ", header.CompareWithSupported());
  }
}

// Each cursor stands after its file's header.
bool HaveSameNames(ByteCursor a, ByteCursor b) { return ReadSized(a) == ReadSized(b); }

}  // namespace

std::optional<std::string> DescribeEarlyTasty(std::string_view bytes) {
  ByteCursor in(bytes);
  const std::optional<Header> header = Attempt([&] { return ReadHeader(in); });
  if (!header || !header->IsEarly()) return std::nullopt;
  return header->Describe();
}

Unit ReadUnit(std::string_view bytes, const KindOfTerm& kind_of_term) {
  return ParseFile(bytes, [&](const Header& header, File& file, const auto& warning) {
    Unit unit = ReadDeclarations(header, file, kind_of_term);
    if (warning) unit.warnings.push_back(*warning);
    return unit;
  });
}

bool ReadAlike(std::string_view a, std::string_view b) {
  const auto compare = [in_a = ByteCursor(a), in_b = ByteCursor(b)]() mutable {
    const Header header_a = ReadHeader(in_a);
    const Header header_b = ReadHeader(in_b);
    if (header_a.minor != header_b.minor || CheckVersion(header_a) || CheckVersion(header_b) ||
        !HaveSameNames(in_a, in_b)) {
      return false;
    }
    const File file_a = ReadSections(in_a);
    const File file_b = ReadSections(in_b);
    return file_a.trees.bytes() == file_b.trees.bytes() && file_a.attributes == file_b.attributes;
  };
  return Attempt(compare).value_or(false);
}

std::string CompilerOf(std::string_view bytes) {
  ByteCursor in(bytes);
  return Attempt([&] { return std::string(ReadHeader(in).compiler); }).value_or("");
}

SourceMap ReadSourceMap(std::string_view bytes) {
  return ParseFile(
      bytes, [](const Header&, File& file, const auto&) { return ReadPositionsAndComments(file); });
}

}  // namespace compat::tasty
