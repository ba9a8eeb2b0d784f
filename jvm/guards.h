#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "apimodel/jvm_code.h"
#include "jvm/code_constants.h"

namespace compat::jvm {

struct Handler {
  uint16_t start;
  uint16_t end;
  uint16_t target;
  PoolIndex caught_class;  // 0 for `finally`.
};

// The handlers of one method that expect a LinkageError.
//
// One for every Throwable does not: it is how Scala compiles `case NonFatal(e)`, and how programs
// log their own end. But `case _: A | _: B` is one too, so the type tests that open it count.
class Guards {
 public:
  void Add(const Handler& handler, std::string_view code, const CodeConstants& constants);

  size_t size() const { return guards_.size(); }
  LinkErrors CaughtAt(uint32_t offset) const;

 private:
  struct Guard {
    uint16_t start;
    uint16_t end;
    LinkErrors caught;
  };
  std::vector<Guard> guards_;
};

}  // namespace compat::jvm
