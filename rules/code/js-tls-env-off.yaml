name: js-tls-env-off
short_description: TLS checks switched off for the whole process
description: >-
  NODE_TLS_REJECT_UNAUTHORIZED=0 affects every connection that the process makes. For a private
  authority, set NODE_EXTRA_CA_CERTS instead.
language: [JAVASCRIPT, TYPESCRIPT]
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [node_tls_reject_unauthorized]
tree_sitter_query: |
  (assignment_expression left: (_) @name right: (_) @value
    (#match? @name "env.{1,2}NODE_TLS_REJECT_UNAUTHORIZED\\b") (#match? @value "^\\W?0\\W?$")) @setting
code: |
  function visit({ captures: { value, setting } }) {
    if (isOptIn(setting)) return;
    const fix = replace(value, value.text.replace("0", "1"), "Check certificates");
    report(setting, "This makes the whole process accept any server certificate.", fix);
  }
tests:
  - filename: app.js
    annotation_count: 2
    code: |
      process.env.NODE_TLS_REJECT_UNAUTHORIZED = "0";
      process.env["NODE_TLS_REJECT_UNAUTHORIZED"] = 0;
    fixed: |
      process.env.NODE_TLS_REJECT_UNAUTHORIZED = "1";
      process.env["NODE_TLS_REJECT_UNAUTHORIZED"] = 1;
  - filename: app.ts
    annotation_count: 0
    code: |
      process.env.NODE_TLS_REJECT_UNAUTHORIZED = "1";
      const isOff: boolean = process.env.NODE_TLS_REJECT_UNAUTHORIZED === "0";
