import { type FailureCause, type Reply, replyText } from '../outbound/index.ts';
import { replyExcerpt } from './reply-excerpt.ts';
import type { WebhookResult } from './send.ts';

/** What operators may read of an attempt. */
export interface AttemptReport {
  httpStatus?: number;
  cause?: FailureCause;
  detail?: string;
  /** Filtered for case data, and still to be stored encrypted. */
  reply?: string;
}

export function describeAttempt(result: WebhookResult, sent: Buffer): AttemptReport {
  if (result.answered) return describeReply(result, sent);
  return { ...(result.page && describeReply(result.page, sent)), cause: result.cause, detail: result.detail };
}

function describeReply(result: Reply, sent: Buffer): AttemptReport {
  const reply = result.body.length > 0 ? replyExcerpt(replyText(result), sent) : undefined;
  const target = redirectTarget(result, sent);
  return { httpStatus: result.status, detail: target && `It redirects to ${target}`, reply };
}

/** Without credentials and query, which may hold a secret, and without the case's ids, which a path may hold. */
export function redirectTarget({ status, headers }: Reply, sent?: Buffer): string | undefined {
  if (status < 300 || status >= 400 || !headers.location) return undefined;
  const location = replyText({ headers: {}, body: Buffer.from(headers.location, 'latin1'), complete: true });
  const [, scheme = '', host = '', path = ''] =
    /^(?:((?:\w+:)?\/\/)(?:[^/?#]*@)?([^/?#]*))?([^?#]*)/.exec(location) ?? [];
  return `${scheme}${host}${sent ? replyExcerpt(path, sent) : path}`.replace(/\p{Cc}/gu, '').slice(0, 300);
}
