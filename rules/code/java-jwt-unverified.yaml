name: java-jwt-unverified
short_description: JWT accepted without its checks
description: >-
  Anyone can write a JWT whose signature is not checked. Verify it with a key and a fixed list of
  algorithms before trusting its claims.
language: JAVA
severity: WARNING
category: SECURITY
cwe: "347"
keywords: [claimsjwt, plaintextjwt, parseunsecured, algorithm.none, setskipsignatureverification]
tree_sitter_query: |
  (method_invocation name: (identifier) @name
    (#any-of? @name "parseClaimsJwt" "parsePlaintextJwt" "parseUnsecuredClaims"
      "parseUnsecuredContent" "setSkipSignatureVerification"))
  (method_invocation object: (identifier) @owner name: (identifier) @name
    (#eq? @owner "Algorithm") (#eq? @name "none"))
code: |
  function visit({ captures: { name } }) {
    if (!isOptIn(name)) report(name, `With ${name.text}(), a JWT needs no valid signature.`);
  }
tests:
  - filename: App.java
    annotation_count: 2
    code: |
      class App { void read() {
        Jwts.parser().setSigningKey(key).parseClaimsJwt(raw);
        JWT.require(Algorithm.none()).build().verify(raw);
      } }
  - filename: App.java
    annotation_count: 0
    code: |
      // Not parseClaimsJwt.
      class App { void read() { Jwts.parser().setSigningKey(key).parseClaimsJws(raw); } }
