name: java-weak-password-hash
short_description: Password hashed with MD5 or SHA-1
description: >-
  MD5 and SHA-1 let a thief try billions of passwords a second. Store passwords with a slow,
  salted hash.
language: JAVA
severity: WARNING
category: SECURITY
cwe: "916"
keywords: [digestutils]
tree_sitter_query: |
  (method_invocation object: (identifier) @owner name: (identifier) @method arguments: (_) @args
    (#eq? @owner "DigestUtils") (#match? @method "^(md5|sha1?)(Hex|Digest|DigestAsHex)?$")) @call
code: |
  function visit({ captures: { call, args } }) {
    reportFastHash(call, args);
  }
tests:
  - filename: App.java
    annotation_count: 1
    code: 'class App { String digest = DigestUtils.md5DigestAsHex(user.getPassword().getBytes()); }'
  - filename: App.java
    annotation_count: 0
    code: 'class App { String etag = DigestUtils.md5Hex(body); }'
