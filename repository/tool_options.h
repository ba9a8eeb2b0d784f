#pragma once

#include <filesystem>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace compat::repository {

// The options that a build tool would start with here, from the variables and the project's files
// that its launcher reads. Of two settings the later counts.
class ToolOptions {
 public:
  static ToolOptions OfMaven();
  static ToolOptions OfSbt();

  // Of `-Dname=value`; empty if it is not set.
  std::string Property(std::string_view name) const;
  // Of `-s file` or `--settings=file`, given both spellings.
  std::string Value(std::initializer_list<std::string_view> spellings) const;

  // The JVM's `user.home` if it is set, or else HOME; empty if there is no telling.
  std::filesystem::path Home() const;
  // The directory that holds `.mvn`, or else the working directory.
  const std::filesystem::path& project() const { return project_; }

 private:
  void AddText(std::string_view text);
  void AddVariables(std::initializer_list<const char*> names);
  void AddFile(const std::filesystem::path& path);

  std::filesystem::path project_;
  std::vector<std::string> words_;
};

}  // namespace compat::repository
