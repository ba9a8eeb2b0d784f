#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "apimodel/jvm_code.h"

namespace compat {

// A jar or a class directory on a class path, or the JDK.
struct Artifact {
  enum class Role : uint8_t { kApplication, kDependency, kJdk };
  Role role = Role::kDependency;
  std::string label;  // `ujson_3 4.0.2`, or else its file name.
  std::string version;
};

// A dependency that an artifact's POM leads to.
struct Need {
  enum class Kind : uint8_t { kRequired, kOptional, kProvided };
  Kind kind = Kind::kRequired;
  std::string group;
  std::string name;
  std::string version;                      // The one that the artifact was built against.
  const Artifact* on_class_path = nullptr;  // In whatever version.
};

// The classes that two artifacts define differently. The JVM takes those of the first.
struct Clash {
  const Artifact* first;
  const Artifact* second;
  std::vector<std::string_view> classes;
};

// Where a JVM finds its classes. Any thread may call it.
class ClassFinder {
 public:
  struct FoundClass {
    const Artifact* artifact = nullptr;
    std::unique_ptr<JvmCode> code;  // Null if there is no such class.
  };

  virtual ~ClassFinder() = default;

  virtual unsigned java_release() const = 0;  // Of the JDK; 0 if unknown.
  // Each call reads the file again.
  virtual FoundClass Read(std::string_view binary_name) const = 0;
};

// An application on its class path. What is added here is for one thread.
class Program : public ClassFinder {
 public:
  virtual std::span<const Artifact> artifacts() const = 0;
  virtual std::span<const std::string_view> ApplicationClasses() const = 0;

  virtual std::vector<Clash> Clashes() const = 0;
  virtual bool HasPackage(const Artifact& artifact, std::string_view directory) const = 0;
  // Both are empty without a POM.
  virtual std::span<const Need> DirectNeeds(const Artifact& artifact) const = 0;
  virtual std::span<const Need> IndirectNeeds(const Artifact& artifact) const = 0;
  // Known only if that very version is in a local cache.
  virtual std::optional<bool> Defines(const Need& need, std::string_view binary_name) const = 0;
};

}  // namespace compat
