#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace compat::classpath {

enum class Framing : uint8_t { kRaw, kZlib };

// Throws unless the data inflates to exactly `size` bytes; no more than that is ever produced.
std::string Inflate(std::string_view compressed, size_t size, Framing framing);

uint32_t Crc32(std::string_view bytes);

}  // namespace compat::classpath
