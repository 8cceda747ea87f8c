import type { notices } from '../db/index.ts';
import { RECOVERING, STOPPED_FOR } from '../outbox/index.ts';
import { DESTINATION } from '../profiles/index.ts';

/** The worst first. */
export const SEVERITIES = ['ERROR', 'WARNING'] as const;

export type Facts = (typeof notices.$inferSelect)['facts'];

interface Condition {
  severity: (typeof SEVERITIES)[number];
  /** SQL with a row for each subject that it holds for now: the subject, its profile or null, and the facts as jsonb. */
  holdsFor: string;
  title(facts: Facts): string;
  /** What the operator should do. */
  advice(facts: Facts): string;
  /** What the hospital should do. Only conditions that have this reach its contact. */
  adviceForHospital?: string;
}

const BACKLOG_MINUTES = 15;
const UNCOLLECTED_MINUTES = 60;
const DAYS_OF_WARNING = 30;
const AWAY_MINUTES = 5;
const CHANGE_HOURS = 24;

/** Replayed after failing, and not yet through. */
const SENT_AGAIN = `status = 'PENDING' and attempts > failures and recovering_since is null`;

function results({ count }: Facts, singular: string, plural: string): string {
  return count === 1 ? `1 result ${singular}` : `${count} results ${plural}`;
}

/** A row for each profile that has such rows, with their number. */
function countedByProfile(rows: string): string {
  return `select profile_id::text, profile_id, jsonb_build_object('count', count(*)) from ${rows} group by profile_id`;
}

/** The same for deliveries that are on their way, with what stops them. That is asked once of each group, not of each row. */
function waitingByProfile(rows: string, wanted: string): string {
  return `select profile_id::text, profile_id, jsonb_build_object('count', sum(count), 'stop', min(stop), 'fault', min(fault))
          from (select profile_id, held_for, count(*), min(held_because) as fault from ${rows} group by 1, 2) as deliveries,
               lateral (select coalesce(held_for, ${STOPPED_FOR}, '') as stop) as stopped
          where ${wanted} group by profile_id`;
}

const HOLD_ADVICE: Record<string, string> = {
  NO_ADDRESS: 'The profile has no webhookUrl. Give it one, or dismiss them if the HIS has fetched them.',
  BLOCKED_ADDRESS:
    "We may not call the webhookUrl. Correct it, or add its range to the workers' OUTBOUND_ALLOWED_CIDRS.",
  RESTORE: 'The database was restored. Replay them, unless the hospital has received later results since the backup.',
  FAULT: 'Mend the fault, and they go out by themselves.',
};
const IS_HELD = `stop in (${Object.keys(HOLD_ADVICE).map((stop) => `'${stop}'`)})`;

/**
 * Each change of these settings is a notice of its own, for a day, or until the next. One that is undone before anybody
 * has looked still opens once. Undoing a change that was noticed opens nothing.
 */
function recentChanges(kind: string, settings: string[], moreFacts: string): string {
  const value = `array[${settings}]`;
  const day = `interval '${CHANGE_HOURS} hours'`;
  const noticed = (version: string): string =>
    `exists (select from notices where profile_id = changes.profile_id and kind = '${kind}'
                                   and subject = changes.profile_id || ' ' || ${version})`;
  return `
    select profile_id || ' ' || version, profile_id,
           jsonb_build_object('by', coalesce(actor_email, actor_subject), 'earlier', earlier_version, ${moreFacts})
    from (select *, lag(version) over history as last_change, lead(version) over history as next_change,
                 value = lag(earlier_value) over history and created_at < lag(created_at) over history + ${day} as undoes
          from (select *, ${value} as value, lag(${value}) over history as earlier_value,
                       lag(version) over history as earlier_version
                from profile_versions
                where profile_id = any(array(select profile_id from profile_versions
                                             where created_at > now() - ${day} and version > 1))
                window history as (partition by profile_id order by version)) as versions
          where value <> earlier_value
          window history as (partition by profile_id order by version)) as changes
    where created_at > now() - ${day} and (next_change is null or not ${noticed('version')})
      and not (undoes is true and ${noticed('last_change')})`;
}

function confirmOrRestore({ earlier }: Facts): string {
  return `If nobody meant that, restore version ${earlier} of the profile, and find out from the audit trail what happened meanwhile.`;
}

/** Everything that operators are told of. A new row here is all that a new kind of notice takes. */
const TABLE = {
  RESULTS_FAILED: {
    severity: 'ERROR',
    // A replay resolves it only by getting through.
    holdsFor: countedByProfile(`(
      select profile_id from deliveries
      where status = 'FAILED' and dismissed_at is null and (recovering_since is null or not ${RECOVERING})
      union all
      select profile_id from deliveries where ${SENT_AGAIN} and profile_id = any(array(
        select profile_id from notices where kind = 'RESULTS_FAILED' and resolved_at is null))) as failed`),
    title: (facts) => results(facts, 'was not taken by the hospital', 'were not taken by the hospital'),
    advice: () =>
      "The attempts of a failed delivery show the receiver's answer, and the profile's check says how to mend it. " +
      'Then replay the failed deliveries. Of those that stay behind, dismiss the superseded, and replay the partly ' +
      'superseded with currentStaysOnly.',
    adviceForHospital:
      'Please see to it that your system takes our webhook, then ask the operators to send the results again. None is lost.',
  },
  RESULTS_HELD: {
    severity: 'ERROR',
    holdsFor: waitingByProfile(`deliveries where status = 'PENDING'`, IS_HELD),
    title: (facts) => results(facts, 'is held back on our side', 'are held back on our side'),
    advice: ({ stop, fault }) =>
      `${stop === 'FAULT' ? `${fault}. ` : ''}${HOLD_ADVICE[String(stop)]} They spend no retries, and none is lost.`,
  },
  BACKLOG_OLD: {
    severity: 'WARNING',
    // A recovering delivery is failed and pending by turns, and counts as one long wait.
    holdsFor: waitingByProfile(
      `deliveries where created_at < now() - interval '${BACKLOG_MINUTES} minutes'
         and (status = 'PENDING' and not (${SENT_AGAIN}) or status = 'FAILED' and recovering_since is not null and ${RECOVERING})`,
      `not ${IS_HELD}`,
    ),
    title: (facts) => `${results(facts, 'has', 'have')} waited for over ${BACKLOG_MINUTES} minutes`,
    advice: ({ stop }) =>
      stop === 'PAUSED'
        ? "Its deliveries are paused. Resume them when the hospital's maintenance is over."
        : stop === 'NO_CONNECTOR'
          ? 'Its connector is away. The results follow by themselves once it is back.'
          : 'Look at the attempts of a waiting delivery. If they fail, tell the hospital. If there are none, see that a ' +
            'worker runs. If they succeed, the backlog is draining, and a higher webhookMaxConcurrency hastens that.',
    adviceForHospital: 'Please see to it that your system takes our webhook. The results follow by themselves.',
  },
  RESULTS_UNCOLLECTED: {
    severity: 'WARNING',
    holdsFor: countedByProfile(
      `sessions where uncollected and ended_at < now() - interval '${UNCOLLECTED_MINUTES} minutes'`,
    ),
    title: (facts) => `${results(facts, 'has', 'have')} not been fetched within ${UNCOLLECTED_MINUTES} minutes`,
    advice: () =>
      'No webhook was sent, so the HIS has to fetch them. Ask the hospital why it does not, or give the profile a ' +
      'webhookUrl and replay them. Dismiss them if they are no longer wanted.',
    adviceForHospital: 'Please see to it that your system fetches the results of its completed sessions. None is lost.',
  },
  CONNECTOR_AWAY: {
    severity: 'WARNING',
    holdsFor: `select id::text, id, '{}'::jsonb from profiles left join connectors on profile_id = id
               where settings->>'webhookTransport' = 'CONNECTOR' and deleted_at is null
                 and not (settings->'webhookPaused')::boolean
                 and coalesce(last_seen_at, updated_at) < now() - interval '${AWAY_MINUTES} minutes'`,
    title: () => `No connector has called for over ${AWAY_MINUTES} minutes`,
    advice: () =>
      'Ask the hospital whether it runs, has a valid token and can reach us; its log says why not. ' +
      'Results wait meanwhile, and spend no retries.',
    adviceForHospital: 'Please see to it that your connector runs and can reach us. The results follow by themselves.',
  },
  KEYS_UNAVAILABLE: {
    severity: 'ERROR',
    holdsFor: `select coalesce(id::text, issuer), id, jsonb_build_object('issuer', issuer)
               from key_failures left join profiles using (issuer)`,
    title: () => "The provider's signing keys cannot be fetched",
    advice: ({ issuer }) =>
      `Users of ${issuer} are refused once the known keys are an hour old, so do not restart the APIs. ` +
      "The profile's check shows whether DNS, the address guard, TLS or the provider is at fault.",
  },
  CERTIFICATE_EXPIRING: {
    severity: 'WARNING',
    holdsFor: `select profile_id || ' ' || field, profile_id,
                      jsonb_build_object('field', field, 'day', (expires_at at time zone 'UTC')::date)
               from certificate_expiries where expires_at < now() + interval '${DAYS_OF_WARNING} days'`,
    title: ({ field, day }) => `The certificate of ${field} is valid only until ${day}`,
    advice: ({ field }) => `Get its successor from the hospital and save that as ${field}, without the old one.`,
  },
  CATALOGUE_MISSING: {
    severity: 'WARNING',
    // The new year's first day while that is near, and today from then on.
    holdsFor: `select wanted.kind || ' ' || extract(year from day), null::uuid,
                      jsonb_build_object('catalogue', wanted.name, 'year', extract(year from day))
               from (values ('icd', 'ICD-10-GM'), ('chop', 'CHOP')) as wanted (kind, name),
                    greatest(current_date, date_trunc('year', current_date + ${DAYS_OF_WARNING})::date) as day
               where not exists (select from catalogues
                                 where kind = wanted.kind and day between valid_from and coalesce(valid_to, day))`,
    title: ({ catalogue, year }) => `No ${catalogue} catalogue is loaded for ${year}`,
    advice: ({ year }) => `Load the publisher's edition. Without it, the codes of stays in ${year} are not checked.`,
  },
  ADDRESS_CHANGED: {
    severity: 'WARNING',
    // The host alone: a path or a query may hold a secret.
    holdsFor: recentChanges(
      'ADDRESS_CHANGED',
      [DESTINATION],
      `'connector', value[1] = 'CONNECTOR', 'host', substring(value[1] from '//([^/?\\\\]+)')`,
    ),
    title: () => 'The webhook address was changed',
    advice(facts) {
      const change = facts.host ? `set an address at ${facts.host}` : 'removed it';
      return `${facts.by} ${facts.connector ? 'switched to a connector' : change}. ${confirmOrRestore(facts)}`;
    },
  },
  ISSUER_CHANGED: {
    severity: 'WARNING',
    holdsFor: recentChanges(
      'ISSUER_CHANGED',
      ['oidcIssuerUri', 'oidcDiscoveryUri', 'oidcJwksUri'].map((field) => `settings->>'${field}'`),
      `'issuer', value[1]`,
    ),
    title: () => 'The issuer, or the address of its keys, was changed',
    advice: (facts) => `${facts.by} changed it, and the issuer is now ${facts.issuer}. ${confirmOrRestore(facts)}`,
  },
} satisfies Record<string, Condition>;

export type NoticeKind = keyof typeof TABLE;
export const CONDITIONS: Record<NoticeKind, Condition> = TABLE;
export const NOTICE_KINDS = Object.keys(TABLE) as NoticeKind[];
