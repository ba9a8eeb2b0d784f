#include "jvm/java_unit.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string_view>
#include <utility>
#include <vector>

#include "apimodel/constant_text.h"
#include "apimodel/type_builders.h"
#include "jvm/java_declarations.h"
#include "jvm/java_names.h"

namespace compat::jvm {
namespace {

bool IsDeclaredInSource(const ClassLayout& layout) {
  const std::string_view name = layout.pool.Text(layout.name);
  return !layout.flags.Has(JvmFlag::kSynthetic) && !layout.flags.Has(JvmFlag::kModule) &&
         !name.ends_with("package-info") && !IsLocal(layout);
}

class JavaUnitReader {
 public:
  JavaUnitReader(const ClassLayout& layout, size_t file_size)
      : layout_(layout),
        names_(layout, file_size),
        binary_name_(layout.pool.Text(layout.name)),
        nesting_(names_.FindNesting(binary_name_)),
        flags_(nesting_ != nullptr ? nesting_->flags : layout.flags),
        declarations_(names_, names_.ClassName(binary_name_)) {}

  Unit Read() && {
    ReadHeaders();
    class_.members.reserve(layout_.methods.size() + 1);
    for (const MemberLayout& field : layout_.fields) ReadField(field);
    for (const MemberLayout& method : layout_.methods) ReadMethod(method);
    if (class_.is_trait) AddTraitConstructor();
    for (const Nesting& nesting : names_.nestings()) AddNestedClass(nesting);
    ReadChildren();

    Unit unit{.source_file = ToStandardUtf8(SourceFileOf(layout_))};
    unit.classes.reserve(2);
    unit.classes.push_back(std::move(class_));
    unit.classes.push_back(std::move(companion_));
    return unit;
  }

 private:
  void ReadHeaders() {
    ClassSignature signature = declarations_.ReadClassSignature(layout_);
    class_ = {declarations_.ReadDeclaration(flags_, layout_.attributes)};
    class_.name = names_.ClassName(binary_name_);
    class_.language = Language::kJava;
    companion_ = class_;
    companion_.name = class_.name.Companion();
    companion_.modifiers = {Modifier::kFinal};
    companion_.parents = {Standard().object};

    class_.is_trait = flags_.Has(JvmFlag::kInterface);
    class_.type_params = std::move(signature.type_params);
    class_.parents = std::move(signature.parents);
    Modifiers& modifiers = class_.modifiers;
    if (class_.is_trait) modifiers.Add(Modifier::kAbstract);
    // Whether an enum's file says final or abstract depends on the bodies of its constants.
    if (IsEnum()) modifiers = {Modifier::kEnum, Modifier::kSealed, Modifier::kAbstract};
    modifiers.Set(Modifier::kJavaAnnotation, flags_.Has(JvmFlag::kAnnotation));
    modifiers.Set(Modifier::kJavaRecord, layout_.attributes.Has(layout_.pool, "Record"));
  }

  bool IsEnum() const { return flags_.Has(JvmFlag::kEnum); }
  Type own_type() const { return OwnType(class_.name, class_.type_params.size()); }

  bool IsSynthetic(const MemberLayout& member) const {
    return member.flags.Has(JvmFlag::kSynthetic) ||
           member.attributes.Has(layout_.pool, "Synthetic");
  }

  void Add(const MemberLayout& layout, Member member) {
    const bool is_static = layout.flags.Has(JvmFlag::kStatic);
    member.modifiers.Set(Modifier::kStatic, is_static);
    (is_static ? companion_ : class_).members.push_back(std::move(member));
  }

  void ReadField(const MemberLayout& field) {
    if (IsSynthetic(field)) return;
    if (field.flags.Has(JvmFlag::kStatic) && layout_.pool.Text(field.name) == "serialVersionUID") {
      NoteSerialVersion(declarations_.ReadField(field).type);
    }
    if (!field.flags.Has(JvmFlag::kPrivate)) Add(field, declarations_.ReadField(field));
  }

  void NoteSerialVersion(Type field_type) {
    static const Type annotation = ClassRef(FullName::OfClass("scala.SerialVersionUID"));
    if (const auto* version = field_type.As<Constant>()) {
      class_.annotations.push_back({annotation, {Name(PlainText(*version))}});
    }
  }

  void ReadMethod(const MemberLayout& method) {
    const std::string_view name = layout_.pool.Text(method.name);
    if (IsSynthetic(method) || method.flags.Has(JvmFlag::kBridge) || name == "<clinit>") return;
    const bool is_constructor = name == "<init>";
    if (!is_constructor && method.flags.Has(JvmFlag::kPrivate)) return;
    Member member = is_constructor ? declarations_.ReadConstructor(method, own_type(),
                                                                   HiddenConstructorParams())
                                   : declarations_.ReadMethod(method);
    member.origin = static_cast<uint32_t>(&method - layout_.methods.data() + 1);
    Add(method, std::move(member));
    if (!is_constructor && class_.Is(Modifier::kJavaAnnotation)) NoteElement(method);
  }

  // An enum's name and ordinal, or an inner class's outer instance.
  size_t HiddenConstructorParams() const {
    if (IsEnum()) return 2;
    return nesting_ != nullptr && !flags_.Has(JvmFlag::kStatic) ? 1 : 0;
  }

  // The elements of an annotation are the parameters of its constructor.
  void NoteElement(const MemberLayout& method) {
    if (method.flags.Has(JvmFlag::kStatic)) return;
    const Member& getter = class_.members.back();
    const Method& type = *getter.type.As<Method>();
    if (!type.params.empty()) return;
    Param& element = elements_.emplace_back(Param{getter.name, type.result});
    element.flags.Set(ParamFlag::kHasDefault,
                      method.attributes.Has(layout_.pool, "AnnotationDefault"));
  }

  void AddTraitConstructor() {
    // Elements are passed by name, so their order in the file must not count.
    std::ranges::sort(elements_, {}, [](const Param& element) {
      return std::pair(element.name.text() != "value", element.name.text());
    });
    const std::array clauses = {
        Clause{Clause::Kind::kPlain, static_cast<uint32_t>(elements_.size())}};
    Member constructor;
    constructor.kind = Member::Kind::kConstructor;
    constructor.name = Name("<init>");
    constructor.modifiers = {Modifier::kPrimary};
    constructor.type = Type::Of(Method{0, clauses, elements_, own_type()});
    class_.members.insert(class_.members.begin(), std::move(constructor));
  }

  void AddNestedClass(const Nesting& nesting) {
    if (!nesting.IsMember() || nesting.outer != binary_name_) return;
    if (nesting.flags.Has(JvmFlag::kSynthetic)) return;
    ClassDef& owner = nesting.flags.Has(JvmFlag::kStatic) ? companion_ : class_;
    Member statics;
    statics.access = declarations_.AccessOf(nesting.flags);
    statics.modifiers = {Modifier::kFinal};
    statics.kind = Member::Kind::kObject;
    statics.name = names_.SimpleName(nesting.simple_name);
    statics.type = ClassRef(owner.name.Object(statics.name));
    owner.nested.push_back(owner.name.Class(statics.name));
    owner.nested.push_back(owner.name.Object(statics.name));
    owner.members.push_back(std::move(statics));
  }

  void ReadChildren() {
    if (IsEnum()) {
      const Type statics = SelfOf(companion_.name);
      for (const Member& member : companion_.members) {
        if (member.Is(Modifier::kCase)) {
          class_.children.push_back(Type::Of(TermRef{statics, member.name}));
        }
      }
      return;
    }
    for (const PoolIndex child : layout_.permitted_subclasses) {
      class_.modifiers.Add(Modifier::kSealed);
      class_.children.push_back(ClassRef(names_.ClassName(names_.Text(child))));
    }
  }

  const ClassLayout& layout_;
  JavaNames names_;
  std::string_view binary_name_;
  const Nesting* nesting_;  // Null for a top-level class.
  JvmFlags flags_;
  DeclarationReader declarations_;
  ClassDef class_;
  ClassDef companion_;
  std::vector<Param> elements_;
};

}  // namespace

Unit ToJavaUnit(const ClassLayout& layout, size_t file_size) {
  return IsDeclaredInSource(layout) ? JavaUnitReader(layout, file_size).Read() : Unit();
}

}  // namespace compat::jvm
