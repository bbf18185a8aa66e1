version: 1
rules:
  - id: django.secret-key
    name: Django secret key made by startproject
    token: 'django-insecure-[a-z0-9!@#$%^&*(_=+)-]{50}'
    confidence: medium
    min_entropy: 4
    shape: any
    revoke: Generate a new SECRET_KEY and load it from the environment; sessions and signed links become invalid.
    references:
      - https://github.com/django/django/blob/main/django/core/management/utils.py
    examples:
      - path: settings.py
        text: 'SECRET_KEY = "django-insecure-{{loweralnum:20}}#{{loweralnum:12}}({{loweralnum:16}}"'
    negative_examples:
      - 'SECRET_KEY_INSECURE_PREFIX = "django-insecure-"'
