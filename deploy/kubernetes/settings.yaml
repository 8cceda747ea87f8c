apiVersion: v1
kind: Namespace
metadata:
  name: casebridge
  labels:
    pod-security.kubernetes.io/enforce: restricted
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: casebridge
data:
  PUBLIC_URL: https://coding.example.org
  ADMIN_OIDC_ISSUER: https://login.example.org/realms/operators
  ADMIN_OIDC_AUDIENCE: casebridge
  # The range of your ingress controller's pods.
  TRUST_PROXY: 10.244.0.0/16
  # The keys of the Secret "casebridge".
  DATABASE_URL_FILE: /run/secrets/casebridge/database-url
  ENCRYPTION_KEYS_FILE: /run/secrets/casebridge/encryption-keys
  REDIS_URL_FILE: /run/secrets/casebridge/redis-url
