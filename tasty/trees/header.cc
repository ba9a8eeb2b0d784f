#include "tasty/trees/header.h"

#include "support/text.h"
#include "tasty/trees/numbers.h"

namespace compat::tasty {
namespace {

constexpr uint32_t kMagic = 0x5CA1AB1F;
constexpr uint32_t kBestEffortMagic = 0x5CA1AB20;
constexpr uint32_t kMajor = 28;
constexpr uint32_t kNewestMinor = 10;
constexpr size_t kUuidBytes = 16;

}  // namespace

bool Header::IsEarly() const { return major < kMajor; }

std::string Header::Describe() const {
  const std::string suffix = experimental != 0 ? Concat("-experimental-", experimental) : "";
  return Concat("TASTy ", major, '.', minor, suffix, " (", IsEarly() ? "Dotty 0.x" : compiler, ')');
}

std::string Header::CompareWithSupported() const {
  return Concat("this is ", Describe(), ", and compat-check reads TASTy ", kMajor, ".0 to ", kMajor,
                '.', kNewestMinor, " (Scala 3.0 to 3.", kNewestMinor, ')');
}

Header ReadHeader(ByteCursor& in) {
  const auto magic = in.BigEndian<uint32_t>();
  if (magic == kBestEffortMagic) Refuse("this is best-effort TASTy, left by a failed build");
  if (magic != kMagic) Refuse("not a TASTy file: it does not start with 5C A1 AB 1F");

  Header header;
  header.major = ReadNat(in);
  header.minor = ReadNat(in);
  if (header.IsEarly()) return header;
  header.experimental = ReadNat(in);
  header.compiler = ReadSized(in);
  in.Skip(kUuidBytes);
  return header;
}

std::optional<std::string> CheckVersion(const Header& header) {
  if (header.IsEarly()) Refuse("early TASTy: ", header.CompareWithSupported());
  if (header.major != kMajor) Refuse("unknown major version: ", header.CompareWithSupported());
  if (header.minor <= kNewestMinor && header.experimental == 0) return std::nullopt;
  return Concat(header.experimental != 0 ? "experimental" : "newer",
                " TASTy is read on trust: ", header.CompareWithSupported());
}

}  // namespace compat::tasty
