import { fillTemplate, type WebhookTemplate } from '../profiles/index.ts';

/** What a session's row remembers of its document: the first case, and a digest of which cases it holds. */
export interface CaseSummary {
  entId: string;
  burnr: string;
  fallId: string;
  casesDigest: string;
}

type Stay = Omit<CaseSummary, 'casesDigest'>;

export interface WebhookEvent {
  eventType: string;
  occurredAt: Date;
  sessionId: string;
  instanceId: string;
  firstCase: Stay;
  resultData?: string;
  /** Splits the result, for a template that asks for its cases. */
  cases?: () => (Stay & { xml: string })[];
  /** Of a test event. It stands apart from `result_data`, so that no receiver stores it. */
  testDocument?: string;
}

/** The contract's form of a time: UTC, without fractions. */
export function isoSeconds(time: Date): string {
  return `${time.toISOString().slice(0, 19)}Z`;
}

/** Pure ASCII, so that a receiver that decodes it in the wrong charset still verifies the signature. */
export function webhookBody(event: WebhookEvent, template?: WebhookTemplate | null): Buffer {
  const fields = {
    event_type: event.eventType,
    occurred_at: isoSeconds(event.occurredAt),
    session_id: event.sessionId,
    instance_id: event.instanceId,
    spiges: spelled(event.firstCase),
    result_data: event.resultData,
  };
  let split: object[] | undefined;
  const cases = (): object[] => (split ??= (event.cases?.() ?? []).map((one) => ({ ...spelled(one), data: one.xml })));
  const value = template ? fillTemplate(template, { ...fields, cases }) : fields;
  const isTested = event.testDocument && value && typeof value === 'object' && !Array.isArray(value);

  const json = JSON.stringify(isTested ? { ...value, test_document: event.testDocument } : value);
  const ascii = json.replace(/[\u007f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return Buffer.from(ascii, 'latin1');
}

function spelled({ entId, burnr, fallId }: Stay): object {
  return { ent_id: entId, burnr, fall_id: fallId };
}
