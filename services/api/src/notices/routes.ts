import type { Database } from '@casebridge/shared/db';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { ADMIN, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { countUnread, listNotices, markRead, notice, noticeFilter } from './store.ts';

const NOTICES = `${ADMIN}/notifications`;
const tags = ['Notices'];

const marked = z.object({ marked: z.int() }).describe('How many had been unread.');

function operatorOf({ caller }: FastifyRequest): string {
  if (caller?.kind !== 'operator') throw new TypeError("The route's access admits others than operators");
  return caller.subject;
}

export function noticeRoutes(app: App, { db, refresh }: { db: Database; refresh(): Promise<void> }): void {
  app.get(
    NOTICES,
    {
      config: { access: 'operator' },
      preHandler: refresh,
      schema: {
        operationId: 'listNotices',
        tags,
        summary: 'See what is wrong and what to do, newest first',
        querystring: noticeFilter,
        response: { 200: pageSchema(notice) },
      },
    },
    (request) => listNotices(db, operatorOf(request), request.query),
  );

  app.get(
    `${NOTICES}/unread-count`,
    {
      config: { access: 'operator' },
      preHandler: refresh,
      schema: {
        operationId: 'countUnreadNotices',
        tags,
        summary: 'Count the open notices that you have not read',
        querystring: z.strictObject({}),
        response: { 200: z.object({ count: z.int() }).describe('Their number.') },
      },
    },
    async (request) => ({ count: await countUnread(db, operatorOf(request)) }),
  );

  app.post(
    `${NOTICES}/:id/read`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'markNoticeRead',
        tags,
        summary: 'Mark one as read, for you alone',
        params: z.object({ id: z.coerce.number().int().min(1) }),
        response: { 200: marked },
      },
    },
    async (request) => ({ marked: await markRead(db, operatorOf(request), request.params.id) }),
  );

  app.post(
    `${NOTICES}/read`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'markAllNoticesRead',
        tags,
        summary: 'Mark all as read, for you alone',
        response: { 200: marked },
      },
    },
    async (request) => ({ marked: await markRead(db, operatorOf(request)) }),
  );
}
