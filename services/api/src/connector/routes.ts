import type { ServerResponse } from 'node:http';
import { MAX_POLL_SECONDS, type Watcher } from '@casebridge/shared/connector';
import type { KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import type { Notifier } from '@casebridge/shared/queue';
import { z } from 'zod';
import { notFound } from '../plumbing/api-error.ts';
import { type Connector, connectorOf } from '../plumbing/auth/caller.ts';
import type { ByteBudget } from '../plumbing/http/byte-budget.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import { sendJson } from '../plumbing/http/send-json.ts';
import type { App } from '../plumbing/http/server.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { type Message, storeAnswer, takeMessages, writeWebhooksJob } from './messages.ts';
import { welcome } from './tokens.ts';

interface ConnectorParts {
  db: Database;
  keys: KeyRing;
  watcher: Watcher;
  notifier: Notifier;
  offload: Offload;
  budget: ByteBudget;
}

const tags = ['Connector'];

const pollBody = z
  .object({
    waitSeconds: z
      .int()
      .min(0)
      .max(MAX_POLL_SECONDS)
      .nullish()
      .describe(`How long to wait for a webhook; ${MAX_POLL_SECONDS} unless given.`),
  })
  .nullish()
  .meta({ examples: [{ waitSeconds: 1 }] });

const webhook = z.object({
  id: z.uuid().describe('Names this attempt. Report its answer under it.'),
  deadlineMs: z
    .int()
    .describe(
      'Counts from the moment at which you sent the poll. After it, break off or do not begin: a later result of ' +
        'the same stay may be on its way.',
    ),
  headers: z.record(z.string(), z.string()).describe('With the signature and `Idempotency-Key`.'),
  body: z.string().describe('In UTF-8, these are the bytes that were signed.'),
});

const answerBody = z
  .object({
    status: z.int().min(200).max(999).nullish().describe("The receiver's status, if it answered."),
    headers: z
      .record(z.string().max(100), z.string().max(4000))
      .nullish()
      .describe('Of use are Retry-After, Content-Type, Content-Encoding, Location and WWW-Authenticate.'),
    body: z.base64().nullish().describe("The reply's body, or its first 16 KiB, in base64."),
    complete: z.boolean().nullish().describe('False if `body` was cut.'),
    error: z
      .string()
      .regex(/^[A-Z][A-Z\d_]{1,59}$/, 'must be a code in capitals, such as ECONNREFUSED')
      .nullish()
      .describe('If it did not answer: `ENOTFOUND`, `ECONNREFUSED`, `TLS`, `ETIMEDOUT`, `ECONNRESET` or another code.'),
  })
  .refine(({ status, error }) => !status !== !error, 'must have either status or error')
  .meta({ examples: [{ status: 200 }] });

export function connectorRoutes(app: App, parts: ConnectorParts): void {
  const { db, keys, watcher, notifier, offload, budget } = parts;

  async function awaitMessages(connector: Connector, seconds: number, response: ServerResponse): Promise<Message[]> {
    const startedAt = performance.now();
    const over = new AbortController();
    const end = (): void => over.abort();
    const timer = setTimeout(end, seconds * 1000);
    response.once('close', end);
    try {
      if (await welcome(db, connector)) notifier.wake(connector.profile.id);
      const take = (): Promise<Message[] | undefined> => takeMessages(db, connector, performance.now() - startedAt);
      const signal = AbortSignal.any([over.signal, app.closing]);
      return (await (seconds === 0 ? take() : watcher.until(connector.profile.id, signal, take))) ?? [];
    } finally {
      clearTimeout(timer);
    }
  }

  app.post(
    '/api/v1/connector/poll',
    {
      config: { access: 'connector' },
      schema: {
        operationId: 'pollWebhooks',
        tags,
        summary: 'Wait for webhooks',
        description:
          'Answers as soon as there are some, and hands each to one caller. Post each to your receiver and report ' +
          'its answer; poll again at once, without waiting for that. What is not reported in time is retried.',
        body: pollBody,
        response: { 200: z.object({ webhooks: z.array(webhook) }).describe('None, if the time ran out.') },
      },
    },
    async (request, reply) => {
      const connector = connectorOf(request);
      const messages = await awaitMessages(connector, request.body?.waitSeconds ?? MAX_POLL_SECONDS, reply.raw);
      const bytes = messages.reduce((sum, { bodyBytes }) => sum + bodyBytes, 0);
      await budget.reserve(bytes, request);
      return sendJson(reply, await offload(writeWebhooksJob, { keys, messages }, bytes));
    },
  );

  app.post(
    '/api/v1/connector/webhooks/:id/answer',
    {
      config: { access: 'connector' },
      schema: {
        operationId: 'reportAnswer',
        tags,
        summary: "Report the receiver's answer",
        description: 'It is judged like the answer to any webhook. 404 means that it came too late, or twice.',
        params: idParams,
        body: answerBody,
        response: { 200: z.object({}).describe('Taken.') },
      },
    },
    async (request) => {
      const { status, headers, body, complete, error } = request.body;
      const named = Object.entries(headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]);
      const answer = status
        ? { status, headers: Object.fromEntries(named), body: body ?? '', complete: complete ?? true }
        : { error: error as string };
      const message = { id: request.params.id.toLowerCase(), profileId: connectorOf(request).profile.id };
      if (!(await storeAnswer(parts, message, answer))) throw notFound('attempt under way');
      return {};
    },
  );
}
