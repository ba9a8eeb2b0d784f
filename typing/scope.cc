#include "typing/scope.h"

namespace compat::typing {

Scope::Scope(const ClassDef& cls) : owner_(cls) {
  const auto admit = [&](Name name) { filter_[static_cast<size_t>(KeyOf(name))] = true; };
  for (const Member& member : cls.members) admit(member.name);
  for (const FullName nested : cls.nested) admit(nested.name());
}

const Namesakes* Scope::Find(Name name) {
  if (!MayDeclare(KeyOf(name))) return nullptr;
  if (table_.empty()) FillTable();
  const auto found = table_.find(name);
  return found != table_.end() ? &found->second : nullptr;
}

void Scope::FillTable() {
  table_.reserve(owner_.members.size() + owner_.nested.size());
  for (const Member& member : owner_.members) table_[member.name].members.push_back(&member);
  for (const FullName nested : owner_.nested) {
    Namesakes& namesakes = table_[nested.name()];
    (nested.IsObject() ? namesakes.has_object : namesakes.has_class) = true;
  }
}

}  // namespace compat::typing
