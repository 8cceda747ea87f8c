import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import { ADMIN, idParams, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { getDelivery, listAttempts, listDeliveries } from './queries.ts';
import { delivery, deliveryDetail, deliveryFilter } from './schemas.ts';

const tags = ['Deliveries'];

export function deliveryRoutes(app: App, { db, keys }: { db: Database; keys: KeyRing }): void {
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
