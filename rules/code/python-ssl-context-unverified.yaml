name: python-ssl-context-unverified
short_description: SSL context that verifies nothing
description: >-
  Without the certificate check, anyone on the network path can pose as the server and read the
  credentials sent to it. For a private authority, trust its certificate instead.
language: PYTHON
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [_create_unverified_context, cert_none, check_hostname]
tree_sitter_query: |
  (attribute attribute: (identifier) @factory (#eq? @factory "_create_unverified_context")) @setting
  (assignment left: (attribute attribute: (identifier) @name) right: (_) @value
    (#any-of? @name "verify_mode" "check_hostname") (#match? @value "^((ssl[.])?CERT_NONE|False)$")) @setting
  (keyword_argument name: (identifier) @name value: (_) @value
    (#match? @name "cert_reqs$") (#match? @value "^(ssl[.]|.)?CERT_NONE.?$")) @setting
code: |
  function visit({ captures: { factory, name, setting } }) {
    if (isOptIn(setting)) return;
    // The two factories take different arguments.
    const isBare = factory && !field(ddsa.getParent(setting), "arguments")?.children.length;
    const fix = isBare && replace(factory, "create_default_context", "Use the default context");
    const what = name?.text === "check_hostname" ? "a certificate for any host" : "any certificate";
    report(setting, `This SSL context accepts ${what}.`, fix);
  }
tests:
  - filename: app.py
    annotation_count: 4
    code: |
      context = ssl._create_unverified_context()
      context.check_hostname = False
      context.verify_mode = ssl.CERT_NONE
      pool = urllib3.PoolManager(cert_reqs="CERT_NONE")
    fixed: |
      context = ssl.create_default_context()
      context.check_hostname = False
      context.verify_mode = ssl.CERT_NONE
      pool = urllib3.PoolManager(cert_reqs="CERT_NONE")
  - filename: app.py
    annotation_count: 0
    code: |
      context.verify_mode = ssl.CERT_REQUIRED if strict else ssl.CERT_NONE
      wrap(cert_reqs=ssl.CERT_REQUIRED if strict else ssl.CERT_NONE)
      if context.verify_mode == ssl.CERT_NONE:
          context.check_hostname = False
