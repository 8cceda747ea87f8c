import { setTimeout as sleep } from 'node:timers/promises';
import type { Database } from '@casebridge/shared/db';
import type { Logger } from '@casebridge/shared/logging';
import { type Claim, claim, type Room } from './claim.ts';
import type { Courier } from './courier.ts';
import { roomFor } from './room.ts';

export interface Dispatcher {
  /** Notes that the profile may have something due. */
  wake(profileId: string): void;
  /** Claims no more, lets sends finish for this long, and hands back the rest. */
  drain(patienceMs: number): Promise<void>;
}

interface DispatcherParts {
  db: Database;
  courier: Courier;
  log: Logger;
  concurrency: number;
  /** Wakes some worker through the queue. */
  callForHelp(profileId: string): void;
}

/** Serves profiles in turn, each with as much as there is room for. */
export function createDispatcher({ db, courier, log, concurrency, callForHelp }: DispatcherParts): Dispatcher {
  // A Set keeps the order of insertion, so a profile that has been served goes to the back.
  const woken = new Set<string>();
  const inHand = new Set<Claim>();
  const answering = new Set<string>();
  let claiming = false;
  let draining = false;

  function wake(profileId: string): void {
    woken.add(profileId);
    if (claiming) return;
    claiming = true;
    // Deferred, so that the deliveries of one recorded batch make room for one claim, not one each.
    setImmediate(serveWoken);
  }

  function next(): { profileId: string; room: Room } | undefined {
    for (const profileId of woken) {
      const room = roomFor(profileId, { inHand, answering, concurrency });
      if (room) return { profileId, room };
    }
    return undefined;
  }

  async function serveWoken(): Promise<void> {
    for (let turn = next(); turn && !draining; turn = next()) {
      woken.delete(turn.profileId);
      await serve(turn.profileId, turn.room).catch((err) =>
        log.warn({ err }, 'claim failed; the sweep will try again'),
      );
    }
    claiming = false;
  }

  async function serve(profileId: string, room: Room): Promise<void> {
    const { claims, more } = await claim(db, profileId, room);
    if (more) woken.add(profileId);
    if (claims.length === 0) return;
    // A wake-up reaches one worker. If that fills it, it is passed on, or the others would idle until their next sweep.
    if (claims.length === concurrency) callForHelp(profileId);
    for (const claimed of claims) inHand.add(claimed);
    courier.deliver(profileId, claims, ({ claim: done, attempt }) => {
      inHand.delete(done);
      if (attempt?.httpStatus) answering.add(profileId);
      else if (attempt) answering.delete(profileId);
      wake(profileId);
    });
  }

  return {
    wake,
    async drain(patienceMs) {
      draining = true;
      const giveUpAt = performance.now() + patienceMs;
      while ((claiming || inHand.size > 0) && performance.now() < giveUpAt) await sleep(20);
      await Promise.all([...inHand].map(courier.handBack));
    },
  };
}
