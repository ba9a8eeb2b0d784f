#include "classpath/files/inflate.h"

#include <libdeflate.h>

#include <memory>
#include <new>

#include "support/errors.h"

namespace compat::classpath {
namespace {

libdeflate_decompressor* ThreadDecompressor() {
  thread_local const std::unique_ptr<libdeflate_decompressor,
                                     decltype(&libdeflate_free_decompressor)>
      decompressor(libdeflate_alloc_decompressor(), &libdeflate_free_decompressor);
  if (decompressor == nullptr) throw std::bad_alloc();
  return decompressor.get();
}

}  // namespace

std::string Inflate(std::string_view compressed, size_t size, Framing framing) {
  const auto decompress =
      framing == Framing::kRaw ? &libdeflate_deflate_decompress : &libdeflate_zlib_decompress;
  std::string bytes(size, '\0');
  switch (decompress(ThreadDecompressor(), compressed.data(), compressed.size(), bytes.data(), size,
                     nullptr)) {
    case LIBDEFLATE_SUCCESS: return bytes;
    case LIBDEFLATE_BAD_DATA: Refuse("its compressed data is corrupt");
    default: Refuse("it is corrupt: it does not inflate to its declared size of ", size, " bytes");
  }
}

uint32_t Crc32(std::string_view bytes) { return libdeflate_crc32(0, bytes.data(), bytes.size()); }

}  // namespace compat::classpath
