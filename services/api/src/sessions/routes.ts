import { z } from 'zod';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import type { ByteBudget } from '../plumbing/http/byte-budget.ts';
import { DOCUMENT_BODY_LIMIT, spigesXml } from '../plumbing/http/document-field.ts';
import { idParams } from '../plumbing/http/schemas.ts';
import { sendJson } from '../plumbing/http/send-json.ts';
import type { App } from '../plumbing/http/server.ts';
import { auditRefusedRead } from './audit-reads.ts';
import { createSession } from './create.ts';
import { cancelSession, completeSession, type FinishParts } from './finish.ts';
import { presentLink } from './launch-secret.ts';
import { readData } from './read-data.ts';
import { createdSession, refusedSession, SESSION, sessionRequest, sessionState, stateOf } from './schemas.ts';
import { ownSession, requireActive, visibleSession } from './session.ts';
import { refuseStrayDocument } from './stray-document.ts';

const tags = ['Sessions'];

const completeRequest = z
  .object({
    data: spigesXml.nullish().describe('The result. Without it: the saved draft, or else the original.'),
    draftRevision: z.int().min(0).nullish().describe('Apply only if the draft is at this revision.'),
    resultSha256: z
      .hash('sha256', { error: 'must be 64 hex digits' })
      .toLowerCase()
      .nullish()
      .describe('Apply only if the result, as UTF-8, has this SHA-256. Unlike a revision, it holds across a failover.'),
  })
  .nullish()
  .meta({ examples: [{}] });

export function sessionRoutes(app: App, parts: FinishParts & { budget: ByteBudget; publicUrl: string }): void {
  const { db, budget, metrics, publicUrl } = parts;

  app.post(
    SESSION,
    {
      bodyLimit: DOCUMENT_BODY_LIMIT,
      config: { access: 'user', rateLimited: true },
      schema: {
        operationId: 'createSession',
        tags,
        summary: 'Open a stay for coding',
        description: 'Field names match in any letter case, unknown fields are ignored, and `null` counts as absent.',
        body: sessionRequest,
        response: { 201: createdSession, 409: refusedSession },
      },
    },
    async (request, reply) => {
      const caller = partnerOf(request);
      const outcome = await createSession(parts, caller, actorOf(request), request.body);
      const { instanceId } = request.body;
      if ('hasConflict' in outcome) return reply.code(409).send({ ...outcome, instanceId });
      metrics.sessionChanged(caller.profile.id, 'created');
      return reply.code(201).send({ ...presentLink(publicUrl, outcome), instanceId });
    },
  );

  app.get(
    `${SESSION}/:id`,
    {
      config: { access: 'partner' },
      schema: {
        operationId: 'getSession',
        tags,
        summary: "Read a session's state",
        params: idParams,
        response: { 200: sessionState },
      },
    },
    async (request) => stateOf(await visibleSession(db, partnerOf(request), request.params.id)),
  );

  app.get(
    `${SESSION}/:id/data`,
    {
      config: { access: 'partner', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED', 'DATA_ERASED'] },
      onError: auditRefusedRead(db),
      // A HEAD would count as the result's collection.
      exposeHeadRoute: false,
      schema: {
        operationId: 'getSessionData',
        tags,
        summary: 'Fetch the result, else the draft, else the original',
        description: "For the owner. With the partner's own token it also works after the session has ended.",
        params: idParams,
        response: { 200: z.object({ data: z.string() }).describe('The document.') },
      },
    },
    async (request, reply) => {
      const caller = partnerOf(request);
      const session = await ownSession(db, caller, request.params.id);
      if (caller.kind === 'page') requireActive(session);
      await budget.reserve(session.documentChars, request);
      return sendJson(reply, await readData(parts, actorOf(request), session));
    },
  );

  app.post(
    `${SESSION}/:id/complete`,
    {
      bodyLimit: DOCUMENT_BODY_LIMIT,
      config: { access: 'partner', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED', 'DATA_ERASED', 'STALE_DRAFT'] },
      preValidation: refuseStrayDocument,
      schema: {
        operationId: 'completeSession',
        tags,
        summary: 'Apply',
        description:
          'For the owner of an editing session. Repeating it with the same result sends nothing more; another result is a 409. ' +
          'A document anywhere but in `data` is a 400.',
        params: idParams,
        body: completeRequest,
        response: { 200: sessionState },
      },
    },
    async (request) => {
      const wanted = {
        id: request.params.id,
        data: request.body?.data ?? undefined,
        draftRevision: request.body?.draftRevision ?? undefined,
        resultSha256: request.body?.resultSha256 ?? undefined,
      };
      return stateOf(await completeSession(parts, partnerOf(request), actorOf(request), wanted));
    },
  );

  app.post(
    `${SESSION}/:id/cancel`,
    {
      config: { access: 'partner', errors: ['SESSION_CLOSED', 'SESSION_EXPIRED'] },
      schema: {
        operationId: 'cancelSession',
        tags,
        summary: 'Discard or close',
        description: 'For the owner, or any coder of the profile. Repeating it sends nothing more.',
        params: idParams,
        response: { 200: sessionState },
      },
    },
    async (request) => stateOf(await cancelSession(parts, partnerOf(request), actorOf(request), request.params.id)),
  );
}
