# Example Prometheus rules. docs/runbook.md has a section for each alert.
groups:
  - name: casebridge
    rules:
      - alert: CasebridgeDeliveriesFailed
        expr: max by (profile) (casebridge_backlog_deliveries{status="failed"}) > 0
        for: 5m
        labels: { severity: ticket }
        annotations: { summary: "Results for profile {{ $labels.profile }} have failed and need a replay" }
      - alert: CasebridgeOutageLong
        expr: max by (profile) (casebridge_backlog_oldest_seconds{status="recovering"}) > 12 * 3600
        labels: { severity: ticket }
        annotations: { summary: "Results for profile {{ $labels.profile }} have been failing for 12 hours" }
      - alert: CasebridgeResultsUncollected
        expr: max by (profile) (casebridge_backlog_oldest_seconds{status="uncollected"}) > 24 * 3600
        labels: { severity: ticket }
        annotations: { summary: "A result for profile {{ $labels.profile }} has not been fetched for a day" }
      - alert: CasebridgeBacklogOld
        expr: max by (profile) (casebridge_backlog_oldest_seconds{status="pending"}) > 900
        for: 5m
        labels: { severity: page }
        annotations: { summary: "A result for profile {{ $labels.profile }} has waited over 15 minutes" }
      - alert: CasebridgeDeliveriesHeld
        expr: sum(increase(casebridge_delivery_attempts_total{outcome="held"}[5m])) > 0
        labels: { severity: page }
        annotations: { summary: "A fault on our side keeps deliveries from being sent" }
      - alert: CasebridgeNoWorker
        expr: absent(casebridge_delivery_latency_seconds_count)
        for: 2m
        labels: { severity: page }
        annotations: { summary: "No worker is running" }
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
