import { refusals, sessions } from '@casebridge/shared/db';
import { readProfile, storableText } from '@casebridge/shared/profiles';
import { eq, or } from 'drizzle-orm';
import { z } from 'zod';
import { isOfStay } from '../audit/filters.ts';
import { auditEvent, searchAudit } from '../audit/search.ts';
import { notFound } from '../plumbing/api-error.ts';
import { actorOf } from '../plumbing/auth/caller.ts';
import { ADMIN, idParams, pageSchema, uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { getProfile } from '../profiles/store.ts';
import { listRefusals, refusal } from '../refusals/routes.ts';
import { cancel, type FinishParts } from '../sessions/finish.ts';
import { findSession } from '../sessions/session.ts';
import { findSessions, isTouchedBy, listSessions } from './find.ts';
import { readHistory } from './history.ts';
import { sessionFilter, sessionHistory, sessionSummary } from './schemas.ts';

const tags = ['Stays'];
const FOUND_OF_EACH = 50;

/** Sessions as operators see them. */
export function stayRoutes(app: App, parts: FinishParts): void {
  const { db } = parts;

  app.get(
    `${ADMIN}/search`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'search',
        tags,
        summary: 'Find a stay by whatever the hospital has told you',
        querystring: z.strictObject({
          q: storableText(100).describe("An `instanceId`, a case's `fall_id`, a session's id or a request's id."),
        }),
        response: {
          200: z
            .object({
              sessions: z.array(sessionSummary),
              refusals: z.array(refusal),
              events: z.array(auditEvent).describe('What the request with this id did.'),
            })
            .describe(`The newest ${FOUND_OF_EACH} of each.`),
        },
      },
    },
    async ({ query: { q } }) => {
      // What is pasted often brings a space along; an instanceId may also really have one.
      const text = q.trim();
      const id = uuid.safeParse(text).data;
      const isSession = or(
        eq(sessions.instanceId, q),
        eq(sessions.instanceId, text),
        await isOfStay(parts, { fallId: text }),
        ...(id ? [eq(sessions.id, id), isTouchedBy(id)] : []),
      );
      const isRefusal = or(
        eq(refusals.instanceId, q),
        eq(refusals.instanceId, text),
        eq(refusals.requestId, id ?? text),
      );
      return {
        sessions: (await listSessions(db, isSession, FOUND_OF_EACH)).items,
        refusals: (await listRefusals(db, isRefusal, FOUND_OF_EACH)).items,
        events: id ? (await searchAudit(parts, { requestId: id, limit: FOUND_OF_EACH })).items : [],
      };
    },
  );

  app.get(
    `${ADMIN}/sessions`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'listSessions',
        tags,
        summary: 'Find sessions in any state, newest first',
        description: '`user` is the owner, and the times are those of creation.',
        querystring: sessionFilter,
        response: { 200: pageSchema(sessionSummary) },
      },
    },
    ({ query }) => findSessions(parts, query),
  );

  app.get(
    `${ADMIN}/sessions/:id`,
    {
      config: { access: 'operator' },
      schema: {
        operationId: 'getSessionHistory',
        tags,
        summary: "See a session's timeline, with every attempt to deliver it",
        params: idParams,
        response: { 200: sessionHistory },
      },
    },
    ({ params }) => readHistory(parts, params.id),
  );

  app.post(
    `${ADMIN}/sessions/:id/cancel`,
    {
      config: { access: 'operator', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED'] },
      schema: {
        operationId: 'cancelStuckSession',
        tags,
        summary: 'End an open session, and so free its instanceId',
        description:
          "The HIS hears of it as of a Discard. The draft is offered in its owner's next session for the stay.",
        params: idParams,
        response: { 200: sessionHistory },
      },
    },
    async (request) => {
      const session = await findSession(db, request.params.id);
      if (!session) throw notFound('session');
      const profile = readProfile(parts.keys, await getProfile(db, session.profileId));
      await cancel(parts, profile, actorOf(request), session);
      return readHistory(parts, session.id);
    },
  );
}
