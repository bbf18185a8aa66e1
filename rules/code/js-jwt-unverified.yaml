name: js-jwt-unverified
short_description: JWT accepted without its checks
description: >-
  jsonwebtoken's decode checks no signature, so anyone can write the claims that it returns. Use
  verify, with a key and a fixed list of algorithms.
language: [JAVASCRIPT, TYPESCRIPT]
severity: WARNING
category: SECURITY
cwe: "347"
keywords: [jwt.decode, jsonwebtoken.decode]
tree_sitter_query: |
  (call_expression function: (member_expression object: (identifier) @library property: (_) @method)
    (#any-of? @library "jwt" "jsonwebtoken") (#any-of? @method "decode" "verify")) @call
code: |
  // Decoding first, to pick the key, is sound if the token is verified as well.
  let isVerified;

  function beforeAll(queries) {
    isVerified = queries.some(({ captures }) => captures.method.text === "verify");
  }

  function visit({ captures: { call } }) {
    // Other libraries' decode takes a key, and checks the signature with it.
    const second = field(call, "arguments").children[1];
    if (isVerified || (second && second.cstType !== "object") || isOptIn(call)) return;
    report(call, "The JWT's signature is not checked.");
  }
tests:
  - filename: app.js
    annotation_count: 1
    code: req.user = jwt.decode(raw);
  - filename: app.js
    annotation_count: 0
    code: req.user = jwt.decode(raw, key);
  - filename: app.ts
    annotation_count: 0
    code: |
      const { header } = jwt.decode(raw, { complete: true })!;
      jwt.verify(raw, keys[header.kid]);
