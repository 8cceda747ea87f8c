import { randomUUID } from 'node:crypto';
import { type Client, decodeXml } from '@casebridge/client/source';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import { changesBetween } from './changes.ts';
import type { StayDetail, StaySummary } from './model.ts';
import type { Stay, Stays } from './stays.ts';

const newStay = z.object({
  user: z.enum(['coder', 'viewer']),
  title: z.string().max(300),
  readOnly: z.stringbool().default(false),
});

interface OfStay {
  Params: { sessionId: string };
}

/** Hospital to Casebridge: what a HIS does when its user asks for the coding page. */
export function addStayRoutes(
  app: FastifyInstance,
  stays: Stays,
  clientOf: (user: 'coder' | 'viewer') => Client,
): void {
  app.post<{ Body: Buffer | undefined }>('/stays', async ({ query, body = Buffer.of() }, reply) => {
    const { user, title, readOnly } = newStay.parse(query);
    const original = decodeXml(z.instanceof(Buffer).parse(body));
    const instanceId = `stay-${randomUUID().slice(0, 8)}`;
    const link = await clientOf(user).createSession({ data: original, instanceId, readOnly });
    const createdAt = new Date().toISOString();
    stays.save({ sessionId: link.sessionId, instanceId, title, user, createdAt, attempts: [], original });
    return reply.code(201).send(link);
  });

  app.get<OfStay>('/stays/:sessionId', async ({ params }, reply) => {
    const stay = stays.find(params.sessionId);
    return stay ? detailOf(stay) : reply.callNotFound();
  });

  app.get<OfStay>('/stays/:sessionId/result.xml', async ({ params }, reply) => {
    const result = stays.find(params.sessionId)?.result;
    if (result === undefined) return reply.callNotFound();
    // The mark overrules a declaration that still names the upload's own encoding.
    const mark = /^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf-8)/i.test(result) ? '\uFEFF' : '';
    return reply
      .type('application/xml; charset=utf-8')
      .header('content-disposition', 'attachment')
      .send(mark + result);
  });

  app.post<OfStay>('/stays/:sessionId/link', async ({ params }, reply) => {
    const user = stays.find(params.sessionId)?.user;
    return user ? clientOf(user).launch(params.sessionId) : reply.callNotFound();
  });
}

export function summaryOf({ sessionId, instanceId, title, user, createdAt, attempts, outcome }: Stay): StaySummary {
  return { sessionId, instanceId, title, user, createdAt, attempts, outcome };
}

function detailOf(stay: Stay): StayDetail {
  const { original, result, event } = stay;
  return { ...summaryOf(stay), event, changes: original && result ? changesBetween(original, result) : undefined };
}
