exemptions:
  - symbol: acme.Parser.parse
    reason: Announced in the release notes; every caller is rebuilt with this release.
  - symbol: acme.Parser.parseAll
    level: source
    reason: No caller passes the argument by name.
