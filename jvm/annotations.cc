#include "jvm/annotations.h"

namespace compat::jvm {
namespace {

class AnnotationParser {
 public:
  AnnotationParser(const ConstantPool& pool, ByteCursor& in) : pool_(pool), in_(in) {}

  RawAnnotation ReadAnnotation() {
    RawAnnotation annotation{.descriptor = ReadU2(in_)};
    for (uint16_t left = ReadU2(in_); left > 0; --left) {
      Element& element = annotation.elements.emplace_back(Element{pool_.Text(ReadU2(in_))});
      ReadValue(element.values);
    }
    return annotation;
  }

 private:
  void ReadValue(std::vector<ElementValue>& values) {
    const NestingGuard guard(depth_);
    const auto tag = static_cast<char>(in_.Byte());
    if (tag == '[' || tag == '@') {
      const size_t label_bytes = tag == '@' ? sizeof(PoolIndex) : 0;  // Its class; element names.
      in_.Skip(label_bytes);
      for (uint16_t left = ReadU2(in_); left > 0; --left) {
        in_.Skip(label_bytes);
        ReadValue(values);
      }
    } else if (std::string_view("BCDFIJSZsec").find(tag) != std::string_view::npos) {
      if (tag == 'e') in_.Skip(sizeof(PoolIndex));  // The enum's class.
      values.push_back({tag, ReadU2(in_)});
    } else {
      Refuse("unknown kind of annotation argument, ", int{static_cast<uint8_t>(tag)});
    }
  }

  const ConstantPool& pool_;
  ByteCursor& in_;
  int depth_ = 0;
};

}  // namespace

std::vector<RawAnnotation> ReadAnnotations(const ConstantPool& pool, const Attributes& attributes) {
  std::vector<RawAnnotation> annotations;
  attributes.ForEach(pool, [&](std::string_view name, ByteCursor in) {
    if (name != "RuntimeVisibleAnnotations" && name != "RuntimeInvisibleAnnotations") return;
    for (uint16_t left = ReadU2(in); left > 0; --left) {
      annotations.push_back(AnnotationParser(pool, in).ReadAnnotation());
    }
  });
  return annotations;
}

}  // namespace compat::jvm
