version: 1
rules:
  - id: mercadopago.access-token
    name: Mercado Pago access token
    token: 'APP_USR-[0-9]{10,20}-[0-9]{6}-[a-f0-9]{32}-[0-9]{6,12}'
    confidence: high
    revoke: Renew the application's credentials in the Mercado Pago developer panel.
    references:
      - https://github.com/mongodb/kingfisher/blob/v1.112.0/crates/kingfisher-rules/data/rules/mercadopago.yml
    examples:
      - path: config.js
        text: 'const mercadopagoAccessToken = "APP_USR-{{digits:16}}-{{digits:6}}-{{hex:32}}-{{digits:9}}";'
    negative_examples:
      - 'new MercadoPago("APP_USR-{{uuid}}")'
