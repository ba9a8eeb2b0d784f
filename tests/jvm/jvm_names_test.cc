#include "apimodel/jvm_names.h"

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "gtest/gtest.h"

namespace compat {
namespace {

TEST(JvmNames, EncodeAndDecodeAreInverse) {
  const std::vector<std::pair<std::string_view, std::string_view>> names = {
      {"plain_1", "plain_1"},
      {"x_=", "x_$eq"},
      {"~=<>!#%^&", "$tilde$eq$less$greater$bang$hash$percent$up$amp"},
      {"|*/+-:\\?@", "$bar$times$div$plus$minus$colon$bslash$qmark$at"},
      {"<init>", "<init>"},
      {"<init>$default$1", "$lessinit$greater$default$1"},
      {"a b.c", "a$u0020b$u002Ec"},
      {"größe€", "größe€"},
      {"→", "$u2192"},
      {"𝒜", "$uD835$uDC9C"},
      {"a$u12", "a$u12"},
  };
  for (const auto& [source, encoded] : names) {
    EXPECT_EQ(EncodeName(source), encoded);
    EXPECT_EQ(DecodeName(encoded), source);
  }
}

TEST(JvmNames, OfClassesAndObjects) {
  const FullName object = FullName::OfPackage("p.a-b").Object(Name("O"));
  EXPECT_EQ(BinaryName(object), "p/a$minusb/O$");
  EXPECT_EQ(BinaryName(object.Class(Name("::"))), "p/a$minusb/O$$colon$colon");
  EXPECT_EQ(BinaryName(object.Class(Name("C")).Object(Name("D"))), "p/a$minusb/O$C$D$");
  EXPECT_EQ(BinaryName(FullName::OfClass("Bare")), "Bare");
}

TEST(JvmNames, EachCompilerShortensLongNamesInItsOwnWay) {
  const auto shortened = [](size_t kept) {
    return "p/" + std::string(kept, 'O') + "$$$$1872c1d5b7d2dfda75529424a217b8d$$$$" +
           std::string(kept, 'A');
  };
  ClassDef cls;
  cls.name = FullName::OfPackage("p")
                 .Object(Name(std::string(100, 'O')))
                 .Class(Name(std::string(149, 'A')));
  EXPECT_EQ(BinaryName(cls), shortened(58));
  EXPECT_EQ(BinaryName(cls.name.Object(Name("In"))), shortened(58) + "$In$");
  cls.language = Language::kScala2;
  EXPECT_EQ(BinaryName(cls), shortened(61));
  cls.language = Language::kJava;
  EXPECT_EQ(BinaryName(cls).find("$$$$"), std::string::npos);
}

TEST(JvmNames, ATargetNameReplacesTheSourceName) {
  Member term;
  term.name = Name("++");
  EXPECT_EQ(JvmName(term), "$plus$plus");
  term.target_name = Name("concat");
  EXPECT_EQ(JvmName(term), "concat");
}

}  // namespace
}  // namespace compat
