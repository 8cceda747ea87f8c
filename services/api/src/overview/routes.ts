import { ALL_PROFILES, type Database } from '@casebridge/shared/db';
import { z } from 'zod';
import { ADMIN, timestamp, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { getProfile } from '../profiles/store.ts';
import { activity, readActivity } from './activity.ts';
import { overviewFilter, overviewPage, readOverview } from './hospitals.ts';

const tags = ['Deliveries'];

export function overviewRoutes(app: App, { db, refresh }: { db: Database; refresh(): Promise<void> }): void {
  app.get(
    `${ADMIN}/deliveries/overview`,
    {
      config: { access: 'operator' },
      preHandler: refresh,
      schema: {
        operationId: 'getDeliveryOverview',
        tags,
        summary: "See each partner's trouble, backlog and last day",
        querystring: overviewFilter,
        response: { 200: overviewPage },
      },
    },
    ({ query }) => readOverview(db, query),
  );

  app.get(
    `${ADMIN}/activity`,
    {
      config: { access: 'operator', errors: ['NOT_FOUND'] },
      schema: {
        operationId: 'getActivity',
        tags,
        summary: 'See results and failures by the hour',
        description: 'Of one partner, or of all. A worker adds them up, some seconds behind.',
        querystring: z.strictObject({
          profileId: uuid.optional(),
          hours: z.coerce.number().int().min(1).max(720).default(168),
        }),
        response: { 200: activity.extend({ since: timestamp }).describe('The counts, from the hour `since` on.') },
      },
    },
    async ({ query: { profileId, hours } }) => {
      const id = profileId ? (await getProfile(db, profileId)).id : ALL_PROFILES;
      const { since, of } = await readActivity(db, [id], hours);
      return { since: since.toISOString(), ...of(id) };
    },
  );
}
