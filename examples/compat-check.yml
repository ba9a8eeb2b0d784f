exemptions:
  - symbol: acme.Parser.parse
    reason: Announced in the release notes; every caller is rebuilt with this release.
  - symbol: acme.Parser.parseAll
    rule: parameter-renamed
    reason: No caller passes the argument by name.
