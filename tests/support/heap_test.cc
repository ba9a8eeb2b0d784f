#include "support/heap.h"

#include <gtest/gtest.h>

#include <cstddef>
#include <new>

#include "support/parallel.h"

namespace compat {
namespace {

TEST(OutOfMemory, EndsTheProcessFromAnyThreadWithOneMessage) {
  const auto fail_to_allocate = [] {
    ExitWhenOutOfMemory("out of memory\n", 2);
    // What operator new does when it gets nothing; a sanitizer's own would abort instead.
    ParallelFor(4, [](size_t /*index*/, unsigned /*worker*/) { std::get_new_handler()(); });
  };
  EXPECT_EXIT(fail_to_allocate(), testing::ExitedWithCode(2), "^out of memory\n$");
}

}  // namespace
}  // namespace compat
