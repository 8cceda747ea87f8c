import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import { ADMIN, idParams, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { getDelivery, listAttempts, listDeliveries, listUncollected } from './queries.ts';
import { delivery, deliveryDetail, deliveryFilter, uncollectedFilter, uncollectedResult } from './schemas.ts';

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
    `${ADMIN}/deliveries/uncollected`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listUncollectedResults',
        tags,
        summary: 'List the results that have no webhook and were not fetched',
        querystring: uncollectedFilter,
        response: { 200: pageSchema(uncollectedResult) },
      },
    },
    ({ query }) => listUncollected(db, query),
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
