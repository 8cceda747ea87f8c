import type { Claim, Room } from './claim.ts';

const MB = 1024 * 1024;
const MAX_BYTES = 64 * MB;
const MAX_BYTES_PER_PROFILE = MAX_BYTES / 2;
/** What a worker holds at most, with the sends that hang. */
const MAX_BYTES_HANGING = 2 * MAX_BYTES;
const HANGING_AFTER_MS = 1000;

export interface Load {
  inHand: Iterable<Pick<Claim, 'profileId' | 'bodyBytes' | 'claimedAt' | 'slots'>>;
  /** The profiles whose receiver answered the last send. */
  answering: ReadonlySet<string>;
  concurrency: number;
}

/**
 * How much more of one profile this worker may take on. A send that hangs costs a socket and no work, so it takes no
 * room from another profile whose receiver answers. Any profile may start one send, by which it can show that.
 */
export function roomFor(
  profileId: string,
  { inHand, answering, concurrency }: Load,
  now = performance.now(),
): Room | undefined {
  const answers = answering.has(profileId);
  const counted = { count: 0, bytes: 0 };
  let allBytes = 0;
  let ownBytes = 0;
  let ownBusy = 0;
  for (const claim of inHand) {
    const isOwn = claim.profileId === profileId;
    const hangs = !answering.has(claim.profileId) || now - claim.claimedAt > HANGING_AFTER_MS;
    allBytes += claim.bodyBytes;
    if (isOwn) ownBytes += claim.bodyBytes;
    // A claim would find no slot. Once the sends hang it is made all the same, since the limit may have been raised.
    if (isOwn && !hangs && ++ownBusy >= claim.slots) return undefined;
    if (answers && hangs && !isOwn) continue;
    counted.count++;
    counted.bytes += claim.bodyBytes;
  }

  const shared = Math.min(MAX_BYTES - counted.bytes, MAX_BYTES_HANGING - allBytes, MAX_BYTES_PER_PROFILE - ownBytes);
  const room = { count: concurrency - counted.count, bytes: Math.max(shared, answers ? MB - ownBytes : 0) };
  if (room.count > 0 && room.bytes > 0) return room;
  return ownBytes === 0 && allBytes < MAX_BYTES_HANGING ? { count: 1, bytes: 1 } : undefined;
}
