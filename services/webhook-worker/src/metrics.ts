import { type Database, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { RECOVERING, STOPPED_FOR } from '@casebridge/shared/outbox';
import { Counter, Gauge, Histogram, type Registry } from 'prom-client';

export interface Metrics {
  attempted(profileId: string, outcome: 'delivered' | 'retry' | 'failed' | 'held'): void;
  delivered(secondsSinceEnd: number): void;
  expired(): void;
}

const selectBacklog = statement<
  object,
  { profile: string; status: string | null; reason: string | null; count: number; age: number }
>(
  'select-backlog',
  `select profile_id as profile, status, reason, count(*)::int, extract(epoch from now() - min(since))::int as age from (
     select profile_id, case when ${RECOVERING} then 'recovering' else lower(status) end as status,
            case when status = 'PENDING' then ${STOPPED_FOR} end as reason, created_at as since
     from deliveries where status = 'PENDING' or status = 'FAILED' and dismissed_at is null
     union all
     select profile_id, 'uncollected', null, ended_at from sessions where uncollected
   ) as undelivered
   group by grouping sets ((profile_id, status), (profile_id, reason)) having coalesce(status, reason) is not null`,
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
    {
      name: 'casebridge_backlog_deliveries',
      help: 'Results and events that the HIS does not have yet',
      field: 'count',
      by: 'status',
    },
    { name: 'casebridge_backlog_oldest_seconds', help: 'Age of the oldest of them', field: 'age', by: 'status' },
    {
      name: 'casebridge_waiting_deliveries',
      help: 'Pending deliveries that are not being attempted',
      field: 'count',
      by: 'reason',
    },
  ] as const;
  for (const { name, help, field, by } of gauges) {
    new Gauge({
      name,
      help,
      labelNames: ['profile', by],
      registers: [registry],
      async collect() {
        const rows = await read();
        this.reset();
        for (const row of rows) if (row[by]) this.set({ profile: row.profile, [by]: row[by] }, row[field]);
      },
    });
  }
}
