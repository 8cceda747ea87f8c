import { type Database, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { Counter, Gauge, Histogram, type Registry } from 'prom-client';

export interface Metrics {
  attempted(profileId: string, outcome: 'delivered' | 'retry' | 'failed' | 'held'): void;
  delivered(secondsSinceEnd: number): void;
  expired(): void;
}

const selectBacklog = statement<object, { profile: string; status: string; count: number; age: number }>(
  'select-backlog',
  `select profile_id as profile, 'pending' as status, count(*)::int, extract(epoch from now() - min(created_at))::int as age
   from deliveries where status = 'PENDING' group by profile_id
   union all
   select profile_id, 'failed', count(*)::int, extract(epoch from now() - min(created_at))::int
   from deliveries where status = 'FAILED' and dismissed_at is null group by profile_id`,
);

export function createMetrics(registry: Registry, db: Database, log: Logger): Metrics {
  const registers = [registry];
  const attempts = new Counter({
    name: 'casebridge_delivery_attempts_total',
    help: 'Attempts by outcome; held means that a fault of ours prevented it',
    labelNames: ['profile', 'outcome'],
    registers,
  });
  const latency = new Histogram({
    name: 'casebridge_delivery_latency_seconds',
    help: 'Time from Apply or Discard until the HIS has taken the webhook',
    buckets: [0.05, 0.25, 1, 5, 30, 180, 900, 3600],
    registers,
  });
  const expired = new Counter({ name: 'casebridge_sessions_expired_total', help: 'Sessions that ran out', registers });
  registerBacklog(registry, db, log);

  return {
    attempted: (profile, outcome) => attempts.inc({ profile, outcome }),
    delivered: (seconds) => latency.observe(seconds),
    expired: () => expired.inc(),
  };
}

/** Read from the database at each scrape, so every worker reports the same figures. */
function registerBacklog(registry: Registry, db: Database, log: Logger): void {
  let reading: ReturnType<typeof selectBacklog> | undefined;
  function read(): ReturnType<typeof selectBacklog> {
    reading ??= selectBacklog(db, {})
      .catch((err) => {
        log.warn({ err }, 'backlog not measured');
        return [];
      })
      .finally(() => {
        reading = undefined;
      });
    return reading;
  }

  const gauges = [
    { name: 'casebridge_backlog_deliveries', help: 'Deliveries that are pending or failed', field: 'count' },
    { name: 'casebridge_backlog_oldest_seconds', help: 'Age of the oldest of them', field: 'age' },
  ] as const;
  for (const { name, help, field } of gauges) {
    new Gauge({
      name,
      help,
      labelNames: ['profile', 'status'],
      registers: [registry],
      async collect() {
        const rows = await read();
        this.reset();
        for (const row of rows) this.set({ profile: row.profile, status: row.status }, row[field]);
      },
    });
  }
}
