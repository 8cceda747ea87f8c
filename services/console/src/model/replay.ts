interface Backlog {
  pending: number;
  failed: number;
}

/** A bulk replay, and the hospital's backlog just before it. */
export interface Replay extends Backlog {
  replayed: number;
}

/** What was already waiting shares the queue with the replay, so it counts towards the whole. */
export function progressOf(before: Replay, now: Backlog): Backlog & { total: number; delivered: number } {
  const total = before.replayed + before.pending;
  const pending = Math.min(now.pending, total);
  const leftOut = Math.max(before.failed - before.replayed, 0);
  const failed = Math.min(Math.max(now.failed - leftOut, 0), total - pending);
  return { total, pending, failed, delivered: total - pending - failed };
}
