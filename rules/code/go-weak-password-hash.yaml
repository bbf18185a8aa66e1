name: go-weak-password-hash
short_description: Password hashed with MD5 or SHA-1
description: >-
  MD5 and SHA-1 let a thief try billions of passwords a second. Store passwords with a slow,
  salted hash.
language: GO
severity: WARNING
category: SECURITY
cwe: "916"
keywords: [md5.sum, sha1.sum]
tree_sitter_query: |
  (call_expression function: (selector_expression) @callee arguments: (argument_list) @args
    (#any-of? @callee "md5.Sum" "sha1.Sum")) @call
code: |
  function visit({ captures: { call, args } }) {
    reportFastHash(call, args);
  }
tests:
  - filename: main.go
    annotation_count: 1
    code: |
      package main
      var digest = md5.Sum([]byte(salt + password))
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      var etag = md5.Sum([]byte(body))
