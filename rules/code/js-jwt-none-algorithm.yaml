name: js-jwt-none-algorithm
short_description: Unsigned JWT allowed
description: >-
  The algorithm "none" means no signature, so anyone can write such a token. Name only the
  algorithms that your keys use.
language: [JAVASCRIPT, TYPESCRIPT]
severity: ERROR
category: SECURITY
cwe: "347"
keywords: [jwt, jsonwebtoken]
tree_sitter_query: |
  (pair key: (_) @name value: [(string) (array)] @value
    (#match? @name "^\\W?algorithms?\\W?$") (#match? @value "(?i)[\"']none[\"']")) @setting
code: |
  function visit({ captures: { setting } }) {
    report(setting, 'The algorithm "none" stands for a JWT with no signature.');
  }
tests:
  - filename: app.js
    annotation_count: 2
    code: |
      jwt.verify(raw, key, { algorithms: ["HS256", "none"] });
      jwt.sign(claims, "", { algorithm: "none" });
  - filename: app.ts
    annotation_count: 0
    code: |
      jwt.verify(raw as string, key, { algorithms: ["RS256"], display: "none" });
