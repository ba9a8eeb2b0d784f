#include "classpath/files/jdk_image.h"

#include <cstdint>
#include <string>
#include <string_view>

#include "classpath/scratch.h"

namespace compat::classpath {
namespace {

using namespace std::string_literals;

constexpr std::string_view kImageClass = "the bytes of p/C";

// An image with the resources `/packages/p` and `/m/p/C.class`, the second one compressed.
class ImageWriter {
 public:
  explicit ImageWriter(bool big_endian) : big_endian_(big_endian) {}

  std::string Write(std::string_view method) {
    const std::string package_list = Word(0) + Word(String("m"));
    const std::string package = Location({String("packages"), 0, String("p"), 0, 0, 0, 8});

    // One stored block in zlib's framing; its Adler-32 sum comes last.
    const std::string zlib = "\x78\x01\x01\x10\x00\xEF\xFF"s + std::string(kImageClass) + Adler();
    const std::string resource = Word(0xCAFEFAFA) + Word(zlib.size(), 8) +
                                 Word(kImageClass.size(), 8) + Word(String(method)) + Word(0) +
                                 '\1' + zlib;
    const std::string locations =
        package + Location({String("m"), String("p"), String("C"), String("class"), 8,
                            resource.size(), kImageClass.size()});

    // Every bucket sends its names through a second hash, which this seed makes perfect.
    uint32_t seed = 1;
    while (Hash("/packages/p", seed) % kSlots != 0 || Hash("/m/p/C.class", seed) % kSlots != 1) {
      ++seed;
    }
    return Word(0xCAFEDADA) + Word(0x10000) + Word(0) + Word(2) + Word(kSlots) +
           Word(locations.size()) + Word(strings_.size()) + Word(seed) + Word(seed) + Word(seed) +
           Word(0) + Word(package.size()) + Word(0) + locations + strings_ + package_list +
           resource;
  }

 private:
  static constexpr uint32_t kSlots = 3;

  static uint32_t Hash(std::string_view name, uint32_t hash) {
    for (const char c : name) hash = (hash * 0x01000193) ^ static_cast<uint8_t>(c);
    return hash & 0x7FFFFFFFU;
  }

  static std::string Adler() {
    uint32_t low = 1;
    uint32_t high = 0;
    for (const char c : kImageClass) high += low += static_cast<uint8_t>(c);
    return ImageWriter(true).Word(high << 16U | low);
  }

  static std::string Location(std::initializer_list<size_t> fields) {
    std::string bytes;
    unsigned kind = 0;
    for (const size_t value : fields) {
      bytes += {static_cast<char>(++kind << 3U), static_cast<char>(value)};
    }
    return bytes + '\0';
  }

  std::string Word(uint64_t value, size_t size = 4) const {
    std::string bytes;
    for (; bytes.size() < size; value >>= 8U) {
      bytes.insert(big_endian_ ? bytes.begin() : bytes.end(), static_cast<char>(value));
    }
    return bytes;
  }

  size_t String(std::string_view text) {
    const size_t offset = strings_.size();
    (strings_ += text) += '\0';
    return offset;
  }

  bool big_endian_;
  std::string strings_ = "\0"s;
};

TEST(JdkImage, ReadsCompressedResourcesInEitherByteOrder) {
  for (const bool big_endian : {false, true}) {
    const std::string file = ImageWriter(big_endian).Write("zip");
    const JdkImage image(file);
    EXPECT_EQ(image.Read("p/C.class"), kImageClass);
    for (const char* absent : {"p/D.class", "q/C.class", "C.class"}) {
      EXPECT_EQ(image.Read(absent), std::nullopt) << absent;
    }
  }
}

TEST(JdkImage, NamesACompressionThatItCannotUndo) {
  const std::string file = ImageWriter(false).Write("compact-cp");
  EXPECT_THAT([&] { JdkImage(file).Read("p/C.class"); }, FailsWith("`compact-cp`"));
}

TEST(JdkImage, RefusesEveryTruncation) {
  const std::string file = ImageWriter(false).Write("zip");
  for (size_t size = 0; size < file.size(); ++size) {
    const std::string_view start = std::string_view(file).substr(0, size);
    EXPECT_THROW(JdkImage(start).Read("p/C.class"), CannotCheck) << size;
  }
}

}  // namespace
}  // namespace compat::classpath
