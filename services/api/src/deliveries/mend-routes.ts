import { z } from 'zod';
import { actorOf } from '../plumbing/auth/caller.ts';
import { ADMIN, givenTime, idParams, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { dismiss, dismissUndelivered } from './dismiss.ts';
import { getDelivery } from './queries.ts';
import { type ReplayParts, replay, replayFailed } from './replay.ts';
import { delivery } from './schemas.ts';

const EXAMPLE_ID = '7d1c6f0e-52b4-4a3e-9c55-0f3b8a1d2e64';
const tags = ['Deliveries'];

export function mendRoutes(app: App, parts: ReplayParts): void {
  const { db } = parts;

  app.post(
    `${ADMIN}/deliveries/:id/replay`,
    {
      config: { access: 'operator', errors: ['CONFLICT', 'DATA_ERASED'] },
      schema: {
        operationId: 'replayDelivery',
        tags,
        summary: 'Send one again',
        description:
          'With the same key and body, and a fresh set of retries. It also sends a result that had no webhook.',
        params: idParams,
        body: z
          .strictObject({
            force: z.boolean().nullish().describe('Send it even though it overwrites a later result.'),
            rerender: z
              .boolean()
              .nullish()
              .describe(
                "Make the body anew, by the profile's present `webhookTemplate`. Refused if the receiver may hold the old one.",
              ),
            currentStaysOnly: z
              .boolean()
              .nullish()
              .describe(
                'If it is partly superseded, send only the stays that have no later result. That makes a session and a delivery with a new id, and dismisses this one.',
              ),
          })
          .nullish()
          .meta({ examples: [{ force: false }] }),
        response: { 200: delivery },
      },
    },
    async (request) => {
      return getDelivery(db, await replay(parts, actorOf(request), { ...request.body, id: request.params.id }));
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
        description: 'Those that would overwrite a later result, and dismissed ones, are left out.',
        body: z
          .strictObject({
            profileId: uuid,
            since: givenTime.nullish().describe('Only those that failed since then.'),
            also: z
              .array(z.enum(['RESTORED', 'UNCOLLECTED']))
              .max(10)
              .nullish()
              .describe('Send also what a restore holds back, or the results without a webhook that were not fetched.'),
          })
          .meta({ examples: [{ profileId: EXAMPLE_ID }] }),
        response: {
          200: z
            .object({ replayed: z.int(), superseded: z.int(), partlySuperseded: z.int(), restored: z.int() })
            .describe('How many were queued, and how many were left out for each reason.'),
        },
      },
    },
    (request) => {
      const { profileId, since, also } = request.body;
      return replayFailed(parts, actorOf(request), { profileId, since: since ?? undefined, also: also ?? [] });
    },
  );

  app.post(
    `${ADMIN}/deliveries/:id/dismiss`,
    {
      config: { access: 'operator', errors: ['CONFLICT'] },
      schema: {
        operationId: 'dismissDelivery',
        tags,
        summary: 'Give a failed delivery up',
        description:
          'Or one that waits for `RESTORE`, `NO_ADDRESS` or `FAULT`. It stops counting as undelivered, and its case data is erased when its retention ends.',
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
        description:
          'For a partner that has left: pending and failed deliveries, and results that were never fetched. Or only the superseded ones.',
        body: z
          .strictObject({
            profileId: uuid,
            before: givenTime
              .optional()
              .describe('Only of sessions that ended before then. Required without `supersededOnly`.'),
            supersededOnly: z.boolean().default(false).describe('Only those whose stays all have later results.'),
          })
          .refine((body) => body.before ?? body.supersededOnly, { path: ['before'], message: 'is required' })
          .meta({ examples: [{ profileId: EXAMPLE_ID, supersededOnly: true }] }),
        response: { 200: z.object({ dismissed: z.int() }).describe('How many were given up.') },
      },
    },
    async (request) => ({ dismissed: await dismissUndelivered(db, actorOf(request), request.body) }),
  );
}
