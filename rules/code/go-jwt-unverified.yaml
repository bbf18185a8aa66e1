name: go-jwt-unverified
short_description: JWT accepted without its checks
description: >-
  Anyone can write a JWT whose signature is not checked. Verify it with a key and a fixed list of
  algorithms before trusting its claims.
language: GO
severity: WARNING
category: SECURITY
cwe: "347"
keywords: [parseunverified, unsafeallownone, unsafeclaimswithout, withoutclaimsvalidation]
tree_sitter_query: |
  (selector_expression field: (field_identifier) @name
    (#any-of? @name "ParseUnverified" "UnsafeAllowNoneSignatureType"
      "UnsafeClaimsWithoutVerification" "WithoutClaimsValidation"))
code: |
  function visit({ captures: { name } }) {
    const what = name.text === "WithoutClaimsValidation" ? "expiry" : "signature";
    if (!isOptIn(name)) report(name, `With ${name.text}, the JWT's ${what} is not checked.`);
  }
tests:
  - filename: main.go
    annotation_count: 2
    code: |
      package main
      func read() { jwt.NewParser().ParseUnverified(raw, claims) }
      func key(*jwt.Token) (any, error) { return jwt.UnsafeAllowNoneSignatureType, nil }
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      // Not ParseUnverified.
      func read() { jwt.ParseWithClaims(raw, claims, key) }
