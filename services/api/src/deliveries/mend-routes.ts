import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { ADMIN, givenTime, idParams, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { dismiss, dismissUndelivered, type MendParts, replay, replayFailed } from './mend.ts';
import { getDelivery } from './queries.ts';
import { delivery } from './schemas.ts';

const tags = ['Deliveries'];

export function mendRoutes(app: App, parts: MendParts): void {
  const { db } = parts;

  app.post(
    `${ADMIN}/deliveries/:id/replay`,
    {
      config: { access: 'operator', errors: ['CONFLICT', 'DATA_ERASED'] },
      schema: {
        operationId: 'replayDelivery',
        tags,
        summary: 'Send one again',
        description: 'With the same key and body, and a fresh set of retries.',
        params: idParams,
        body: z
          .strictObject({ force: z.boolean().nullish().describe('Send it even though a later result supersedes it.') })
          .nullish()
          .meta({ examples: [{ force: false }] }),
        response: { 200: delivery },
      },
    },
    async (request) => {
      await replay(parts, actorOf(request), request.params.id, request.body?.force ?? false);
      return getDelivery(db, request.params.id);
    },
  );

  app.post(
    `${ADMIN}/deliveries/replay`,
    {
      config: { access: 'operator', errors: ['NOT_FOUND'] },
      schema: {
        operationId: 'replayFailedDeliveries',
        tags,
        summary: "Send all of a partner's failed deliveries again",
        description: 'Superseded and dismissed ones are left out.',
        body: z.strictObject({
          profileId: uuid,
          since: givenTime.nullish().describe('Only those that failed since then.'),
        }),
        response: {
          200: z.object({ replayed: z.int(), superseded: z.int() }).describe('How many were queued and skipped.'),
        },
      },
    },
    (request) => replayFailed(parts, actorOf(request), { ...request.body, since: request.body.since ?? undefined }),
  );

  app.post(
    `${ADMIN}/deliveries/:id/dismiss`,
    {
      config: { access: 'operator', errors: ['CONFLICT'] },
      schema: {
        operationId: 'dismissDelivery',
        tags,
        summary: 'Give a failed delivery up',
        description: 'It stops counting as failed, and its case data is erased when its retention ends.',
        params: idParams,
        response: { 200: delivery },
      },
    },
    async (request) => {
      await dismiss(db, actorOf(request), request.params.id);
      return getDelivery(db, request.params.id);
    },
  );

  app.post(
    `${ADMIN}/deliveries/dismiss`,
    {
      config: { access: 'operator', errors: ['NOT_FOUND'] },
      schema: {
        operationId: 'dismissUndelivered',
        tags,
        summary: "Give up all of a partner's undelivered results",
        description: 'For a partner that has left: pending and failed deliveries, and results that were never fetched.',
        body: z.strictObject({
          profileId: uuid,
          before: givenTime.describe('Only of sessions that ended before then.'),
        }),
        response: { 200: z.object({ dismissed: z.int() }).describe('How many were given up.') },
      },
    },
    async (request) => ({ dismissed: await dismissUndelivered(db, actorOf(request), request.body) }),
  );
}
