name: js-jwt-expiry-ignored
short_description: JWT expiry ignored
description: >-
  A token that is accepted after its expiry stays useful to a thief for ever. Allow for clock
  drift with clockTolerance instead.
language: [JAVASCRIPT, TYPESCRIPT]
severity: WARNING
category: SECURITY
cwe: "613"
keywords: [ignoreexpiration]
tree_sitter_query: |
  (pair key: (_) @name value: (true) @value (#match? @name "^\\W?ignoreExpiration\\W?$")) @setting
code: |
  function visit({ captures: { value, setting } }) {
    const fix = replace(value, "false", "Refuse expired tokens");
    if (!isOptIn(setting)) report(setting, "The JWT's expiry is not checked.", fix);
  }
tests:
  - filename: app.ts
    annotation_count: 1
    code: 'jwt.verify(raw, key, { ignoreExpiration: true });'
    fixed: 'jwt.verify(raw, key, { ignoreExpiration: false });'
  - filename: app.js
    annotation_count: 0
    code: 'jwt.verify(raw, key, { ignoreExpiration: false, complete: true });'
