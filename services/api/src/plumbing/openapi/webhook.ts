import { EVENT_TYPES } from '@casebridge/shared/db';
import type { OpenAPIV3_1 } from 'openapi-types';
import { z } from 'zod';
import { timestamp } from '../http/schemas.ts';
import { EXAMPLE_DOCUMENT } from './example-document.ts';

/** @public It is registered by its id, and the document refers to that. */
export const webhookPayload = z
  .object({
    event_type: z
      .enum([...EVENT_TYPES, 'webhook.test'])
      .describe("`webhook.test` is sent only by an operator's check."),
    occurred_at: timestamp,
    session_id: z.uuid(),
    instance_id: z.string(),
    spiges: z.object({ ent_id: z.string(), burnr: z.string(), fall_id: z.string() }).describe('The first case.'),
    result_data: z.string().optional().describe('The result XML; only with `case.coded`.'),
    test_document: z.string().optional().describe('A made-up document, not to be stored; only with `webhook.test`.'),
  })
  .meta({
    id: 'HisWebhookPayload',
    examples: [
      {
        event_type: 'case.coded',
        occurred_at: '2026-05-08T21:45:12Z',
        session_id: '3f0c9a52-6f0e-4c5b-9d57-2b1f6f7c8a10',
        instance_id: 'his-case-12345',
        spiges: { ent_id: '100000001', burnr: '10000001', fall_id: 'F-2026-00001' },
        result_data: EXAMPLE_DOCUMENT,
      },
    ],
  });

export const webhooks: OpenAPIV3_1.Document['webhooks'] = {
  codingResult: {
    post: {
      operationId: 'receiveCodingResult',
      summary: "A session has ended; sent to the profile's webhookUrl",
      description: 'Delivered at least once, and in order for each `instance_id`. The body is ASCII and never changes.',
      security: [],
      parameters: [
        {
          name: 'Idempotency-Key',
          in: 'header',
          required: true,
          description: '`<session_id>:<event_type>`, the same on every attempt.',
          schema: { type: 'string' },
        },
        {
          name: 'Authorization',
          in: 'header',
          description:
            '`HMAC-SHA256 t=<unix seconds>,v1=<hex>`, where `v1` is the HMAC of `t`, a dot and the raw body. ' +
            'Compare in constant time, and refuse a `t` older than five minutes. Absent when `webhookSigning` is `NONE`.',
          schema: { type: 'string' },
        },
      ],
      requestBody: {
        required: true,
        content: { 'application/json': { schema: { $ref: '#/components/schemas/HisWebhookPayload' } } },
      },
      responses: {
        '2XX': { description: 'Taken.' },
        '3XX': { description: 'A permanent failure; redirects are not followed.' },
        '408': { description: 'Retried.' },
        '429': { description: 'Retried; `Retry-After` is honoured up to one hour.' },
        '4XX': { description: 'A permanent failure; an operator can replay it.' },
        '5XX': { description: 'Retried, like a network error.' },
      },
    },
  },
};
