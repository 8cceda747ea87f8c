import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { OutboundFailure } from './failure.ts';

const inProgress = new Map<string, Promise<LookupAddress[]>>();

/** Lookups share a small thread pool, so a name whose DNS hangs must take up one thread and no more. */
export function resolveHost(hostname: string): Promise<LookupAddress[]> {
  let answer = inProgress.get(hostname);
  if (!answer) {
    answer = lookup(hostname, { all: true })
      .catch(() => Promise.reject(new OutboundFailure('DNS')))
      .finally(() => inProgress.delete(hostname));
    inProgress.set(hostname, answer);
  }
  return answer;
}
