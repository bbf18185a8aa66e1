version: 1
rules:
  - id: teamwork.api-key
    name: Teamwork API key
    token: 'tkn\.v1_[A-Za-z0-9]{71,72}=?'
    confidence: high
    revoke: Delete the key in the Teamwork profile and create another.
    references:
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/teamworkdesk
    examples:
      - path: terraform.tfvars
        text: 'teamwork_api_key = "tkn.v1_{{alnum:71}}="'
    negative_examples:
      - path: client.py
        text: 'client = Client("tkn.v1_{{alnum:6}}=")'
