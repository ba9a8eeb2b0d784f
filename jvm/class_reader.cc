#include "jvm/class_reader.h"

#include <algorithm>

#include "jvm/annotations.h"
#include "jvm/class_layout.h"
#include "jvm/java_names.h"
#include "jvm/java_unit.h"
#include "jvm/linkable.h"
#include "support/byte_cursor.h"

namespace compat::jvm {
namespace {

ClassFile::Described WhereDescribed(const ClassLayout& layout) {
  using enum ClassFile::Described;
  if (layout.attributes.Has(layout.pool, "TASTY")) return kInTasty;
  if (layout.attributes.Has(layout.pool, "ScalaSig")) return kInPickle;
  return layout.attributes.Has(layout.pool, "Scala") ? kElsewhere : kHere;
}

std::string ReadScalaSignature(const ClassLayout& layout, size_t file_size) {
  std::string signature;
  for (const RawAnnotation& annotation : ReadAnnotations(layout.pool, layout.attributes)) {
    const std::string_view descriptor = layout.pool.Text(annotation.descriptor);
    if (descriptor != "Lscala/reflect/ScalaSignature;" &&
        descriptor != "Lscala/reflect/ScalaLongSignature;") {
      continue;
    }
    for (const Element& element : annotation.elements) {
      for (const ElementValue& piece : element.values) {
        signature += layout.pool.Text(piece.value);
        if (signature.size() > file_size) Refuse("the ScalaSignature is longer than its file");
      }
    }
  }
  return signature;
}

std::vector<std::string> ListedLocalClasses(const ClassLayout& layout, size_t file_size) {
  std::vector<std::string> names;
  size_t total_size = 0;
  for (const Nesting& nesting : ReadNestings(layout)) {
    if (nesting.IsMember()) continue;
    total_size += nesting.inner.size();
    if (total_size > file_size) break;  // Only a damaged file lists a name twice.
    names.push_back(ToStandardUtf8(nesting.inner));
  }
  return names;
}

}  // namespace

ClassFile ReadClassFile(std::string_view bytes, Unit* java_unit) {
  const ClassLayout layout = ReadLayout(bytes);
  ClassFile file{.linkable = ToLinkable(layout),
                 .described = WhereDescribed(layout),
                 .source_file = ToStandardUtf8(SourceFileOf(layout))};
  file.linkable.is_scala = file.described != ClassFile::Described::kHere;
  if (file.described == ClassFile::Described::kInPickle) {
    file.scala_signature = ReadScalaSignature(layout, bytes.size());
    if (file.scala_signature.empty()) file.described = ClassFile::Described::kNowhere;
  } else if (!file.linkable.is_scala) {
    file.local_classes = ListedLocalClasses(layout, bytes.size());
    if (java_unit != nullptr) *java_unit = ToJavaUnit(layout, bytes.size());
  }
  return file;
}

Unit ReadJavaUnit(std::string_view bytes) { return ToJavaUnit(ReadLayout(bytes), bytes.size()); }

std::vector<MethodLine> ReadMethodLines(std::string_view bytes) {
  const ClassLayout layout = ReadLayout(bytes);
  JavaNames names(layout, bytes.size());
  std::vector<MethodLine> lines;
  lines.reserve(layout.methods.size());
  for (const MemberLayout& method : layout.methods) {
    lines.push_back(
        {ToStandardUtf8(names.Text(method.name)), method.flags, FirstLineOf(layout.pool, method)});
  }
  return lines;
}

std::vector<std::string> ReadModuleExports(std::string_view bytes) {
  const ClassLayout layout = ReadLayout(bytes);
  auto in = layout.attributes.Find(layout.pool, "Module");
  if (!in) Refuse("it has no Module attribute");
  constexpr size_t kModuleIdBytes = 6;  // A name, flags and a version.
  in->Skip(kModuleIdBytes);
  in->Skip(ReadU2(*in) * kModuleIdBytes);  // The modules that it requires.

  std::vector<std::string> packages;
  std::vector<bool> seen(layout.pool.size());
  for (uint16_t left = ReadU2(*in); left > 0; --left) {
    const PoolIndex name = layout.pool.TextIndex(ReadU2(*in), PoolTag::kPackage);
    const std::string_view package = layout.pool.Text(name);
    if (seen[name]) Refuse("package ", package, " is exported twice");
    seen[name] = true;
    in->Skip(2);  // Flags.
    const size_t chosen_modules = ReadU2(*in);
    in->Skip(chosen_modules * sizeof(PoolIndex));
    if (chosen_modules != 0) continue;
    std::ranges::replace(packages.emplace_back(ToStandardUtf8(package)), '/', '.');
  }
  return packages;
}

}  // namespace compat::jvm
