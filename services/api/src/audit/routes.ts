import { z } from 'zod';
import { ADMIN, counterPaging, pageSchema } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { exportAudit } from './csv.ts';
import { type AuditParts, auditEvent, auditFilter, searchAudit } from './search.ts';

const tags = ['Audit'];

export function auditRoutes(app: App, parts: AuditParts): void {
  app.get(
    `${ADMIN}/audit-events`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listAuditEvents',
        tags,
        summary: 'See who did what, newest first',
        querystring: z.object({ ...auditFilter.shape, ...counterPaging }),
        response: { 200: pageSchema(auditEvent) },
      },
    },
    ({ query }) => searchAudit(parts, query),
  );

  app.get(
    `${ADMIN}/audit-events/export`,
    {
      exposeHeadRoute: false,
      config: { access: 'operator' },
      schema: {
        operationId: 'exportAuditEvents',
        tags,
        summary: 'Download the same as CSV',
        description: 'Text that a spreadsheet would take for a formula, a number or a date has an apostrophe in front.',
        querystring: auditFilter,
        response: {
          200: { description: 'Every matching event.', content: { 'text/csv': { schema: z.unknown() } } },
        },
      },
    },
    async ({ query }, reply) => {
      const csv = await exportAudit(parts, query);
      return reply
        .type('text/csv; charset=utf-8')
        .header('content-disposition', 'attachment; filename="audit-events.csv"')
        .send(csv);
    },
  );
}
