name: java-secret-logged
short_description: Secret written to a log
description: >-
  Logs are kept long and read widely. Log which credential was used, never its value.
language: JAVA
severity: WARNING
category: SECURITY
cwe: "532"
keywords: [passw, passphrase, secret, token, jwt, authorization, key]
tree_sitter_query: |
  (method_invocation object: (_) @logger name: (identifier) @level arguments: (argument_list) @args
    (#match? @logger "^System[.](out|err)$|(?i:(\\b|_)log|logger([(][)])?)$")
    (#match? @level "^(print(f|ln)?|log|trace|debug|fine|info|warn|warning|error|severe|fatal|[diwev])$"))
code: |
  function visit({ captures }, filename, code) {
    reportLogged(captures.args, code);
  }
tests:
  - filename: App.java
    annotation_count: 3
    code: |
      class App { void run() {
        LOG.info("signing in with {}", user.getPassword());
        this.logger.debug(String.format("key %s", this.apiKey));
        System.out.println("header " + request.getHeader("Authorization"));
      } }
  - filename: App.java
    annotation_count: 0
    code: |
      class App { void run() {
        LOG.info("password of {} changed, set: {}", user.getName(), password != null);
        LOG.debug(mask(secret), token.length(), INVALID_TOKEN);
        catalog.info(token);
      } }
