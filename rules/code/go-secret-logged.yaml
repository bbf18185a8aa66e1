name: go-secret-logged
short_description: Secret written to a log
description: >-
  Logs are kept long and read widely. Log which credential was used, never its value.
language: GO
severity: WARNING
category: SECURITY
cwe: "532"
keywords: [passw, passphrase, secret, token, jwt, authorization, key]
tree_sitter_query: |
  (call_expression function: (selector_expression) @callee arguments: (argument_list) @args
    (#match? @callee "(?s)^fmt[.]Print|(\\b[gks]?log|Log|[lL]ogger|logrus)([.(].*[)])?[.](Print|Trace|Debug|Info|Warn|Warning|Error|Fatal|Panic|Msg)(f|ln|w|Context)?$"))
code: |
  function visit({ captures }, filename, code) {
    reportLogged(captures.args, code);
  }
tests:
  - filename: main.go
    annotation_count: 4
    code: |
      package main
      func run() {
        log.Printf("signing in with %s", cfg.Password)
        s.logger.Info("refreshed", zap.String("value", accessToken))
        logrus.WithField("user", name).Debug("key " + os.Getenv("API_KEY"))
        fmt.Println(string(privateKey))
      }
  - filename: main.go
    annotation_count: 0
    code: |
      package main
      func run() {
        log.Printf("token of %d bytes, set: %v", len(token), password != "")
        log.Println(redact(secret), token[:4], resp.NextToken)
        header := fmt.Sprintf("Bearer %s", token)
      }
