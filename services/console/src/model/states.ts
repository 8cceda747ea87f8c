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
    if (delivery.heldBecause) return { tone: 'warning', text: 'Held' };
    return delivery.attempts > 0 ? { tone: 'warning', text: 'Retrying' } : { tone: 'neutral', text: 'Waiting' };
  }
  if (delivery.dismissedAt) return { tone: 'quiet', text: 'Dismissed' };
  return delivery.superseded ? { tone: 'quiet', text: 'Superseded' } : { tone: 'error', text: 'Failed' };
}

export function hospitalState({ trouble, enabled, paused }: Hospital): State {
  if (trouble === 'ERROR') return { tone: 'error', text: 'Failing' };
  if (paused) return { tone: 'warning', text: 'Paused' };
  if (trouble) return { tone: 'warning', text: 'Warning' };
  return enabled ? { tone: 'done', text: 'Healthy' } : { tone: 'quiet', text: 'Disabled' };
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
