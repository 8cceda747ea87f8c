import type { DeliveryStatus, SessionStatus } from '@casebridge/shared/db';

interface Standing {
  status: SessionStatus;
  readOnly: boolean;
  launchUsed: boolean;
  draftRevision: number;
  uncollected: boolean;
  delivery: { status: DeliveryStatus; dismissedAt: Date | null } | null;
}

/** The answer to "why has the result not come?". */
export function explain({ status, readOnly, launchUsed, draftRevision, uncollected, delivery }: Standing): string {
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
  return delivery.dismissedAt
    ? 'The coder applied it, but the result was not delivered, and an operator dismissed it.'
    : 'The coder applied it, but the delivery failed. The result is kept, and can be replayed.';
}
