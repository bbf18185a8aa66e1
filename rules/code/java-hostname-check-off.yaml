name: java-hostname-check-off
short_description: TLS host name check switched off
description: >-
  Without the host name check, the owner of any valid certificate can pose as the server. Keep
  the default verifier.
language: JAVA
severity: ERROR
category: SECURITY
cwe: "297"
keywords: [hostnameverifier, hostname_verifier]
tree_sitter_query: |
  (field_access (identifier) @name
    (#any-of? @name "NoopHostnameVerifier" "ALLOW_ALL_HOSTNAME_VERIFIER")) @use
  (object_creation_expression type: (type_identifier) @name
    (#any-of? @name "NoopHostnameVerifier" "AllowAllHostnameVerifier")) @use
  (lambda_expression body: (_) @body (#match? @body "^(true|[{]\\s*return true;\\s*[}])$")) @use
  (method_declaration name: (identifier) @use parameters: (_) @parameters body: (block) @body
    (#eq? @use "verify") (#match? @parameters "SSLSession") (#match? @body "^[{]\\s*return true;\\s*[}]$"))
code: |
  function visit({ captures: { use } }) {
    if (use.cstType === "lambda_expression") {
      const taker = field(ddsa.getParent(ddsa.getParent(use)), "name", "type");
      if (!/hostnameVerifier$/i.test(taker?.text ?? "")) return;
    }
    if (!isOptIn(use)) report(use, "This verifier accepts a certificate for any host.");
  }
tests:
  - filename: App.java
    annotation_count: 3
    code: |
      class App implements HostnameVerifier {
        public boolean verify(String host, SSLSession session) { return true; }
        void build() {
          builder.setSSLHostnameVerifier(NoopHostnameVerifier.INSTANCE);
          connection.setHostnameVerifier((host, session) -> true);
        }
      }
  - filename: App.java
    annotation_count: 0
    code: |
      class App { void build() {
        connection.setHostnameVerifier((host, session) -> host.equals(expected));
        hosts.removeIf(host -> true);
      } }
