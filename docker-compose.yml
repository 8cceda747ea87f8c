# The whole system on one machine, reachable from that machine only. See docs/deploy.md.
#   (umask 077; set -C; sh deploy/make-env.sh > .env)
#   docker compose up --build --wait --scale api=2 --scale worker=2
x-casebridge: &casebridge
  build: .
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  # Longer than SHUTDOWN_SECONDS, so that requests and webhooks in hand can finish.
  stop_grace_period: 30s

x-settings: &settings
  DATABASE_URL: &database postgres://casebridge:${POSTGRES_PASSWORD:?run deploy/make-env.sh}@postgres:5432/casebridge
  REDIS_URL: redis://:${REDIS_PASSWORD:?run deploy/make-env.sh}@redis:6379
  ENCRYPTION_KEYS: ${ENCRYPTION_KEYS:?run deploy/make-env.sh}
  # Keycloak's address alone, so that no webhook can be aimed at the database. Add the ranges of your receivers.
  OUTBOUND_ALLOWED_CIDRS: 172.29.84.10/32 ${OUTBOUND_ALLOWED_CIDRS:-}
  LOG_LEVEL: ${LOG_LEVEL:-info}

name: casebridge

services:
  api:
    depends_on:
      keycloak: { condition: service_healthy }
      migrate: { condition: service_completed_successfully }
      redis: { condition: service_healthy }
    environment:
      <<: *settings
      PUBLIC_URL: http://localhost:8080
      TRUST_PROXY: 172.29.84.11
      ADMIN_OIDC_ISSUER: http://localhost:8180/realms/operators
      ADMIN_OIDC_DISCOVERY_URI: http://keycloak:8080/realms/operators/.well-known/openid-configuration
      ADMIN_OIDC_AUDIENCE: casebridge
      ADMIN_OIDC_CLIENT_ID: casebridge-docs
    command: [api]
    <<: *casebridge

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.3
    volumes:
      - keycloak:/opt/keycloak/data
      - ./deploy/keycloak:/opt/keycloak/data/import:ro
    environment:
      # Browsers and tokens know it by this address, and the API reaches it by its name in the network.
      KC_HOSTNAME: http://localhost:8180
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_HEALTH_ENABLED: "true"
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?run deploy/make-env.sh}
      # The realm files take these at the first start.
      CASEBRIDGE_URL: http://localhost:8080
      CASEBRIDGE_INTERNAL_URL: http://proxy:8080
      OPERATOR_PASSWORD: ${OPERATOR_PASSWORD:?run deploy/make-env.sh}
      OPERATOR_CLIENT_SECRET: ${OPERATOR_CLIENT_SECRET:?run deploy/make-env.sh}
      DEMO_PASSWORD: ${DEMO_PASSWORD:?run deploy/make-env.sh}
      DEMO_CLIENT_SECRET: ${DEMO_CLIENT_SECRET:?run deploy/make-env.sh}
      LOGIN_CLIENT_SECRET: ${LOGIN_CLIENT_SECRET:?run deploy/make-env.sh}
    ports:
      - "127.0.0.1:8180:8080"
    networks:
      default:
        ipv4_address: 172.29.84.10
    command: [start-dev, --import-realm]
    restart: unless-stopped
    healthcheck:
      # The image has no curl.
      test:
        - CMD
        - bash
        - -c
        - exec 3<>/dev/tcp/127.0.0.1/9000 && printf 'GET /health/ready HTTP/1.0\r\n\r\n' >&3 && grep -q ' 200 ' <&3
      interval: 5s
      start_period: 180s

  migrate:
    depends_on:
      postgres: { condition: service_healthy }
    environment:
      DATABASE_URL: *database
    command: [migrate]
    restart: "no"
    healthcheck:
      disable: true
    <<: *casebridge

  postgres:
    image: postgres:18.1-alpine
    volumes:
      - postgres:/var/lib/postgresql
    environment:
      POSTGRES_USER: casebridge
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?run deploy/make-env.sh}
    restart: unless-stopped
    healthcheck:
      # Over TCP, because the server that runs during the first set-up listens on its socket only.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=casebridge]
      interval: 5s
      start_period: 60s

  proxy:
    image: nginxinc/nginx-unprivileged:1.28.0-alpine
    depends_on:
      api: { condition: service_healthy }
    volumes:
      - ./deploy/nginx.conf:/etc/nginx/conf.d/default.conf:ro
    ports:
      - "127.0.0.1:8080:8080"
    networks:
      default:
        ipv4_address: 172.29.84.11
    restart: unless-stopped
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, "http://127.0.0.1:8080/readyz"]
      interval: 5s

  redis:
    image: redis:8.2.2-alpine
    volumes:
      - redis:/data
    environment:
      REDISCLI_AUTH: &redis-password ${REDIS_PASSWORD:?run deploy/make-env.sh}
    # Any other eviction policy loses jobs.
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction, --requirepass, *redis-password]
    restart: unless-stopped
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

  worker:
    depends_on:
      migrate: { condition: service_completed_successfully }
      redis: { condition: service_healthy }
    environment:
      <<: *settings
      PUBLIC_URL: http://localhost:8080
      SMTP_URL: ${SMTP_URL:-}
      NOTICE_MAIL_FROM: ${NOTICE_MAIL_FROM:-}
      NOTICE_MAIL_TO: ${NOTICE_MAIL_TO:-}
      NOTICE_WEBHOOK_URL: ${NOTICE_WEBHOOK_URL:-}
      NOTICE_WEBHOOK_FORMAT: ${NOTICE_WEBHOOK_FORMAT:-}
    command: [worker]
    <<: *casebridge

networks:
  default:
    ipam:
      config:
        # Docker hands out the upper half; the fixed addresses above lie in the lower.
        - subnet: 172.29.84.0/24
          ip_range: 172.29.84.128/25

volumes:
  keycloak:
  postgres:
  redis:
