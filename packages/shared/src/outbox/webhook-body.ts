/** What a session's row remembers of its document: the first case, and a digest of which cases it holds. */
export interface CaseSummary {
  entId: string;
  burnr: string;
  fallId: string;
  casesDigest: string;
}

export interface WebhookEvent {
  eventType: string;
  occurredAt: Date;
  sessionId: string;
  instanceId: string;
  firstCase: Omit<CaseSummary, 'casesDigest'>;
  resultData?: string;
}

/** The contract's form of a time: UTC, without fractions. */
export function isoSeconds(time: Date): string {
  return `${time.toISOString().slice(0, 19)}Z`;
}

/** Pure ASCII, so that a receiver that decodes it in the wrong charset still verifies the signature. */
export function webhookBody(event: WebhookEvent): Buffer {
  const { entId, burnr, fallId } = event.firstCase;
  const json = JSON.stringify({
    event_type: event.eventType,
    occurred_at: isoSeconds(event.occurredAt),
    session_id: event.sessionId,
    instance_id: event.instanceId,
    spiges: { ent_id: entId, burnr, fall_id: fallId },
    result_data: event.resultData,
  });
  const ascii = json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return Buffer.from(ascii, 'latin1');
}
