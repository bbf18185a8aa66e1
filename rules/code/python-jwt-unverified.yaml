name: python-jwt-unverified
short_description: JWT accepted without its checks
description: >-
  Anyone can write a JWT whose signature is not checked. Verify it with a key and a fixed list of
  algorithms before trusting its claims.
language: PYTHON
severity: WARNING
category: SECURITY
cwe: "347"
keywords: [jwt]
tree_sitter_query: |
  (pair key: (string) @name value: (false) (#match? @name "^.verify_(signature|exp).$")) @setting
  (call function: (_) @callee
    arguments: (argument_list (keyword_argument name: (identifier) @name value: (false)) @setting)
    (#match? @callee "jwt[.]decode$") (#eq? @name "verify"))
code: |
  function visit({ captures: { name, setting } }) {
    const what = name.text.includes("exp") ? "expiry" : "signature";
    if (!isOptIn(setting)) report(setting, `The JWT's ${what} is not checked.`);
  }
tests:
  - filename: app.py
    annotation_count: 3
    code: |
      jwt.decode(raw, options={"verify_signature": False})
      jwt.decode(raw, key, options={"verify_exp": False})
      jwt.decode(raw, verify=False)
  - filename: app.py
    annotation_count: 0
    code: jwt.decode(raw, key, algorithms=["RS256"], options={"verify_signature":True})
