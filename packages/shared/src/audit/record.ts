import { auditEvents, type Queryable } from '../db/index.ts';

export const AUDIT_ACTIONS = [
  'session.created',
  'session.opened',
  'session.relaunched',
  'session.read',
  'session.read-refused',
  'session.applied',
  'session.discarded',
  'session.expired',
  'session.erased',
  'session.signed-in',
  'session.signed-out',
  'delivery.replayed',
  'delivery.dismissed',
  'profile.created',
  'profile.changed',
  'profile.deleted',
  'profile.secret-staged',
  'profile.secret-promoted',
  'profile.connector-token-issued',
  'profile.connector-tokens-revoked',
  'profile.checked',
  'catalogue.loaded',
] as const;
export type AuditAction = (typeof AUDIT_ACTIONS)[number];

/** Who acts, and in which request. LINK is whoever holds the link of the named user's session. */
export interface Actor {
  actorType: (typeof auditEvents.$inferInsert)['actorType'];
  actorSubject?: string;
  actorEmail?: string;
  requestId: string;
}

/** An Actor's fields, for a statement over a batch. */
export const ACTOR_COLUMNS = { actorType: 'text', actorSubject: 'text', actorEmail: 'text', requestId: 'text' };

export interface AuditEntry {
  action: AuditAction;
  profileId?: string;
  sessionId?: string;
  /** Never case data or a secret. */
  detail?: Record<string, unknown>;
}

/** Call this in the transaction that makes the change. */
export async function recordAudit(db: Queryable, actor: Actor, entry: AuditEntry): Promise<void> {
  await db.insert(auditEvents).values({ ...actor, ...entry });
}

/**
 * The SQL that audits each row of `rows`, a CTE with session_id and profile_id, inside the statement
 * that makes the change. That statement's parameters must include an Actor's fields.
 */
export function auditFrom(rows: string, action: `'${AuditAction}'` | ':action'): string {
  return `insert into audit_events (action, actor_type, actor_subject, actor_email, request_id, profile_id, session_id)
    select ${action}, :actorType, :actorSubject, :actorEmail, :requestId, profile_id, session_id from ${rows}`;
}
