openapi: 3.1.0
info:
  title: Casebridge
  version: "1"
  description: >-
    A hospital information system (HIS) posts a stay as SpiGes XML and gets a
    link. A coder edits the stay

    there, and the result goes back as a signed webhook.


    Press **Authorize** first: operators sign in or paste a token as
    `operatorToken`; a HIS uses `partnerToken`.

    Operators also have a console, at `/console/`.

    Every answer carries `X-Request-Id`, which finds it in the logs. 429 and 503
    carry `Retry-After`.
components:
  securitySchemes:
    operatorSignIn:
      type: openIdConnect
      openIdConnectUrl: https://login.example.org/realms/operators/.well-known/openid-configuration
      description: Sign in at the operators' provider, with the authorization code flow.
    operatorToken:
      type: http
      scheme: bearer
      description: An access token from the operators' provider, with the role
        `kodemed-admin` or `admin`.
    partnerToken:
      type: http
      scheme: bearer
      description: The user's access token from the partner's provider, with the coder
        or viewer role.
    connectorToken:
      type: http
      scheme: bearer
      description: From an operator; good for fetching one profile's webhooks.
    pageToken:
      type: http
      scheme: bearer
      description: The token that the coding page gets for its link; good for that one
        session.
  schemas:
    NewIntegrationProfile:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: \S
          description: What operators call this partner.
          examples:
            - Example Hospital
        enabled:
          description: When false, its users get 403. Results already made still go out.
          type:
            - boolean
            - "null"
        contactEmail:
          description: The partner's own address for notices about its results, if the
            workers have `SMTP_URL`.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 254
                  format: email
                  pattern: ^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$
                - type: "null"
            - type: "null"
        oidcIssuerUri:
          type: string
          maxLength: 500
          pattern: \S
          description: The `iss` of its tokens, to the letter.
          examples:
            - https://login.example.org/realms/hospital
        oidcDiscoveryUri:
          description: The discovery document, if not below the issuer.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcJwksUri:
          description: The key set, if not the one that discovery names.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcAudience:
          description: A value that `aud` must hold. Not checked when empty.
          anyOf:
            - anyOf:
                - anyOf:
                    - type: string
                      const: ""
                    - type: string
                      maxLength: 300
                      pattern: \S
                - type: "null"
            - type: "null"
        oidcAllowedClients:
          description: The client ids that may call. Not checked when empty; required when
            partners share an issuer.
          anyOf:
            - maxItems: 100
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
            - type: "null"
        oidcRolesPrimaryClaimPath:
          description: Where the roles are.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcRolesFallbackClaimPath:
          description: Read when the primary path gives no known role.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcSubjectClaimPath:
          description: The stable id of the user.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcEmailClaimPath:
          description: The email, kept for the audit trail.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcRoleMapping:
          description: The partner's own role or group names, each with `coder` or `viewer`.
          anyOf:
            - type: object
              propertyNames:
                type: string
                maxLength: 300
                pattern: \S
              additionalProperties:
                type: string
                pattern: ^(ROLE_)?(kodemed-)?(coder|viewer)$
            - type: "null"
        oidcClientId:
          description: Our client at the provider, for launch mode LOGIN.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcLoginScope:
          description: The scopes that a sign-in asks for, with spaces between. Entra ID
            needs `offline_access` too.
          anyOf:
            - type: string
              maxLength: 300
              allOf:
                - pattern: \S
                - pattern: (^| )openid( |$)
            - type: "null"
        caCertificates:
          description: A private CA (PEM), trusted beside the public ones for this
            partner's provider and webhook.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 100000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookTransport:
          description: With CONNECTOR, a program in the hospital fetches the webhooks, and
            `webhookUrl` is not used.
          anyOf:
            - type: string
              enum:
                - HTTP
                - CONNECTOR
            - type: "null"
        webhookUrl:
          description: Where results go. Without it or a connector, the HIS polls.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookSigning:
          description: "How webhooks are signed: over a timestamp and the body, over the
            body alone, or not at all."
          anyOf:
            - type: string
              enum:
                - HMAC_SHA256
                - HMAC_SHA256_BODY
                - NONE
            - type: "null"
        webhookSignatureHeader:
          description: The header that holds the signature.
          anyOf:
            - type: string
              pattern: ^[A-Za-z0-9][\w.-]{0,99}$
            - type: "null"
        webhookOAuthTokenUrl:
          description: Where we get a bearer token for the receiver, by the client
            credentials grant.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookOAuthClientId:
          description: Our client at `webhookOAuthTokenUrl`.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookOAuthParameters:
          description: "What the token is asked for: `scope`, `audience` or `resource`, as
            the provider wants it."
          anyOf:
            - type: object
              properties:
                scope:
                  type: string
                  maxLength: 1000
                  pattern: \S
                audience:
                  type: string
                  maxLength: 300
                  pattern: \S
                resource:
                  type: string
                  maxLength: 300
                  pattern: \S
              additionalProperties: false
            - type: "null"
        webhookTemplate:
          description: 'The body in a form of its own: JSON in which `"{{ result_data }}"`
            and the like stand for the fields.'
          anyOf:
            - anyOf:
                - anyOf:
                    - type: object
                      propertyNames:
                        type: string
                      additionalProperties: {}
                    - type: array
                      items: {}
                    - type: string
                - type: "null"
            - type: "null"
        webhookHtmlReplyFails:
          description: When true, a 2xx with an HTML page is taken for a firewall's, and
            counts as a failed attempt.
          type:
            - boolean
            - "null"
        webhookEvents:
          description: The events that are sent.
          anyOf:
            - maxItems: 10
              type: array
              items:
                type: string
                enum:
                  - case.coded
                  - case.discarded
                  - session.expired
            - type: "null"
        webhookMaxRetries:
          description: Attempts after the first.
          anyOf:
            - type: integer
              minimum: 0
              maximum: 100
            - type: "null"
        webhookRetryBaseMs:
          description: The wait before the first retry.
          anyOf:
            - type: integer
              minimum: 50
              maximum: 3600000
            - type: "null"
        webhookRetryMultiplier:
          description: How much longer each further wait is.
          anyOf:
            - type: number
              minimum: 1
              maximum: 100
            - type: "null"
        webhookRecoveryHours:
          description: How long a result that has spent its retries still goes out by
            itself, once the receiver is back.
          anyOf:
            - type: number
              minimum: 0
              maximum: 720
            - type: "null"
        webhookTimeoutMs:
          description: The time for one whole attempt.
          anyOf:
            - type: integer
              minimum: 100
              maximum: 300000
            - type: "null"
        webhookMaxConcurrency:
          description: Sends at a time, over all workers.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 1000
            - type: "null"
        webhookPaused:
          description: While true, results wait and spend no retries.
          type:
            - boolean
            - "null"
        mutedRules:
          description: Rules that are not run for this partner. The page and the answer of
            `check` say which.
          anyOf:
            - maxItems: 1000
              type: array
              items:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 99999
                  - type: string
                    pattern: ^[a-z]{1,20}-[a-z]{1,20}$
            - type: "null"
        launchMode:
          description: What it takes to open a link.
          anyOf:
            - type: string
              enum:
                - LINK
                - SINGLE_USE
                - LOGIN
            - type: "null"
        frameAncestors:
          description: The origins that may frame the page and hear from it.
          anyOf:
            - maxItems: 50
              type: array
              items:
                type: string
                maxLength: 300
                pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
            - type: "null"
        corsOrigins:
          description: The origins whose pages may call the hospitals' routes.
          anyOf:
            - maxItems: 50
              type: array
              items:
                type: string
                maxLength: 300
                pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
            - type: "null"
        sessionTtlSeconds:
          description: The lifetime of a session.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 604800
            - type: "null"
        retentionDays:
          description: How long case data is kept after a session ends.
          anyOf:
            - type: integer
              minimum: 0
              maximum: 3650
            - type: "null"
        rateLimitPerMinute:
          description: New sessions and checks per minute.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 10000000
            - type: "null"
        webhookSecret:
          description: Keys the signature. Made for you and shown once when absent.
          anyOf:
            - type: string
              minLength: 16
              maxLength: 500
              pattern: \S
              description: Keys the signature. Made for you and shown once when absent.
            - type: "null"
        webhookClientCertificate:
          description: The certificate (PEM) that we show to the receiver.
          anyOf:
            - description: The certificate (PEM) that we show to the receiver.
              type: string
              maxLength: 100000
              pattern: \S
            - type: "null"
        webhookClientKey:
          description: The unencrypted key (PEM) of that certificate.
          anyOf:
            - description: The unencrypted key (PEM) of that certificate.
              type: string
              maxLength: 20000
              pattern: \S
            - type: "null"
        webhookHeaders:
          description: "Sent with each webhook: Basic authentication, or an API key."
          anyOf:
            - description: "Sent with each webhook: Basic authentication, or an API key."
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: string
                maxLength: 8000
                pattern: ^[!-~]([ -~]*[!-~])?$
            - type: "null"
        webhookOAuthClientSecret:
          description: The secret of `webhookOAuthClientId`.
          anyOf:
            - description: The secret of `webhookOAuthClientId`.
              type: string
              maxLength: 1000
              pattern: \S
            - type: "null"
        oidcClientSecret:
          description: The secret of `oidcClientId`.
          anyOf:
            - description: The secret of `oidcClientId`.
              type: string
              maxLength: 1000
              pattern: \S
            - type: "null"
      required:
        - name
        - oidcIssuerUri
      additionalProperties: false
      examples:
        - name: Example Hospital
          oidcIssuerUri: https://login.example.org/realms/hospital
          oidcAudience: casebridge
          oidcAllowedClients:
            - his
          webhookUrl: https://his.example.org/coding/results
          frameAncestors:
            - https://his.example.org
    IntegrationProfileChange:
      type: object
      properties:
        name:
          description: What operators call this partner.
          anyOf:
            - type: string
              maxLength: 200
              pattern: \S
              description: What operators call this partner.
              examples:
                - Example Hospital
            - type: "null"
        enabled:
          description: When false, its users get 403. Results already made still go out.
          type:
            - boolean
            - "null"
        contactEmail:
          description: The partner's own address for notices about its results, if the
            workers have `SMTP_URL`.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 254
                  format: email
                  pattern: ^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$
                - type: "null"
            - type: "null"
        oidcIssuerUri:
          description: The `iss` of its tokens, to the letter.
          anyOf:
            - type: string
              maxLength: 500
              pattern: \S
              description: The `iss` of its tokens, to the letter.
              examples:
                - https://login.example.org/realms/hospital
            - type: "null"
        oidcDiscoveryUri:
          description: The discovery document, if not below the issuer.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcJwksUri:
          description: The key set, if not the one that discovery names.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcAudience:
          description: A value that `aud` must hold. Not checked when empty.
          anyOf:
            - anyOf:
                - anyOf:
                    - type: string
                      const: ""
                    - type: string
                      maxLength: 300
                      pattern: \S
                - type: "null"
            - type: "null"
        oidcAllowedClients:
          description: The client ids that may call. Not checked when empty; required when
            partners share an issuer.
          anyOf:
            - maxItems: 100
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
            - type: "null"
        oidcRolesPrimaryClaimPath:
          description: Where the roles are.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcRolesFallbackClaimPath:
          description: Read when the primary path gives no known role.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcSubjectClaimPath:
          description: The stable id of the user.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcEmailClaimPath:
          description: The email, kept for the audit trail.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - minItems: 1
                  maxItems: 10
                  type: array
                  items:
                    type: string
                    maxLength: 300
                    pattern: \S
            - type: "null"
        oidcRoleMapping:
          description: The partner's own role or group names, each with `coder` or `viewer`.
          anyOf:
            - type: object
              propertyNames:
                type: string
                maxLength: 300
                pattern: \S
              additionalProperties:
                type: string
                pattern: ^(ROLE_)?(kodemed-)?(coder|viewer)$
            - type: "null"
        oidcClientId:
          description: Our client at the provider, for launch mode LOGIN.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - type: "null"
            - type: "null"
        oidcLoginScope:
          description: The scopes that a sign-in asks for, with spaces between. Entra ID
            needs `offline_access` too.
          anyOf:
            - type: string
              maxLength: 300
              allOf:
                - pattern: \S
                - pattern: (^| )openid( |$)
            - type: "null"
        caCertificates:
          description: A private CA (PEM), trusted beside the public ones for this
            partner's provider and webhook.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 100000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookTransport:
          description: With CONNECTOR, a program in the hospital fetches the webhooks, and
            `webhookUrl` is not used.
          anyOf:
            - type: string
              enum:
                - HTTP
                - CONNECTOR
            - type: "null"
        webhookUrl:
          description: Where results go. Without it or a connector, the HIS polls.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookSigning:
          description: "How webhooks are signed: over a timestamp and the body, over the
            body alone, or not at all."
          anyOf:
            - type: string
              enum:
                - HMAC_SHA256
                - HMAC_SHA256_BODY
                - NONE
            - type: "null"
        webhookSignatureHeader:
          description: The header that holds the signature.
          anyOf:
            - type: string
              pattern: ^[A-Za-z0-9][\w.-]{0,99}$
            - type: "null"
        webhookOAuthTokenUrl:
          description: Where we get a bearer token for the receiver, by the client
            credentials grant.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 2000
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookOAuthClientId:
          description: Our client at `webhookOAuthTokenUrl`.
          anyOf:
            - anyOf:
                - type: string
                  maxLength: 300
                  pattern: \S
                - type: "null"
            - type: "null"
        webhookOAuthParameters:
          description: "What the token is asked for: `scope`, `audience` or `resource`, as
            the provider wants it."
          anyOf:
            - type: object
              properties:
                scope:
                  type: string
                  maxLength: 1000
                  pattern: \S
                audience:
                  type: string
                  maxLength: 300
                  pattern: \S
                resource:
                  type: string
                  maxLength: 300
                  pattern: \S
              additionalProperties: false
            - type: "null"
        webhookTemplate:
          description: 'The body in a form of its own: JSON in which `"{{ result_data }}"`
            and the like stand for the fields.'
          anyOf:
            - anyOf:
                - anyOf:
                    - type: object
                      propertyNames:
                        type: string
                      additionalProperties: {}
                    - type: array
                      items: {}
                    - type: string
                - type: "null"
            - type: "null"
        webhookHtmlReplyFails:
          description: When true, a 2xx with an HTML page is taken for a firewall's, and
            counts as a failed attempt.
          type:
            - boolean
            - "null"
        webhookEvents:
          description: The events that are sent.
          anyOf:
            - maxItems: 10
              type: array
              items:
                type: string
                enum:
                  - case.coded
                  - case.discarded
                  - session.expired
            - type: "null"
        webhookMaxRetries:
          description: Attempts after the first.
          anyOf:
            - type: integer
              minimum: 0
              maximum: 100
            - type: "null"
        webhookRetryBaseMs:
          description: The wait before the first retry.
          anyOf:
            - type: integer
              minimum: 50
              maximum: 3600000
            - type: "null"
        webhookRetryMultiplier:
          description: How much longer each further wait is.
          anyOf:
            - type: number
              minimum: 1
              maximum: 100
            - type: "null"
        webhookRecoveryHours:
          description: How long a result that has spent its retries still goes out by
            itself, once the receiver is back.
          anyOf:
            - type: number
              minimum: 0
              maximum: 720
            - type: "null"
        webhookTimeoutMs:
          description: The time for one whole attempt.
          anyOf:
            - type: integer
              minimum: 100
              maximum: 300000
            - type: "null"
        webhookMaxConcurrency:
          description: Sends at a time, over all workers.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 1000
            - type: "null"
        webhookPaused:
          description: While true, results wait and spend no retries.
          type:
            - boolean
            - "null"
        mutedRules:
          description: Rules that are not run for this partner. The page and the answer of
            `check` say which.
          anyOf:
            - maxItems: 1000
              type: array
              items:
                anyOf:
                  - type: integer
                    minimum: 1
                    maximum: 99999
                  - type: string
                    pattern: ^[a-z]{1,20}-[a-z]{1,20}$
            - type: "null"
        launchMode:
          description: What it takes to open a link.
          anyOf:
            - type: string
              enum:
                - LINK
                - SINGLE_USE
                - LOGIN
            - type: "null"
        frameAncestors:
          description: The origins that may frame the page and hear from it.
          anyOf:
            - maxItems: 50
              type: array
              items:
                type: string
                maxLength: 300
                pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
            - type: "null"
        corsOrigins:
          description: The origins whose pages may call the hospitals' routes.
          anyOf:
            - maxItems: 50
              type: array
              items:
                type: string
                maxLength: 300
                pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
            - type: "null"
        sessionTtlSeconds:
          description: The lifetime of a session.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 604800
            - type: "null"
        retentionDays:
          description: How long case data is kept after a session ends.
          anyOf:
            - type: integer
              minimum: 0
              maximum: 3650
            - type: "null"
        rateLimitPerMinute:
          description: New sessions and checks per minute.
          anyOf:
            - type: integer
              minimum: 1
              maximum: 10000000
            - type: "null"
        webhookSecret:
          description: Keys the signature. Made for you and shown once when absent.
          anyOf:
            - type: string
              minLength: 16
              maxLength: 500
              pattern: \S
              description: Keys the signature. Made for you and shown once when absent.
            - type: "null"
        webhookClientCertificate:
          description: The certificate (PEM) that we show to the receiver.
          anyOf:
            - description: The certificate (PEM) that we show to the receiver.
              type: string
              maxLength: 100000
              pattern: \S
            - type: "null"
        webhookClientKey:
          description: The unencrypted key (PEM) of that certificate.
          anyOf:
            - description: The unencrypted key (PEM) of that certificate.
              type: string
              maxLength: 20000
              pattern: \S
            - type: "null"
        webhookHeaders:
          description: "Sent with each webhook: Basic authentication, or an API key."
          anyOf:
            - description: "Sent with each webhook: Basic authentication, or an API key."
              type: object
              propertyNames:
                type: string
              additionalProperties:
                type: string
                maxLength: 8000
                pattern: ^[!-~]([ -~]*[!-~])?$
            - type: "null"
        webhookOAuthClientSecret:
          description: The secret of `webhookOAuthClientId`.
          anyOf:
            - description: The secret of `webhookOAuthClientId`.
              type: string
              maxLength: 1000
              pattern: \S
            - type: "null"
        oidcClientSecret:
          description: The secret of `oidcClientId`.
          anyOf:
            - description: The secret of `oidcClientId`.
              type: string
              maxLength: 1000
              pattern: \S
            - type: "null"
        id:
          description: ""
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
        version:
          description: Goes up with every change. Send it back, or as `If-Match`, to guard
            against a lost update.
          anyOf:
            - type: integer
              maximum: 9007199254740991
              description: Goes up with every change. Send it back, or as `If-Match`, to guard
                against a lost update.
            - type: "null"
        createdAt:
          description: ""
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        updatedAt:
          description: ""
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        storedSecrets:
          description: The write-only fields that have a value.
          anyOf:
            - type: array
              items:
                type: string
              description: The write-only fields that have a value.
            - type: "null"
      additionalProperties: false
      examples:
        - webhookMaxRetries: 5
    CodingSessionRequest:
      type: object
      properties:
        data:
          type: string
          maxLength: 5242880
          description: SpiGes XML with one or more cases.
        format:
          description: Required when `source` is `API`. In any letter case.
          anyOf:
            - type: string
              enum:
                - spiges
            - type: "null"
        source:
          description: "`DLL` when absent. In any letter case."
          anyOf:
            - type: string
              enum:
                - API
                - DLL
                - BROWSER
            - type: "null"
        instanceId:
          type: string
          maxLength: 100
          pattern: \S
          description: The HIS's own reference, echoed exactly. Unique among the profile's
            active sessions.
        readOnly:
          description: Opens the session read-only. A viewer's always is.
          type:
            - boolean
            - string
            - "null"
        forceClose:
          description: "For `DLL`: cancels the user's earlier `DLL` session."
          type:
            - boolean
            - string
            - "null"
      required:
        - data
        - instanceId
    AuditEvent:
      type: object
      properties:
        id:
          type: integer
          maximum: 9007199254740991
        occurredAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        action:
          type: string
        actorType:
          type: string
          enum:
            - USER
            - LINK
            - OPERATOR
            - SYSTEM
          description: "`LINK` is whoever held the link of this user's session."
        actorSubject:
          type:
            - string
            - "null"
        actorEmail:
          type:
            - string
            - "null"
        profileId:
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
        profileName:
          type:
            - string
            - "null"
        sessionId:
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
        instanceId:
          type:
            - string
            - "null"
        requestId:
          type: string
        detail:
          anyOf:
            - type: object
              propertyNames:
                type: string
              additionalProperties: {}
            - type: "null"
      required:
        - id
        - occurredAt
        - action
        - actorType
        - actorSubject
        - actorEmail
        - profileId
        - profileName
        - sessionId
        - instanceId
        - requestId
        - detail
      additionalProperties: false
    CatalogueEdition:
      type: object
      properties:
        kind:
          type: string
          enum:
            - icd
            - chop
        edition:
          type: string
        language:
          type: string
          enum:
            - de
            - fr
            - it
            - en
        validFrom:
          type: string
          format: date
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
        validTo:
          anyOf:
            - type: string
              format: date
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
            - type: "null"
        codeCount:
          type: integer
          maximum: 9007199254740991
          description: Headings included.
        termCount:
          type: integer
          maximum: 9007199254740991
          description: The terms of its alphabetical index; 0 without one.
        loadedAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - kind
        - edition
        - language
        - validFrom
        - validTo
        - codeCount
        - termCount
        - loadedAt
      additionalProperties: false
      description: One loaded edition in one language.
    CatalogueCode:
      type: object
      properties:
        code:
          type: string
          description: As the XML spells it.
        title:
          type: string
        codable:
          type: boolean
        mark:
          type: string
          enum:
            - "*"
            - "!"
        dagger:
          description: The index writes it with a dagger in every term.
          type: boolean
          const: true
        sex:
          type: string
          enum:
            - male
            - female
        minAge:
          type: object
          properties:
            unit:
              type: string
              enum:
                - days
                - years
            value:
              type: integer
              maximum: 9007199254740991
          required:
            - unit
            - value
          additionalProperties: false
        maxAge:
          type: object
          properties:
            unit:
              type: string
              enum:
                - days
                - years
            value:
              type: integer
              maximum: 9007199254740991
          required:
            - unit
            - value
          additionalProperties: false
        lateral:
          description: The side must be given.
          type: boolean
        supplementary:
          description: Only to be used beside another code.
          type: boolean
        notes:
          type: array
          items:
            type: object
            properties:
              kind:
                type: string
                enum:
                  - inclusion
                  - exclusion
                  - codeAlso
                  - note
                  - description
              text:
                type: string
            required:
              - kind
              - text
            additionalProperties: false
        parents:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
                description: As the XML spells it.
              title:
                type: string
              codable:
                type: boolean
              notes:
                type: array
                items:
                  type: object
                  properties:
                    kind:
                      type: string
                      enum:
                        - inclusion
                        - exclusion
                        - codeAlso
                        - note
                        - description
                    text:
                      type: string
                  required:
                    - kind
                    - text
                  additionalProperties: false
            required:
              - code
              - title
              - codable
              - notes
            additionalProperties: false
          description: From the top down. Their notes apply too.
        children:
          type: array
          items:
            type: object
            properties:
              code:
                type: string
                description: As the XML spells it.
              title:
                type: string
              codable:
                type: boolean
            required:
              - code
              - title
              - codable
            additionalProperties: false
        edition:
          type: object
          properties:
            edition:
              type: string
            language:
              type: string
              enum:
                - de
                - fr
                - it
                - en
            sample:
              type: boolean
              description: The built-in sample, which answers where no loaded edition covers
                the date.
            indexed:
              description: An alphabetical index is loaded, so dagger codes are known.
              type: boolean
          required:
            - edition
            - language
            - sample
          additionalProperties: false
      required:
        - code
        - title
        - codable
        - notes
        - parents
        - children
        - edition
      additionalProperties: false
      description: The code and its place in the hierarchy.
    Finding:
      type: object
      properties:
        rule:
          anyOf:
            - type: integer
              maximum: 9007199254740991
            - type: string
          description: The federal rule's number, or the name of a check of our own.
        severity:
          type: string
          enum:
            - error
            - warning
        message:
          type: string
        meant:
          description: The name that a misspelt one most likely stands for.
          type: string
        group:
          type: string
          enum:
            - coding
            - stay
            - costs
        field:
          type: object
          properties:
            block:
              type: string
              enum:
                - Administratives
                - Neugeborene
                - Psychiatrie
                - KostentraegerFall
                - Diagnose
                - Behandlung
                - Operierende
                - Medikament
                - Rechnung
                - Patientenbewegung
                - Kantonsdaten
            index:
              description: From 0, by rank. Absent when something must be added.
              type: integer
              maximum: 9007199254740991
            surgeon:
              type: integer
              maximum: 9007199254740991
            element:
              description: The `Fall`, or an element that is no block; `block` is then the
                nearest.
              type: string
            attribute:
              type: string
          required:
            - block
          additionalProperties: false
      required:
        - rule
        - severity
        - message
        - group
        - field
      additionalProperties: false
    Omission:
      type: object
      properties:
        reason:
          type: string
          enum:
            - no-icd-catalogue
            - no-chop-catalogue
            - no-icd-index
            - no-statistical-case
            - partial-submission
            - muted-rules
            - too-many-findings
        message:
          type: string
      required:
        - reason
        - message
      additionalProperties: false
    IntegrationProfile:
      type: object
      properties:
        name:
          type: string
          maxLength: 200
          pattern: \S
          description: What operators call this partner.
          examples:
            - Example Hospital
        enabled:
          default: true
          description: When false, its users get 403. Results already made still go out.
          type: boolean
        contactEmail:
          default: null
          description: The partner's own address for notices about its results, if the
            workers have `SMTP_URL`.
          anyOf:
            - type: string
              maxLength: 254
              format: email
              pattern: ^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$
            - type: "null"
        oidcIssuerUri:
          type: string
          maxLength: 500
          pattern: \S
          description: The `iss` of its tokens, to the letter.
          examples:
            - https://login.example.org/realms/hospital
        oidcDiscoveryUri:
          default: null
          description: The discovery document, if not below the issuer.
          anyOf:
            - type: string
              maxLength: 2000
              pattern: \S
            - type: "null"
        oidcJwksUri:
          default: null
          description: The key set, if not the one that discovery names.
          anyOf:
            - type: string
              maxLength: 2000
              pattern: \S
            - type: "null"
        oidcAudience:
          default: null
          description: A value that `aud` must hold. Not checked when empty.
          anyOf:
            - anyOf:
                - type: string
                  const: ""
                - type: string
                  maxLength: 300
                  pattern: \S
            - type: "null"
        oidcAllowedClients:
          default: []
          description: The client ids that may call. Not checked when empty; required when
            partners share an issuer.
          maxItems: 100
          type: array
          items:
            type: string
            maxLength: 300
            pattern: \S
        oidcRolesPrimaryClaimPath:
          default: realm_access.roles
          description: Where the roles are.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - minItems: 1
              maxItems: 10
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
        oidcRolesFallbackClaimPath:
          default: groups
          description: Read when the primary path gives no known role.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - minItems: 1
              maxItems: 10
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
        oidcSubjectClaimPath:
          default: sub
          description: The stable id of the user.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - minItems: 1
              maxItems: 10
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
        oidcEmailClaimPath:
          default: email
          description: The email, kept for the audit trail.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - minItems: 1
              maxItems: 10
              type: array
              items:
                type: string
                maxLength: 300
                pattern: \S
        oidcRoleMapping:
          default: {}
          description: The partner's own role or group names, each with `coder` or `viewer`.
          type: object
          propertyNames:
            type: string
            maxLength: 300
            pattern: \S
          additionalProperties:
            type: string
            pattern: ^(ROLE_)?(kodemed-)?(coder|viewer)$
        oidcClientId:
          default: null
          description: Our client at the provider, for launch mode LOGIN.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - type: "null"
        oidcLoginScope:
          default: openid
          description: The scopes that a sign-in asks for, with spaces between. Entra ID
            needs `offline_access` too.
          type: string
          maxLength: 300
          allOf:
            - pattern: \S
            - pattern: (^| )openid( |$)
        caCertificates:
          default: null
          description: A private CA (PEM), trusted beside the public ones for this
            partner's provider and webhook.
          anyOf:
            - type: string
              maxLength: 100000
              pattern: \S
            - type: "null"
        webhookTransport:
          default: HTTP
          description: With CONNECTOR, a program in the hospital fetches the webhooks, and
            `webhookUrl` is not used.
          type: string
          enum:
            - HTTP
            - CONNECTOR
        webhookUrl:
          default: null
          description: Where results go. Without it or a connector, the HIS polls.
          anyOf:
            - type: string
              maxLength: 2000
              pattern: \S
            - type: "null"
        webhookSigning:
          default: HMAC_SHA256
          description: "How webhooks are signed: over a timestamp and the body, over the
            body alone, or not at all."
          type: string
          enum:
            - HMAC_SHA256
            - HMAC_SHA256_BODY
            - NONE
        webhookSignatureHeader:
          default: Authorization
          description: The header that holds the signature.
          type: string
          pattern: ^[A-Za-z0-9][\w.-]{0,99}$
        webhookOAuthTokenUrl:
          default: null
          description: Where we get a bearer token for the receiver, by the client
            credentials grant.
          anyOf:
            - type: string
              maxLength: 2000
              pattern: \S
            - type: "null"
        webhookOAuthClientId:
          default: null
          description: Our client at `webhookOAuthTokenUrl`.
          anyOf:
            - type: string
              maxLength: 300
              pattern: \S
            - type: "null"
        webhookOAuthParameters:
          default: {}
          description: "What the token is asked for: `scope`, `audience` or `resource`, as
            the provider wants it."
          type: object
          properties:
            scope:
              type: string
              maxLength: 1000
              pattern: \S
            audience:
              type: string
              maxLength: 300
              pattern: \S
            resource:
              type: string
              maxLength: 300
              pattern: \S
          additionalProperties: false
        webhookTemplate:
          default: null
          description: 'The body in a form of its own: JSON in which `"{{ result_data }}"`
            and the like stand for the fields.'
          anyOf:
            - anyOf:
                - type: object
                  propertyNames:
                    type: string
                  additionalProperties: {}
                - type: array
                  items: {}
                - type: string
            - type: "null"
        webhookHtmlReplyFails:
          default: false
          description: When true, a 2xx with an HTML page is taken for a firewall's, and
            counts as a failed attempt.
          type: boolean
        webhookEvents:
          default:
            - case.coded
            - case.discarded
          description: The events that are sent.
          maxItems: 10
          type: array
          items:
            type: string
            enum:
              - case.coded
              - case.discarded
              - session.expired
        webhookMaxRetries:
          default: 3
          description: Attempts after the first.
          type: integer
          minimum: 0
          maximum: 100
        webhookRetryBaseMs:
          default: 5000
          description: The wait before the first retry.
          type: integer
          minimum: 50
          maximum: 3600000
        webhookRetryMultiplier:
          default: 5
          description: How much longer each further wait is.
          type: number
          minimum: 1
          maximum: 100
        webhookRecoveryHours:
          default: 0
          description: How long a result that has spent its retries still goes out by
            itself, once the receiver is back.
          type: number
          minimum: 0
          maximum: 720
        webhookTimeoutMs:
          default: 30000
          description: The time for one whole attempt.
          type: integer
          minimum: 100
          maximum: 300000
        webhookMaxConcurrency:
          default: 10
          description: Sends at a time, over all workers.
          type: integer
          minimum: 1
          maximum: 1000
        webhookPaused:
          default: false
          description: While true, results wait and spend no retries.
          type: boolean
        mutedRules:
          default: []
          description: Rules that are not run for this partner. The page and the answer of
            `check` say which.
          maxItems: 1000
          type: array
          items:
            anyOf:
              - type: integer
                minimum: 1
                maximum: 99999
              - type: string
                pattern: ^[a-z]{1,20}-[a-z]{1,20}$
        launchMode:
          default: LINK
          description: What it takes to open a link.
          type: string
          enum:
            - LINK
            - SINGLE_USE
            - LOGIN
        frameAncestors:
          default: []
          description: The origins that may frame the page and hear from it.
          maxItems: 50
          type: array
          items:
            type: string
            maxLength: 300
            pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
        corsOrigins:
          default: []
          description: The origins whose pages may call the hospitals' routes.
          maxItems: 50
          type: array
          items:
            type: string
            maxLength: 300
            pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
        sessionTtlSeconds:
          default: 28800
          description: The lifetime of a session.
          type: integer
          minimum: 1
          maximum: 604800
        retentionDays:
          default: 30
          description: How long case data is kept after a session ends.
          type: integer
          minimum: 0
          maximum: 3650
        rateLimitPerMinute:
          default: 600
          description: New sessions and checks per minute.
          type: integer
          minimum: 1
          maximum: 10000000
        id:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        version:
          type: integer
          maximum: 9007199254740991
          description: Goes up with every change. Send it back, or as `If-Match`, to guard
            against a lost update.
        createdAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        updatedAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        storedSecrets:
          type: array
          items:
            type: string
          description: The write-only fields that have a value.
      required:
        - name
        - enabled
        - contactEmail
        - oidcIssuerUri
        - oidcDiscoveryUri
        - oidcJwksUri
        - oidcAudience
        - oidcAllowedClients
        - oidcRolesPrimaryClaimPath
        - oidcRolesFallbackClaimPath
        - oidcSubjectClaimPath
        - oidcEmailClaimPath
        - oidcRoleMapping
        - oidcClientId
        - oidcLoginScope
        - caCertificates
        - webhookTransport
        - webhookUrl
        - webhookSigning
        - webhookSignatureHeader
        - webhookOAuthTokenUrl
        - webhookOAuthClientId
        - webhookOAuthParameters
        - webhookTemplate
        - webhookHtmlReplyFails
        - webhookEvents
        - webhookMaxRetries
        - webhookRetryBaseMs
        - webhookRetryMultiplier
        - webhookRecoveryHours
        - webhookTimeoutMs
        - webhookMaxConcurrency
        - webhookPaused
        - mutedRules
        - launchMode
        - frameAncestors
        - corsOrigins
        - sessionTtlSeconds
        - retentionDays
        - rateLimitPerMinute
        - id
        - version
        - createdAt
        - updatedAt
        - storedSecrets
      additionalProperties: false
      description: Everything in which one partner differs from another.
    ProfileVersion:
      type: object
      properties:
        version:
          type: integer
          maximum: 9007199254740991
        createdAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        action:
          type: string
          description: The audit action that made it.
        actorSubject:
          type:
            - string
            - "null"
        actorEmail:
          type:
            - string
            - "null"
        restoredFrom:
          anyOf:
            - type: integer
              maximum: 9007199254740991
            - type: "null"
        changes:
          type: array
          items:
            type: object
            properties:
              field:
                type: string
              from: {}
              to: {}
            required:
              - field
              - from
              - to
            additionalProperties: false
          description: Against the version before; none for the first that is kept.
        changedSecrets:
          type: array
          items:
            type: string
          description: The write-only fields that changed, by name alone.
      required:
        - version
        - createdAt
        - action
        - actorSubject
        - actorEmail
        - restoredFrom
        - changes
        - changedSecrets
      additionalProperties: false
      description: One change of a profile.
    Delivery:
      type: object
      properties:
        id:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        sessionId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        profileId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        instanceId:
          type: string
        eventType:
          type: string
          enum:
            - case.coded
            - case.discarded
            - session.expired
        status:
          type: string
          enum:
            - PENDING
            - DELIVERED
            - FAILED
        profileVersion:
          anyOf:
            - type: integer
              maximum: 9007199254740991
            - type: "null"
          description: The version of the profile under which its body was made.
        attempts:
          type: integer
          maximum: 9007199254740991
          description: How many were made, replays included.
        superseded:
          type: boolean
          description: Each of its stays has a later result.
        partlySuperseded:
          type: boolean
          description: Only some of its stays have one. It is sent only as an operator says.
        recovering:
          type: boolean
          description: "It has failed, but goes out again by itself: see
            `webhookRecoveryHours`."
        restored:
          type: boolean
          description: "`casebridge restore` holds it back until it is replayed."
        waitingFor:
          anyOf:
            - type: string
              enum:
                - PAUSED
                - NO_ADDRESS
                - NO_CONNECTOR
                - RESTORE
                - BLOCKED_ADDRESS
                - FAULT
                - UPGRADE
                - EARLIER_DELIVERY
            - type: "null"
          description: Why it is pending and not being attempted. This spends no retries.
        heldBecause:
          description: What on our side keeps it pending, in words.
          type:
            - string
            - "null"
        requestId:
          type: string
          description: The request that ended the session; it is in the worker's logs too.
        createdAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        nextAttemptAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        deliveredAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        failedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        dismissedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
      required:
        - id
        - sessionId
        - profileId
        - instanceId
        - eventType
        - status
        - profileVersion
        - attempts
        - superseded
        - partlySuperseded
        - recovering
        - restored
        - waitingFor
        - heldBecause
        - requestId
        - createdAt
        - nextAttemptAt
        - deliveredAt
        - failedAt
        - dismissedAt
      additionalProperties: false
      description: One webhook, without its body.
    Notice:
      type: object
      properties:
        id:
          type: integer
          maximum: 9007199254740991
        kind:
          type: string
          enum:
            - RESULTS_FAILED
            - RESULTS_HELD
            - BACKLOG_OLD
            - RESULTS_UNCOLLECTED
            - CONNECTOR_AWAY
            - KEYS_UNAVAILABLE
            - CERTIFICATE_EXPIRING
            - CATALOGUE_MISSING
            - ADDRESS_CHANGED
            - ISSUER_CHANGED
        severity:
          type: string
          enum:
            - ERROR
            - WARNING
        profileId:
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
          description: Null when it concerns no single hospital.
        profileName:
          type:
            - string
            - "null"
        title:
          type: string
        advice:
          type: string
          description: What to do.
        openedAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        resolvedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
          description: When its condition ceased to hold.
        read:
          type: boolean
          description: By the caller.
      required:
        - id
        - kind
        - severity
        - profileId
        - profileName
        - title
        - advice
        - openedAt
        - resolvedAt
        - read
      additionalProperties: false
      description: A condition that needs an operator, for as long as it holds.
    ProfileProposal:
      type: object
      properties:
        profile:
          type: object
          propertyNames:
            type: string
          additionalProperties: {}
          description: A `NewIntegrationProfile`. Add the webhook address and post it.
        reasons:
          type: object
          propertyNames:
            type: string
          additionalProperties:
            type: string
          description: Why each of its fields has that value.
        warnings:
          type: array
          items:
            type: object
            properties:
              message:
                type: string
              remedy:
                type: string
            required:
              - message
              - remedy
            additionalProperties: false
          description: What the token lacks.
      required:
        - profile
        - reasons
        - warnings
      additionalProperties: false
      description: The profile that would admit the token.
    ProfileCheck:
      type: object
      properties:
        outcome:
          type: string
          enum:
            - pass
            - warn
            - fail
          description: The worst of the steps.
        steps:
          type: array
          items:
            type: object
            properties:
              step:
                type: string
                enum:
                  - enabled
                  - audience
                  - clients
                  - discovery
                  - keys
                  - sign-in
                  - token-issuer
                  - token-kind
                  - token-signature
                  - token-audience
                  - token-client
                  - token-subject
                  - token-email
                  - token-roles
                  - webhook-template
                  - webhook-address
                  - webhook-event
                  - webhook-wrong-signature
              outcome:
                type: string
                enum:
                  - pass
                  - warn
                  - fail
              message:
                type: string
                description: What was seen.
              remedy:
                description: How to mend it; with every `warn` and `fail`.
                type: string
            required:
              - step
              - outcome
              - message
            additionalProperties: false
      required:
        - outcome
        - steps
      additionalProperties: false
      description: What was tried, whatever came of it.
    HospitalOverview:
      type: object
      properties:
        profileId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        name:
          type: string
        enabled:
          type: boolean
        paused:
          type: boolean
        polls:
          type: boolean
          description: It has neither a `webhookUrl` nor a connector.
        usesConnector:
          type: boolean
        openSessions:
          type: integer
          maximum: 9007199254740991
        pending:
          type: integer
          maximum: 9007199254740991
        held:
          type: integer
          maximum: 9007199254740991
          description: Of the pending ones, those that are held back on our side.
        failed:
          type: integer
          maximum: 9007199254740991
          description: Without those dismissed.
        uncollected:
          type: integer
          maximum: 9007199254740991
          description: Results without a webhook that the HIS has not fetched.
        oldestPendingSeconds:
          anyOf:
            - type: integer
              maximum: 9007199254740991
            - type: "null"
        lastSuccessAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        connectorSeenAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
          description: When a connector last called, if one ever did.
        trouble:
          anyOf:
            - type: string
              enum:
                - ERROR
                - WARNING
            - type: "null"
          description: The severity of its worst open notice.
        notices:
          type: array
          items:
            type: object
            properties:
              id:
                type: integer
                maximum: 9007199254740991
              kind:
                type: string
                enum:
                  - RESULTS_FAILED
                  - RESULTS_HELD
                  - BACKLOG_OLD
                  - RESULTS_UNCOLLECTED
                  - CONNECTOR_AWAY
                  - KEYS_UNAVAILABLE
                  - CERTIFICATE_EXPIRING
                  - CATALOGUE_MISSING
                  - ADDRESS_CHANGED
                  - ISSUER_CHANGED
              severity:
                type: string
                enum:
                  - ERROR
                  - WARNING
              title:
                type: string
            required:
              - id
              - kind
              - severity
              - title
            additionalProperties: false
          description: The open ones.
        activity:
          type: object
          properties:
            results:
              type: array
              items:
                type: integer
                maximum: 9007199254740991
              description: Sessions applied in each hour. The last is the running one.
            failures:
              type: array
              items:
                type: integer
                maximum: 9007199254740991
              description: Failed attempts in each hour.
          required:
            - results
            - failures
          additionalProperties: false
          description: The last 24 hours.
      required:
        - profileId
        - name
        - enabled
        - paused
        - polls
        - usesConnector
        - openSessions
        - pending
        - held
        - failed
        - uncollected
        - oldestPendingSeconds
        - lastSuccessAt
        - connectorSeenAt
        - trouble
        - notices
        - activity
      additionalProperties: false
    CodingSessionResponse:
      type: object
      properties:
        sessionId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        redirectUrl:
          type: string
          description: Open it in an iframe or a window. Its fragment is a secret.
        expiresAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
      required:
        - sessionId
        - redirectUrl
        - expiresAt
      additionalProperties: false
      description: The session and its link.
    CreatedCodingSession:
      type: object
      properties:
        sessionId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        redirectUrl:
          type: string
          description: Open it in an iframe or a window. Its fragment is a secret.
        expiresAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        instanceId:
          type: string
          description: As in the request.
      required:
        - sessionId
        - redirectUrl
        - expiresAt
        - instanceId
      additionalProperties: false
      description: The session and its link.
    SessionConflict:
      type: object
      properties:
        hasConflict:
          type: boolean
          const: true
        conflictSessionId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        conflictInstanceId:
          type: string
        conflictMessage:
          type: string
        instanceId:
          type: string
          description: As in the request.
      required:
        - hasConflict
        - conflictSessionId
        - conflictInstanceId
        - conflictMessage
        - instanceId
      additionalProperties: false
      description: "`instanceId` is in use, or the user has another `DLL` session."
    CodingSessionState:
      type: object
      properties:
        sessionId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        instanceId:
          type: string
        status:
          type: string
          enum:
            - ACTIVE
            - COMPLETED
            - CANCELLED
            - EXPIRED
        readOnly:
          type: boolean
        expiresAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        draftRevision:
          type: integer
          maximum: 9007199254740991
          description: How many times a draft was saved.
        delivery:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                  enum:
                    - PENDING
                    - DELIVERED
                    - FAILED
                attempts:
                  type: integer
                  maximum: 9007199254740991
              required:
                - status
                - attempts
              additionalProperties: false
            - type: "null"
          description: The webhook, once there is one.
      required:
        - sessionId
        - instanceId
        - status
        - readOnly
        - expiresAt
        - draftRevision
        - delivery
      additionalProperties: false
      description: The state of the session, without case data.
    ValidationError:
      type: object
      properties:
        error:
          type: string
          const: VALIDATION_ERROR
        details:
          type: array
          items:
            type: object
            properties:
              field:
                type: string
              message:
                type: string
              line:
                description: For XML and for catalogue files.
                type: integer
                maximum: 9007199254740991
              column:
                type: integer
                maximum: 9007199254740991
            required:
              - field
              - message
            additionalProperties: false
      required:
        - error
        - details
      additionalProperties: false
      description: A field or the body is wrong; `details` names each cause.
    Unauthenticated:
      type: object
      properties:
        error:
          type: string
          const: UNAUTHENTICATED
      required:
        - error
      additionalProperties: false
      description: The token or link is missing or not valid; `WWW-Authenticate` says why.
    SignInRequired:
      type: object
      properties:
        error:
          type: string
          const: SIGN_IN_REQUIRED
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: "In launch mode LOGIN: the session's owner must sign in."
    Forbidden:
      type: object
      properties:
        error:
          type: string
          const: FORBIDDEN
        reason:
          type: string
      required:
        - error
        - reason
      additionalProperties: false
      description: The caller is known but may not do this; `reason` says why.
    NotFound:
      type: object
      properties:
        error:
          type: string
          const: NOT_FOUND
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: There is no such thing, or it belongs to another profile.
    RequestTimeout:
      type: object
      properties:
        error:
          type: string
          const: REQUEST_TIMEOUT
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The body arrived too slowly.
    SessionClosed:
      type: object
      properties:
        error:
          type: string
          const: SESSION_CLOSED
        status:
          type: string
          enum:
            - COMPLETED
            - CANCELLED
        message:
          type: string
      required:
        - error
        - status
      additionalProperties: false
      description: The session has ended with another outcome or result.
    Conflict:
      type: object
      properties:
        error:
          type: string
          const: CONFLICT
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The present state does not allow this; `message` says what to do.
    SessionExpired:
      type: object
      properties:
        error:
          type: string
          const: SESSION_EXPIRED
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The session's time has run out.
    DataErased:
      type: object
      properties:
        error:
          type: string
          const: DATA_ERASED
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The case data was erased at the end of its retention.
    StaleDraft:
      type: object
      properties:
        error:
          type: string
          const: STALE_DRAFT
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The draft has changed since the revision given.
    StaleProfile:
      type: object
      properties:
        error:
          type: string
          const: STALE_PROFILE
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The profile has changed since the version given.
    PayloadTooLarge:
      type: object
      properties:
        error:
          type: string
          const: PAYLOAD_TOO_LARGE
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The body is too large, as sent or after inflation.
    RateLimitExceeded:
      type: object
      properties:
        error:
          type: string
          const: RATE_LIMIT_EXCEEDED
        retryAfter:
          type: integer
          maximum: 9007199254740991
      required:
        - error
        - retryAfter
      additionalProperties: false
      description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
    InternalError:
      type: object
      properties:
        error:
          type: string
          const: INTERNAL_ERROR
        traceId:
          type: string
      required:
        - error
        - traceId
      additionalProperties: false
      description: Our fault; `traceId` finds it in the logs.
    ServiceUnavailable:
      type: object
      properties:
        error:
          type: string
          const: SERVICE_UNAVAILABLE
        message:
          type: string
      required:
        - error
      additionalProperties: false
      description: The database or the issuer's keys cannot be reached, or we are busy.
    HisWebhookPayload:
      type: object
      properties:
        event_type:
          type: string
          enum:
            - case.coded
            - case.discarded
            - session.expired
            - webhook.test
          description: "`webhook.test` is sent only by an operator's check."
        occurred_at:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        session_id:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        instance_id:
          type: string
        spiges:
          type: object
          properties:
            ent_id:
              type: string
            burnr:
              type: string
            fall_id:
              type: string
          required:
            - ent_id
            - burnr
            - fall_id
          additionalProperties: false
          description: The first case.
        result_data:
          description: The result XML; only with `case.coded`.
          type: string
        test_document:
          description: A made-up document, not to be stored; only with `webhook.test`.
          type: string
      required:
        - event_type
        - occurred_at
        - session_id
        - instance_id
        - spiges
      additionalProperties: false
      examples:
        - event_type: case.coded
          occurred_at: 2026-05-08T21:45:12Z
          session_id: 3f0c9a52-6f0e-4c5b-9d57-2b1f6f7c8a10
          instance_id: his-case-12345
          spiges:
            ent_id: "100000001"
            burnr: "10000001"
            fall_id: F-2026-00001
          result_data: >
            <?xml version="1.0" encoding="UTF-8"?>

            <Unternehmen xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data"
            ent_id="100000001" version="1.5">
              <Standort burnr="10000001">
                <Fall fall_id="F-2026-00001">
                  <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
                  <Diagnose diagnose_id="1" diagnose_kode="K358" diagnose_poa="1"/>
                  <Behandlung behandlung_id="1" behandlung_chop="4701" behandlung_beginn="202605061730"/>
                </Fall>
              </Standort>
            </Unternehmen>
    Refusal:
      type: object
      properties:
        id:
          type: integer
          maximum: 9007199254740991
        occurredAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        profileId:
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
          description: For a token that was not accepted, the profile that it claimed.
        profileName:
          type:
            - string
            - "null"
        issuer:
          description: The issuer that the token claimed, when no profile fits it.
          type:
            - string
            - "null"
        status:
          type: integer
          maximum: 9007199254740991
        error:
          type: string
        cause:
          type: string
        instanceId:
          description: Null when it was refused before its body was read.
          type:
            - string
            - "null"
        userEmail:
          type:
            - string
            - "null"
        conflictSessionId:
          anyOf:
            - type: string
              format: uuid
              pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
            - type: "null"
          description: The session that was in its way.
        requestId:
          type: string
      required:
        - id
        - occurredAt
        - profileId
        - profileName
        - issuer
        - status
        - error
        - cause
        - instanceId
        - userEmail
        - conflictSessionId
        - requestId
      additionalProperties: false
      description: A request for a session that was refused.
    Draft:
      type: object
      properties:
        revision:
          type: integer
          maximum: 9007199254740991
          description: Goes up by one with every save.
        cases:
          type: array
          items:
            type: object
            properties:
              index:
                type: integer
                maximum: 9007199254740991
              revision:
                type: integer
                maximum: 9007199254740991
              xml:
                type: string
                description: The whole Fall element.
            required:
              - index
              - revision
              - xml
            additionalProperties: false
      required:
        - revision
        - cases
      additionalProperties: false
      description: The cases that have been saved.
    SessionSummary:
      type: object
      properties:
        id:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        profileId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        profileName:
          type: string
        instanceId:
          type: string
        status:
          type: string
          enum:
            - ACTIVE
            - COMPLETED
            - CANCELLED
            - EXPIRED
        explanation:
          type: string
          description: Where the result is, or why there is none.
        source:
          type: string
          enum:
            - API
            - DLL
            - BROWSER
        readOnly:
          type: boolean
        ownerSubject:
          type: string
        ownerEmail:
          type: string
        createdAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        expiresAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        draftSavedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        endedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        erasedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        uncollected:
          type: boolean
          description: No webhook took its result, and the HIS has not fetched it.
        delivery:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                  enum:
                    - PENDING
                    - DELIVERED
                    - FAILED
                attempts:
                  type: integer
                  maximum: 9007199254740991
              required:
                - status
                - attempts
              additionalProperties: false
            - type: "null"
      required:
        - id
        - profileId
        - profileName
        - instanceId
        - status
        - explanation
        - source
        - readOnly
        - ownerSubject
        - ownerEmail
        - createdAt
        - expiresAt
        - draftSavedAt
        - endedAt
        - erasedAt
        - uncollected
        - delivery
      additionalProperties: false
      description: A session, without its case data.
    SessionHistory:
      type: object
      properties:
        id:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        profileId:
          type: string
          format: uuid
          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
        profileName:
          type: string
        instanceId:
          type: string
        status:
          type: string
          enum:
            - ACTIVE
            - COMPLETED
            - CANCELLED
            - EXPIRED
        explanation:
          type: string
          description: Where the result is, or why there is none.
        source:
          type: string
          enum:
            - API
            - DLL
            - BROWSER
        readOnly:
          type: boolean
        ownerSubject:
          type: string
        ownerEmail:
          type: string
        createdAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        expiresAt:
          type: string
          format: date-time
          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
        draftSavedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        endedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        erasedAt:
          anyOf:
            - type: string
              format: date-time
              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
            - type: "null"
        uncollected:
          type: boolean
          description: No webhook took its result, and the HIS has not fetched it.
        delivery:
          anyOf:
            - type: object
              properties:
                status:
                  type: string
                  enum:
                    - PENDING
                    - DELIVERED
                    - FAILED
                attempts:
                  type: integer
                  maximum: 9007199254740991
              required:
                - status
                - attempts
              additionalProperties: false
            - type: "null"
        timeline:
          type: array
          items:
            type: object
            properties:
              at:
                type: string
                format: date-time
                pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
              event:
                type: string
                description: An audit action, `session.saved` for the latest save, or
                  `delivery.attempted`.
              actorType:
                anyOf:
                  - type: string
                    enum:
                      - USER
                      - LINK
                      - OPERATOR
                      - SYSTEM
                    description: "`LINK` is whoever held the link of this user's session."
                  - type: "null"
              actorSubject:
                type:
                  - string
                  - "null"
              actorEmail:
                type:
                  - string
                  - "null"
              requestId:
                type:
                  - string
                  - "null"
              attempt:
                type: object
                properties:
                  number:
                    type: integer
                    maximum: 9007199254740991
                  startedAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  durationMs:
                    type: integer
                    maximum: 9007199254740991
                  httpStatus:
                    anyOf:
                      - type: integer
                        maximum: 9007199254740991
                      - type: "null"
                    description: Null when no answer came.
                  cause:
                    anyOf:
                      - type: string
                        enum:
                          - DNS
                          - BLOCKED_ADDRESS
                          - REFUSED
                          - TLS
                          - PROXY
                          - TIMEOUT
                          - CONNECTION_LOST
                          - BAD_REPLY
                          - OAUTH
                          - WEB_PAGE
                          - NO_CONNECTOR
                      - type: "null"
                    description: Why no answer came.
                  detail:
                    description: The cause more exactly, or where a redirect leads.
                    type:
                      - string
                      - "null"
                  nextAttemptAt:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  reply:
                    description: The first 1 KB of the reply; withheld if it repeats what we sent.
                    type:
                      - string
                      - "null"
                required:
                  - number
                  - startedAt
                  - durationMs
                  - httpStatus
                  - cause
                  - detail
                  - nextAttemptAt
                  - reply
                additionalProperties: false
            required:
              - at
              - event
              - actorType
              - actorSubject
              - actorEmail
              - requestId
            additionalProperties: false
          description: Oldest first; of its audit events, the latest 1000.
      required:
        - id
        - profileId
        - profileName
        - instanceId
        - status
        - explanation
        - source
        - readOnly
        - ownerSubject
        - ownerEmail
        - createdAt
        - expiresAt
        - draftSavedAt
        - endedAt
        - erasedAt
        - uncollected
        - delivery
        - timeline
      additionalProperties: false
      description: A session, and all that happened to it.
paths:
  /api/v1/admin/mcp:
    post:
      operationId: callMcp
      summary: Use the operators' routes as Model Context Protocol tools
      tags:
        - MCP
      description: Streamable HTTP, without sessions. Tools that change something need
        `MCP_ALLOW_CHANGES`.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                jsonrpc:
                  type: string
                  enum:
                    - "2.0"
              required:
                - jsonrpc
              additionalProperties: {}
            example:
              jsonrpc: "2.0"
              id: 1
              method: tools/list
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The answer to a request.
          content:
            application/json:
              schema:
                type: object
                properties:
                  jsonrpc:
                    type: string
                    enum:
                      - "2.0"
                required:
                  - jsonrpc
                additionalProperties: {}
                description: The answer to a request.
        "202":
          description: Taken note of.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session:
    post:
      operationId: createSession
      summary: Open a stay for coding
      tags:
        - Sessions
      description: Field names match in any letter case, unknown fields are ignored,
        and `null` counts as absent.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CodingSessionRequest"
            example:
              data: >
                <?xml version="1.0" encoding="UTF-8"?>

                <Unternehmen
                xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data"
                ent_id="100000001" version="1.5">
                  <Standort burnr="10000001">
                    <Fall fall_id="F-2026-00001">
                      <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
                      <Diagnose diagnose_id="1" diagnose_kode="K358" diagnose_poa="1"/>
                      <Behandlung behandlung_id="1" behandlung_chop="4701" behandlung_beginn="202605061730"/>
                    </Fall>
                  </Standort>
                </Unternehmen>
              format: spiges
              source: API
              instanceId: his-case-12345
      security:
        - partnerToken: []
      responses:
        "201":
          description: The session and its link.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CreatedCodingSession"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: "`instanceId` is in use, or the user has another `DLL` session."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionConflict"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}:
    get:
      operationId: getSession
      summary: Read a session's state
      tags:
        - Sessions
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The state of the session, without case data.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodingSessionState"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/data:
    get:
      operationId: getSessionData
      summary: Fetch the result, else the draft, else the original
      tags:
        - Sessions
      description: For the owner. With the partner's own token it also works after the
        session has ended.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The document.
          content:
            application/json:
              schema:
                type: object
                properties:
                  data:
                    type: string
                required:
                  - data
                additionalProperties: false
                description: The document.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/complete:
    post:
      operationId: completeSession
      summary: Apply
      tags:
        - Sessions
      description: For the owner of an editing session. Repeating it with the same
        result sends nothing more; another result is a 409. A document anywhere
        but in `data` is a 400.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    data:
                      description: "The result. Without it: the saved draft, or else the original."
                      anyOf:
                        - type: string
                          maxLength: 5242880
                          description: SpiGes XML with one or more cases.
                        - type: "null"
                    draftRevision:
                      description: Apply only if the draft is at this revision.
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 9007199254740991
                        - type: "null"
                    resultSha256:
                      description: Apply only if the result, as UTF-8, has this SHA-256. Unlike a
                        revision, it holds across a failover.
                      anyOf:
                        - type: string
                          format: sha256_hex
                          pattern: ^[0-9a-fA-F]{64}$
                        - type: "null"
                - type: "null"
            example: {}
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The state of the session, without case data.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodingSessionState"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "412":
          description: The draft has changed since the revision given.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaleDraft"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/cancel:
    post:
      operationId: cancelSession
      summary: Discard or close
      tags:
        - Sessions
      description: For the owner, or any coder of the profile. Repeating it sends
        nothing more.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The state of the session, without case data.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodingSessionState"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/last:
    get:
      operationId: viewLastSession
      summary: View the user's last completed session
      tags:
        - Sessions
      description: The view is a read-only session of its own, and sends no webhook.
      security:
        - partnerToken: []
      responses:
        "200":
          description: The view and its link.
          content:
            application/json:
              schema:
                type: object
                properties:
                  sessionId:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  redirectUrl:
                    type: string
                    description: Open it in an iframe or a window. Its fragment is a secret.
                  expiresAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  readOnly:
                    type: boolean
                    enum:
                      - true
                required:
                  - sessionId
                  - redirectUrl
                  - expiresAt
                  - readOnly
                additionalProperties: false
                description: The view and its link.
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/launch:
    post:
      operationId: relaunchSession
      summary: Get a new link
      tags:
        - Sessions
      description: For the owner. Earlier links, and pages opened with them, stop
        working; the draft stays.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
      responses:
        "200":
          description: The session and its link.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CodingSessionResponse"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/token:
    post:
      operationId: openLink
      summary: Trade the link's secret for the page's token
      tags:
        - Coding page
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                launch:
                  type: string
                  description: What follows `#launch=` in the link.
                code:
                  description: "In launch mode LOGIN: the one-time code that the sign-in brought
                    back."
                  type:
                    - string
                    - "null"
              required:
                - launch
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security: []
      responses:
        "200":
          description: A bearer token for this one session.
          content:
            application/json:
              schema:
                type: object
                properties:
                  token:
                    type: string
                required:
                  - token
                additionalProperties: false
                description: A bearer token for this one session.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/sign-in:
    post:
      operationId: beginSignIn
      summary: Begin the owner's sign-in, in launch mode LOGIN
      tags:
        - Coding page
      description: The sign-in brings back a one-time code, which is traded with the
        link for the page's token.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                launch:
                  type: string
                  description: What follows `#launch=` in the link.
                display:
                  type: string
                  enum:
                    - redirect
                    - popup
                  description: The code comes back in the fragment, or as a message from the
                    pop-up.
                askAgain:
                  description: Has the provider ask who is there, though it knows a user.
                  type: boolean
              required:
                - launch
                - display
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security: []
      responses:
        "200":
          description: Where the browser goes next.
          content:
            application/json:
              schema:
                type: object
                properties:
                  authorizationUrl:
                    type: string
                required:
                  - authorizationUrl
                additionalProperties: false
                description: Where the browser goes next.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: "The present state does not allow this; `message` says what to do.
            Or: The session has ended with another outcome or result."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Conflict"
                  - $ref: "#/components/schemas/SessionClosed"
                description: "The present state does not allow this; `message` says what to do.
                  Or: The session has ended with another outcome or result."
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/sign-out:
    post:
      operationId: signOut
      summary: Sign out, in launch mode LOGIN
      tags:
        - Coding page
      description: With the page's token. The session and its draft stay.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: Signed out.
          content:
            application/json:
              schema:
                type: object
                properties:
                  endSessionUrl:
                    description: Open it to end the provider's session too.
                    type:
                      - string
                      - "null"
                required:
                  - endSessionUrl
                additionalProperties: false
                description: Signed out.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/workbench:
    get:
      operationId: getWorkbench
      summary: Fetch all that the page starts from
      tags:
        - Coding page
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The original and the draft, apart.
          content:
            application/json:
              schema:
                type: object
                properties:
                  sessionId:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  instanceId:
                    type: string
                  readOnly:
                    type: boolean
                  expiresAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  launchMode:
                    default: LINK
                    description: What it takes to open a link.
                    type: string
                    enum:
                      - LINK
                      - SINGLE_USE
                      - LOGIN
                  mutedRules:
                    default: []
                    description: Rules that are not run for this partner. The page and the answer of
                      `check` say which.
                    maxItems: 1000
                    type: array
                    items:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 99999
                        - type: string
                          pattern: ^[a-z]{1,20}-[a-z]{1,20}$
                  userEmail:
                    type: string
                  language:
                    anyOf:
                      - type: string
                        enum:
                          - de
                          - fr
                          - it
                          - en
                      - type: "null"
                    description: From the `locale` claim of the token that created the session.
                  original:
                    type: string
                  draft:
                    $ref: "#/components/schemas/Draft"
                required:
                  - sessionId
                  - instanceId
                  - readOnly
                  - expiresAt
                  - launchMode
                  - mutedRules
                  - userEmail
                  - language
                  - original
                  - draft
                additionalProperties: false
                description: The original and the draft, apart.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/draft:
    get:
      operationId: getDraft
      summary: Fetch the cases saved since a revision
      tags:
        - Coding page
      parameters:
        - schema:
            default: 0
            type: integer
            minimum: 0
            maximum: 1000000000
          in: query
          name: since
          required: false
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The cases that have been saved.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Draft"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/draft/cases/{index}:
    put:
      operationId: saveDraftCase
      summary: Save one case of the draft
      tags:
        - Coding page
      description: Keeps the session alive for 30 more minutes, up to 24 hours after
        its creation.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                xml:
                  type: string
                  maxLength: 5242880
                  description: The whole Fall element.
                baseRevision:
                  type: integer
                  minimum: 0
                  maximum: 9007199254740991
                  description: This case's revision as last seen; 0 if it was never saved.
                late:
                  description: Save it even if the session has expired or was cancelled, so that
                    it is offered again.
                  type: boolean
              required:
                - xml
                - baseRevision
            example:
              xml: <Fall fall_id="F-2026-00001"><Diagnose diagnose_id="1"
                diagnose_kode="K358"/></Fall>
              baseRevision: 0
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
        - schema:
            type: integer
            minimum: 0
            maximum: 1000000000
          in: path
          name: index
          required: true
          description: The case's place in the document, from 0.
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: Saved.
          content:
            application/json:
              schema:
                type: object
                properties:
                  revision:
                    type: integer
                    maximum: 9007199254740991
                  expiresAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                required:
                  - revision
                  - expiresAt
                additionalProperties: false
                description: Saved.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "412":
          description: The draft has changed since the revision given.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaleDraft"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/left-over:
    get:
      operationId: getLeftOver
      summary: Learn what of an ended session's draft the hospital did not get
      tags:
        - Coding page
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: What the session left behind, without case data.
          content:
            application/json:
              schema:
                type: object
                properties:
                  cases:
                    type: array
                    items:
                      type: integer
                      maximum: 9007199254740991
                    description: The indexes of the saved cases that the hospital did not get.
                  keptUntil:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                    description: Until then they are offered again. Null once given up or erased.
                required:
                  - cases
                  - keptUntil
                additionalProperties: false
                description: What the session left behind, without case data.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "410":
          description: The case data was erased at the end of its retention.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DataErased"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/earlier-draft:
    get:
      operationId: getEarlierDraft
      summary: Fetch the user's own unsent work on the same stays
      tags:
        - Coding page
      description: From sessions that expired, that someone else cancelled, or that
        ended with another result.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The cases on offer; mostly none.
          content:
            application/json:
              schema:
                type: object
                properties:
                  cases:
                    type: array
                    items:
                      type: object
                      properties:
                        index:
                          type: integer
                          maximum: 9007199254740991
                          description: The case's place in this session's document.
                        savedAt:
                          type: string
                          format: date-time
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                        original:
                          type: string
                          description: The Fall element as the hospital sent it then.
                        draft:
                          type: string
                          description: What the user had made of it.
                      required:
                        - index
                        - savedAt
                        - original
                        - draft
                      additionalProperties: false
                required:
                  - cases
                additionalProperties: false
                description: The cases on offer; mostly none.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/session/{id}/earlier-draft/dismiss:
    post:
      operationId: dismissEarlierDraft
      summary: Have that work offered no more
      tags:
        - Coding page
      description: Once it is saved in this session, or turned down. The earlier
        sessions keep their data.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: How many cases were on offer.
          content:
            application/json:
              schema:
                type: object
                properties:
                  dismissed:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - dismissed
                additionalProperties: false
                description: How many cases were on offer.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: "The session's time has run out. Or: The case data was erased at
            the end of its retention."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/SessionExpired"
                  - $ref: "#/components/schemas/DataErased"
                description: "The session's time has run out. Or: The case data was erased at
                  the end of its retention."
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/connector/poll:
    post:
      operationId: pollWebhooks
      summary: Wait for webhooks
      tags:
        - Connector
      description: Answers as soon as there are some, and hands each to one caller.
        Post each to your receiver and report its answer; poll again at once,
        without waiting for that. What is not reported in time is retried.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    waitSeconds:
                      description: How long to wait for a webhook; 25 unless given.
                      anyOf:
                        - type: integer
                          minimum: 0
                          maximum: 25
                        - type: "null"
                - type: "null"
            example:
              waitSeconds: 1
      security:
        - connectorToken: []
      responses:
        "200":
          description: None, if the time ran out.
          content:
            application/json:
              schema:
                type: object
                properties:
                  webhooks:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                          format: uuid
                          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                          description: Names this attempt. Report its answer under it.
                        deadlineMs:
                          type: integer
                          maximum: 9007199254740991
                          description: "Counts from the moment at which you sent the poll. After it, break
                            off or do not begin: a later result of the same stay
                            may be on its way."
                        headers:
                          type: object
                          propertyNames:
                            type: string
                          additionalProperties:
                            type: string
                          description: With the signature and `Idempotency-Key`.
                        body:
                          type: string
                          description: In UTF-8, these are the bytes that were signed.
                      required:
                        - id
                        - deadlineMs
                        - headers
                        - body
                      additionalProperties: false
                required:
                  - webhooks
                additionalProperties: false
                description: None, if the time ran out.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/connector/webhooks/{id}/answer:
    post:
      operationId: reportAnswer
      summary: Report the receiver's answer
      tags:
        - Connector
      description: It is judged like the answer to any webhook. 404 means that it came
        too late, or twice.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                status:
                  description: The receiver's status, if it answered.
                  anyOf:
                    - type: integer
                      minimum: 200
                      maximum: 999
                    - type: "null"
                headers:
                  description: Of use are Retry-After, Content-Type, Content-Encoding, Location
                    and WWW-Authenticate.
                  anyOf:
                    - type: object
                      propertyNames:
                        type: string
                        maxLength: 100
                      additionalProperties:
                        type: string
                        maxLength: 4000
                    - type: "null"
                body:
                  description: The reply's body, or its first 16 KiB, in base64.
                  anyOf:
                    - type: string
                      format: byte
                      pattern: ^$|^(?:[0-9a-zA-Z+/]{4})*(?:(?:[0-9a-zA-Z+/]{2}==)|(?:[0-9a-zA-Z+/]{3}=))?$
                    - type: "null"
                complete:
                  description: False if `body` was cut.
                  type:
                    - boolean
                    - "null"
                error:
                  description: "If it did not answer: `ENOTFOUND`, `ECONNREFUSED`, `TLS`,
                    `ETIMEDOUT`, `ECONNRESET` or another code."
                  anyOf:
                    - type: string
                      pattern: ^[A-Z][A-Z\d_]{1,59}$
                    - type: "null"
            example:
              status: 200
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - connectorToken: []
      responses:
        "200":
          description: Taken.
          content:
            application/json:
              schema:
                type: object
                properties: {}
                additionalProperties: false
                description: Taken.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles:
    post:
      operationId: createProfile
      summary: Register a partner
      tags:
        - Profiles
      description: Only `name` and `oidcIssuerUri` are required; `IntegrationProfile`
        shows the defaults.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/NewIntegrationProfile"
            example:
              name: Example Hospital
              oidcIssuerUri: https://login.example.org/realms/hospital
              oidcAudience: casebridge
              oidcAllowedClients:
                - his
              webhookUrl: https://his.example.org/coding/results
              frameAncestors:
                - https://his.example.org
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "201":
          description: The new profile.
          content:
            application/json:
              schema:
                type: object
                properties:
                  name:
                    type: string
                    maxLength: 200
                    pattern: \S
                    description: What operators call this partner.
                    examples:
                      - Example Hospital
                  enabled:
                    default: true
                    description: When false, its users get 403. Results already made still go out.
                    type: boolean
                  contactEmail:
                    default: null
                    description: The partner's own address for notices about its results, if the
                      workers have `SMTP_URL`.
                    anyOf:
                      - type: string
                        maxLength: 254
                        format: email
                        pattern: ^[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+@[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)*$
                      - type: "null"
                  oidcIssuerUri:
                    type: string
                    maxLength: 500
                    pattern: \S
                    description: The `iss` of its tokens, to the letter.
                    examples:
                      - https://login.example.org/realms/hospital
                  oidcDiscoveryUri:
                    default: null
                    description: The discovery document, if not below the issuer.
                    anyOf:
                      - type: string
                        maxLength: 2000
                        pattern: \S
                      - type: "null"
                  oidcJwksUri:
                    default: null
                    description: The key set, if not the one that discovery names.
                    anyOf:
                      - type: string
                        maxLength: 2000
                        pattern: \S
                      - type: "null"
                  oidcAudience:
                    default: null
                    description: A value that `aud` must hold. Not checked when empty.
                    anyOf:
                      - anyOf:
                          - type: string
                            enum:
                              - ""
                          - type: string
                            maxLength: 300
                            pattern: \S
                      - type: "null"
                  oidcAllowedClients:
                    default: []
                    description: The client ids that may call. Not checked when empty; required when
                      partners share an issuer.
                    maxItems: 100
                    type: array
                    items:
                      type: string
                      maxLength: 300
                      pattern: \S
                  oidcRolesPrimaryClaimPath:
                    default: realm_access.roles
                    description: Where the roles are.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - minItems: 1
                        maxItems: 10
                        type: array
                        items:
                          type: string
                          maxLength: 300
                          pattern: \S
                  oidcRolesFallbackClaimPath:
                    default: groups
                    description: Read when the primary path gives no known role.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - minItems: 1
                        maxItems: 10
                        type: array
                        items:
                          type: string
                          maxLength: 300
                          pattern: \S
                  oidcSubjectClaimPath:
                    default: sub
                    description: The stable id of the user.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - minItems: 1
                        maxItems: 10
                        type: array
                        items:
                          type: string
                          maxLength: 300
                          pattern: \S
                  oidcEmailClaimPath:
                    default: email
                    description: The email, kept for the audit trail.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - minItems: 1
                        maxItems: 10
                        type: array
                        items:
                          type: string
                          maxLength: 300
                          pattern: \S
                  oidcRoleMapping:
                    default: {}
                    description: The partner's own role or group names, each with `coder` or
                      `viewer`.
                    type: object
                    propertyNames:
                      type: string
                      maxLength: 300
                      pattern: \S
                    additionalProperties:
                      type: string
                      pattern: ^(ROLE_)?(kodemed-)?(coder|viewer)$
                  oidcClientId:
                    default: null
                    description: Our client at the provider, for launch mode LOGIN.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - type: "null"
                  oidcLoginScope:
                    default: openid
                    description: The scopes that a sign-in asks for, with spaces between. Entra ID
                      needs `offline_access` too.
                    type: string
                    maxLength: 300
                    allOf:
                      - pattern: \S
                      - pattern: (^| )openid( |$)
                  caCertificates:
                    default: null
                    description: A private CA (PEM), trusted beside the public ones for this
                      partner's provider and webhook.
                    anyOf:
                      - type: string
                        maxLength: 100000
                        pattern: \S
                      - type: "null"
                  webhookTransport:
                    default: HTTP
                    description: With CONNECTOR, a program in the hospital fetches the webhooks, and
                      `webhookUrl` is not used.
                    type: string
                    enum:
                      - HTTP
                      - CONNECTOR
                  webhookUrl:
                    default: null
                    description: Where results go. Without it or a connector, the HIS polls.
                    anyOf:
                      - type: string
                        maxLength: 2000
                        pattern: \S
                      - type: "null"
                  webhookSigning:
                    default: HMAC_SHA256
                    description: "How webhooks are signed: over a timestamp and the body, over the
                      body alone, or not at all."
                    type: string
                    enum:
                      - HMAC_SHA256
                      - HMAC_SHA256_BODY
                      - NONE
                  webhookSignatureHeader:
                    default: Authorization
                    description: The header that holds the signature.
                    type: string
                    pattern: ^[A-Za-z0-9][\w.-]{0,99}$
                  webhookOAuthTokenUrl:
                    default: null
                    description: Where we get a bearer token for the receiver, by the client
                      credentials grant.
                    anyOf:
                      - type: string
                        maxLength: 2000
                        pattern: \S
                      - type: "null"
                  webhookOAuthClientId:
                    default: null
                    description: Our client at `webhookOAuthTokenUrl`.
                    anyOf:
                      - type: string
                        maxLength: 300
                        pattern: \S
                      - type: "null"
                  webhookOAuthParameters:
                    default: {}
                    description: "What the token is asked for: `scope`, `audience` or `resource`, as
                      the provider wants it."
                    type: object
                    properties:
                      scope:
                        type: string
                        maxLength: 1000
                        pattern: \S
                      audience:
                        type: string
                        maxLength: 300
                        pattern: \S
                      resource:
                        type: string
                        maxLength: 300
                        pattern: \S
                    additionalProperties: false
                  webhookTemplate:
                    default: null
                    description: 'The body in a form of its own: JSON in which `"{{ result_data }}"`
                      and the like stand for the fields.'
                    anyOf:
                      - anyOf:
                          - type: object
                            propertyNames:
                              type: string
                            additionalProperties: {}
                          - type: array
                            items: {}
                          - type: string
                      - type: "null"
                  webhookHtmlReplyFails:
                    default: false
                    description: When true, a 2xx with an HTML page is taken for a firewall's, and
                      counts as a failed attempt.
                    type: boolean
                  webhookEvents:
                    default:
                      - case.coded
                      - case.discarded
                    description: The events that are sent.
                    maxItems: 10
                    type: array
                    items:
                      type: string
                      enum:
                        - case.coded
                        - case.discarded
                        - session.expired
                  webhookMaxRetries:
                    default: 3
                    description: Attempts after the first.
                    type: integer
                    minimum: 0
                    maximum: 100
                  webhookRetryBaseMs:
                    default: 5000
                    description: The wait before the first retry.
                    type: integer
                    minimum: 50
                    maximum: 3600000
                  webhookRetryMultiplier:
                    default: 5
                    description: How much longer each further wait is.
                    type: number
                    minimum: 1
                    maximum: 100
                  webhookRecoveryHours:
                    default: 0
                    description: How long a result that has spent its retries still goes out by
                      itself, once the receiver is back.
                    type: number
                    minimum: 0
                    maximum: 720
                  webhookTimeoutMs:
                    default: 30000
                    description: The time for one whole attempt.
                    type: integer
                    minimum: 100
                    maximum: 300000
                  webhookMaxConcurrency:
                    default: 10
                    description: Sends at a time, over all workers.
                    type: integer
                    minimum: 1
                    maximum: 1000
                  webhookPaused:
                    default: false
                    description: While true, results wait and spend no retries.
                    type: boolean
                  mutedRules:
                    default: []
                    description: Rules that are not run for this partner. The page and the answer of
                      `check` say which.
                    maxItems: 1000
                    type: array
                    items:
                      anyOf:
                        - type: integer
                          minimum: 1
                          maximum: 99999
                        - type: string
                          pattern: ^[a-z]{1,20}-[a-z]{1,20}$
                  launchMode:
                    default: LINK
                    description: What it takes to open a link.
                    type: string
                    enum:
                      - LINK
                      - SINGLE_USE
                      - LOGIN
                  frameAncestors:
                    default: []
                    description: The origins that may frame the page and hear from it.
                    maxItems: 50
                    type: array
                    items:
                      type: string
                      maxLength: 300
                      pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
                  corsOrigins:
                    default: []
                    description: The origins whose pages may call the hospitals' routes.
                    maxItems: 50
                    type: array
                    items:
                      type: string
                      maxLength: 300
                      pattern: ^(?!(file|data|blob|about|javascript):)[a-z][a-z0-9+.-]*:\/\/([a-z0-9-]+(\.[a-z0-9-]+)*)(:\d{1,5})?$
                  sessionTtlSeconds:
                    default: 28800
                    description: The lifetime of a session.
                    type: integer
                    minimum: 1
                    maximum: 604800
                  retentionDays:
                    default: 30
                    description: How long case data is kept after a session ends.
                    type: integer
                    minimum: 0
                    maximum: 3650
                  rateLimitPerMinute:
                    default: 600
                    description: New sessions and checks per minute.
                    type: integer
                    minimum: 1
                    maximum: 10000000
                  id:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  version:
                    type: integer
                    maximum: 9007199254740991
                    description: Goes up with every change. Send it back, or as `If-Match`, to guard
                      against a lost update.
                  createdAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  updatedAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  storedSecrets:
                    type: array
                    items:
                      type: string
                    description: The write-only fields that have a value.
                  webhookSecret:
                    description: Only if it was made for you, and only this once.
                    type: string
                required:
                  - name
                  - enabled
                  - contactEmail
                  - oidcIssuerUri
                  - oidcDiscoveryUri
                  - oidcJwksUri
                  - oidcAudience
                  - oidcAllowedClients
                  - oidcRolesPrimaryClaimPath
                  - oidcRolesFallbackClaimPath
                  - oidcSubjectClaimPath
                  - oidcEmailClaimPath
                  - oidcRoleMapping
                  - oidcClientId
                  - oidcLoginScope
                  - caCertificates
                  - webhookTransport
                  - webhookUrl
                  - webhookSigning
                  - webhookSignatureHeader
                  - webhookOAuthTokenUrl
                  - webhookOAuthClientId
                  - webhookOAuthParameters
                  - webhookTemplate
                  - webhookHtmlReplyFails
                  - webhookEvents
                  - webhookMaxRetries
                  - webhookRetryBaseMs
                  - webhookRetryMultiplier
                  - webhookRecoveryHours
                  - webhookTimeoutMs
                  - webhookMaxConcurrency
                  - webhookPaused
                  - mutedRules
                  - launchMode
                  - frameAncestors
                  - corsOrigins
                  - sessionTtlSeconds
                  - retentionDays
                  - rateLimitPerMinute
                  - id
                  - version
                  - createdAt
                  - updatedAt
                  - storedSecrets
                additionalProperties: false
                description: The new profile.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
    get:
      operationId: listProfiles
      summary: List the partners
      tags:
        - Profiles
      parameters:
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: cursor
          required: false
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/IntegrationProfile"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}:
    get:
      operationId: getProfile
      summary: Read a profile
      tags:
        - Profiles
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Everything in which one partner differs from another.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IntegrationProfile"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
    patch:
      operationId: changeProfile
      summary: Change a profile, or pause its deliveries
      tags:
        - Profiles
      description: Only the fields sent change; `null` restores a default.
        `webhookPaused` holds deliveries back.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/IntegrationProfileChange"
            example:
              webhookMaxRetries: 5
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
        - schema:
            type: string
            pattern: ^(\*|(W\/)?"?\d{1,9}"?)$
          in: header
          name: if-match
          required: false
          description: The `ETag` or `version` that you read.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Everything in which one partner differs from another.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IntegrationProfile"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "412":
          description: The profile has changed since the version given.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaleProfile"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
    delete:
      operationId: deleteProfile
      summary: Remove a partner
      tags:
        - Profiles
      description: Refused while a result is undelivered. Open sessions are cancelled,
        without a webhook.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "204":
          description: Removed.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/versions:
    get:
      operationId: listProfileVersions
      summary: See who changed what in a profile, newest first
      tags:
        - Profiles
      parameters:
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            pattern: ^\d{1,15}$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/ProfileVersion"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/versions/{version}/restore:
    post:
      operationId: restoreProfileVersion
      summary: Put an earlier version's settings back
      tags:
        - Profiles
      description: This makes a new version. Secrets, `enabled` and `webhookPaused`
        stay as they are.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
        - schema:
            type: integer
            minimum: 1
            maximum: 999999999
          in: path
          name: version
          required: true
        - schema:
            type: string
            pattern: ^(\*|(W\/)?"?\d{1,9}"?)$
          in: header
          name: if-match
          required: false
          description: The `ETag` or `version` that you read.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Everything in which one partner differs from another.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IntegrationProfile"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "412":
          description: The profile has changed since the version given.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StaleProfile"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/webhook-secret:
    post:
      operationId: stageWebhookSecret
      summary: Stage the next webhook secret
      tags:
        - Profiles
      description: Webhooks keep the present secret. Have the HIS accept both, then promote.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    webhookSecret:
                      anyOf:
                        - type: string
                          minLength: 16
                          maxLength: 500
                          pattern: \S
                          description: Keys the signature. Made for you and shown once when absent.
                        - type: "null"
                  additionalProperties: false
                - type: "null"
            example: {}
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Staged.
          content:
            application/json:
              schema:
                type: object
                properties:
                  webhookSecret:
                    description: Only if it was made for you, and only this once.
                    type: string
                additionalProperties: false
                description: Staged.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/webhook-secret/promote:
    post:
      operationId: promoteWebhookSecret
      summary: Switch to the staged secret
      tags:
        - Profiles
      description: From the next attempt on, webhooks are signed with it.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Everything in which one partner differs from another.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IntegrationProfile"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/connector-token:
    post:
      operationId: issueConnectorToken
      summary: Make a token for the hospital's connector
      tags:
        - Profiles
      description: Earlier tokens work until this one is first used, so the hospital
        can change over without a gap.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Made.
          content:
            application/json:
              schema:
                type: object
                properties:
                  token:
                    type: string
                    description: Shown only this once.
                required:
                  - token
                additionalProperties: false
                description: Made.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
    delete:
      operationId: revokeConnectorTokens
      summary: Revoke all its connector tokens at once
      tags:
        - Profiles
      description: For a token that has leaked. Results wait until a connector comes
        with a new one.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "204":
          description: Revoked.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/propose:
    post:
      operationId: proposeProfile
      summary: Propose a profile from a partner's token
      tags:
        - Profiles
      description: Nothing is saved or fetched, and the token is not verified.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                token:
                  type: string
                  maxLength: 200000
                  description: "A user's access token: bare, as a header line, or in a whole curl
                    command. It is never stored or logged."
              required:
                - token
            example:
              token: "Authorization: Bearer
                eyJhbGciOiJub25lIn0.eyJpc3MiOiJodHRwczovL2xvZ2luLmV4YW1wbGUub3J\
                nL3JlYWxtcy9ob3NwaXRhbCIsImF1ZCI6ImNhc2VicmlkZ2UiLCJhenAiOiJoaX\
                MiLCJzdWIiOiJjb2RlciIsImVtYWlsIjoiY29kZXJAZXhhbXBsZS5vcmciLCJyZ\
                XNvdXJjZV9hY2Nlc3MiOnsiaGlzIjp7InJvbGVzIjpbImNvZGVyIl19fX0."
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The profile that would admit the token.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProfileProposal"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/preview-webhook:
    post:
      operationId: previewWebhook
      summary: See what a template makes of a made-up stay
      tags:
        - Profiles
      description: Nothing is saved or sent.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                webhookTemplate:
                  description: Without one, the body is the contract's.
                  anyOf:
                    - anyOf:
                        - type: object
                          propertyNames:
                            type: string
                          additionalProperties: {}
                        - type: array
                          items: {}
                        - type: string
                    - type: "null"
                eventType:
                  description: "`case.coded` when absent."
                  anyOf:
                    - type: string
                      enum:
                        - case.coded
                        - case.discarded
                        - session.expired
                    - type: "null"
              additionalProperties: false
            example:
              webhookTemplate:
                id: "{{ instance_id }}"
                xml: "{{ result_data | base64 }}"
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The body of the webhook.
          content:
            application/json:
              schema:
                type: object
                properties:
                  body: {}
                required:
                  - body
                additionalProperties: false
                description: The body of the webhook.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/integration-profiles/{id}/check:
    post:
      operationId: checkProfile
      summary: Try a profile, and learn how to mend it
      tags:
        - Profiles
      description: Tries discovery, the keys, the webhook address with a GET, and the
        token if one is given.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    token:
                      anyOf:
                        - type: string
                          maxLength: 200000
                          description: "A user's access token: bare, as a header line, or in a whole curl
                            command. It is never stored or logged."
                        - type: "null"
                    sendTestEvent:
                      description: Sends the receiver a signed `webhook.test` event, and then one with
                        a wrong signature.
                      type:
                        - boolean
                        - "null"
                  additionalProperties: false
                - type: "null"
            example:
              sendTestEvent: false
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: What was tried, whatever came of it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ProfileCheck"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/notifications:
    get:
      operationId: listNotices
      summary: See what is wrong and what to do, newest first
      tags:
        - Notices
      parameters:
        - schema:
            type: string
            enum:
              - OPEN
              - RESOLVED
          in: query
          name: status
          required: false
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            enum:
              - "true"
              - "false"
          in: query
          name: unread
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            pattern: ^\d{1,15}$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Notice"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/notifications/unread-count:
    get:
      operationId: countUnreadNotices
      summary: Count the open notices that you have not read
      tags:
        - Notices
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Their number.
          content:
            application/json:
              schema:
                type: object
                properties:
                  count:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - count
                additionalProperties: false
                description: Their number.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/notifications/{id}/read:
    post:
      operationId: markNoticeRead
      summary: Mark one as read, for you alone
      tags:
        - Notices
      parameters:
        - schema:
            type: integer
            minimum: 1
            maximum: 9007199254740991
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: How many had been unread.
          content:
            application/json:
              schema:
                type: object
                properties:
                  marked:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - marked
                additionalProperties: false
                description: How many had been unread.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/notifications/read:
    post:
      operationId: markAllNoticesRead
      summary: Mark all as read, for you alone
      tags:
        - Notices
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: How many had been unread.
          content:
            application/json:
              schema:
                type: object
                properties:
                  marked:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - marked
                additionalProperties: false
                description: How many had been unread.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/search:
    get:
      operationId: search
      summary: Find a stay by whatever the hospital has told you
      tags:
        - Stays
      parameters:
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: q
          required: true
          description: An `instanceId`, a case's `fall_id`, a session's id or a request's
            id.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The newest 50 of each.
          content:
            application/json:
              schema:
                type: object
                properties:
                  sessions:
                    type: array
                    items:
                      $ref: "#/components/schemas/SessionSummary"
                  refusals:
                    type: array
                    items:
                      $ref: "#/components/schemas/Refusal"
                  events:
                    type: array
                    items:
                      $ref: "#/components/schemas/AuditEvent"
                    description: What the request with this id did.
                required:
                  - sessions
                  - refusals
                  - events
                additionalProperties: false
                description: The newest 50 of each.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/sessions:
    get:
      operationId: listSessions
      summary: Find sessions in any state, newest first
      tags:
        - Stays
      description: "`user` is the owner, and the times are those of creation."
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: instanceId
          required: false
          description: The HIS's own reference, to the letter.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: fallId
          required: false
          description: The `fall_id` of any case in the document. It is never logged.
        - schema:
            type: string
            maxLength: 500
            pattern: \S
          in: query
          name: user
          required: false
          description: An email, in any letter case, or the subject of a token.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: requestId
          required: false
          description: The `X-Request-Id` of an answer.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: since
          required: false
          description: From this time on, such as `2026-05-08T22:00:00Z`.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: until
          required: false
          description: Before this time.
        - schema:
            type: string
            enum:
              - ACTIVE
              - COMPLETED
              - CANCELLED
              - EXPIRED
          in: query
          name: status
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/SessionSummary"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/sessions/{id}:
    get:
      operationId: getSessionHistory
      summary: See a session's timeline, with every attempt to deliver it
      tags:
        - Stays
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: A session, and all that happened to it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionHistory"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/sessions/{id}/cancel:
    post:
      operationId: cancelStuckSession
      summary: End an open session, and so free its instanceId
      tags:
        - Stays
      description: The HIS hears of it as of a Discard. The draft is offered in its
        owner's next session for the stay.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: A session, and all that happened to it.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionHistory"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/refusals:
    get:
      operationId: listRefusals
      summary: See why sessions were not created, newest first
      tags:
        - Stays
      description: The last 100 of each profile and status are kept, for 30 days.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: instanceId
          required: false
          description: The HIS's own reference, to the letter.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: requestId
          required: false
          description: The `X-Request-Id` of an answer.
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            pattern: ^\d{1,15}$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Refusal"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/overview:
    get:
      operationId: getDeliveryOverview
      summary: See each partner's trouble, backlog and last day
      tags:
        - Deliveries
      parameters:
        - schema:
            default: id
            type: string
            enum:
              - id
              - trouble
          in: query
          name: order
          required: false
          description: "`trouble` goes by the worst open notice, then by name."
        - schema:
            type: string
            maxLength: 200
            pattern: \S
          in: query
          name: name
          required: false
          description: A part of the name, in any letter case.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/HospitalOverview"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                  total:
                    type: integer
                    maximum: 9007199254740991
                    description: The hospitals on all pages.
                  troubled:
                    type: integer
                    maximum: 9007199254740991
                    description: Those of them that have an open notice.
                required:
                  - items
                  - nextCursor
                  - total
                  - troubled
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/activity:
    get:
      operationId: getActivity
      summary: See results and failures by the hour
      tags:
        - Deliveries
      description: Of one partner, or of all. A worker adds them up, some seconds behind.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            default: 168
            type: integer
            minimum: 1
            maximum: 720
          in: query
          name: hours
          required: false
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The counts, from the hour `since` on.
          content:
            application/json:
              schema:
                type: object
                properties:
                  results:
                    type: array
                    items:
                      type: integer
                      maximum: 9007199254740991
                    description: Sessions applied in each hour. The last is the running one.
                  failures:
                    type: array
                    items:
                      type: integer
                      maximum: 9007199254740991
                    description: Failed attempts in each hour.
                  since:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                required:
                  - results
                  - failures
                  - since
                additionalProperties: false
                description: The counts, from the hour `since` on.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries:
    get:
      operationId: listDeliveries
      summary: Find deliveries, newest first
      tags:
        - Deliveries
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: sessionId
          required: false
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: instanceId
          required: false
        - schema:
            type: string
            enum:
              - PENDING
              - DELIVERED
              - FAILED
          in: query
          name: status
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            pattern: ^\d{1,15}$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/Delivery"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/uncollected:
    get:
      operationId: listUncollectedResults
      summary: List the results that have no webhook and were not fetched
      tags:
        - Deliveries
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: cursor
          required: false
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      properties:
                        id:
                          type: string
                          format: uuid
                          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                          description: The session's id, which a replay takes.
                        profileId:
                          type: string
                          format: uuid
                          pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                        instanceId:
                          type: string
                        appliedAt:
                          anyOf:
                            - type: string
                              format: date-time
                              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                            - type: "null"
                        superseded:
                          type: boolean
                          description: Each of its stays has a later result.
                        partlySuperseded:
                          type: boolean
                          description: Only some of its stays have one. It is sent only as an operator
                            says.
                      required:
                        - id
                        - profileId
                        - instanceId
                        - appliedAt
                        - superseded
                        - partlySuperseded
                      additionalProperties: false
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/{id}:
    get:
      operationId: getDelivery
      summary: See a delivery with every attempt
      tags:
        - Deliveries
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The delivery and its attempts.
          content:
            application/json:
              schema:
                type: object
                properties:
                  id:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  sessionId:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  profileId:
                    type: string
                    format: uuid
                    pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[1-8][0-9a-fA-F]{3}-[89abAB][0-9a-fA-F]{3}-[0-9a-fA-F]{12}|00000000-0000-0000-0000-000000000000|ffffffff-ffff-ffff-ffff-ffffffffffff)$
                  instanceId:
                    type: string
                  eventType:
                    type: string
                    enum:
                      - case.coded
                      - case.discarded
                      - session.expired
                  status:
                    type: string
                    enum:
                      - PENDING
                      - DELIVERED
                      - FAILED
                  profileVersion:
                    anyOf:
                      - type: integer
                        maximum: 9007199254740991
                      - type: "null"
                    description: The version of the profile under which its body was made.
                  attempts:
                    type: integer
                    maximum: 9007199254740991
                    description: How many were made, replays included.
                  superseded:
                    type: boolean
                    description: Each of its stays has a later result.
                  partlySuperseded:
                    type: boolean
                    description: Only some of its stays have one. It is sent only as an operator
                      says.
                  recovering:
                    type: boolean
                    description: "It has failed, but goes out again by itself: see
                      `webhookRecoveryHours`."
                  restored:
                    type: boolean
                    description: "`casebridge restore` holds it back until it is replayed."
                  waitingFor:
                    anyOf:
                      - type: string
                        enum:
                          - PAUSED
                          - NO_ADDRESS
                          - NO_CONNECTOR
                          - RESTORE
                          - BLOCKED_ADDRESS
                          - FAULT
                          - UPGRADE
                          - EARLIER_DELIVERY
                      - type: "null"
                    description: Why it is pending and not being attempted. This spends no retries.
                  heldBecause:
                    description: What on our side keeps it pending, in words.
                    type:
                      - string
                      - "null"
                  requestId:
                    type: string
                    description: The request that ended the session; it is in the worker's logs too.
                  createdAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  nextAttemptAt:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  deliveredAt:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  failedAt:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  dismissedAt:
                    anyOf:
                      - type: string
                        format: date-time
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                      - type: "null"
                  attemptLog:
                    type: array
                    items:
                      type: object
                      properties:
                        number:
                          type: integer
                          maximum: 9007199254740991
                        startedAt:
                          type: string
                          format: date-time
                          pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                        durationMs:
                          type: integer
                          maximum: 9007199254740991
                        httpStatus:
                          anyOf:
                            - type: integer
                              maximum: 9007199254740991
                            - type: "null"
                          description: Null when no answer came.
                        cause:
                          anyOf:
                            - type: string
                              enum:
                                - DNS
                                - BLOCKED_ADDRESS
                                - REFUSED
                                - TLS
                                - PROXY
                                - TIMEOUT
                                - CONNECTION_LOST
                                - BAD_REPLY
                                - OAUTH
                                - WEB_PAGE
                                - NO_CONNECTOR
                            - type: "null"
                          description: Why no answer came.
                        detail:
                          description: The cause more exactly, or where a redirect leads.
                          type:
                            - string
                            - "null"
                        nextAttemptAt:
                          anyOf:
                            - type: string
                              format: date-time
                              pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                            - type: "null"
                        reply:
                          description: The first 1 KB of the reply; withheld if it repeats what we sent.
                          type:
                            - string
                            - "null"
                      required:
                        - number
                        - startedAt
                        - durationMs
                        - httpStatus
                        - cause
                        - detail
                        - nextAttemptAt
                        - reply
                      additionalProperties: false
                required:
                  - id
                  - sessionId
                  - profileId
                  - instanceId
                  - eventType
                  - status
                  - profileVersion
                  - attempts
                  - superseded
                  - partlySuperseded
                  - recovering
                  - restored
                  - waitingFor
                  - heldBecause
                  - requestId
                  - createdAt
                  - nextAttemptAt
                  - deliveredAt
                  - failedAt
                  - dismissedAt
                  - attemptLog
                additionalProperties: false
                description: The delivery and its attempts.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/{id}/replay:
    post:
      operationId: replayDelivery
      summary: Send one again
      tags:
        - Deliveries
      description: With the same key and body, and a fresh set of retries. It also
        sends a result that had no webhook.
      requestBody:
        required: false
        content:
          application/json:
            schema:
              anyOf:
                - type: object
                  properties:
                    force:
                      description: Send it even though it overwrites a later result.
                      type:
                        - boolean
                        - "null"
                    rerender:
                      description: Make the body anew, by the profile's present `webhookTemplate`.
                        Refused if the receiver may hold the old one.
                      type:
                        - boolean
                        - "null"
                    currentStaysOnly:
                      description: If it is partly superseded, send only the stays that have no later
                        result. That makes a session and a delivery with a new
                        id, and dismisses this one.
                      type:
                        - boolean
                        - "null"
                  additionalProperties: false
                - type: "null"
            example:
              force: false
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One webhook, without its body.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delivery"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "410":
          description: The case data was erased at the end of its retention.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DataErased"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/replay:
    post:
      operationId: replayFailedDeliveries
      summary: Send all of a partner's failed deliveries again
      tags:
        - Deliveries
      description: Those that would overwrite a later result, and dismissed ones, are
        left out.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                profileId:
                  type: string
                  format: uuid
                  pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
                since:
                  description: Only those that failed since then.
                  anyOf:
                    - type: string
                      format: date-time
                      pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
                    - type: "null"
                also:
                  description: Send also what a restore holds back, or the results without a
                    webhook that were not fetched.
                  anyOf:
                    - maxItems: 10
                      type: array
                      items:
                        type: string
                        enum:
                          - RESTORED
                          - UNCOLLECTED
                    - type: "null"
              required:
                - profileId
              additionalProperties: false
            example:
              profileId: 7d1c6f0e-52b4-4a3e-9c55-0f3b8a1d2e64
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: How many were queued, and how many were left out for each reason.
          content:
            application/json:
              schema:
                type: object
                properties:
                  replayed:
                    type: integer
                    maximum: 9007199254740991
                  superseded:
                    type: integer
                    maximum: 9007199254740991
                  partlySuperseded:
                    type: integer
                    maximum: 9007199254740991
                  restored:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - replayed
                  - superseded
                  - partlySuperseded
                  - restored
                additionalProperties: false
                description: How many were queued, and how many were left out for each reason.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/{id}/dismiss:
    post:
      operationId: dismissDelivery
      summary: Give a failed delivery up
      tags:
        - Deliveries
      description: Or one that waits for `RESTORE`, `NO_ADDRESS` or `FAULT`. It stops
        counting as undelivered, and its case data is erased when its retention
        ends.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: path
          name: id
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One webhook, without its body.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Delivery"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The present state does not allow this; `message` says what to do.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Conflict"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/deliveries/dismiss:
    post:
      operationId: dismissUndelivered
      summary: Give up all of a partner's undelivered results
      tags:
        - Deliveries
      description: "For a partner that has left: pending and failed deliveries, and
        results that were never fetched. Or only the superseded ones."
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                profileId:
                  type: string
                  format: uuid
                  pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
                before:
                  description: Only of sessions that ended before then. Required without
                    `supersededOnly`.
                  type: string
                  format: date-time
                  pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
                supersededOnly:
                  default: false
                  description: Only those whose stays all have later results.
                  type: boolean
              required:
                - profileId
              additionalProperties: false
            example:
              profileId: 7d1c6f0e-52b4-4a3e-9c55-0f3b8a1d2e64
              supersededOnly: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: How many were given up.
          content:
            application/json:
              schema:
                type: object
                properties:
                  dismissed:
                    type: integer
                    maximum: 9007199254740991
                required:
                  - dismissed
                additionalProperties: false
                description: How many were given up.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/catalogues/{kind}/codes:
    get:
      operationId: searchCodes
      summary: Search ICD-10-GM or CHOP
      tags:
        - Catalogues
      description: By code, title, alphabetical index, abbreviation or everyday word,
        forgiving typing errors. The exact code comes first, and codable before
        not codable.
      parameters:
        - schema:
            type: string
            format: date
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
          in: query
          name: date
          required: false
          description: The case's discharge, else its admission; picks the edition. Today
            when absent.
        - schema:
            type: string
            enum:
              - de
              - fr
              - it
              - en
          in: query
          name: language
          required: false
          description: "`de` when absent. Falls back to a language that is loaded."
        - schema:
            default: ""
            type: string
            maxLength: 500
          example: vorderwand infarkt
          in: query
          name: q
          required: false
          description: A code, or words in any order. Blank lists the top level.
        - schema:
            default: 20
            type: integer
            minimum: 1
            maximum: 200
          in: query
          name: limit
          required: false
        - schema:
            type: string
            enum:
              - obstetric
              - neonatal
          in: query
          name: context
          required: false
          description: The kind of case, whose own codes then lead the general ones.
        - schema:
            type: string
            enum:
              - icd
              - chop
          in: path
          name: kind
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: Best match first.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      type: object
                      properties:
                        code:
                          type: string
                          description: As the XML spells it.
                        title:
                          type: string
                        codable:
                          type: boolean
                        term:
                          description: The term of the index, or the inclusion note, that matched.
                          type: string
                        companions:
                          description: The codes that the index gives beside this one. One with a mark
                            names this one in `diagnose_zusatz`.
                          type: array
                          items:
                            type: object
                            properties:
                              code:
                                type: string
                                description: As the XML spells it.
                              title:
                                type: string
                              codable:
                                type: boolean
                              mark:
                                type: string
                                enum:
                                  - "*"
                                  - "!"
                            required:
                              - code
                              - title
                              - codable
                            additionalProperties: false
                      required:
                        - code
                        - title
                        - codable
                      additionalProperties: false
                  edition:
                    type: object
                    properties:
                      edition:
                        type: string
                      language:
                        type: string
                        enum:
                          - de
                          - fr
                          - it
                          - en
                      sample:
                        type: boolean
                        description: The built-in sample, which answers where no loaded edition covers
                          the date.
                      indexed:
                        description: An alphabetical index is loaded, so dagger codes are known.
                        type: boolean
                    required:
                      - edition
                      - language
                      - sample
                    additionalProperties: false
                required:
                  - items
                  - edition
                additionalProperties: false
                description: Best match first.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/catalogues/{kind}/codes/{code}:
    get:
      operationId: getCode
      summary: Read a code with its parents, children and notes
      tags:
        - Catalogues
      parameters:
        - schema:
            type: string
            format: date
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
          in: query
          name: date
          required: false
          description: The case's discharge, else its admission; picks the edition. Today
            when absent.
        - schema:
            type: string
            enum:
              - de
              - fr
              - it
              - en
          in: query
          name: language
          required: false
          description: "`de` when absent. Falls back to a language that is loaded."
        - schema:
            type: string
            enum:
              - icd
              - chop
          in: path
          name: kind
          required: true
        - schema:
            type: string
            maxLength: 20
          example: I21
          in: path
          name: code
          required: true
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The code and its place in the hierarchy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CatalogueCode"
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/catalogues/lookup:
    post:
      operationId: lookUpCodes
      summary: Look up many codes at once
      tags:
        - Catalogues
      description: Titles, and the facts that the checks need.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                dates:
                  default:
                    - null
                  description: "`null` stands for today."
                  maxItems: 2000
                  type: array
                  items:
                    anyOf:
                      - type: string
                        format: date
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                      - type: "null"
                language:
                  type: string
                  enum:
                    - de
                    - fr
                    - it
                    - en
                icd:
                  default: []
                  maxItems: 20000
                  type: array
                  items:
                    type: string
                    maxLength: 20
                chop:
                  default: []
                  maxItems: 20000
                  type: array
                  items:
                    type: string
                    maxLength: 20
            example:
              dates:
                - 2026-05-08
              language: de
              icd:
                - K358
              chop:
                - "4701"
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: The codes, once for each edition that one of the dates picks.
          content:
            application/json:
              schema:
                type: object
                properties:
                  icd:
                    type: array
                    items:
                      type: object
                      properties:
                        edition:
                          type: string
                        language:
                          type: string
                          enum:
                            - de
                            - fr
                            - it
                            - en
                        sample:
                          type: boolean
                          description: The built-in sample, which answers where no loaded edition covers
                            the date.
                        indexed:
                          description: An alphabetical index is loaded, so dagger codes are known.
                          type: boolean
                        dates:
                          type: array
                          items:
                            type:
                              - string
                              - "null"
                          description: Those of the dates that this edition serves.
                        codes:
                          type: array
                          items:
                            type: object
                            properties:
                              code:
                                type: string
                                description: As the XML spells it.
                              title:
                                type: string
                              codable:
                                type: boolean
                              mark:
                                type: string
                                enum:
                                  - "*"
                                  - "!"
                              dagger:
                                description: The index writes it with a dagger in every term.
                                type: boolean
                                enum:
                                  - true
                              sex:
                                type: string
                                enum:
                                  - male
                                  - female
                              minAge:
                                type: object
                                properties:
                                  unit:
                                    type: string
                                    enum:
                                      - days
                                      - years
                                  value:
                                    type: integer
                                    maximum: 9007199254740991
                                required:
                                  - unit
                                  - value
                                additionalProperties: false
                              maxAge:
                                type: object
                                properties:
                                  unit:
                                    type: string
                                    enum:
                                      - days
                                      - years
                                  value:
                                    type: integer
                                    maximum: 9007199254740991
                                required:
                                  - unit
                                  - value
                                additionalProperties: false
                              lateral:
                                description: The side must be given.
                                type: boolean
                              supplementary:
                                description: Only to be used beside another code.
                                type: boolean
                            required:
                              - code
                              - title
                              - codable
                            additionalProperties: false
                          description: Those of the codes that it holds.
                      required:
                        - edition
                        - language
                        - sample
                        - dates
                        - codes
                      additionalProperties: false
                  chop:
                    type: array
                    items:
                      type: object
                      properties:
                        edition:
                          type: string
                        language:
                          type: string
                          enum:
                            - de
                            - fr
                            - it
                            - en
                        sample:
                          type: boolean
                          description: The built-in sample, which answers where no loaded edition covers
                            the date.
                        indexed:
                          description: An alphabetical index is loaded, so dagger codes are known.
                          type: boolean
                        dates:
                          type: array
                          items:
                            type:
                              - string
                              - "null"
                          description: Those of the dates that this edition serves.
                        codes:
                          type: array
                          items:
                            type: object
                            properties:
                              code:
                                type: string
                                description: As the XML spells it.
                              title:
                                type: string
                              codable:
                                type: boolean
                              mark:
                                type: string
                                enum:
                                  - "*"
                                  - "!"
                              dagger:
                                description: The index writes it with a dagger in every term.
                                type: boolean
                                enum:
                                  - true
                              sex:
                                type: string
                                enum:
                                  - male
                                  - female
                              minAge:
                                type: object
                                properties:
                                  unit:
                                    type: string
                                    enum:
                                      - days
                                      - years
                                  value:
                                    type: integer
                                    maximum: 9007199254740991
                                required:
                                  - unit
                                  - value
                                additionalProperties: false
                              maxAge:
                                type: object
                                properties:
                                  unit:
                                    type: string
                                    enum:
                                      - days
                                      - years
                                  value:
                                    type: integer
                                    maximum: 9007199254740991
                                required:
                                  - unit
                                  - value
                                additionalProperties: false
                              lateral:
                                description: The side must be given.
                                type: boolean
                              supplementary:
                                description: Only to be used beside another code.
                                type: boolean
                            required:
                              - code
                              - title
                              - codable
                            additionalProperties: false
                          description: Those of the codes that it holds.
                      required:
                        - edition
                        - language
                        - sample
                        - dates
                        - codes
                      additionalProperties: false
                required:
                  - icd
                  - chop
                additionalProperties: false
                description: The codes, once for each edition that one of the dates picks.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/coding/check:
    post:
      operationId: checkDocument
      summary: Check a document against the format and the federal plausibility rules
      tags:
        - Catalogues
      description: Stores nothing. A code is called unknown only if a loaded edition
        covers the date of its case.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              properties:
                data:
                  type: string
                  maxLength: 5242880
                  description: SpiGes XML with one or more cases.
                language:
                  description: Of the messages; `en` when absent.
                  anyOf:
                    - type: string
                      enum:
                        - de
                        - fr
                        - it
                        - en
                    - type: "null"
                fullSubmission:
                  description: Also run the rules that ask for costs and invoices.
                  type:
                    - boolean
                    - "null"
              required:
                - data
            example:
              data: >
                <?xml version="1.0" encoding="UTF-8"?>

                <Unternehmen
                xmlns="http://www.bfs.admin.ch/xmlns/gvs/spiges-data"
                ent_id="100000001" version="1.5">
                  <Standort burnr="10000001">
                    <Fall fall_id="F-2026-00001">
                      <Administratives abc_fall="A" geschlecht="2" alter="34" eintrittsdatum="2026050614" austrittsdatum="2026050810"/>
                      <Diagnose diagnose_id="1" diagnose_kode="K358" diagnose_poa="1"/>
                      <Behandlung behandlung_id="1" behandlung_chop="4701" behandlung_beginn="202605061730"/>
                    </Fall>
                  </Standort>
                </Unternehmen>
      security:
        - partnerToken: []
        - pageToken: []
      responses:
        "200":
          description: Every case in the document's order, with its errors before its
            warnings.
          content:
            application/json:
              schema:
                type: object
                properties:
                  cases:
                    type: array
                    items:
                      type: object
                      properties:
                        fallId:
                          type: string
                        burnr:
                          type: string
                        findings:
                          type: array
                          items:
                            $ref: "#/components/schemas/Finding"
                        notChecked:
                          type: array
                          items:
                            $ref: "#/components/schemas/Omission"
                      required:
                        - fallId
                        - burnr
                        - findings
                        - notChecked
                      additionalProperties: false
                  findings:
                    type: array
                    items:
                      type: object
                      properties:
                        rule:
                          anyOf:
                            - type: integer
                              maximum: 9007199254740991
                            - type: string
                          description: The federal rule's number, or the name of a check of our own.
                        severity:
                          type: string
                          enum:
                            - error
                            - warning
                        message:
                          type: string
                        meant:
                          description: The name that a misspelt one most likely stands for.
                          type: string
                        element:
                          type: string
                        attribute:
                          type: string
                        line:
                          type: integer
                          maximum: 9007199254740991
                      required:
                        - rule
                        - severity
                        - message
                        - element
                        - line
                      additionalProperties: false
                    description: About what lies outside every case.
                  notChecked:
                    type: array
                    items:
                      $ref: "#/components/schemas/Omission"
                    description: What was left out in every case.
                required:
                  - cases
                  - findings
                  - notChecked
                additionalProperties: false
                description: Every case in the document's order, with its errors before its
                  warnings.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: "The token or link is missing or not valid; `WWW-Authenticate` says
            why. Or: In launch mode LOGIN: the session's owner must sign in."
          content:
            application/json:
              schema:
                anyOf:
                  - $ref: "#/components/schemas/Unauthenticated"
                  - $ref: "#/components/schemas/SignInRequired"
                description: "The token or link is missing or not valid; `WWW-Authenticate` says
                  why. Or: In launch mode LOGIN: the session's owner must sign
                  in."
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "409":
          description: The session has ended with another outcome or result.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionClosed"
        "410":
          description: The session's time has run out.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SessionExpired"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/catalogues:
    get:
      operationId: listCatalogues
      summary: List the loaded editions
      tags:
        - Catalogues
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/CatalogueEdition"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/catalogues/{kind}/{edition}/{language}:
    put:
      operationId: loadCatalogue
      summary: Load a publisher's file
      tags:
        - Catalogues
      description: The BFS's CHOP systematic index (CSV) or the ICD-10-GM metadata of
        the BfArM (`…syst_kodes.txt`) or the BFS, unchanged, or the ZIP archive
        that holds it. It replaces that edition in that language, or is refused
        with its first bad line and changes nothing. By default a CHOP edition
        applies in its year, ICD-10-GM 2024 in 2025 and 2026, and ICD-10-GM 2026
        from 2027.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      parameters:
        - schema:
            type: string
            format: date
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
          in: query
          name: validFrom
          required: false
          description: The first day. Required for an edition that has no default.
        - schema:
            type: string
            format: date
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
          in: query
          name: validTo
          required: false
          description: The last day.
        - schema:
            type: string
            enum:
              - icd
              - chop
          in: path
          name: kind
          required: true
        - schema:
            type: string
            pattern: ^(?!sample$)[A-Za-z0-9][\w.-]{0,31}$
          example: "2026"
          in: path
          name: edition
          required: true
        - schema:
            type: string
            enum:
              - de
              - fr
              - it
              - en
          in: path
          name: language
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The edition as it now stands.
          content:
            application/json:
              schema:
                type: object
                properties:
                  kind:
                    type: string
                    enum:
                      - icd
                      - chop
                  edition:
                    type: string
                  language:
                    type: string
                    enum:
                      - de
                      - fr
                      - it
                      - en
                  validFrom:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                  validTo:
                    anyOf:
                      - type: string
                        format: date
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                      - type: "null"
                  codeCount:
                    type: integer
                    maximum: 9007199254740991
                    description: Headings included.
                  termCount:
                    type: integer
                    maximum: 9007199254740991
                    description: The terms of its alphabetical index; 0 without one.
                  loadedAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  warnings:
                    type: array
                    items:
                      type: string
                    description: The file is loaded, but may not be the whole or the right one.
                required:
                  - kind
                  - edition
                  - language
                  - validFrom
                  - validTo
                  - codeCount
                  - termCount
                  - loadedAt
                  - warnings
                additionalProperties: false
                description: The edition as it now stands.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/catalogues/{kind}/{edition}/{language}/index:
    put:
      operationId: loadCatalogueIndex
      summary: Load an alphabetical index
      tags:
        - Catalogues
      description: The BfArM's alphabetical index (`…alpha_edvtxt_….txt`) or Alpha-ID,
        unchanged, or the ZIP archive that holds it. The edition must be loaded;
        the index may be of another year. It replaces that edition's earlier
        index.
      requestBody:
        required: true
        content:
          application/octet-stream:
            schema:
              type: string
              format: binary
      parameters:
        - schema:
            type: string
            enum:
              - icd
              - chop
          in: path
          name: kind
          required: true
        - schema:
            type: string
            pattern: ^(?!sample$)[A-Za-z0-9][\w.-]{0,31}$
          example: "2026"
          in: path
          name: edition
          required: true
        - schema:
            type: string
            enum:
              - de
              - fr
              - it
              - en
          in: path
          name: language
          required: true
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: The edition as it now stands, and how the index fits it.
          content:
            application/json:
              schema:
                type: object
                properties:
                  kind:
                    type: string
                    enum:
                      - icd
                      - chop
                  edition:
                    type: string
                  language:
                    type: string
                    enum:
                      - de
                      - fr
                      - it
                      - en
                  validFrom:
                    type: string
                    format: date
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                  validTo:
                    anyOf:
                      - type: string
                        format: date
                        pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))$
                      - type: "null"
                  codeCount:
                    type: integer
                    maximum: 9007199254740991
                    description: Headings included.
                  termCount:
                    type: integer
                    maximum: 9007199254740991
                    description: The terms of its alphabetical index; 0 without one.
                  loadedAt:
                    type: string
                    format: date-time
                    pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z))$
                  warnings:
                    type: array
                    items:
                      type: string
                    description: The file is loaded, but may not be the whole or the right one.
                  droppedCount:
                    type: integer
                    maximum: 9007199254740991
                    description: Terms that are not searched, since the edition lacks a code of
                      theirs.
                  subdividedCount:
                    type: integer
                    maximum: 9007199254740991
                    description: Terms that lead to the subdivisions of their code.
                required:
                  - kind
                  - edition
                  - language
                  - validFrom
                  - validTo
                  - codeCount
                  - termCount
                  - loadedAt
                  - warnings
                  - droppedCount
                  - subdividedCount
                additionalProperties: false
                description: The edition as it now stands, and how the index fits it.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "404":
          description: There is no such thing, or it belongs to another profile.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/NotFound"
        "408":
          description: The body arrived too slowly.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RequestTimeout"
        "413":
          description: The body is too large, as sent or after inflation.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PayloadTooLarge"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/audit-events:
    get:
      operationId: listAuditEvents
      summary: See who did what, newest first
      tags:
        - Audit
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: instanceId
          required: false
          description: The HIS's own reference, to the letter.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: fallId
          required: false
          description: The `fall_id` of any case in the document. It is never logged.
        - schema:
            type: string
            maxLength: 500
            pattern: \S
          in: query
          name: user
          required: false
          description: An email, in any letter case, or the subject of a token.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: requestId
          required: false
          description: The `X-Request-Id` of an answer.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: since
          required: false
          description: From this time on, such as `2026-05-08T22:00:00Z`.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: until
          required: false
          description: Before this time.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: sessionId
          required: false
        - schema:
            type: string
            enum:
              - session.created
              - session.opened
              - session.relaunched
              - session.read
              - session.read-refused
              - session.applied
              - session.discarded
              - session.expired
              - session.erased
              - session.signed-in
              - session.signed-out
              - delivery.replayed
              - delivery.dismissed
              - profile.created
              - profile.changed
              - profile.deleted
              - profile.secret-staged
              - profile.secret-promoted
              - profile.connector-token-issued
              - profile.connector-tokens-revoked
              - profile.checked
              - catalogue.loaded
          in: query
          name: action
          required: false
        - schema:
            default: 50
            type: integer
            minimum: 1
            maximum: 500
          in: query
          name: limit
          required: false
          description: Items per page.
        - schema:
            type: string
            pattern: ^\d{1,15}$
          in: query
          name: cursor
          required: false
          description: The `nextCursor` of the page before.
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: One page.
          content:
            application/json:
              schema:
                type: object
                properties:
                  items:
                    type: array
                    items:
                      $ref: "#/components/schemas/AuditEvent"
                  nextCursor:
                    type:
                      - string
                      - "null"
                  ignoredFilters:
                    description: Parameters that this list does not know and did not apply.
                    type: array
                    items:
                      type: string
                required:
                  - items
                  - nextCursor
                additionalProperties: false
                description: One page.
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /api/v1/admin/audit-events/export:
    get:
      operationId: exportAuditEvents
      summary: Download the same as CSV
      tags:
        - Audit
      description: Text that a spreadsheet would take for a formula, a number or a
        date has an apostrophe in front.
      parameters:
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: profileId
          required: false
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: instanceId
          required: false
          description: The HIS's own reference, to the letter.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: fallId
          required: false
          description: The `fall_id` of any case in the document. It is never logged.
        - schema:
            type: string
            maxLength: 500
            pattern: \S
          in: query
          name: user
          required: false
          description: An email, in any letter case, or the subject of a token.
        - schema:
            type: string
            maxLength: 100
            pattern: \S
          in: query
          name: requestId
          required: false
          description: The `X-Request-Id` of an answer.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: since
          required: false
          description: From this time on, such as `2026-05-08T22:00:00Z`.
        - schema:
            type: string
            format: date-time
            pattern: ^(?:(?:\d\d[2468][048]|\d\d[13579][26]|\d\d0[48]|[02468][048]00|[13579][26]00)-02-29|\d{4}-(?:(?:0[13578]|1[02])-(?:0[1-9]|[12]\d|3[01])|(?:0[469]|11)-(?:0[1-9]|[12]\d|30)|(?:02)-(?:0[1-9]|1\d|2[0-8])))T(?:(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d+)?(?:Z|([+-](?:[01]\d|2[0-3]):[0-5]\d)))$
          in: query
          name: until
          required: false
          description: Before this time.
        - schema:
            type: string
            format: uuid
            pattern: ^([0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12})$
          in: query
          name: sessionId
          required: false
        - schema:
            type: string
            enum:
              - session.created
              - session.opened
              - session.relaunched
              - session.read
              - session.read-refused
              - session.applied
              - session.discarded
              - session.expired
              - session.erased
              - session.signed-in
              - session.signed-out
              - delivery.replayed
              - delivery.dismissed
              - profile.created
              - profile.changed
              - profile.deleted
              - profile.secret-staged
              - profile.secret-promoted
              - profile.connector-token-issued
              - profile.connector-tokens-revoked
              - profile.checked
              - catalogue.loaded
          in: query
          name: action
          required: false
      security:
        - operatorToken: []
        - operatorSignIn: []
      responses:
        "200":
          description: Every matching event.
          content:
            text/csv:
              schema: {}
        "400":
          description: A field or the body is wrong; `details` names each cause.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ValidationError"
        "401":
          description: The token or link is missing or not valid; `WWW-Authenticate` says
            why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Unauthenticated"
        "403":
          description: The caller is known but may not do this; `reason` says why.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Forbidden"
        "429":
          description: Too many calls or failed sign-ins; wait `retryAfter` seconds.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RateLimitExceeded"
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /healthz:
    get:
      operationId: getHealth
      summary: Is the process alive?
      tags:
        - Health
      security: []
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                properties:
                  status:
                    type: string
                    enum:
                      - ok
                required:
                  - status
                additionalProperties: false
                description: It is.
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
  /readyz:
    get:
      operationId: getReadiness
      summary: Can it serve?
      tags:
        - Health
      description: Ready means that the database takes writes. The API serves without Redis.
      security: []
      responses:
        "200":
          description: It is.
          content:
            application/json:
              schema:
                type: object
                properties:
                  status:
                    type: string
                    enum:
                      - ok
                required:
                  - status
                additionalProperties: false
                description: It is.
        "500":
          description: Our fault; `traceId` finds it in the logs.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/InternalError"
        "503":
          description: The database or the issuer's keys cannot be reached, or we are busy.
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServiceUnavailable"
servers:
  - url: https://coding.example.org
webhooks:
  codingResult:
    post:
      operationId: receiveCodingResult
      summary: A session has ended; sent to the profile's webhookUrl
      description: Delivered at least once, and in order for each `instance_id`. The
        body is ASCII and never changes.
      security: []
      parameters:
        - name: Idempotency-Key
          in: header
          required: true
          description: "`<session_id>:<event_type>`, the same on every attempt."
          schema:
            type: string
        - name: Authorization
          in: header
          description: "`HMAC-SHA256 t=<unix seconds>,v1=<hex>`, where `v1` is the HMAC of
            `t`, a dot and the raw body. Compare in constant time, and refuse a
            `t` older than five minutes. Absent when `webhookSigning` is
            `NONE`."
          schema:
            type: string
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/HisWebhookPayload"
      responses:
        "408":
          description: Retried.
        "429":
          description: Retried; `Retry-After` is honoured up to one hour.
        2XX:
          description: Taken.
        3XX:
          description: A permanent failure; redirects are not followed.
        4XX:
          description: A permanent failure; an operator can replay it.
        5XX:
          description: Retried, like a network error.
tags:
  - name: Sessions
    description: For the HIS
  - name: Connector
    description: "For a HIS that opens no port: fetch the webhooks"
  - name: Notices
    description: "For operators: what is wrong"
  - name: Stays
    description: "For operators: find any session, or why there is none"
  - name: Profiles
    description: "For operators: one integration profile per partner"
  - name: Deliveries
    description: "For operators: see and mend webhooks"
  - name: Audit
    description: For operators
  - name: MCP
    description: For operators' assistants
  - name: Catalogues
    description: ICD-10-GM and CHOP, and the plausibility checks
  - name: Coding page
    description: What the coding page calls
  - name: Health
