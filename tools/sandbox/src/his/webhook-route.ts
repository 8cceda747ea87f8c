import { verifyWebhook } from '@casebridge/client/source';
import type { FastifyInstance } from 'fastify';
import type { Stays } from './stays.ts';

export interface Outage {
  refusalsLeft: number;
}

/** Casebridge to hospital. A request that does not verify throws, and the error handler answers 401. */
export function addWebhookRoute(app: FastifyInstance, stays: Stays, secret: string, outage: Outage): void {
  app.register(async (scope) => {
    // The signature covers the bytes, so no JSON parser may get at them first.
    scope.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));

    scope.post<{ Body: Buffer | undefined }>('/webhook', async ({ body = '', headers }, reply) => {
      const { authorization = '' } = headers;
      const event = verifyWebhook({ body, authorization, secret });
      if (event.event_type === 'webhook.test') return reply.send();

      const now = new Date().toISOString();
      const stay = stays.find(event.session_id) ?? {
        sessionId: event.session_id,
        instanceId: event.instance_id,
        title: event.instance_id,
        createdAt: now,
        attempts: [],
      };
      const idempotencyKey = String(headers['idempotency-key']);
      const duplicate = stay.attempts.some((seen) => seen.answered === 200 && seen.idempotencyKey === idempotencyKey);
      const { result_data: result, ...rest } = { result_data: undefined, ...event };
      // To another result under a known key, a 200 would tell Casebridge that it is stored.
      const taken = duplicate && result !== stay.result ? 409 : 200;
      const answered = outage.refusalsLeft > 0 ? 503 : taken;
      if (answered === 503) outage.refusalsLeft--;

      stays.save({
        ...stay,
        ...(answered === 200 && !duplicate && { outcome: event.event_type, event: rest, result }),
        attempts: [
          ...stay.attempts,
          { at: now, answered, idempotencyKey, authorization, duplicate: duplicate && taken === 200 },
        ],
      });
      return reply.code(answered).send();
    });
  });
}
