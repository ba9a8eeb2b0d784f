# Options, modules and exemptions.
level: [binary, source]
version-scheme: early-semver
modules:
  - name: core
    old: acme::core:1.0.0
    new: core.jar
exemptions:
  - &first
    symbol: acme.Parser.**
    rule: missing-member
    level: [binary, tasty]
    signature: "def parse(text: String): Tree"
    until: 2031-01-31
    reason: |
      Two
      lines.
  - {mima: 'acme.*', kind: DirectMissingMethodProblem, until: 1.2.0-RC1, reason: "caf\u00e9"}
  - *first
