import { randomUUID } from 'node:crypto';
import type { KeyRing } from '@casebridge/shared/crypto';
import { type Database, statement } from '@casebridge/shared/db';
import { type Logger, PlainError } from '@casebridge/shared/logging';
import { type EndingSession, eventFor, expireSession } from '@casebridge/shared/outbox';
import { profileSettings } from '@casebridge/shared/profiles';
import type { Notifier } from '@casebridge/shared/queue';
import type { Metrics } from '../metrics.ts';

interface ExpiryParts {
  db: Database;
  keys: KeyRing;
  notifier: Notifier;
  metrics: Pick<Metrics, 'expired'>;
  log: Logger;
}

const BATCH_ROWS = 200;

const selectOverdue = statement<
  { skip: number },
  EndingSession & { profileId: string; settings: object; version: number }
>(
  'select-overdue',
  `select id, profile_id as "profileId", instance_id as "instanceId", view_of as "viewOf", summary,
          expires_at as "expiresAt", (select settings from profiles where id = profile_id) as settings,
          (select version from profiles where id = profile_id) as version
   from sessions where ended_at is null and expires_at <= now()
   order by expires_at offset :skip limit ${BATCH_ROWS}`,
);

/** Records the expiry of sessions whose time has run out, which starts their retention and sends the opt-in event. */
export async function expireSessions({ db, keys, notifier, metrics, log }: ExpiryParts): Promise<void> {
  const requestId = randomUUID();
  // Sessions whose key is missing are stepped over, so that they do not hold up those behind them.
  const stuck: PlainError[] = [];
  for (let found = BATCH_ROWS; found === BATCH_ROWS; ) {
    const overdue = await selectOverdue(db, { skip: stuck.length });
    found = overdue.length;
    for (const session of overdue) {
      const profile = { ...profileSettings.parse(session.settings), version: session.version };
      try {
        if (!(await expireSession({ db, keys }, { profile, session, requestId }))) continue;
        metrics.expired();
        if (eventFor(profile, session, 'EXPIRED')) notifier.wake(session.profileId);
      } catch (error) {
        if (!(error instanceof PlainError)) throw error;
        stuck.push(error);
      }
    }
  }
  if (stuck.length > 0) log.error({ err: stuck[0], sessions: stuck.length }, 'expiry not recorded');
}
