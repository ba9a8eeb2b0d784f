#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "apimodel/universe.h"
#include "classpath/library/module.h"
#include "classpath/library/provenance.h"
#include "snapshot/snapshot.h"

namespace compat::classpath {

class SnapshotModule final : public Module {
 public:
  explicit SnapshotModule(std::string_view bytes);

  const Provenance& provenance() const { return provenance_; }

  const Contents& contents() const override { return contents_; }
  SourceLocation Locate(const ClassDef& owner, const Declaration& declaration) const override;
  std::string DocComment(const ClassDef& owner, const Declaration& declaration) const override;

 private:
  void Recall(const snapshot::Fact& fact);

  snapshot::Library library_;
  Contents contents_;
  Provenance provenance_;
};

// What a SnapshotModule needs beside the classes. It holds no path, so that one release always
// gives the same snapshot.
std::vector<snapshot::Fact> SnapshotFacts(const ModuleFacts& module, const Provenance& provenance);

}  // namespace compat::classpath
