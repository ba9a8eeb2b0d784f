---
exemptions:
- symbol: "acme.Vector.`*`"
  reason: >-
    Gone.
- symbol: acme.*.parse
  reason: x
...
