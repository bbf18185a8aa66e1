# Secrets that only the name they are assigned to gives away. Earlier rules win over later ones.
version: 1
rules:
  - id: generic.password
    name: Password
    keywords: [pass, pw]
    names: '(?:pass_?(?:word|wd|wrd|phrase|code)|(?:db|database|pg|postgres|mongo|redis|sql|user|admin|root|login|auth|api|smtp|mail|ftp|ssh|ldap|proxy_user|store|key)_?(?:pass|pwd|pw))(?:_(?:\d+|value|val|str|string|text|raw|plain|confirmation|confirm|prod|production|live|dev|staging|test|default|old|new|admin|root|db))*$'
    value: '[^\r\n]{4,128}'
    # A short number under such a name is an error code.
    except: '^\d{4,5}$'
    shape: password
    generic: true
    revoke: Change the password wherever it is in use.
    examples:
      - 'DB_PASSWORD={{word}}20{{digits:2}}!'
      - path: settings.py
        text: 'smtp_password: str = "{{word}}{{digits:2}}"'
      - path: Main.java
        text: 'source.setPassword("{{alnum:14}}");'
      - path: compose.yml
        text: "env:\n  - name: REDIS_PASS\n    value: {{lower:6}}#{{alnum:6}}"
      - path: app.js
        text: 'const dbPwd = process.env.DB_PWD || "{{word}}_{{digits:4}}";'
    negative_examples:
      - 'DB_PASSWORD=${DB_PASSWORD}'
      - 'password: changeme'
      - 'password_file = {{alnum:12}}'
      - path: de.json
        text: '{"password": "Passwort"}'
      - path: form.js
        text: 'const labels = { password: "Enter your password" };'
      - path: settings.py
        text: '# password = "{{alnum:14}}"'

  - id: generic.pass
    name: Password
    keywords: [pass, pw]
    names: '(?:(?:^|_)(?:pass|pw)|pwd)(?:_\d+)?$|passw(?:or)?d_'
    value: '\S{6,128}'
    # These names have other meanings too, so plain words and identifiers do not count.
    except: '^[^0-9!@#$%&*]*$|^[a-z0-9]+(?:[-_./][a-z0-9]+)+$|^[A-Z0-9_./-]+$'
    shape: password
    generic: true
    revoke: Change the password wherever it is in use.
    examples:
      - 'GRAFANA_PASS={{word}}{{digits:4}}'
      - 'PASSWORD_REPLICA={{word}}{{digits:4}}!'
      - path: mail.js
        text: 'const auth = { user: "bot", pass: "{{word}}!{{digits:2}}" };'
    negative_examples:
      - 'second pass: optimisation'
      - 'hdmi_pw: regulator-5v0'

  - id: generic.secret
    name: Secret
    keywords: [secret, pass, pwd, credential, salt, pepper]
    names: 'secret(?:_|$|key)|passw(?:or)?d(?:_|$)|credentials?(?:_value)?$|(?:^|_)(?:salt|pepper|pass|pwd)$'
    value: '[!-~]{6,}'
    generic: true
    revoke: Replace the secret in the system that checks it.
    examples:
      - 'CLIENT_SECRET={{alnum:32}}'
      - path: settings.py
        text: 'SECRET_KEY = "{{loweralnum:20}}#_({{loweralnum:20}}"'
      - path: secrets.yml
        text: 'secret_key_base: {{hex:128}}'
    negative_examples:
      - 'secret_name = {{alnum:20}}'
      - 'client_secret: my-client-secret'

  - id: generic.secret-phrase
    name: Secret phrase
    keywords: [secret, key]
    names: '(?:secret|(?:secret|signing|encryption|master|jwt)_?key)(?:_(?:\d+|value|prod|production|default))*$'
    value: '[!-~]{8,128}'
    # Without a capital or a symbol next to its digits, it is more likely the name of a secret.
    except: '^[a-z0-9_./:-]+$|^[A-Za-z_./:-]+$|^[A-Z0-9_]+$'
    shape: password
    generic: true
    revoke: Replace the secret in the system that checks it.
    examples:
      - 'JWT_SECRET={{word}}{{word}}20{{digits:2}}!'
    negative_examples:
      - 'secret: registry-login-2'

  - id: generic.api-key
    name: API key
    keywords: [key]
    names: '(?:^|_)(?:[a-z]*api|access|account|admin|app|application|auth|aes|cipher|client|consumer|crypto|decryption|deploy|developer|encrypt|encryption|hmac|ingest|integration|jwt|licen[cs]e|master|oauth|priv|private|server|service|session|shared|sign|signing|subscription|webhook|write)_?key(?:_|$)'
    value: '[!-~]{10,}'
    except: '^(?:pk[_.-]|pub_|phc_|sb_publishable_|ssh-|ecdsa-|age1|AAAA[BCE]|MI[IG].{1,3}(?:ANBg|MA0G|CC|DCC)|MF[kw]w|LS0tLS1CRUdJTiB(?:DRVJU|QVUJM))'
    generic: true
    revoke: Revoke the key with the service that issued it, and make a new one.
    examples:
      - 'WEATHER_API_KEY={{hex:32}}'
      - path: client.go
        text: 'cfg := Config{APIKey: "{{alnum:24}}"}'
    negative_examples:
      - 'api_key = YOUR_API_KEY'
      - 'api_key = pk_live_{{alnum:24}}'
      - 'api_key_id = {{hex:32}}'

  - id: generic.token
    name: Access token
    keywords: [token, auth, bearer]
    names: '(?:token|(?:^|_)(?:o?auth|authorization|bearer))(?:_(?:\d+|value|str|string|prod|production|live|dev|staging|test|default))*$|(?:^|access_?|api_?|auth_?|bot_?|refresh_?)token_'
    value: '[!-~]{8,}'
    except: '^(?:pk[_.-]|phc_|0x[0-9a-fA-F]{40}$)'
    check: real-host
    generic: true
    revoke: Revoke the token with the service that issued it, and make a new one.
    examples:
      - path: reply.json
        text: '{"refresh_token": "{{alnum:40}}"}'
      - path: deploy.sh
        text: 'export DEPLOY_TOKEN={{hex:40}}'
    negative_examples:
      - 'next_page_token = {{alnum:40}}'
      - 'token_url = https://example.com/{{alnum:12}}'
      - path: lexer.py
        text: 'token = "IDENTIFIER_OR_KEYWORD"'

  - id: generic.personal-access-token
    name: Personal access token
    # As a keyword, `pat` would stop at every path and patch.
    pattern: '_(?:PAT|pat)["'']? {0,8}[:=] {0,8}["'']?([A-Za-z0-9+/_.=-]{20,512})'
    profile: context-dependent
    shape: random
    generic: true
    revoke: Revoke the token with the service that issued it, and make a new one.
    examples:
      - 'TRACKER_PAT={{alnum:44}}'
      - path: sync.py
        text: 'wiki_pat = "{{alnum:32}}"'
    negative_examples:
      - path: sync.py
        text: 'name_pat = "[A-Za-z0-9_]+{{alnum:20}}"'
      - path: sync.py
        text: '# wiki_pat = "{{alnum:32}}"'

  - id: generic.key
    name: Key
    keywords: [key, psk]
    names: '(?:^|_)(?:key|psk)(?:_(?:\d+|value|hex|b|base|prod|production))*$'
    # Most things called a key are not secret, so the value has to be long and generated.
    value: '[A-Za-z0-9+/_.=~-]{16,}'
    min_entropy: 3.3
    # Besides public keys: UUIDs, PGP fingerprints, cache keys and labels.
    except: '^(?:pk[_.-]|pub_|phc_|sb_publishable_|age1|AAAA[BCE]|MI[IG]|MF[kw]w|LS0t|v\d+-|[0-9a-f]{8}-[0-9a-f]{4}-|[0-9A-F]{40}$|[a-z0-9_.-]+[_.-][a-z]{4,}$|[a-z-]+-v?\d+\.\d+)'
    generic: true
    revoke: Replace the key in the system that checks it.
    examples:
      - 'MAPS_KEY={{alnum:32}}'
    negative_examples:
      - 'cache_key = {{hex:32}}'
      - 'public_key = {{base64:43}}='
      - 'key = user.preferences.theme2'
      - 'key: sdk-x-4.17.0-2031-{{digits:2}}-{{digits:2}}'
      - 'key: builds/{{hex:20}}.zip'

  - id: generic.key-in-escaped-json
    name: Secret in escaped JSON
    pattern: '(?i)(?:secret|(?:access|refresh|auth|api|id|")_?token|api_?key|password)\\"\s{0,2}:\s{0,2}\\"((?:[A-Za-z0-9+/_.=~|:-]|\\+/){10,})\\"'
    profile: self-identifying
    shape: random
    generic: true
    revoke: Revoke the secret with the service that issued it, and make a new one.
    examples:
      - 'body = "{\"access_token\": \"{{alnum:32}}\"}"'
    negative_examples:
      - 'body = "{\"access_token\": \"the_access_token\"}"'

  - id: generic.key-bytes
    name: Key written as bytes
    pattern: '(?i)(?:(?:\b|_)(?:secret|private|priv|aes\d{0,3}|hmac|encryption|crypto|cipher|signing|master|shared|session|app|api|auth)_?key|\bkey|secret)(?:_?(?:bytes|data))?(?:\[\w{0,32}\]|: ?[\w&<>\[\]; ]{1,24})? {0,8}(?::=|[=:])\s{0,16}[\w&.!\[\]( ]{0,32}[\[{(]\s{0,80}((?:(?:\(byte\) ?)?-?(?:0x[0-9a-f]{1,2}|\d{1,3}),\s{0,80}){15,}(?:\(byte\) ?)?-?(?:0x[0-9a-f]{1,2}|\d{1,3}))'
    profile: self-identifying
    shape: any
    check: random-bytes
    generic: true
    revoke: Replace the key wherever it is used, and read it from the environment or a secret store.
    examples:
      - 'static const uint8_t aes_key[16] = { {{bytes:16}} };'
      - "private static final byte[] SECRET_KEY = new byte[] {\n    (byte) {{bytes:8}},\n    {{bytes:24}}\n};"
      - 'key := []byte{ {{bytes:32}} }'
      - 'const SIGNING_KEY: [u8; 32] = [{{bytes:32}}];'
      - 'const clientSecret = Buffer.from([{{bytes:20}}]);'
    negative_examples:
      - 'static const uint8_t public_key[] = { {{bytes:32}} };'
      - 'static const u8 rss_key[] = { {{bytes:40}} };'
      - 'key = bytes([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15])'
      - 'key = [{{bytes:8}}]'
