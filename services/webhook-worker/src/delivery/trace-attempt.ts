import { type Database, statement } from '@casebridge/shared/db';
import type { Tracer } from '@casebridge/shared/tracing';
import { isSuccess, type WebhookResult } from '@casebridge/shared/webhook';
import type { Claim } from './claim.ts';

/** Wraps the sending of a webhook, and hands it the headers that carry the trace to the receiver. */
type Traced = (send: (headers?: Record<string, string>) => Promise<WebhookResult>) => Promise<WebhookResult>;

const selectParent = statement<{ sessionId: string }, { parent: Record<string, string> | null }>(
  'select-trace',
  'select coalesce(ending, creation) as parent from session_traces where session_id = :sessionId',
);

/** Makes an attempt a child of its session's Apply. */
export async function traceAttempt({ db, tracer }: { db: Database; tracer?: Tracer }, claim: Claim): Promise<Traced> {
  if (!tracer) return (send) => send();
  const [session] = await selectParent(db, claim);

  return async (send) => {
    const span = tracer.start(`webhook ${claim.eventType}`, { kind: 'CLIENT', parent: session?.parent });
    const result = await send(span.headers);
    const status = result.answered ? result.status : undefined;
    // Not the address, which may hold a secret.
    const attributes = {
      'http.request.method': 'POST',
      'http.response.status_code': status,
      'casebridge.attempt': claim.attempts + 1,
      'casebridge.request_id': claim.requestId,
      'casebridge.profile_id': claim.profileId,
      'casebridge.session_id': claim.sessionId,
    };
    const failure = result.answered ? String(status) : result.cause;
    span.end(attributes, result.answered && isSuccess(result) ? undefined : failure);
    return result;
  };
}
