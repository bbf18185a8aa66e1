version: 1
rules:
  - id: shopify.access-token
    name: Shopify access token
    token: 'shp(?:at|ca|pa)_[A-Fa-f0-9]{32}'
    confidence: high
    revoke: Uninstall the app from the Shopify store, or rotate its credentials.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/shopify.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/shopify
    examples:
      - path: main.go
        text: 'shopifyAccessToken := "shpat_{{hex:32}}"'
      - 'curl -H "Authorization: Bearer shpca_{{hex:32}}" "$API_URL"'
      - path: settings.py
        text: 'SHOPIFY_ACCESS_TOKEN = "shppa_{{hex:32}}"'
    negative_examples:
      - path: terraform.tfvars
        text: 'shopify_access_token = "shpat_{{hex:6}}"'

  - id: shopify.app-secret
    name: Shopify app secret
    token: 'shpss_[A-Fa-f0-9]{32}'
    confidence: high
    revoke: Rotate the client secret in the app's settings at Shopify, then revoke the old one.
    references:
      - https://github.com/praetorian-inc/noseyparker/blob/main/crates/noseyparker/data/default/builtin/rules/shopify.yml
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/shopifyoauth
    examples:
      - path: terraform.tfvars
        text: 'shopify_app_secret = "shpss_{{hex:32}}"'
    negative_examples:
      - path: client.py
        text: 'client = Client("shpss_{{hex:6}}")'

  - id: shopify.theme-access-password
    name: Shopify Theme Access password
    token: 'shptka_[A-Fa-f0-9]{32}'
    confidence: high
    revoke: Delete the password in the store's Theme Access app.
    references:
      - https://github.com/Samsung/CredSweeper/blob/main/credsweeper/rules/config.yaml
    examples:
      - 'SHOPIFY_CLI_THEME_TOKEN=shptka_{{hex:32}}'
    negative_examples:
      - 'export SHOPIFY_CLI_THEME_TOKEN="shptka_{{hex:6}}"'
