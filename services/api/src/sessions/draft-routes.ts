import { isoSeconds } from '@casebridge/shared/outbox';
import { profileSettings } from '@casebridge/shared/profiles';
import { LANGUAGES } from '@casebridge/spiges';
import { z } from 'zod';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import type { ByteBudget } from '../plumbing/http/byte-budget.ts';
import { DOCUMENT_BODY_LIMIT, spigesXml } from '../plumbing/http/document-field.ts';
import { idParams, timestamp } from '../plumbing/http/schemas.ts';
import { sendJson } from '../plumbing/http/send-json.ts';
import type { App } from '../plumbing/http/server.ts';
import { auditRead, auditRefusedRead } from './audit-reads.ts';
import { writeAnswerJob } from './document-jobs.ts';
import { type DraftParts, readDraft, saveDraftCase } from './drafts.ts';
import { SESSION, sessionState } from './schemas.ts';
import { ownSession, requireActive } from './session.ts';
import { loadBase } from './stored-document.ts';

const tags = ['Coding page'];
const errors = ['SESSION_CLOSED', 'SESSION_EXPIRED', 'DATA_ERASED'] as const;
const counter = z.coerce.number().int().min(0).max(1_000_000_000);

const draft = z
  .object({
    revision: z.int().describe('Goes up by one with every save.'),
    cases: z.array(
      z.object({ index: z.int(), revision: z.int(), xml: z.string().describe('The whole Fall element.') }),
    ),
  })
  .meta({ id: 'Draft', description: 'The cases that have been saved.' });

const workbench = sessionState
  .pick({ sessionId: true, instanceId: true, readOnly: true, expiresAt: true })
  .extend({
    launchMode: profileSettings.shape.launchMode,
    mutedRules: profileSettings.shape.mutedRules,
    userEmail: z.string(),
    language: z.enum(LANGUAGES).nullable().describe('From the `locale` claim of the token that created the session.'),
    original: z.string(),
    draft,
  })
  .describe('The original and the draft, apart.');

export function draftRoutes(app: App, parts: DraftParts & { budget: ByteBudget }): void {
  const { db, keys, offload, budget } = parts;

  app.get(
    `${SESSION}/:id/workbench`,
    {
      config: { access: 'partner', errors },
      onError: auditRefusedRead(db),
      schema: {
        operationId: 'getWorkbench',
        tags,
        summary: 'Fetch all that the page starts from',
        params: idParams,
        response: { 200: workbench },
      },
    },
    async (request, reply) => {
      const caller = partnerOf(request);
      const session = await ownSession(db, caller, request.params.id);
      requireActive(session);
      await budget.reserve(session.documentChars, request);
      const stored = await loadBase(db, session);
      const others: Omit<z.output<typeof workbench>, 'original'> = {
        sessionId: session.id,
        instanceId: session.instanceId,
        expiresAt: isoSeconds(session.expiresAt),
        readOnly: session.readOnly || caller.role !== 'coder',
        launchMode: caller.profile.launchMode,
        mutedRules: caller.profile.mutedRules,
        userEmail: session.ownerEmail,
        language: session.language,
        draft: await readDraft(parts, session, 0),
      };
      await auditRead(db, actorOf(request), session);
      const answer = { keys, stored, field: 'original', others };
      return sendJson(reply, await offload(writeAnswerJob, answer, session.documentChars));
    },
  );

  app.get(
    `${SESSION}/:id/draft`,
    {
      config: { access: 'partner', errors },
      onError: auditRefusedRead(db),
      schema: {
        operationId: 'getDraft',
        tags,
        summary: 'Fetch the cases saved since a revision',
        params: idParams,
        querystring: z.object({ since: counter.default(0) }),
        response: { 200: draft },
      },
    },
    async (request) => {
      const session = await ownSession(db, partnerOf(request), request.params.id);
      requireActive(session);
      await auditRead(db, actorOf(request), session);
      return readDraft(parts, session, request.query.since);
    },
  );

  app.put(
    `${SESSION}/:id/draft/cases/:index`,
    {
      bodyLimit: DOCUMENT_BODY_LIMIT,
      config: { access: 'partner', errors: [...errors, 'STALE_DRAFT'] },
      schema: {
        operationId: 'saveDraftCase',
        tags,
        summary: 'Save one case of the draft',
        description: 'Keeps the session alive for 30 more minutes, up to 24 hours after its creation.',
        params: idParams.extend({ index: counter.describe("The case's place in the document, from 0.") }),
        body: z
          .object({
            xml: spigesXml.describe('The whole Fall element.'),
            baseRevision: z.int().min(0).describe("This case's revision as last seen; 0 if it was never saved."),
            late: z
              .boolean()
              .optional()
              .describe('Save it even if the session has expired or was cancelled, so that it is offered again.'),
          })
          .meta({
            examples: [
              {
                xml: '<Fall fall_id="F-2026-00001"><Diagnose diagnose_id="1" diagnose_kode="K358"/></Fall>',
                baseRevision: 0,
              },
            ],
          }),
        response: { 200: z.object({ revision: z.int(), expiresAt: timestamp }).describe('Saved.') },
      },
    },
    async (request) => {
      const saved = await saveDraftCase(parts, partnerOf(request), { ...request.params, ...request.body });
      return { revision: saved.revision, expiresAt: isoSeconds(saved.expiresAt) };
    },
  );
}
