name: python-tls-verify-off
short_description: TLS certificate check switched off
description: >-
  Without the certificate check, anyone on the network path can pose as the server and read the
  credentials sent to it. For a private authority, trust its certificate instead.
language: PYTHON
severity: ERROR
category: SECURITY
cwe: "295"
keywords: [verify, validate_cert]
tree_sitter_query: |
  (keyword_argument name: (identifier) @name value: (false) @value
    (#any-of? @name "verify" "verify_ssl" "ssl_verify" "verify_certs" "validate_cert")) @setting
  (assignment left: (attribute attribute: (identifier) @name) right: (false) @value
    (#eq? @name "verify")) @setting
code: |
  // Plain `verify` means many things, so it counts only on something that speaks HTTP.
  const HTTP = /requests|httpx|session|client|\.(get|post|put|patch|delete|head|options|request|resource)$/i;

  function visit({ captures: { name, value, setting } }, filename, code) {
    const call = setting.cstType === "keyword_argument" && ddsa.getParent(ddsa.getParent(setting));
    const owner = call ? call.children[0].text : field(setting, "left").text;
    const isHttp = HTTP.test(owner) || (!call && /requests[.]Session/.test(code));
    if ((name.text === "verify" && (!isHttp || /decode$/.test(owner))) || isOptIn(setting)) return;
    const fix = replace(value, "True", "Check the certificate");
    report(setting, `${name.text}=False accepts any server certificate.`, fix);
  }
tests:
  - filename: app.py
    annotation_count: 3
    code: |
      requests.get(url, verify=False)
      session.verify = False
      Elasticsearch(hosts, verify_certs=False)
    fixed: |
      requests.get(url, verify=True)
      session.verify = True
      Elasticsearch(hosts, verify_certs=True)
  - filename: app.py
    annotation_count: 0
    code: |
      requests.get(url, verify=ca_bundle)
      archive.extract(path, verify=False)
      if options.insecure:
          session.verify = False
