version: 1
rules:
  - id: pypi.api-token
    name: PyPI API token
    token: 'pypi-AgE[A-Za-z0-9_-]{60,}'
    confidence: high
    revoke: Remove the token under Account settings > API tokens on pypi.org or test.pypi.org.
    references:
      - https://github.com/google/osv-scalibr/tree/main/veles/secrets/pypiapitoken
      - https://github.com/trufflesecurity/trufflehog/tree/main/pkg/detectors/pypi
    examples:
      - path: config.json
        text: '{"pypiApiToken": "pypi-AgEIcHlwaS5vcmc{{base64url:160}}"}'
      - path: client.py
        text: 'client = Client("pypi-AgENdGVzdC5weXBpLm9yZw{{base64url:150}}")'
    negative_examples:
      - 'Tokens start with pypi-AgEIcHlwaS5vcmc.'
      - 'uses: pypa/gh-action-pypi-publish@release/v1'
