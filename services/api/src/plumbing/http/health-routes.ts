import { z } from 'zod';
import { unavailable } from '../api-error.ts';
import type { App } from './server.ts';

const ok = z.object({ status: z.literal('ok') }).describe('It is.');

export function healthRoutes(app: App, whyNotReady: () => Promise<string | undefined>): void {
  app.get(
    '/healthz',
    {
      config: { access: 'public' },
      schema: { operationId: 'getHealth', tags: ['Health'], summary: 'Is the process alive?', response: { 200: ok } },
    },
    async () => ({ status: 'ok' as const }),
  );

  app.get(
    '/readyz',
    {
      config: { access: 'public' },
      schema: {
        operationId: 'getReadiness',
        tags: ['Health'],
        summary: 'Can it serve?',
        description: 'Ready means that the database takes writes. The API serves without Redis.',
        response: { 200: ok },
      },
    },
    async () => {
      const reason = await whyNotReady();
      if (reason) throw unavailable(reason);
      return { status: 'ok' as const };
    },
  );
}
