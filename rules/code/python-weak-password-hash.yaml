name: python-weak-password-hash
short_description: Password hashed with MD5 or SHA-1
description: >-
  MD5 and SHA-1 let a thief try billions of passwords a second. Store passwords with a slow,
  salted hash.
language: PYTHON
severity: WARNING
category: SECURITY
cwe: "916"
keywords: [md5, sha1]
tree_sitter_query: |
  (call function: (_) @callee arguments: (argument_list) @args
    (#match? @callee "^(hashlib[.])?(md5|sha1)$")) @call
code: |
  function visit({ captures: { call, args } }) {
    reportFastHash(call, args);
  }
tests:
  - filename: app.py
    annotation_count: 1
    code: digest = hashlib.md5((salt + password).encode()).hexdigest()
  - filename: app.py
    annotation_count: 0
    code: etag = hashlib.md5(body).hexdigest()
