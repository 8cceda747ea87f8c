import { useEffect, useEffectEvent, useState } from 'react';
import { hasStatus } from '../base/api/api-error.ts';
import { takeInFailure } from './session-store.ts';

interface Answer<Value> {
  /** The last that came. It stays while the next is on its way, so that lists do not flicker. */
  value: Value | undefined;
  error: unknown;
  isCurrent: boolean;
}

/** Asks whenever `key` changes and is defined; a newer question aborts the one before. */
export function useAnswer<Value>(
  key: string | undefined,
  ask: (signal: AbortSignal) => Promise<Value>,
  delayMs = 0,
): Answer<Value> {
  const [last, setLast] = useState<{ key: string; value?: Value; error?: unknown }>();
  const askNow = useEffectEvent(ask);
  useEffect(() => {
    if (key === undefined) return setLast(undefined);
    const controller = new AbortController();
    const timer = setTimeout(async () => {
      const outcome = await askNow(controller.signal).then(
        (value) => ({ value, error: undefined }),
        (error: unknown) => ({ error }),
      );
      if (controller.signal.aborted) return;
      if (hasStatus(outcome.error, 401)) takeInFailure(outcome.error);
      setLast({ key, ...outcome });
    }, delayMs);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [key, delayMs]);
  return { value: last?.value, error: last?.error, isCurrent: key !== undefined && last?.key === key };
}
