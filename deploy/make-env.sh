#!/bin/sh
# Prints new secrets for docker-compose.yml. Run it once:
#   (umask 077; set -C; sh deploy/make-env.sh > .env)
# Keep that file. Without its ENCRYPTION_KEYS, the stored data cannot be read.
set -eu

echo "ENCRYPTION_KEYS=k1:$(head -c 32 /dev/urandom | base64)"
for name in POSTGRES_PASSWORD REDIS_PASSWORD KEYCLOAK_ADMIN_PASSWORD OPERATOR_PASSWORD OPERATOR_CLIENT_SECRET \
  DEMO_PASSWORD DEMO_CLIENT_SECRET LOGIN_CLIENT_SECRET; do
  echo "$name=$(od -An -N16 -tx1 /dev/urandom | tr -d ' \n')"
done
