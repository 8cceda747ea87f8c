import type { Logger } from '@casebridge/shared/logging';
import type { Outbound } from '@casebridge/shared/outbound';
import { LRUCache } from 'lru-cache';
import { unavailable } from '../api-error.ts';
import { cacheKeyOf, type Provider } from './discovery.ts';
import { fetchKeys, type KeySet } from './fetch-keys.ts';

const REFRESH_AFTER_MS = 4 * 60_000;
/** From this age on, callers wait for the refresh, so that a withdrawn key stops in time. */
const WAIT_AFTER_MS = 9 * 60_000;
/** How long known keys serve while the provider is down. */
const SERVE_STALE_MS = 60 * 60_000;
const UNKNOWN_KEY_COOLDOWN_MS = 3000;
const MAX_BACKOFF_MS = 30_000;

export interface KeyCache {
  current(provider: Provider): Promise<KeySet>;
  /** For a token whose key is not in the current set. */
  afterMiss(provider: Provider): Promise<KeySet>;
}

interface Entry {
  keys?: KeySet;
  fetchedAt: number;
  missedAt: number;
  failures: number;
  retryAt: number;
  fetching?: Promise<void>;
}

interface KeyCacheParts {
  outbound: Outbound;
  log: Pick<Logger, 'warn'>;
  onFetch(issuer: string, outcome: 'ok' | 'failed'): void;
  now?: () => number;
}

export function createKeyCache({ outbound, log, onFetch, now = Date.now }: KeyCacheParts): KeyCache {
  const entries = new LRUCache<string, Entry>({
    max: 5000,
    memoMethod: () => ({ fetchedAt: -Infinity, missedAt: -Infinity, failures: 0, retryAt: 0 }),
  });

  async function fetchInto(entry: Entry, provider: Provider): Promise<void> {
    try {
      Object.assign(entry, { keys: await fetchKeys(outbound, provider), fetchedAt: now(), failures: 0 });
      onFetch(provider.issuer, 'ok');
    } catch (err) {
      entry.retryAt = now() + Math.min(1000 * 2 ** entry.failures++, MAX_BACKOFF_MS);
      onFetch(provider.issuer, 'failed');
      log.warn({ err, issuer: provider.issuer }, 'keys not fetched');
    }
    entry.fetching = undefined;
  }

  function refresh(entry: Entry, provider: Provider): Promise<void> | undefined {
    if (now() >= entry.retryAt) entry.fetching ??= fetchInto(entry, provider);
    return entry.fetching;
  }

  function keysOf(entry: Entry, usable: boolean): KeySet {
    if (usable && entry.keys) return entry.keys;
    const retryAfter = Math.max(1, Math.ceil((entry.retryAt - now()) / 1000));
    throw unavailable("The issuer's signing keys cannot be fetched.", retryAfter);
  }

  return {
    async current(provider) {
      const entry = entries.memo(cacheKeyOf(provider));
      const age = now() - entry.fetchedAt;
      const fetching = age >= REFRESH_AFTER_MS ? refresh(entry, provider) : undefined;
      // Nobody waits for a provider that has only just failed. An old failure says nothing about it.
      const isDown = entry.failures > 0 && now() - entry.retryAt < MAX_BACKOFF_MS;
      if (age >= (isDown ? SERVE_STALE_MS : WAIT_AFTER_MS)) await fetching;
      return keysOf(entry, now() - entry.fetchedAt < SERVE_STALE_MS);
    },

    async afterMiss(provider) {
      const entry = entries.memo(cacheKeyOf(provider));
      if (now() - entry.missedAt >= UNKNOWN_KEY_COOLDOWN_MS) {
        entry.missedAt = now();
        void refresh(entry, provider);
      }
      await entry.fetching;
      // With the provider down we cannot tell a new key from a false one.
      return keysOf(entry, entry.failures === 0);
    },
  };
}
