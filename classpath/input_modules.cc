#include "classpath/input_modules.h"

#include <filesystem>
#include <optional>
#include <utility>

#include "classpath/library/module_loader.h"
#include "repository/baseline.h"
#include "repository/coordinates.h"
#include "support/errors.h"
#include "support/file_bytes.h"

namespace compat::classpath {
namespace {

class ModuleRequests {
 public:
  ModuleRequests(const LoadOptions& options, unsigned java_release)
      : options_(options), loader_(java_release) {}

  void Add(size_t input, const std::string& typed) {
    Request& request = requests_.emplace_back(Request{input, typed});
    if (LooksLikeCoordinates(typed) && !Exists(typed)) {
      request.named = Within(typed, [&] { return ParseCoordinates(typed); });
    }
  }

  // Files come first, so that a mistyped path costs no download, and `::` comes last.
  std::vector<std::vector<InputModule>> Load(size_t input_count) && {
    for (Request& request : requests_) {
      if (!request.named) OpenFile(request, request.typed, {});
    }
    for (Request& request : requests_) {
      if (request.named && !request.named->needs_scala_suffix) {
        OpenRelease(request, request.named->coordinates);
      }
    }
    for (Request& request : requests_) {
      if (request.named && request.named->needs_scala_suffix) {
        Coordinates suffixed = request.named->coordinates;
        suffixed.artifact += ScalaSuffix();
        OpenRelease(request, suffixed);
      }
    }
    loader_.ParseAll();

    std::vector<std::vector<InputModule>> modules(input_count);
    for (Request& request : requests_) {
      request.result.module = request.opened->module;
      modules[request.input].push_back(std::move(request.result));
    }
    return modules;
  }

 private:
  struct Request {
    size_t input;
    std::string typed;
    std::optional<TypedCoordinates> named;
    const ModuleLoader::Opened* opened = nullptr;
    InputModule result;
  };

  void OpenFile(Request& request, const std::filesystem::path& path, const Coordinates& stated) {
    Within(path.string(), [&] {
      request.opened = &loader_.Open(path);
      request.result.provenance = request.opened->archive != nullptr
                                      ? TraceProvenance(path, *request.opened->archive, stated)
                                      : request.opened->recorded;
    });
    // The last part of a directory's path is mostly just `classes`.
    request.result.label = request.opened->bytes ? path.filename() : path;
  }

  void OpenRelease(Request& request, const Coordinates& wanted) {
    Baseline found = Within(wanted.ToString(), [&] {
      return FindBaseline(wanted,
                          {.offline = options_.offline, .show_progress = options_.show_progress});
    });
    OpenFile(request, found.jar, found.coordinates);
    request.result.label = found.coordinates.ToString();
    request.result.downloaded_dependencies = std::move(found.dependencies);
    request.result.warning = std::move(found.warning);
  }

  // That of the first module which has one; with only `::` to go by, Scala 3's.
  std::string ScalaSuffix() const {
    if (!options_.scala_binary_version.empty()) return '_' + options_.scala_binary_version;
    for (const Request& request : requests_) {
      if (request.opened == nullptr) continue;
      const std::string_view suffix = ScalaSuffixOf(request.result.provenance.coordinates.artifact);
      if (!suffix.empty()) return std::string(suffix);
      const std::string version =
          Within(request.typed, [&] { return request.opened->ScalaBinaryVersion(); });
      if (!version.empty()) return '_' + version;
    }
    return "_3";
  }

  const LoadOptions& options_;
  ModuleLoader loader_;
  std::vector<Request> requests_;
};

}  // namespace

std::vector<std::vector<InputModule>> LoadModules(std::span<const InputSpec> inputs,
                                                  const LoadOptions& options,
                                                  unsigned java_release) {
  ModuleRequests requests(options, java_release);
  for (size_t input = 0; input < inputs.size(); ++input) {
    if (inputs[input].modules.empty()) Refuse("an input names no jar");
    for (const std::string& typed : inputs[input].modules) requests.Add(input, typed);
  }
  return std::move(requests).Load(inputs.size());
}

}  // namespace compat::classpath
