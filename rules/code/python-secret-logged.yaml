name: python-secret-logged
short_description: Secret written to a log
description: >-
  Logs are kept long and read widely. Log which credential was used, never its value.
language: PYTHON
severity: WARNING
category: SECURITY
cwe: "532"
keywords: [passw, passphrase, secret, token, jwt, authorization, key]
tree_sitter_query: |
  (call function: (_) @callee arguments: (argument_list) @args
    (#match? @callee "^print$|(?i:log(ger|ging)?)([(].*[)])?[.](debug|info|warn|warning|error|exception|critical|log)$"))
code: |
  function visit({ captures }, filename, code) {
    reportLogged(captures.args, code);
  }
tests:
  - filename: app.py
    annotation_count: 5
    code: |
      logger.info("signing in with %s", password)
      self.log.debug(f"using {config.api_key}")
      logging.getLogger(__name__).warning("got {}".format(reply["access_token"]))
      print("token: " + token)
      log.error("failed", extra={"auth": os.environ.get("CLIENT_SECRET")})
  - filename: app.py
    annotation_count: 0
    code: |
      logger.info("wrong password for %s", user)
      logger.info("token %s, %d long", token[:4], len(token))
      logger.info(f"{mask(api_key)} {token.expires_at} {next_page_token} {has_password}")
      logger.info("%s", "set" if password else "unset")
      session.info(token)
      logger.info("%s", options.fallback_to_password)
  - filename: feed.py
    annotation_count: 1
    code: |
      logger.info("%s to %s, at %s", since_token, to_token, current_token)
      logger.info("as %s", access_token)
