import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import { z } from 'zod';
import { ADMIN, idParams, limit, pageSchema, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { getDelivery, listAttempts, listDeliveries, overview } from './queries.ts';
import { delivery, deliveryDetail, deliveryFilter, profileOverview } from './schemas.ts';

const tags = ['Deliveries'];

export function deliveryRoutes(app: App, { db, keys }: { db: Database; keys: KeyRing }): void {
  app.get(
    `${ADMIN}/deliveries/overview`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'getDeliveryOverview',
        tags,
        summary: "See each partner's backlog and last success",
        querystring: z.object({ limit, cursor: uuid.optional() }),
        response: { 200: pageSchema(profileOverview) },
      },
    },
    ({ query }) => overview(db, query),
  );

  app.get(
    `${ADMIN}/deliveries`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listDeliveries',
        tags,
        summary: 'Find deliveries, newest first',
        querystring: deliveryFilter,
        response: { 200: pageSchema(delivery) },
      },
    },
    ({ query }) => listDeliveries(db, query),
  );

  app.get(
    `${ADMIN}/deliveries/:id`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'getDelivery',
        tags,
        summary: 'See a delivery with every attempt',
        params: idParams,
        response: { 200: deliveryDetail },
      },
    },
    async ({ params: { id } }) => ({ ...(await getDelivery(db, id)), attemptLog: await listAttempts(db, keys, id) }),
  );
}
