#include "support/text_encoding.h"

#include <gtest/gtest.h>

#include <string_view>

namespace compat {
namespace {

using std::string_view_literals::operator""sv;

TEST(TextEncoding, ReadsAndRewritesEachWayOfSaving) {
  for (const std::string_view bytes : {
           "a\n\xF0\x9F\x98\x80"sv,
           "\xEF\xBB\xBF\x61\r\n\xF0\x9F\x98\x80"sv,
           "a\r\xF0\x9F\x98\x80"sv,
           "\xFF\xFE\x61\0\r\0\n\0\x3D\xD8\0\xDE"sv,
           "\xFE\xFF\0a\0\n\xD8\x3D\xDE\0"sv,
           "a\0\n\0\x3D\xD8\0\xDE"sv,
           "\0a\0\n\xD8\x3D\xDE\0"sv,
           "\xFF\xFE\0\0a\0\0\0\n\0\0\0\0\xF6\x01\0"sv,
       }) {
    const DecodedText decoded = DecodeText(bytes);
    EXPECT_TRUE(decoded.is_whole);
    EXPECT_EQ(decoded.text, "a\n\xF0\x9F\x98\x80");
    EXPECT_EQ(EncodeText(decoded.text, decoded.encoding), bytes);
  }
}

TEST(TextEncoding, StopsAtWhatIsNoCharacter) {
  for (const std::string_view bytes :
       {"a\xE9 "sv, "a\xC0\x80"sv, "a\xED\xA0\x80"sv, "a\xF4\x90\x80\x80"sv, "a\xE2\x82"sv,
        "a\x80"sv, "a\xFF\x80\x80\x80\x80\x80\x80\x80"sv, "\xFF\xFE\x61\0\x3D\xD8\x61\0"sv,
        "\xFF\xFE\x61\0\x62"sv}) {
    const DecodedText decoded = DecodeText(bytes);
    EXPECT_FALSE(decoded.is_whole);
    EXPECT_EQ(decoded.text, "a");
  }
}

}  // namespace
}  // namespace compat
