name: js-weak-password-hash
short_description: Password hashed with MD5 or SHA-1
description: >-
  MD5 and SHA-1 let a thief try billions of passwords a second. Store passwords with a slow,
  salted hash.
language: [JAVASCRIPT, TYPESCRIPT]
severity: WARNING
category: SECURITY
cwe: "916"
keywords: [md5, sha1]
tree_sitter_query: |
  (call_expression function: (_) @callee arguments: (arguments) @args
    (#match? @callee "(?i)^(CryptoJS[.])?(md5|sha1)$|createHash[(].(md5|sha1).[)]\\s*[.]update$")) @call
code: |
  function visit({ captures: { call, args } }) {
    reportFastHash(call, args);
  }
tests:
  - filename: app.js
    annotation_count: 1
    code: crypto.createHash("md5").update(user.password).digest("hex");
  - filename: app.ts
    annotation_count: 0
    code: crypto.createHash("md5").update(body as Buffer).digest("hex");
