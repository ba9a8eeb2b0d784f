#include <yaml-cpp/emitterstyle.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/mark.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <cstddef>
#include <istream>
#include <streambuf>
#include <utility>

#include "absl/container/flat_hash_map.h"
#include "absl/container/flat_hash_set.h"
#include "checker/text/yaml.h"
#include "support/limits.h"

// yaml-cpp's own tree shares nodes between aliases, even in cycles, and has no limits. So the tree
// is built here, from its events.

namespace compat {
namespace {

constexpr std::string_view kQuotingAdvice =
    "a value that starts with one of * & ! | > % @ ` [ { or that holds ': ' or ends in ':' must be "
    "in quotes";

// Feeds the parser, which queues tokens without bound while it looks for the end of a value.
class MeteredText : public std::streambuf {
 public:
  // A file written as JSON could be one long key, unless a document marker stands before it.
  explicit MeteredText(const UserFile& file)
      : file_(file), chunk_(file.text().starts_with('{') ? "--- " : ""), lead_(chunk_.size()) {
    ServeChunk();
  }

  uint32_t OffsetOf(const YAML::Mark& mark) const {
    return static_cast<uint32_t>(static_cast<size_t>(mark.pos) - lead_);
  }
  void ValueEnded() { value_start_ = position_; }

 private:
  void ServeChunk() { setg(chunk_.data(), chunk_.data(), chunk_.data() + chunk_.size()); }

  int_type underflow() override {
    constexpr size_t kChunkBytes = 4096;
    if (position_ - value_start_ > kMaxYamlValueBytes) {
      file_.RefuseAt(file_.LineAt(value_start_ - std::min(value_start_, kChunkBytes)),
                     "a value at or after this line exceeds the limit of ",
                     kMaxYamlValueBytes >> 20U, " MiB");
    }
    chunk_.assign(file_.text(), position_, kChunkBytes);
    position_ += chunk_.size();
    ServeChunk();
    return chunk_.empty() ? traits_type::eof() : traits_type::to_int_type(chunk_.front());
  }

  const UserFile& file_;
  std::string chunk_;
  size_t lead_;
  size_t position_ = 0;
  size_t value_start_ = 0;
};

class TreeBuilder : public YAML::EventHandler {
 public:
  TreeBuilder(const UserFile& file, MeteredText& input) : file_(file), input_(input) {}
  YamlNode TakeRoot() { return std::exchange(root_, {}); }

  void OnDocumentStart(const YAML::Mark& /*mark*/) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    Open(YamlNode::Kind::kNull, mark, "", anchor);
    Close();
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    Open(YamlNode::Kind::kScalar, mark, tag, anchor).text = value;
    Spend(value.size(), LineOf(mark));
    Close();
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchored_.find(anchor);
    if (found == anchored_.end()) file_.RefuseAt(LineOf(mark), "this alias is within its anchor");
    const Anchored& target = found->second;
    YamlNode& node = Open(target.node.kind, mark, "", YAML::NullAnchor);
    Spend(target.bytes, node.line);
    Descend(target.height, node.line);
    node.text = target.node.text;
    node.children = target.node.children;
    Close();
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    Open(YamlNode::Kind::kList, mark, tag, anchor).is_bracketed = style == YAML::EmitterStyle::Flow;
  }
  void OnSequenceEnd() override { Close(); }

  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    Open(YamlNode::Kind::kMap, mark, tag, anchor).is_bracketed = style == YAML::EmitterStyle::Flow;
  }
  void OnMapEnd() override {
    PairKeysWithValues(open_.back().node);
    Close();
  }

 private:
  struct Unfinished {
    YamlNode node;
    YAML::anchor_t anchor;
    size_t spent_before;
    size_t height = 0;  // How many levels are below it.
  };
  struct Anchored {
    YamlNode node;
    size_t bytes;
    size_t height;
  };

  static uint32_t LineOf(const YAML::Mark& mark) { return static_cast<uint32_t>(mark.line + 1); }

  void Spend(size_t bytes, uint32_t line) {
    spent_ += bytes;
    if (spent_ <= kMaxYamlExpandedBytes) return;
    file_.RefuseAt(line, "with its aliases expanded, the document exceeds the limit of ",
                   kMaxYamlExpandedBytes >> 20U, " MiB");
  }

  void Descend(size_t levels, uint32_t line) {
    open_.back().height = levels;
    if (open_.size() + levels <= kMaxYamlNesting) return;
    file_.RefuseAt(line, "nesting exceeds the limit of ", kMaxYamlNesting, " levels");
  }

  YamlNode& Open(YamlNode::Kind kind, const YAML::Mark& mark, std::string_view tag,
                 YAML::anchor_t anchor) {
    const uint32_t line = LineOf(mark);
    if (tag.size() > 1 && !tag.starts_with("tag:yaml.org")) file_.RefuseAt(line, kQuotingAdvice);
    input_.ValueEnded();
    open_.push_back({.node = {.kind = kind, .line = line, .offset = input_.OffsetOf(mark)},
                     .anchor = anchor,
                     .spent_before = spent_});
    Descend(0, line);
    Spend(sizeof(YamlNode), line);
    return open_.back().node;
  }

  void Close() {
    auto [node, anchor, spent_before, height] = std::move(open_.back());
    open_.pop_back();
    if (anchor != YAML::NullAnchor) {
      const size_t bytes = spent_ - spent_before;
      Spend(bytes, node.line);
      anchored_[anchor] = {.node = node, .bytes = bytes, .height = height};
    }
    if (open_.empty()) {
      root_ = std::move(node);
      return;
    }
    open_.back().height = std::max(open_.back().height, height + 1);
    open_.back().node.children.push_back(std::move(node));
  }

  // The children of a map arrive as key, value, key, value.
  void PairKeysWithValues(YamlNode& map) const {
    std::vector<YamlNode> parts = std::exchange(map.children, {});
    map.children.reserve(parts.size() / 2);
    absl::flat_hash_set<std::string> keys;
    YamlNode defaults;
    for (size_t i = 0; i + 1 < parts.size(); i += 2) {
      const YamlNode& key = parts[i];
      YamlNode& value = parts[i + 1];
      if (key.kind != YamlNode::Kind::kScalar) {
        file_.RefuseAt(key.line, "a key must be a plain name; ", kQuotingAdvice);
      }
      if (!keys.insert(key.text).second) {
        file_.RefuseAt(key.line, "the key ", InQuotes(key.text), " is given twice");
      }
      value.key = key.text;
      value.line = key.line;
      const bool is_merge = key.text == "<<" && value.kind == YamlNode::Kind::kMap;
      (is_merge ? defaults : map.children.emplace_back()) = std::move(value);
    }
    for (YamlNode& value : defaults.children) {
      if (!keys.contains(value.key)) map.children.push_back(std::move(value));
    }
  }

  const UserFile& file_;
  MeteredText& input_;
  std::vector<Unfinished> open_;
  absl::flat_hash_map<YAML::anchor_t, Anchored> anchored_;
  size_t spent_ = 0;
  YamlNode root_;
};

[[noreturn]] void RefuseSyntax(const UserFile& file, const YAML::Exception& fault) {
  const auto line = static_cast<uint32_t>(std::max(fault.mark.line, 0) + 1);
  const bool has_tab = Contains(file.Line(line), "\t");
  file.RefuseAt(line, "this is not valid YAML (", fault.msg.substr(0, kLongestQuoted), "); ",
                has_tab ? "indent with spaces, not tabs"
                        : Concat("check the indentation, and that ", kQuotingAdvice));
}

}  // namespace

YamlNode ParseYaml(const UserFile& file) {
  MeteredText input(file);
  std::istream stream(&input);
  TreeBuilder builder(file, input);
  try {
    YAML::Parser parser(stream);
    parser.HandleNextDocument(builder);
    YamlNode root = builder.TakeRoot();
    // A closing `---` starts an empty document, which does no harm.
    if (parser.HandleNextDocument(builder)) {
      const YamlNode more = builder.TakeRoot();
      if (more.kind != YamlNode::Kind::kNull || parser.HandleNextDocument(builder)) {
        file.RefuseAt(more.line, "this is outside the first YAML document; check the indentation");
      }
    }
    return root;
  } catch (const YAML::Exception& fault) {
    RefuseSyntax(file, fault);
  }
}

}  // namespace compat
