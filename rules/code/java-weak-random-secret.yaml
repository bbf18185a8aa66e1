name: java-weak-random-secret
short_description: Secret from a predictable random source
description: >-
  An ordinary random generator can be predicted from a few of its outputs. Tokens, passwords,
  salts and one-time codes need a cryptographic one.
language: JAVA
severity: WARNING
category: SECURITY
cwe: "338"
keywords: [random]
tree_sitter_query: |
  (object_creation_expression type: (_) @type (#match? @type "^(java[.]util[.])?Random$")) @creation
  (method_invocation object: (_) @source name: (identifier) @method
    (#match? @method "^(random|next[A-Z]\\w*|ints)$")) @call
code: |
  const ALWAYS_WEAK = /^(Math|ThreadLocalRandom[.]current[(][)])$/;
  const creations = new Map();

  function beforeAll(queries) {
    for (const { captures: { creation } } of queries) {
      if (!creation) continue;
      const parent = ddsa.getParent(creation);
      creations.set(BINDING.test(parent.cstType) ? nameOf(field(parent, "name", "left")) : creation, creation);
    }
  }

  function visit({ captures: { source, call } }, filename, code) {
    if (!call) return;
    const creation = creations.get(source) ?? creations.get(nameOf(source) || undefined);
    if (!creation && !ALWAYS_WEAK.test(source.text)) return;
    // A seed means that someone relies on the sequence.
    const isUnseeded = creation && field(creation, "arguments").children.length === 0;
    const fix = isUnseeded && replace(field(creation, "type"), "java.security.SecureRandom", "Use SecureRandom");
    reportGuessable(call, code, "java.security.SecureRandom", fix);
  }
tests:
  - filename: App.java
    annotation_count: 3
    code: |
      class App {
        Random source = new Random();
        long newToken() { return source.nextLong(); }
        void run() { int otp = new Random().nextInt(); double salt = Math.random(); }
      }
    fixed: |
      class App {
        Random source = new java.security.SecureRandom();
        long newToken() { return source.nextLong(); }
        void run() { int otp = new java.security.SecureRandom().nextInt(); double salt = Math.random(); }
      }
  - filename: App.java
    annotation_count: 0
    code: |
      class App {
        Random source = new SecureRandom();
        long newToken() { return source.nextLong(); }
        int roll() { return new Random().nextInt(6); }
      }
