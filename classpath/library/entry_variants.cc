#include "classpath/library/entry_variants.h"

#include <algorithm>
#include <utility>

#include "jvm/class_likeness.h"
#include "support/errors.h"
#include "tasty/tasty_reader.h"

namespace compat::classpath {
namespace {

std::shared_ptr<const Unit> Share(Unit unit) {
  if (unit.classes.empty() && unit.warnings.empty()) return nullptr;
  return std::make_shared<const Unit>(std::move(unit));
}

}  // namespace

std::shared_ptr<const ParsedFile> EntryVariants::Load(const Archive& archive, size_t index) {
  const std::string_view name = archive.names()[index];
  const bool is_class = name.ends_with(kClassSuffix);
  Variant variant{.packed = archive.Packed(index)};
  for (const Variant& known : variants_) {
    if (variant.packed && known.packed == variant.packed) return known.file;
  }
  variant.bytes = archive.Read(index);
  for (const Variant& known : variants_) {
    if (known.bytes == variant.bytes || (is_class && jvm::ReadAlike(known.bytes, variant.bytes))) {
      return known.file;
    }
  }
  const Neighbours neighbours = NeighboursIn(archive);
  variant.file = std::make_shared<const ParsedFile>(Within(name, [&] {
    return is_class ? ParseClass(variant, neighbours) : ParseTasty(variant.bytes, neighbours);
  }));
  return variants_.emplace_back(std::move(variant)).file;
}

ParsedFile EntryVariants::ParseClass(Variant& variant, const Neighbours& neighbours) const {
  Unit java_unit;
  jvm::ClassFile file = jvm::ReadClassFile(variant.bytes, &java_unit);
  if (file.described != jvm::ClassFile::Described::kInPickle) {
    return {std::move(file), Share(std::move(java_unit))};
  }
  const auto twin = std::ranges::find(variants_, file.scala_signature, &Variant::pickle);
  std::shared_ptr<const Unit> unit =
      twin != variants_.end() ? twin->file->unit
                              : Share(ReadClassDeclarations(file, variant.bytes, neighbours));
  variant.pickle.swap(file.scala_signature);
  return {std::move(file), std::move(unit)};
}

ParsedFile EntryVariants::ParseTasty(std::string_view bytes, const Neighbours& neighbours) const {
  if (auto early = tasty::DescribeEarlyTasty(bytes)) return {.early_tasty = std::move(early)};
  const auto twin = std::ranges::find_if(
      variants_, [&](const Variant& known) { return tasty::ReadAlike(known.bytes, bytes); });
  return {.unit = twin != variants_.end() ? twin->file->unit
                                          : Share(ReadTastyDeclarations(bytes, neighbours)),
          .compiler = tasty::CompilerOf(bytes)};
}

}  // namespace compat::classpath
