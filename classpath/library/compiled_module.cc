#include "classpath/library/compiled_module.h"

#include <utility>

#include "apimodel/jvm_names.h"
#include "classpath/declarations.h"
#include "classpath/faults.h"
#include "classpath/library/survey.h"
#include "classpath/text_pieces.h"

namespace compat::classpath {
namespace {

std::optional<std::vector<std::string>> ReadExports(const Archive& archive) {
  constexpr std::string_view kDescriptor = "module-info.class";
  const std::optional<std::string> bytes = archive.ReadIfPresent(kDescriptor);
  if (!bytes) return std::nullopt;
  return Naming(kDescriptor, [&] { return ValueOrThrow(jvm::ReadModuleExports(*bytes)); });
}

}  // namespace

CompiledModule::CompiledModule(ParsedArchive parsed) : parsed_(std::move(parsed)) {
  contents_.facts = SurveyAndPrune(parsed_);
  contents_.exports = ReadExports(*parsed_.archive);
  for (size_t i = 0; i < parsed_.files.size(); ++i) {
    if (parsed_.files[i] != nullptr) Add(i, *parsed_.files[i]);
  }
}

void CompiledModule::Add(size_t index, const ParsedFile& file) {
  if (file.class_file) {
    contents_.jvm_classes.push_back(&file.class_file->linkable);
    // As the compiler does, prefer TASTy where a class has a pickle too.
    if (file.class_file->described == jvm::ClassFile::Described::kInPickle &&
        parsed_.Find(Concat(file.class_file->linkable.name, kTastySuffix)) != nullptr) {
      return;
    }
  }
  if (contents_.compiler.empty()) contents_.compiler = file.unit.compiler;
  for (const ClassDef& declared : file.unit.classes) {
    if (declaring_files_.emplace(declared.name, index).second) {
      contents_.classes.push_back(&declared);
    }
  }
}

// No verdict rests on positions and comments, so damage to them only loses them.
const tasty::SourceMap& CompiledModule::SourceMapOf(size_t index) const {
  return source_maps_.Get(index, [&] {
    return Parse([&] { return ValueOrThrow(tasty::ReadSourceMap(parsed_.archive->Read(index))); })
        .value_or(tasty::SourceMap{});
  });
}

uint32_t CompiledModule::BytecodeLine(const ClassDef& owner, const Declaration& declaration) const {
  const auto index = parsed_.archive->Find(Concat(BinaryName(owner.name), kClassSuffix));
  if (!index) return 0;
  const std::string& bytes = class_bytes_.Get(
      *index, [&] { return Parse([&] { return parsed_.archive->Read(*index); }).value_or(""); });
  if (&declaration != &owner) {
    const auto& member = static_cast<const Member&>(declaration);
    if (const uint32_t line = jvm::FirstLine(bytes, JvmName(member), "")) return line;
  }
  return jvm::FirstLine(bytes, "", "");
}

SourceLocation CompiledModule::Locate(const ClassDef& owner, const Declaration& declaration) const {
  const size_t index = declaring_files_.at(owner.name);
  const ParsedFile& file = *parsed_.files[index];
  if (!file.class_file) {
    const auto& lines = SourceMapOf(index).lines;
    const auto line = lines.find(declaration.origin);
    return {file.unit.source_file, line != lines.end() ? line->second : 0};
  }
  if (file.class_file->source_file.empty()) return {};
  std::string path =
      Concat(DirectoryOf(file.class_file->linkable.name), file.class_file->source_file);
  if (owner.language != Language::kJava) return {std::move(path), BytecodeLine(owner, declaration)};
  return {std::move(path), declaration.origin != 0 ? declaration.origin : owner.origin};
}

std::string CompiledModule::DocComment(const ClassDef& owner,
                                       const Declaration& declaration) const {
  const size_t index = declaring_files_.at(owner.name);
  if (parsed_.files[index]->class_file) return "";
  const auto& comments = SourceMapOf(index).comments;
  const auto comment = comments.find(declaration.origin);
  return comment != comments.end() ? comment->second : "";
}

}  // namespace compat::classpath
