name: go-weak-random-secret
short_description: Secret from a predictable random source
description: >-
  An ordinary random generator can be predicted from a few of its outputs. Tokens, passwords,
  salts and one-time codes need a cryptographic one.
language: GO
severity: WARNING
category: SECURITY
cwe: "338"
keywords: [math/rand]
tree_sitter_query: |
  (import_spec path: (_) @path (#match? @path "^.math/rand(/v2)?.$")) @import
  (call_expression function: (selector_expression operand: (identifier) @package field: (_) @method)
    (#match? @method "^(Read|Perm|N|Float(32|64)|(Int|Uint)(31|32|63|64)?[nN]?)$")) @call
code: |
  const weakPackages = new Set();

  function visit({ captures }, filename, code) {
    if (captures.import) return weakPackages.add(field(captures.import, "name")?.text ?? "rand");
    // Only a generator made by math/rand has these methods.
    const isGenerator = /^Int(n|N|31n?|63n?)$/.test(captures.method.text);
    if (isGenerator || weakPackages.has(captures.package.text)) reportGuessable(captures.call, code, "crypto/rand");
  }
tests:
  - filename: main.go
    annotation_count: 2
    code: |
      package main
      import "math/rand"
      func newToken(b []byte) { for i := range b { b[i] = letters[rand.Intn(26)] } }
      func run() { nonce := generator.Int63() }
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      import ("crypto/rand"; weak "math/rand")
      func newToken(b []byte) { rand.Read(b) }
      func pick() int { return weak.Intn(3) }
