#include "classpath/files/rare_compression.h"

#include <zip.h>

#include <new>

#include "support/errors.h"

namespace compat::classpath {

zip* RareCompression::Opened() const {
  if (archive_ != nullptr) return archive_.get();
  zip_source_t* source = zip_source_buffer_create(zip_bytes_.data(), zip_bytes_.size(), 0, nullptr);
  if (source == nullptr) throw std::bad_alloc();
  zip_t* archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
  if (archive == nullptr) {
    zip_source_free(source);
    Refuse("it has an unusual compression method, and the zip file is corrupt");
  }
  archive_.reset(archive, &zip_discard);
  return archive;
}

std::string RareCompression::Unpack(size_t ordinal, size_t size) const {
  const std::scoped_lock lock(mutex_);
  const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
      zip_fopen_index(Opened(), ordinal, 0), &zip_fclose);
  if (file == nullptr) Refuse("cannot unpack it: ", zip_strerror(Opened()));

  std::string bytes(size, '\0');
  const zip_int64_t count = zip_fread(file.get(), bytes.data(), size);
  if (count < 0) Refuse("cannot unpack it: ", zip_file_strerror(file.get()));
  bytes.resize(static_cast<size_t>(count));
  return bytes;
}

}  // namespace compat::classpath
