name: python-weak-random-secret
short_description: Secret from a predictable random source
description: >-
  An ordinary random generator can be predicted from a few of its outputs. Tokens, passwords,
  salts and one-time codes need a cryptographic one.
language: PYTHON
severity: WARNING
category: SECURITY
cwe: "338"
keywords: [random]
tree_sitter_query: |
  (import_from_statement module_name: (_) @source (#eq? @source "random")) @import
  (call function: [(attribute object: (identifier) @module attribute: (_) @name) (identifier) @name]
    (#eq? @module "random")
    (#any-of? @name "random" "randint" "randrange" "choice" "choices" "sample" "getrandbits" "randbytes")) @call
code: |
  const imported = new Set();
  let isRebound;

  function visit({ captures: { import: statement, module, name, call } }, filename, code) {
    if (statement) return statement.children.slice(1).forEach((one) => imported.add(one.text));
    // The module's name may stand for something else, such as a SystemRandom.
    isRebound ??= /^[ \t]*(random\s*=|from \S+ import .*\brandom\b)/m.test(code);
    if (module ? isRebound : !imported.has(name.text)) return;
    const fix = module && replace(module, "random.SystemRandom()", "Draw from the operating system");
    reportGuessable(call, code, "the secrets module or random.SystemRandom", fix);
  }
tests:
  - filename: app.py
    annotation_count: 2
    code: |
      reset_token = "".join(random.choice(letters) for _ in range(32))
      def make_otp():
          return random.randint(0, 999999)
    fixed: |
      reset_token = "".join(random.SystemRandom().choice(letters) for _ in range(32))
      def make_otp():
          return random.SystemRandom().randint(0, 999999)
  - filename: app.py
    annotation_count: 0
    code: |
      colour = random.choice(colours)
      def refresh_token():
          time.sleep(random.random())
  - filename: app.py
    annotation_count: 0
    code: |
      random = SystemRandom()
      salt = random.getrandbits(64)
  - filename: app.py
    annotation_count: 1
    code: |
      from random import randint
      from secrets import choice
      otp = randint(0, 999999)
      salt = choice(letters)
