import { createScheduler } from '@casebridge/ui/scheduler';
import { MutationCache, type Query, QueryClient } from '@tanstack/react-query';
import { create } from 'zustand';

const USUAL_GAP_MS = 10_000;
/** What falls due this soon goes along, so that one screen's answers are of one moment. */
const SLACK_MS = 3000;

/** Options for an answer that the operator is watching change. */
export const CLOSELY = { meta: { gapMs: 1000 } };
/** Options for an answer that never changes. */
export const ONCE = { meta: { gapMs: Infinity }, staleTime: Infinity };

/** When the screen was last brought up to date. It makes "5 min ago" move on. */
export const useNow = create<number>(() => Date.now());

// The library's own timers are off, so that the scheduler alone decides when to ask again.
export const queryClient: QueryClient = new QueryClient({
  defaultOptions: {
    queries: { retry: false, refetchOnWindowFocus: false, networkMode: 'always', staleTime: SLACK_MS },
    mutations: { networkMode: 'always', gcTime: 0 },
  },
  mutationCache: new MutationCache({
    onSettled: () => queryClient.invalidateQueries({ predicate: (query) => gapOf(query) < Infinity }),
  }),
});

function gapOf({ observers, state }: Query): number {
  const gaps = observers.map(({ options }) => Number(options.meta?.gapMs ?? USUAL_GAP_MS));
  return Math.min(...gaps, state.error || gaps.length === 0 ? USUAL_GAP_MS : Infinity);
}

function dueAt(query: Query): number {
  const { fetchStatus, dataUpdatedAt, errorUpdatedAt } = query.state;
  return query.isActive() && fetchStatus === 'idle' ? Math.max(dataUpdatedAt, errorUpdatedAt) + gapOf(query) : Infinity;
}

export function startPolling(): void {
  const cache = queryClient.getQueryCache();
  const scheduler = createScheduler(() => document.hidden);
  const refresh = {
    dueAt: () => Math.min(...cache.getAll().map(dueAt)),
    async run() {
      useNow.setState(Date.now(), true);
      await queryClient.refetchQueries({ predicate: (query) => dueAt(query) <= Date.now() + SLACK_MS });
    },
  };
  cache.subscribe(scheduler.wake);
  document.addEventListener('visibilitychange', scheduler.wake);
  scheduler.start({ tasks: [refresh], onFailure: () => undefined });
}
