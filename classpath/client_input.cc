#include "classpath/client_input.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "classpath/code_archive.h"
#include "classpath/library/declarations.h"
#include "classpath/located_input.h"
#include "support/errors.h"
#include "support/text_hash.h"
#include "support/text_pieces.h"
#include "tasty/tasty_reader.h"
#include "tasty/typed_uses.h"

namespace compat::classpath {
namespace {

class ArchivedClient final : public Client {
 public:
  explicit ArchivedClient(LocatedInput located) : input_(std::move(located.input)) {
    archives_.reserve(located.paths.size());
    for (const std::string& path : located.paths) {
      Add(archives_.emplace_back(CodeArchive::Open(path, located.java_release)));
    }
  }

  const std::string& label() const override { return input_->facts().label; }
  const Universe& universe() const override { return *input_; }
  std::span<const std::string_view> ClassNames() const override { return class_names_; }

  std::unique_ptr<JvmCode> ReadCode(std::string_view binary_name) const override {
    const auto found = classes_.find(binary_name);
    return found != classes_.end() ? found->second.archive->ReadCode(found->second.index) : nullptr;
  }

  bool HasTastyFor(std::string_view binary_name) const override {
    for (size_t end = binary_name.size(); end != 0 && end != std::string_view::npos;
         end = binary_name.rfind('$', end - 1)) {
      if (tasty_stems_.contains(binary_name.substr(0, end))) return true;
    }
    return false;
  }

  void ForEachTypedUse(const Universe& names,
                       absl::FunctionRef<void(const TypedUse&)> visit) const override {
    const tasty::KindOfTerm kind_of_term = [&](FullName package, Name name) {
      const bool is_object = names.FindClass(package.Object(name)) != nullptr;
      return is_object ? std::optional(FullName::Kind::kObject) : std::nullopt;
    };
    for (const auto [archive, index] : tasty_files_) {
      const std::string bytes = archive->Read(index);
      Within(Concat(archive->path, ": ", archive->archive->names()[index]),
             [&] { tasty::ReadTypedUses(bytes, kind_of_term, visit); });
    }
  }

 private:
  struct Entry {
    const CodeArchive* archive;
    size_t index;
  };

  void Add(const CodeArchive& archive) {
    archive.RequireClasses();
    const auto paths = archive.archive->names();
    for (size_t index = 0; index < paths.size(); ++index) {
      const std::string_view name = ClassNameOfPath(paths[index]);
      if (!name.empty() && classes_.try_emplace(name, Entry{&archive, index}).second) {
        class_names_.push_back(name);
      }
      if (paths[index].ends_with(kTastySuffix) && !tasty::DescribeEarlyTasty(archive.Read(index)) &&
          tasty_stems_.insert(WithoutExtension(paths[index])).second) {
        tasty_files_.push_back({&archive, index});
      }
    }
  }

  std::unique_ptr<ReleaseInput> input_;
  std::vector<CodeArchive> archives_;
  std::vector<std::string_view> class_names_;
  TextMap<Entry> classes_;
  std::vector<Entry> tasty_files_;
  TextSet tasty_stems_;
};

}  // namespace
}  // namespace compat::classpath

namespace compat {

std::unique_ptr<Client> LoadClient(const InputSpec& client, const LoadOptions& options) {
  return std::make_unique<classpath::ArchivedClient>(classpath::LocateInput(client, options));
}

}  // namespace compat
