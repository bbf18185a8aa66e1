version: 1
rules:
  - id: laravel.app-key
    name: Laravel application key
    keywords: [app_key]
    value: 'base64:[A-Za-z0-9+/]{43}='
    confidence: medium
    revoke: Make a new key with php artisan key:generate; sessions and encrypted data depend on the old one.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/laravel.yml
    examples:
      - 'APP_KEY=base64:{{base64:43}}='
    negative_examples:
      - 'APP_KEY=base64:{{base64:10}}='
      - 'APP_REQUEST_ID=base64:{{base64:43}}='
