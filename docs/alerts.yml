# Prometheus rules. docs/runbook.md has a section for each alert, and test/platform/alerts.test.yml a test.
groups:
  - name: casebridge
    rules:
      # One name for each profile, even while it is being renamed. Where none is known, the id stands in.
      - record: casebridge:profile_name
        expr: >
          topk by (profile) (1, group by (profile, name) (casebridge_profile_info))
          or on (profile) label_replace(
            group by (profile) (casebridge_backlog_deliveries or casebridge_delivery_attempts_total),
            "name", "$1", "profile", "(.*)")
      - alert: CasebridgeDeliveriesFailed
        expr: >
          (max by (profile) (casebridge_backlog_deliveries{status="failed"}) > 0)
          * on (profile) group_left (name) casebridge:profile_name
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: "Results for {{ $labels.name }} have failed and need a replay" }
      - alert: CasebridgeOutageLong
        expr: >
          (max by (profile) (casebridge_backlog_oldest_seconds{status="recovering"}) > 12 * 3600)
          * on (profile) group_left (name) casebridge:profile_name
        labels: { severity: ticket }
        annotations: { summary: "Results for {{ $labels.name }} have been failing for 12 hours" }
      - alert: CasebridgeResultsUncollected
        expr: >
          (max by (profile) (casebridge_backlog_oldest_seconds{status="uncollected"}) > 24 * 3600)
          * on (profile) group_left (name) casebridge:profile_name
        labels: { severity: ticket }
        annotations: { summary: "A result for {{ $labels.name }} has not been fetched for a day" }
      - alert: CasebridgeBacklogOld
        expr: >
          (max by (profile) (casebridge_backlog_oldest_seconds{status="pending"}) > 900)
          * on (profile) group_left (name) casebridge:profile_name
        for: 5m
        labels: { severity: page }
        annotations: { summary: "A result for {{ $labels.name }} has waited over 15 minutes" }
      - alert: CasebridgeDeliveriesHeld
        expr: >
          (sum by (profile) (increase(casebridge_delivery_attempts_total{outcome="held"}[5m])) > 0)
          * on (profile) group_left (name) casebridge:profile_name
        labels: { severity: page }
        annotations: { summary: "A fault on our side keeps results for {{ $labels.name }} from being sent" }
      - alert: CasebridgeNoApi
        expr: absent(casebridge_database_up{process="api"})
        for: 2m
        labels: { severity: page }
        annotations: { summary: "No API is running" }
      - alert: CasebridgeNoWorker
        expr: absent(casebridge_delivery_latency_seconds_count)
        for: 2m
        labels: { severity: page }
        annotations: { summary: "No worker is running" }
      - alert: CasebridgeDatabaseDown
        expr: min by (process) (casebridge_database_up) == 0
        for: 2m
        labels: { severity: page }
        annotations: { summary: "The {{ $labels.process }} cannot write to the database" }
      - alert: CasebridgeRedisDown
        expr: min(casebridge_redis_up) == 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: "Redis is down or read-only, so each API counts the rate limits for itself" }
      - alert: CasebridgeApiErrors
        expr: >
          sum(rate(casebridge_http_request_duration_seconds_count{status=~"5.."}[5m]))
          / sum(rate(casebridge_http_request_duration_seconds_count[5m])) > 0.02
        for: 5m
        labels: { severity: page }
        annotations: { summary: "Over 2 % of requests end in a 5xx" }
      - alert: CasebridgeKeyFetchesFailing
        expr: >
          sum by (issuer) (increase(casebridge_key_fetches_total{outcome="failed"}[10m])) > 0
          unless sum by (issuer) (increase(casebridge_key_fetches_total{outcome="ok"}[10m])) > 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: "The keys of {{ $labels.issuer }} cannot be fetched" }
