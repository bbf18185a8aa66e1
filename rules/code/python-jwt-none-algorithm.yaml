name: python-jwt-none-algorithm
short_description: Unsigned JWT allowed
description: >-
  The algorithm "none" means no signature, so anyone can write such a token. Name only the
  algorithms that your keys use.
language: PYTHON
severity: ERROR
category: SECURITY
cwe: "347"
keywords: [jwt]
tree_sitter_query: |
  (call function: (_) @callee
    arguments: (argument_list (keyword_argument name: (identifier) @name value: (_) @value) @setting)
    (#match? @callee "jwt[.](en|de)code$") (#match? @name "^algorithms?$") (#match? @value "(?i)[\"']none[\"']"))
code: |
  function visit({ captures: { setting } }) {
    report(setting, 'The algorithm "none" stands for a JWT with no signature.');
  }
tests:
  - filename: app.py
    annotation_count: 2
    code: |
      jwt.decode(raw, key, algorithms=["HS256", "none"])
      jwt.encode(claims, None, algorithm="none")
  - filename: app.py
    annotation_count: 0
    code: |
      jwt.decode(raw, key, algorithms=["HS256"])
      compress(data, algorithm="none")
