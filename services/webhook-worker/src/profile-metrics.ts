import { type Database, statement } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { PROFILE_WAITS_FOR } from '@casebridge/shared/outbox';
import { Gauge, type Registry } from 'prom-client';

const selectNames = statement<object, { profile: string; name: string }>(
  'select-profile-names',
  `select id as profile, settings->>'name' as name from profiles where deleted_at is null`,
);

const selectDue = statement<object, { profile: string; count: number }>(
  'select-due',
  `select id as profile, (
     select count(*)::int from (
       select from deliveries
       where profile_id = profiles.id and status = 'PENDING' and next_attempt_at <= now() and ${PROFILE_WAITS_FOR} is null
       limit (settings->'webhookMaxConcurrency')::int
     ) as due
   ) as count from profiles where deleted_at is null`,
);

/** Gauges with a series for every profile, read from the database at each scrape. */
export function registerProfiles(registry: Registry, db: Database, log: Logger): void {
  function unmeasured(err: unknown): [] {
    log.warn({ err }, 'profiles not measured');
    return [];
  }

  new Gauge({
    name: 'casebridge_profile_info',
    help: 'Always 1; it gives each profile its name',
    labelNames: ['profile', 'name'],
    registers: [registry],
    async collect() {
      const rows = await selectNames(db, {}).catch(unmeasured);
      this.reset();
      for (const labels of rows) this.set(labels, 1);
    },
  });
  new Gauge({
    name: 'casebridge_due_deliveries',
    help: "Deliveries that are being sent or could be now, up to the profile's webhookMaxConcurrency",
    labelNames: ['profile'],
    registers: [registry],
    async collect() {
      const rows = await selectDue(db, {}).catch(unmeasured);
      this.reset();
      for (const { profile, count } of rows) this.set({ profile }, count);
    },
  });
}
