import type { FailureCause, OutboundResult } from '../outbound/index.ts';
import { replyExcerpt } from './reply-excerpt.ts';

/** What operators may read of an attempt. */
export interface AttemptReport {
  httpStatus?: number;
  cause?: FailureCause;
  detail?: string;
  /** Filtered for case data, and still to be stored encrypted. */
  reply?: string;
}

export function describeAttempt(result: OutboundResult, sent: Buffer): AttemptReport {
  if (!result.answered) return { cause: result.cause, detail: result.detail };
  return { httpStatus: result.status, reply: result.body.length > 0 ? replyExcerpt(result.body, sent) : undefined };
}
