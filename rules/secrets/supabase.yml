version: 1
rules:
  - id: supabase.access-token
    name: Supabase access token
    token: 'sbp_(?:oauth_|v0_)?[a-z0-9]{40}'
    confidence: high
    revoke: Delete the token at supabase.com/dashboard/account/tokens.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/supabase
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/supabasetoken
    examples:
      - path: terraform.tfvars
        text: 'supabase_access_token = "sbp_{{hex:40}}"'
      - 'SUPABASE_ACCESS_TOKEN=sbp_v0_{{hex:40}}'
    negative_examples:
      - path: client.py
        text: 'client = Client("sbp_{{hex:6}}")'

  - id: supabase.secret-key
    name: Supabase secret API key
    token: 'sb_secret_[A-Za-z0-9_-]{31,36}'
    confidence: high
    revoke: Delete the key in the Supabase project under Settings > API Keys.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/supabase
      - https://github.com/betterleaks/betterleaks/blob/main/config/betterleaks.toml
    examples:
      - path: client.py
        text: 'client = Client("sb_secret_{{base64url:22}}_{{base64url:8}}")'
    negative_examples:
      - 'createClient(url, "sb_publishable_{{base64url:31}}")'
