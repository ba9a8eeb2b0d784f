#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <string>
#include <string_view>

#include "support/errors.h"

namespace compat::classpath {

// A directory that lasts for one test.
class Scratch {
 public:
  Scratch() {
    std::string pattern = testing::TempDir() + "classpath-XXXXXX";
    root_ = mkdtemp(pattern.data());
  }
  ~Scratch() { remove_all(root_); }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  std::string Path(std::string_view name = "") const { return root_ / name; }

  void Write(std::string_view name, std::string_view bytes = "") const {
    create_directories((root_ / name).parent_path());
    std::ofstream(root_ / name, std::ios::binary) << bytes;
  }

 private:
  std::filesystem::path root_;
};

inline auto FailsWith(const std::string& cause) {
  return testing::ThrowsMessage<CannotCheck>(testing::HasSubstr(cause));
}

}  // namespace compat::classpath
