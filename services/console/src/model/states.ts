// The API's states in an operator's words. A value that is new to this file is shown by its name.
import type { AuditEvent, Delivery, Hospital, Session } from '../base/api.ts';
import { inWords, type State } from '../base/format.ts';

const EVENTS: Record<string, string> = {
  'session.created': 'Created by the HIS',
  'session.opened': 'Opened',
  'session.relaunched': 'New link issued',
  'session.read': 'Case data read',
  'session.saved': 'Draft last saved',
  'session.applied': 'Applied',
  'session.discarded': 'Discarded',
  'session.expired': 'Expired',
  'session.erased': 'Case data erased',
  'session.signed-in': 'Signed in',
  'session.signed-out': 'Signed out',
};

export function eventName(action: string): string {
  return EVENTS[action] ?? inWords(action.replace(/^profile\./, 'hospital '));
}

type Actor = { [Name in 'actorEmail' | 'actorSubject']: string | null } & { actorType?: string | null };

export function actorName({ actorType, actorEmail, actorSubject }: Actor): string | undefined {
  const name = actorEmail ?? actorSubject ?? undefined;
  // Whoever held the link may have been someone else.
  return name && actorType === 'LINK' ? `the link of ${name}` : name;
}

export function sessionState({ status }: Pick<Session, 'status'>): State {
  if (status === 'ACTIVE') return { tone: 'neutral', text: 'Open' };
  if (status === 'COMPLETED') return { tone: 'done', text: 'Applied' };
  return status === 'EXPIRED' ? { tone: 'warning', text: 'Expired' } : { tone: 'quiet', text: 'Discarded' };
}

export function deliveryState(delivery: Pick<Delivery, 'status' | 'attempts'> & Partial<Delivery>): State {
  if (delivery.status === 'DELIVERED') return { tone: 'done', text: 'Delivered' };
  if (delivery.status === 'PENDING') {
    if (delivery.waitingFor === 'EARLIER_DELIVERY') return { tone: 'neutral', text: 'Waiting' };
    if (delivery.waitingFor) return { tone: 'warning', text: 'Held' };
    return delivery.attempts > 0 ? { tone: 'warning', text: 'Retrying' } : { tone: 'neutral', text: 'Waiting' };
  }
  if (delivery.dismissedAt) return { tone: 'quiet', text: 'Dismissed' };
  if (delivery.superseded) return { tone: 'quiet', text: 'Superseded' };
  return delivery.recovering ? { tone: 'warning', text: 'Recovering' } : { tone: 'error', text: 'Failed' };
}

const WAITS: Record<string, string> = {
  PAUSED: 'The hospital’s deliveries are paused.',
  NO_ADDRESS: 'The hospital has no webhook address or connector.',
  NO_CONNECTOR: 'The hospital’s connector is away.',
  EARLIER_DELIVERY: 'An earlier result for the same stay goes first.',
  RESTORE: 'It is held back since the database was restored, until it is replayed.',
};

/** What keeps an undelivered result where it is, beyond its attempts. */
export function deliveryRemark(delivery: Delivery): string | undefined {
  const { status, waitingFor, heldBecause, superseded, partlySuperseded, recovering, dismissedAt } = delivery;
  if (status === 'DELIVERED' || dismissedAt) return undefined;
  if (waitingFor) return WAITS[waitingFor] ?? heldBecause ?? `It waits for: ${inWords(waitingFor)}.`;
  if (status === 'PENDING') return undefined;
  if (superseded) return 'Each of its stays has a later result, so it can be dismissed.';
  if (partlySuperseded) return 'Some of its stays have a later result. The others can be sent alone.';
  return recovering ? 'It goes out again by itself once the receiver is back.' : undefined;
}

export function hospitalState({ trouble, enabled, paused, activity }: Hospital): State {
  if (trouble === 'ERROR') return { tone: 'error', text: 'Failing' };
  if (paused) return { tone: 'warning', text: 'Paused' };
  if (trouble) return { tone: 'warning', text: 'Warning' };
  if (!enabled) return { tone: 'quiet', text: 'Disabled' };
  return activity.results.some(Boolean) ? { tone: 'done', text: 'Healthy' } : { tone: 'quiet', text: 'Idle' };
}

export function detailInWords({ detail }: AuditEvent): string | undefined {
  const plain = (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value));
  const parts = Object.entries(detail ?? {}).map(([name, value]) =>
    value && typeof value === 'object' && 'to' in value
      ? `${name}: ${plain('from' in value ? value.from : null)} → ${plain(value.to)}`
      : `${name}: ${plain(value)}`,
  );
  return parts.join(' · ') || undefined;
}
