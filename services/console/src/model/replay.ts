import type { Answer } from '@casebridge/api-types';

interface Backlog {
  pending: number;
  failed: number;
}

/** A bulk replay's answer, and how many of the hospital's deliveries had failed before it. */
export type Replay = Answer<'replayFailedDeliveries'> & { failedBefore: number };

/** Counts cannot tell a replayed result from a new one, so whatever else waits or fails counts against the replay. */
export function progressOf(replay: Replay, now: Backlog): Backlog & { delivered: number } {
  const { replayed, superseded, partlySuperseded, restored, failedBefore } = replay;
  const leftOut = Math.max(failedBefore - replayed, Math.min(superseded + partlySuperseded, failedBefore));
  const pending = Math.min(Math.max(now.pending - restored, 0), replayed);
  const failed = Math.min(Math.max(now.failed - leftOut, 0), replayed - pending);
  return { pending, failed, delivered: replayed - pending - failed };
}
