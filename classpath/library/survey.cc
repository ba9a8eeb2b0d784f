#include "classpath/library/survey.h"

#include <algorithm>
#include <filesystem>
#include <set>

#include "classpath/declarations.h"
#include "classpath/text_pieces.h"
#include "support/text.h"

namespace compat::classpath {
namespace {

// Files with something in common, told by the first of them.
struct Tally {
  size_t count = 0;
  std::string_view first;

  void Add(std::string_view name) {
    if (count++ == 0) first = name;
  }
  std::string Summary() const {
    return count == 1 ? std::string(first) : Concat(first, " and ", count - 1, " more");
  }
};

std::string TastyBeside(std::string_view class_path) {
  return Concat(WithoutExtension(class_path), kTastySuffix);
}

Tally PruneMisplaced(ParsedArchive& parsed) {
  Tally misplaced;
  const auto names = parsed.archive->names();
  for (size_t i = 0; i < names.size(); ++i) {
    const ParsedFile* file = parsed.files[i].get();
    if (file == nullptr || !file->class_file) continue;
    if (DirectoryOf(file->class_file->linkable.name) == DirectoryOf(names[i])) continue;
    misplaced.Add(names[i]);
    parsed.files[i] = nullptr;
    if (const auto tasty = parsed.archive->Find(TastyBeside(names[i]))) {
      parsed.files[*tasty] = nullptr;
    }
  }
  return misplaced;
}

bool HasEntryEnding(const Archive& archive, std::string_view suffix) {
  return std::ranges::any_of(archive.names(), [&](auto name) { return name.ends_with(suffix); });
}

std::string WhyEmpty(const Archive& archive, const Tally& misplaced) {
  if (misplaced.count != 0) {
    return Concat("its classes are not in their packages' directories (", misplaced.Summary(), ')');
  }
  if (HasEntryEnding(archive, ".scala") || HasEntryEnding(archive, ".java")) {
    return "it holds sources and no classes, like a sources jar";
  }
  if (HasEntryEnding(archive, ".html")) {
    return "it holds documentation and no classes, like a javadoc jar";
  }
  if (HasEntryEnding(archive, ".jar")) return "it holds other jars and no classes";
  return "it holds no classes";
}

class Survey {
 public:
  explicit Survey(const ParsedArchive& parsed)
      : parsed_(parsed), label_(std::filesystem::path(parsed.path).filename()) {
    if (label_.empty()) label_ = parsed.path;
  }

  InputFacts Run(const Tally& misplaced) && {
    const auto names = parsed_.archive->names();
    bool has_code = false;
    for (size_t i = 0; i < names.size(); ++i) {
      if (parsed_.files[i] == nullptr) continue;
      has_code = true;
      const ParsedFile& file = *parsed_.files[i];
      file.class_file ? CountClass(names[i], *file.class_file) : CountTasty(file);
      unit_warnings_.insert(file.unit.warnings.begin(), file.unit.warnings.end());
    }
    for (const std::string& warning : unit_warnings_) Warn(warning);
    if (!has_code) {
      facts_.emptiness = WhyEmpty(*parsed_.archive, misplaced);
    } else if (misplaced.count != 0) {
      Warn(Concat("classes outside their packages' directories are left out: ",
                  misplaced.Summary()));
    }
    NoteWhatIsUnchecked();
    return std::move(facts_);
  }

 private:
  void CountClass(std::string_view name, const jvm::ClassFile& file) {
    using Described = jvm::ClassFile::Described;
    if (file.described == Described::kElsewhere) return;
    if (file.described == Described::kHere) {
      facts_.has_java = true;
    } else if (parsed_.Find(TastyBeside(name)) != nullptr) {
      return;
    } else if (file.described == Described::kInPickle) {
      facts_.has_scala2 = true;
    } else {
      stripped_.Add(name);
    }
  }

  void CountTasty(const ParsedFile& file) {
    if (file.early_tasty) {
      early_.Add(*file.early_tasty);
    } else {
      facts_.has_tasty = true;
    }
  }

  void NoteWhatIsUnchecked() {
    facts_.has_bytecode_only = early_.count != 0 || stripped_.count != 0;
    if (early_.count != 0) {
      Note(Concat("it has early TASTy, from before Scala 3.0: ", early_.first,
                  ". Those classes are checked at the binary level only."));
    }
    if (stripped_.count != 0) {
      Note(Concat("the .tasty file of a Scala 3 class was stripped: ", stripped_.Summary(),
                  ". Such a class is checked at the binary level only."));
    }
    if (HasEntryEnding(*parsed_.archive, ".sjsir")) Note("its Scala.js IR is not checked.");
    if (HasEntryEnding(*parsed_.archive, ".nir")) Note("its Scala Native IR is not checked.");
  }

  void Note(std::string_view text) { facts_.notices.push_back(Concat(label_, ": ", text)); }
  void Warn(std::string_view text) { facts_.warnings.push_back(Concat(label_, ": ", text)); }

  const ParsedArchive& parsed_;
  std::string label_;
  InputFacts facts_;
  Tally early_;
  Tally stripped_;
  std::set<std::string> unit_warnings_;
};

}  // namespace

InputFacts SurveyAndPrune(ParsedArchive& parsed) {
  const Tally misplaced = PruneMisplaced(parsed);
  return Survey(parsed).Run(misplaced);
}

}  // namespace compat::classpath
