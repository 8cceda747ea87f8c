import type { DeliveryStatus, SessionStatus } from '@casebridge/shared/db';
import type { Standing } from '@casebridge/shared/outbox';

interface State {
  status: SessionStatus;
  readOnly: boolean;
  launchUsed: boolean;
  draftRevision: number;
  uncollected: boolean;
  recovering: boolean;
  /** Of a failed delivery. */
  standing: Standing | null;
  delivery: { status: DeliveryStatus; dismissedAt: Date | null } | null;
}

/** The answer to "why has the result not come?". */
export function explain(state: State): string {
  const { status, readOnly, launchUsed, draftRevision, uncollected, recovering, standing, delivery } = state;
  if (readOnly) return 'It is a read-only session, which makes no result.';
  const draft =
    draftRevision > 0 ? 'The coder saved edits' : launchUsed ? 'Nothing was saved' : 'Its link was not opened';
  if (status === 'ACTIVE') return `It is still open: there is no result until the coder presses Apply. ${draft}.`;
  if (status === 'EXPIRED') return `It expired before the coder pressed Apply, so there is no result. ${draft}.`;
  if (status === 'CANCELLED') return 'It was discarded or cancelled, so there is no result.';

  if (uncollected) return 'The coder applied it. No webhook was sent, and the HIS has not fetched the result.';
  if (!delivery) return 'The coder applied it. No webhook was sent; the HIS fetched the result, or it was dismissed.';
  if (delivery.status === 'DELIVERED') return "The coder applied it, and the hospital's receiver took the result.";
  if (delivery.status === 'PENDING') return 'The coder applied it, and the result has yet to be delivered.';
  const failed = 'The coder applied it, but the delivery failed.';
  if (standing === 'SUPERSEDED') return `${failed} A later result for the same stay takes its place.`;
  if (delivery.dismissedAt) return `${failed} An operator dismissed it.`;
  if (standing === 'PARTLY_SUPERSEDED') return `${failed} Some of its stays have later results; replay the others.`;
  if (recovering) return `${failed} It goes out by itself once the receiver answers again.`;
  return `${failed} The result is kept, and can be replayed.`;
}
