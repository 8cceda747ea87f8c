import type { DeliveryStatus } from '@casebridge/shared/db';
import type { OutboundResult } from '@casebridge/shared/outbound';
import type { ProfileSettings } from '@casebridge/shared/profiles';

type RetryPolicy = Pick<ProfileSettings, 'webhookMaxRetries' | 'webhookRetryBaseMs' | 'webhookRetryMultiplier'>;

export interface Verdict {
  status: DeliveryStatus;
  waitMs?: number;
  /** It has failed only because its retries are spent. */
  recoverable?: boolean;
}

const MAX_WAIT_MS = 3_600_000;
const JITTER = 0.2;

/** What an attempt means for its delivery. `failures` counts the failed attempts before this one. */
export function judge(result: OutboundResult, failures: number, policy: RetryPolicy, random = Math.random): Verdict {
  if (result.answered && result.status >= 200 && result.status < 300) return { status: 'DELIVERED' };
  const mayPass = !result.answered || result.status === 408 || result.status === 429 || result.status >= 500;
  if (!mayPass || failures >= policy.webhookMaxRetries) return { status: 'FAILED', recoverable: mayPass };

  const backoff = policy.webhookRetryBaseMs * policy.webhookRetryMultiplier ** failures;
  const jittered = backoff * (1 + JITTER * (2 * random() - 1));
  const asked = result.answered ? retryAfterMs(result.headers['retry-after']) : 0;
  return { status: 'PENDING', waitMs: Math.round(Math.min(Math.max(jittered, asked), MAX_WAIT_MS)) };
}

function retryAfterMs(header: string | string[] | undefined): number {
  const [value = ''] = [header ?? []].flat();
  return (/^\d+$/.test(value.trim()) ? Number(value) * 1000 : Date.parse(value) - Date.now()) || 0;
}
