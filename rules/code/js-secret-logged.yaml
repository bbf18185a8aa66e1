name: js-secret-logged
short_description: Secret written to a log
description: >-
  Logs are kept long and read widely. Log which credential was used, never its value.
language: [JAVASCRIPT, TYPESCRIPT]
severity: WARNING
category: SECURITY
cwe: "532"
keywords: [passw, passphrase, secret, token, jwt, authorization, key]
tree_sitter_query: |
  (call_expression function: (member_expression) @callee arguments: (arguments) @args
    (#match? @callee "(^console|^winston|\\b_?log|[lL]ogger|Log)\\??[.](log|trace|debug|verbose|info|warn|error|fatal)$"))
code: |
  function visit({ captures }, filename, code) {
    reportLogged(captures.args, code);
  }
tests:
  - filename: app.js
    annotation_count: 4
    code: |
      console.log("signing in", user, password);
      logger.debug(`header ${req.headers.authorization}`);
      req.log.info({ accessToken }, "refreshed");
      console.error("key " + process.env.STRIPE_SECRET_KEY);
  - filename: app.ts
    annotation_count: 1
    code: |
      function save(apiKey?: string): void { this.logger.warn(JSON.stringify({ key: apiKey! })); }
  - filename: app.js
    annotation_count: 0
    code: |
      console.log("token expired", token.expiresAt, token.slice(0, 4), !!password);
      console.log({ password: "hidden" }, secret ? "set" : "unset", secret === other);
      dialog.error(password);
