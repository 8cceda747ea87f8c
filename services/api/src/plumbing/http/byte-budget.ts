import type { FastifyRequest } from 'fastify';
import { unavailable } from '../api-error.ts';
import { LARGE_BYTES } from '../offload/job.ts';

type Asker = Pick<FastifyRequest, 'caller' | 'response'>;

export interface ByteBudget {
  /** Waits until the request may hold this many bytes more, and holds them until its response is over. */
  reserve(bytes: number, request: Asker): Promise<void>;
}

interface Claim {
  hospital: string | undefined;
  held: number;
  wish?: { bytes: number; grant(): void; refuse(): void };
}

const MIB = 1024 * 1024;
const MAX_CLAIMS_PER_HOSPITAL = 200;
const MAX_WAIT_MS = 30_000;
// Node looks this often whether more has been taken, so a stall is ended after one to two such spans.
const STALLED_MS = 12_000;

function busy(): Error {
  return unavailable('Too many large documents are being handled. Try again shortly.', 5);
}

/**
 * Bounds memory: a hospital's large requests take turns, in the order in which they came. Its oldest draws on a pool
 * that no hospital's further requests can touch, so one that is slow or busy never shuts another out.
 */
export function createByteBudget(limits = { oldest: 96 * MIB, further: 32 * MIB }): ByteBudget {
  const claims = new Map<Asker['response'], Claim>();

  function grantWishes(): void {
    const byHospital = [...Map.groupBy(claims.values(), (claim) => claim.hospital).values()];
    const oldest = new Set(byHospital.map(([first]) => first));
    const pools = Map.groupBy(claims.values(), (claim) => (oldest.has(claim) ? 'oldest' : 'further'));
    for (const [name, pool] of pools) {
      let free = pool.reduce((left, { held }) => left - held, limits[name]);
      const waiting = new Set<Claim['hospital']>();
      for (const [place, claim] of pool.entries()) {
        const { wish, hospital } = claim;
        if (!wish || waiting.has(hospital)) continue;
        // The first of a pool never waits, or bodies that have each arrived in part could wait for one another.
        if (wish.bytes > free && place > 0) {
          waiting.add(hospital);
          continue;
        }
        free -= wish.bytes;
        claim.held += wish.bytes;
        claim.wish = undefined;
        wish.grant();
      }
    }
  }

  function newClaim({ caller, response }: Asker): Claim {
    const claim: Claim = { hospital: caller && 'profile' in caller ? caller.profile.id : undefined, held: 0 };
    const others = [...claims.values()].filter(({ hospital }) => hospital === claim.hospital);
    if (others.length >= MAX_CLAIMS_PER_HOSPITAL || response.closed) throw busy();
    claims.set(response, claim);
    // A client that has stopped reading its answer would hold its bytes for ever.
    response.setTimeout(STALLED_MS, () => response.headersSent && response.destroy());
    response.once('close', () => {
      claims.delete(response);
      claim.wish?.refuse();
      grantWishes();
    });
    return claim;
  }

  return {
    async reserve(bytes, request) {
      if (bytes < LARGE_BYTES) return;
      const claim = claims.get(request.response) ?? newClaim(request);
      const { promise, resolve, reject } = Promise.withResolvers<void>();
      claim.wish = { bytes, grant: resolve, refuse: () => reject(busy()) };
      const timer = setTimeout(claim.wish.refuse, MAX_WAIT_MS);
      grantWishes();
      await promise.finally(() => clearTimeout(timer));
    },
  };
}
