#pragma once

#include <cstddef>
#include <string>

#include "absl/container/flat_hash_map.h"
#include "classpath/library/bytecode_lines.h"
#include "classpath/library/module.h"
#include "classpath/library/parsed_archive.h"
#include "support/lazy.h"
#include "tasty/tasty_reader.h"

namespace compat::classpath {

// A jar or a class directory. Positions and comments are read when first asked for.
class CompiledModule final : public Module {
 public:
  explicit CompiledModule(ParsedArchive parsed);

  const Contents& contents() const override { return contents_; }
  SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const override;
  std::string DocComment(const ClassDef& owner, const Declaration& declaration) const override;
  CodeFamily ReadFamilyOf(std::string_view binary_name) const override;

 private:
  void Add(size_t index, const ParsedFile& file);
  const tasty::SourceMap& SourceMapOf(size_t index) const;
  const BytecodeLines& BytecodeLinesOf(const ClassDef& owner, size_t index) const;

  ParsedArchive parsed_;
  Contents contents_;
  absl::flat_hash_map<FullName, size_t> declaring_files_;
  LazyMap<size_t, tasty::SourceMap> source_maps_;
  LazyMap<const ClassDef*, BytecodeLines> bytecode_lines_;
};

}  // namespace compat::classpath
