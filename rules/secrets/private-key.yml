version: 1
rules:
  - id: private-key.pem
    name: Private key
    # Up to the closing line, or as far as the Base64 goes if the key was cut short.
    pattern: '-----BEGIN [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)?-----(?:(?:-{0,4}[^-])+?-----END [A-Z0-9 ]{0,24}PRIVATE KEY(?: BLOCK)?-----|(?:(?:\s|\\[nr])+[A-Za-z0-9+/=]{16,})+)'
    confidence: high
    shape: any
    check: pem
    revoke: Make a new key pair, then remove the old public key or revoke its certificate wherever it is trusted.
    examples:
      - "-----BEGIN RSA PRIVATE KEY-----\n{{base64:64}}\n{{base64:64}}\n-----END RSA PRIVATE KEY-----"
      - '"private_key": "-----BEGIN PRIVATE KEY-----\n{{base64:64}}\n{{base64:64}}\n-----END PRIVATE KEY-----\n"'
      - "-----BEGIN PGP PRIVATE KEY BLOCK-----\nVersion: 2\n\n{{base64:64}}\n{{base64:64}}\n-----END PGP PRIVATE KEY BLOCK-----"
      - "k = \"-----BEGIN EC PRIVATE KEY-----\\n\" +\n  \"{{base64:64}}\\n\" +\n  \"-----END EC PRIVATE KEY-----\""
      - "-----BEGIN OPENSSH PRIVATE KEY-----\n{{base64:70}}\n{{base64:70}}\n"
    negative_examples:
      - "-----BEGIN PRIVATE KEY-----\n...\n-----END PRIVATE KEY-----"
      - 'strip("-----BEGIN PRIVATE KEY-----").strip("-----END PRIVATE KEY-----")'
      - "-----BEGIN PUBLIC KEY-----\n{{base64:64}}\n{{base64:64}}\n-----END PUBLIC KEY-----"

  - id: private-key.ssh2
    name: SSH2 private key
    pattern: '---- BEGIN SSH2 (?:ENCRYPTED )?PRIVATE KEY ----(?:-{0,3}[^-])+?---- END SSH2 (?:ENCRYPTED )?PRIVATE KEY ----'
    confidence: high
    shape: any
    check: pem
    revoke: Make a new key pair, then remove the old public key wherever it is trusted.
    examples:
      - "---- BEGIN SSH2 ENCRYPTED PRIVATE KEY ----\n{{base64:70}}\n{{base64:70}}\n---- END SSH2 ENCRYPTED PRIVATE KEY ----"
    negative_examples:
      - "---- BEGIN SSH2 PUBLIC KEY ----\n{{base64:70}}\n{{base64:70}}\n---- END SSH2 PUBLIC KEY ----"

  - id: private-key.putty
    name: PuTTY private key
    pattern: 'Private-Lines: \d{1,3}\s{1,16}((?:[A-Za-z0-9+/=]{4,64}\s{1,16})*[A-Za-z0-9+/=]{4,64})\s{1,16}Private-(?:MAC|Hash)'
    profile: self-identifying
    confidence: high
    revoke: Make a new key pair, then remove the old public key wherever it is trusted.
    examples:
      - "Private-Lines: 2\n{{base64:64}}\n{{base64:20}}\nPrivate-MAC: {{hex:40}}"
    negative_examples:
      - "Public-Lines: 2\n{{base64:64}}\n{{base64:20}}\nPrivate-MAC: {{hex:40}}"

  - id: private-key.der
    name: Private key without its PEM lines
    # The DER headers of PKCS #1, of PKCS #8 with RSA, EC and Ed25519, of SEC 1 and of OpenSSH.
    token: '(?:MII[A-Za-z0-9+/]{2}[AQgw]IBA(?:AK[BC]|AJB|DANBgkqhkiG9w0BAQEFAASC)|MIG[HT]AgEAMBMGByqGSM49|MC4CAQAwBQYDK2VwBCIEI|MHcCAQEEI|b3BlbnNzaC1rZXktdjEAAAAA)[A-Za-z0-9+/]{40,}={0,2}(?:\r?\n[ \t]*[A-Za-z0-9+/]{40,}={0,2})*'
    confidence: high
    generic: true
    revoke: Make a new key pair, then remove the old public key or revoke its certificate wherever it is trusted.
    examples:
      - 'signing = "MIIEvQIBADANBgkqhkiG9w0BAQEFAASC{{base64:400}}"'
      - 'MC4CAQAwBQYDK2VwBCIEI{{base64:43}}'
    negative_examples:
      - 'MIIBIjANBgkqhkiG9w0BAQEFAAOCAQ8A{{base64:300}}'

  - id: private-key.jwk
    name: Private key in a JSON Web Key
    pattern: '["'']?(?:kty|crv)["'']?\s{0,4}:[^{}]{1,1500}?[\s,"'']d["'']?\s{0,4}:\s{0,4}["'']([A-Za-z0-9_-]{42,})["'']|"d"\s{0,4}:\s{0,4}"([A-Za-z0-9_-]{42,})"[^{}]{1,3000}?"kty"'
    profile: self-identifying
    confidence: high
    revoke: Make a new key pair, and take the old key out of every key set that lists it.
    examples:
      - '{"kty": "EC", "x": "{{base64url:43}}", "d": "{{base64url:43}}"}'
      - '{"d": "{{base64url:43}}", "kty": "OKP"}'
    negative_examples:
      - '{"kty": "EC", "x": "{{base64url:43}}", "y": "{{base64url:43}}"}'

  - id: private-key.xml
    name: RSA private key in XML
    pattern: '</InverseQ>\s{0,32}<D>([A-Za-z0-9+/]{80,}={0,2})</D>'
    confidence: high
    revoke: Make a new key pair, then remove the old public key wherever it is trusted.
    examples:
      - '<InverseQ>{{base64:88}}</InverseQ><D>{{base64:171}}=</D></RSAKeyValue>'
    negative_examples:
      - '<RSAKeyValue><Modulus>{{base64:171}}=</Modulus></RSAKeyValue>'

  - id: private-key.openvpn
    name: OpenVPN static key
    pattern: '-----BEGIN OpenVPN Static key V1-----(?:\s{1,16}[0-9a-f]{32}){4,16}'
    confidence: high
    revoke: Generate a new static key, and replace it on the server and every client.
    examples:
      - "-----BEGIN OpenVPN Static key V1-----\n{{hex:32}}\n{{hex:32}}\n{{hex:32}}\n{{hex:32}}\n"
    negative_examples:
      - "-----BEGIN OpenVPN Static key V1-----\n...\n"
