#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "apimodel/printer/printer.h"
#include "corpus/load.h"

namespace compat {
namespace {

TEST(JavaPrinter, GivesBackWhatJavacWasGiven) {
  const auto jar = corpus::Load("java/forms-of-declaration-unchanged/old");
  constexpr PrintStyle kStyle = {.cases = true, .as_java = true};
  std::vector<std::string> lines;
  for (const ClassDef* cls : jar->LibraryClasses()) {
    lines.push_back(Print(*jar, *cls, kStyle));
    for (const Member& member : cls->members) lines.push_back(Print(*jar, *cls, member, kStyle));
  }
  for (const char* line : {
           ("public abstract class Forms<A extends Comparable<B> & Serializable, B> implements "
            "Serializable"),
           "public static final int LIMIT = 100",
           "public static final String TITLE = \"forms\"",
           "public B current",
           "protected Forms(int)",
           "public abstract <T extends B> T pick(List<? extends T>, List<? super A>, List<?>)",
           "public abstract B[] arrays(A[], int[][])",
           "public abstract Object raw(List)",
           "public abstract Map.Entry<A, B> entry()",
           "public abstract Forms<A, B>.Inner<Integer> inner()",
           "@Deprecated void internal() throws IOException",
           "public static <T> int count(T...)",
           "public class Inner<C>",
           "public B outer(C)",
           "protected static final class Nested",
           "public enum Mode { ON, OFF }",
           "public sealed interface Shape permits Point",
           "default int area()",
           "public static record Point implements Shape",
           "public @interface Tag",
       }) {
    EXPECT_THAT(lines, testing::Contains(line));
  }
}

}  // namespace
}  // namespace compat
