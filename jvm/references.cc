#include "jvm/references.h"

#include <array>
#include <cstdint>

#include "absl/container/inlined_vector.h"
#include "jvm/guards.h"
#include "jvm/instructions.h"
#include "jvm/upcasts.h"

namespace compat::jvm {
namespace {

using Kind = JvmReference::Kind;

// In the order of the opcodes.
constexpr std::array kKindsOfInstructions = {
    Kind::kGetStatic,     Kind::kPutStatic,     Kind::kGetField,     Kind::kPutField,
    Kind::kInvokeVirtual, Kind::kInvokeSpecial, Kind::kInvokeStatic, Kind::kInvokeVirtual};

// By the number that a method handle gives its kind (JVMS 5.4.3.5), from 1.
constexpr std::array kKindsOfHandles = {
    Kind::kGetField,      Kind::kGetStatic,     Kind::kPutField,
    Kind::kPutStatic,     Kind::kInvokeVirtual, Kind::kInvokeStatic,
    Kind::kInvokeSpecial, Kind::kNew,           Kind::kInvokeVirtual};

class ReferenceReader {
 public:
  ReferenceReader(const MethodCode& method, size_t& allowance,
                  absl::FunctionRef<void(const JvmReference&)> visit)
      : method_(method), constants_(method.constants), allowance_(allowance), visit_(visit) {}

  void Read() {
    ReadHandlers();
    const auto report = [&](KnownClass from, std::string_view to) {
      Emit({.kind = from.is_merged ? Kind::kMergedUpcast : Kind::kUpcast,
            .owner = from.name,
            .name = to});
    };
    Spend(method_.descriptor.size());
    UpcastFinder upcasts(constants_, method_.self, method_.descriptor,
                         method_.code.attributes.Find(constants_.pool(), "StackMapTable"), report);
    for (ByteCursor code(method_.code.instructions); !code.AtEnd();) {
      const Instruction instruction = ReadInstruction(code);
      offset_ = instruction.offset;
      const MemberConstant member = ReadOperand(instruction);
      if (!method_.has_frames) continue;
      upcasts.Step(instruction, member);
      Spend(upcasts.TakeWork());
    }
  }

 private:
  void Spend(size_t work) {
    if (work > allowance_) Refuse("its code refers to far more than a file of its size can hold");
    allowance_ -= work;
  }

  void Emit(JvmReference reference) {
    Spend(reference.owner.size() + reference.name.size() + reference.descriptor.size() +
          guards_.size() + 1);
    reference.offset = offset_;
    reference.caught = guards_.CaughtAt(offset_);
    visit_(reference);
  }

  void ReadHandlers() {
    for (ByteCursor in = method_.code.handlers; !in.AtEnd();) {
      const Handler handler{ReadU2(in), ReadU2(in), ReadU2(in), ReadU2(in)};
      guards_.Add(handler, method_.code.instructions, constants_);
      offset_ = handler.target;
      if (handler.caught_class != 0) EmitClass(Kind::kTest, handler.caught_class);
    }
  }

  // Gives the constant, if it is a field or a method.
  MemberConstant ReadOperand(const Instruction& instruction) {
    using enum Opcode;
    const auto index = static_cast<PoolIndex>(instruction.operand);
    const Opcode opcode = instruction.opcode;
    if (opcode >= kGetStatic && opcode <= kInvokeInterface) {
      const int place = static_cast<int>(opcode) - static_cast<int>(kGetStatic);
      return EmitMember(kKindsOfInstructions[place], index);
    }
    switch (opcode) {
      case kInvokeDynamic: return EmitDynamic(index);
      case kNew: EmitClass(Kind::kNew, index); break;
      case kCheckCast:
      case kInstanceOf: EmitClass(Kind::kTest, index); break;
      case kNewObjectArray:
      case kNewMultiArray: EmitClass(Kind::kClass, index); break;
      case kLdc:
      case kLdcWide:
      case kLdcTwoSlots: EmitConstant(index); break;
      default: break;
    }
    return {};
  }

  void EmitType(Kind kind, DescribedType type, PoolIndex index = 0) {
    if (!type.class_name.empty()) Emit({.kind = kind, .constant = index, .owner = type.class_name});
  }

  void EmitClass(Kind kind, PoolIndex index) {
    const std::string_view name = constants_.ClassName(index);
    Spend(name.size());
    EmitType(kind, TypeNamed(name), index);
  }

  // A method type loads every class in it, which the descriptor of an ordinary call does not.
  void EmitTypesOf(std::string_view descriptor) {
    Spend(descriptor.size());
    const auto emit = [&](DescribedType type) { EmitType(Kind::kClass, type); };
    emit(descriptor.starts_with('(') ? ForEachParameter(descriptor, emit) : TakeType(descriptor));
  }

  MemberConstant EmitMember(Kind kind, PoolIndex index) {
    const MemberConstant member = constants_.Member(index);
    if (member.descriptor.starts_with('(') != (kind >= Kind::kInvokeVirtual)) {
      Refuse("constant #", index, " is of the wrong kind");
    }
    if (member.owner.starts_with('[')) {
      Spend(member.owner.size() + member.descriptor.size());
      EmitType(Kind::kClass, TypeNamed(member.owner));  // An array has the methods of Object.
    } else {
      Emit({.kind = kind,
            .expects_interface = member.is_of_interface,
            .constant = index,
            .owner = member.owner,
            .name = member.name,
            .descriptor = member.descriptor});
    }
    return member;
  }

  MemberConstant EmitHandle(PoolIndex index) {
    ByteCursor in = constants_.pool().Open(index, PoolTag::kMethodHandle);
    const size_t place = in.Byte() - size_t{1};
    if (place >= kKindsOfHandles.size()) Refuse("constant #", index, " is of an unknown kind");
    const Kind kind = kKindsOfHandles[place];
    if (kind != Kind::kNew) return EmitMember(kind, ReadU2(in));
    const MemberConstant constructor = EmitMember(Kind::kInvokeSpecial, ReadU2(in));
    Emit({.kind = Kind::kNew, .owner = constructor.owner});
    return constructor;
  }

  std::string_view MethodType(PoolIndex index) const {
    return constants_.Text(constants_.pool().TextIndex(index, PoolTag::kMethodType));
  }

  void EmitConstant(PoolIndex index) {
    Spend(1);
    switch (constants_.pool().TagOf(index)) {
      case PoolTag::kClass: return EmitClass(Kind::kClass, index);
      case PoolTag::kMethodType: return EmitTypesOf(MethodType(index));
      case PoolTag::kMethodHandle: return static_cast<void>(EmitHandle(index));
      case PoolTag::kDynamic: return static_cast<void>(EmitDynamic(index));
      default: return;
    }
  }

  MemberConstant EmitDynamic(PoolIndex index) {
    const NestingGuard guard(depth_);
    const MemberConstant call = constants_.Member(index);
    auto [handle, arguments] = constants_.BootstrapOf(index);
    const MemberConstant factory = EmitHandle(handle);
    EmitTypesOf(call.descriptor);
    absl::InlinedVector<std::string_view, 4> method_types;
    while (!arguments.AtEnd()) {
      const PoolIndex argument = ReadU2(arguments);
      EmitConstant(argument);
      if (constants_.pool().TagOf(argument) == PoolTag::kMethodType) {
        method_types.push_back(MethodType(argument));
      }
    }
    // The types are those of the interface's method, of the literal itself, and of any bridges.
    if (factory.owner == "java/lang/invoke/LambdaMetafactory" && method_types.size() >= 2) {
      Emit({.kind = Kind::kLambda,
            .owner = ForEachParameter(call.descriptor, [](DescribedType) {}).class_name,
            .name = call.name,
            .descriptor = method_types.front(),
            .bridges = std::span(method_types.data(), method_types.size()).subspan(2)});
    }
    return call;
  }

  const MethodCode& method_;
  const CodeConstants& constants_;
  size_t& allowance_;
  absl::FunctionRef<void(const JvmReference&)> visit_;
  Guards guards_;
  uint32_t offset_ = 0;
  int depth_ = 0;
};

}  // namespace

std::optional<CodeLayout> ReadCodeLayout(const ConstantPool& pool, const MemberLayout& method) {
  auto in = method.attributes.Find(pool, "Code");
  if (!in) return std::nullopt;
  in->Skip(4);  // The sizes of the stack and of the locals.
  return CodeLayout{.instructions = in->Take(ReadU4(*in)),
                    .handlers = in->Enter(ReadU2(*in) * sizeof(Handler)),
                    .attributes = Attributes(*in)};
}

void ReadReferences(const MethodCode& method, size_t& allowance,
                    absl::FunctionRef<void(const JvmReference&)> visit) {
  ReferenceReader(method, allowance, visit).Read();
}

}  // namespace compat::jvm
