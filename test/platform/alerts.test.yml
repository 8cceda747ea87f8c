# For "promtool test rules". Series have one value a minute, and a case without exp_alerts expects silence.
rule_files: [../../docs/alerts.yml]
tests:
  - name: two workers report one failure, and a profile without a name is still reported
    interval: 1m
    input_series:
      - { series: 'casebridge_profile_info{profile="a", name="Spital Nord"}', values: 1x60 }
      - { series: 'casebridge_backlog_deliveries{profile="a", status="failed", instance="1"}', values: 2x10 }
      - { series: 'casebridge_backlog_deliveries{profile="a", status="failed", instance="2"}', values: 2x10 }
      - { series: 'casebridge_backlog_deliveries{profile="b", status="failed"}', values: 1x10 }
      - { series: 'casebridge_backlog_deliveries{profile="c", status="pending"}', values: 9x10 }
    alert_rule_test:
      - { alertname: CasebridgeDeliveriesFailed, eval_time: 4m }
      - alertname: CasebridgeDeliveriesFailed
        eval_time: 6m
        exp_alerts:
          - exp_labels: { profile: a, name: Spital Nord, severity: ticket }
            exp_annotations: { summary: "Results for Spital Nord have failed and need a replay" }
          - exp_labels: { profile: b, name: b, severity: ticket }
            exp_annotations: { summary: "Results for b have failed and need a replay" }

  - name: results grow old
    interval: 1m
    input_series:
      - { series: 'casebridge_profile_info{profile="a", name="Spital Nord"}', values: 1x60 }
      - { series: 'casebridge_backlog_oldest_seconds{profile="a", status="pending"}', values: 0+60x60 }
      - { series: 'casebridge_backlog_oldest_seconds{profile="a", status="recovering"}', values: 0+3600x60 }
      - { series: 'casebridge_backlog_oldest_seconds{profile="a", status="uncollected"}', values: 0+3600x60 }
    alert_rule_test:
      - { alertname: CasebridgeBacklogOld, eval_time: 20m }
      - alertname: CasebridgeBacklogOld
        eval_time: 22m
        exp_alerts:
          - exp_labels: { profile: a, name: Spital Nord, severity: page }
            exp_annotations: { summary: "A result for Spital Nord has waited over 15 minutes" }
      - { alertname: CasebridgeOutageLong, eval_time: 12m }
      - alertname: CasebridgeOutageLong
        eval_time: 13m
        exp_alerts:
          - exp_labels: { profile: a, name: Spital Nord, severity: ticket }
            exp_annotations: { summary: "Results for Spital Nord have been failing for 12 hours" }
      - { alertname: CasebridgeResultsUncollected, eval_time: 24m }
      - alertname: CasebridgeResultsUncollected
        eval_time: 25m
        exp_alerts:
          - exp_labels: { profile: a, name: Spital Nord, severity: ticket }
            exp_annotations: { summary: "A result for Spital Nord has not been fetched for a day" }

  - name: deliveries are held for a while
    interval: 1m
    input_series:
      - { series: 'casebridge_profile_info{profile="a", name="Spital Nord"}', values: 1x60 }
      - { series: 'casebridge_delivery_attempts_total{profile="a", outcome="held"}', values: 1+6x4 25x10 }
    alert_rule_test:
      - alertname: CasebridgeDeliveriesHeld
        eval_time: 2m
        exp_alerts:
          - exp_labels: { profile: a, name: Spital Nord, severity: page }
            exp_annotations: { summary: "A fault on our side keeps results for Spital Nord from being sent" }
      - { alertname: CasebridgeDeliveriesHeld, eval_time: 12m }

  - name: the API stops, and later the worker
    interval: 1m
    input_series:
      - { series: 'casebridge_database_up{process="api"}', values: 1x4 stale }
      - { series: 'casebridge_database_up{process="worker"}', values: 1x14 stale }
      - { series: "casebridge_delivery_latency_seconds_count", values: 0x14 stale }
    alert_rule_test:
      - { alertname: CasebridgeNoApi, eval_time: 6m }
      - alertname: CasebridgeNoApi
        eval_time: 8m
        exp_alerts:
          - exp_labels: { process: api, severity: page }
            exp_annotations: { summary: "No API is running" }
      - { alertname: CasebridgeNoWorker, eval_time: 8m }
      - alertname: CasebridgeNoWorker
        eval_time: 18m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "No worker is running" }

  - name: without traffic, the database fails over briefly, and then goes for one of two APIs
    interval: 1m
    input_series:
      - { series: 'casebridge_database_up{process="api", instance="1"}', values: 1 0 1 1 0x10 }
      - { series: 'casebridge_database_up{process="api", instance="2"}', values: 1 0 1x12 }
    alert_rule_test:
      - { alertname: CasebridgeDatabaseDown, eval_time: 1m }
      - alertname: CasebridgeDatabaseDown
        eval_time: 7m
        exp_alerts:
          - exp_labels: { process: api, severity: page }
            exp_annotations: { summary: "The api cannot write to the database" }

  - name: Redis goes
    interval: 1m
    input_series:
      - { series: 'casebridge_redis_up{process="api"}', values: 1 0x10 }
    alert_rule_test:
      - { alertname: CasebridgeRedisDown, eval_time: 4m }
      - alertname: CasebridgeRedisDown
        eval_time: 7m
        exp_alerts:
          - exp_labels: { severity: ticket }
            exp_annotations: { summary: "Redis is down or read-only, so each API counts the rate limits for itself" }

  - name: errors rise from one in a hundred to one in ten
    interval: 1m
    input_series:
      - { series: 'casebridge_http_request_duration_seconds_count{status="201"}', values: 0+100x30 }
      - { series: 'casebridge_http_request_duration_seconds_count{status="503"}', values: 0+1x14 25+11x15 }
    alert_rule_test:
      - { alertname: CasebridgeApiErrors, eval_time: 14m }
      - alertname: CasebridgeApiErrors
        eval_time: 25m
        exp_alerts:
          - exp_labels: { severity: page }
            exp_annotations: { summary: "Over 2 % of requests end in a 5xx" }

  - name: one provider fails always, and another now and then
    interval: 1m
    input_series:
      - { series: 'casebridge_key_fetches_total{issuer="https://a", outcome="failed"}', values: 0+1x20 }
      - { series: 'casebridge_key_fetches_total{issuer="https://b", outcome="failed"}', values: 0+1x20 }
      - { series: 'casebridge_key_fetches_total{issuer="https://b", outcome="ok"}', values: 0+1x20 }
    alert_rule_test:
      - { alertname: CasebridgeKeyFetchesFailing, eval_time: 4m }
      - alertname: CasebridgeKeyFetchesFailing
        eval_time: 8m
        exp_alerts:
          - exp_labels: { issuer: "https://a", severity: ticket }
            exp_annotations: { summary: "The keys of https://a cannot be fetched" }
