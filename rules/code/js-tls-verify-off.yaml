name: js-tls-verify-off
short_description: TLS certificate check switched off
description: >-
  Without the certificate check, anyone on the network path can pose as the server and read the
  credentials sent to it. For a private authority, trust its certificate instead.
language: [JAVASCRIPT, TYPESCRIPT]
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [rejectunauthorized, strictssl]
tree_sitter_query: |
  (pair key: (_) @name value: (false) @value
    (#match? @name "^.?(rejectUnauthorized|strictSSL).?$")) @setting
  (assignment_expression left: (member_expression property: (_) @name) right: (false) @value
    (#any-of? @name "rejectUnauthorized" "strictSSL")) @setting
code: |
  function visit({ captures: { name, value, setting } }) {
    if (isOptIn(setting)) return;
    const fix = replace(value, "true", "Check the certificate");
    report(setting, `${unquote(name.text)}: false accepts any server certificate.`, fix);
  }
tests:
  - filename: app.js
    annotation_count: 2
    code: |
      new https.Agent({ rejectUnauthorized: false });
      options.strictSSL = false;
    fixed: |
      new https.Agent({ rejectUnauthorized: true });
      options.strictSSL = true;
  - filename: app.ts
    annotation_count: 1
    code: |
      const ssl: Options = { "rejectUnauthorized": false };
  - filename: app.js
    annotation_count: 0
    code: |
      new https.Agent({ rejectUnauthorized: true, keepAlive: false });
      if (config.sslMode === "no-verify") ssl = { rejectUnauthorized: false };
      switch (config.sslmode) { case "prefer": ssl.rejectUnauthorized = false; }
