import type { Claim, Room } from './claim.ts';

const MAX_BYTES = 64 * 1024 * 1024;
const MAX_BYTES_PER_PROFILE = MAX_BYTES / 2;

/**
 * How much more of one profile this worker may take on. A profile with nothing in hand may always
 * start one send, up to twice the limits, so that partners that hang cannot fill a worker.
 */
export function roomFor(
  profileId: string,
  inHand: Iterable<Pick<Claim, 'profileId' | 'bodyBytes'>>,
  concurrency: number,
): Room | undefined {
  let count = 0;
  let bytes = 0;
  let ownBytes = 0;
  for (const claim of inHand) {
    count++;
    bytes += claim.bodyBytes;
    if (claim.profileId === profileId) ownBytes += claim.bodyBytes;
  }

  const room = { count: concurrency - count, bytes: Math.min(MAX_BYTES - bytes, MAX_BYTES_PER_PROFILE - ownBytes) };
  if (room.count > 0 && room.bytes > 0) return room;
  return ownBytes === 0 && count < 2 * concurrency && bytes < 2 * MAX_BYTES ? { count: 1, bytes: 1 } : undefined;
}
