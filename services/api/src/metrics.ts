import { Counter, Histogram, type Registry } from 'prom-client';

export interface Metrics {
  requestAnswered(labels: { method: string; route: string; status: number }, seconds: number): void;
  sessionChanged(profileId: string, event: 'created' | 'applied' | 'discarded'): void;
  keyFetched(issuer: string, outcome: 'ok' | 'failed'): void;
}

export function createMetrics(registry: Registry): Metrics {
  const registers = [registry];
  const requests = new Histogram({
    name: 'casebridge_http_request_duration_seconds',
    help: 'Time to answer a request',
    labelNames: ['method', 'route', 'status'],
    buckets: [0.005, 0.025, 0.1, 0.5, 2, 10],
    registers,
  });
  const sessions = new Counter({
    name: 'casebridge_sessions_total',
    help: 'Sessions created, applied and discarded',
    labelNames: ['profile', 'event'],
    registers,
  });
  const keyFetches = new Counter({
    name: 'casebridge_key_fetches_total',
    help: "Fetches of an issuer's signing keys",
    labelNames: ['issuer', 'outcome'],
    registers,
  });

  return {
    requestAnswered: (labels, seconds) => requests.observe(labels, seconds),
    sessionChanged: (profile, event) => sessions.inc({ profile, event }),
    keyFetched: (issuer, outcome) => keyFetches.inc({ issuer, outcome }),
  };
}
