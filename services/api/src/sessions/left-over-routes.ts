import { recordAudit } from '@casebridge/shared/audit';
import { isoSeconds } from '@casebridge/shared/outbox';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { conflict } from '../plumbing/api-error.ts';
import { actorOf, partnerOf } from '../plumbing/auth/caller.ts';
import type { ByteBudget } from '../plumbing/http/byte-budget.ts';
import { idParams, timestamp } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import { auditRefusedRead } from './audit-reads.ts';
import type { DraftParts } from './drafts.ts';
import { findEarlier, type OfferedCase, offerFrom, readLeftOver, withdrawOffer } from './left-over.ts';
import { SESSION } from './schemas.ts';
import { editableSession, ownSession, requireActive } from './session.ts';

const tags = ['Coding page'];
const errors = ['SESSION_CLOSED', 'SESSION_EXPIRED', 'DATA_ERASED'] as const;

const leftOver = z
  .object({
    cases: z.array(z.int()).describe('The indexes of the saved cases that the hospital did not get.'),
    keptUntil: timestamp.nullable().describe('Until then they are offered again. Null once given up or erased.'),
  })
  .describe('What the session left behind, without case data.');

const earlierDraft = z
  .object({
    cases: z.array(
      z.object({
        index: z.int().describe("The case's place in this session's document."),
        savedAt: timestamp,
        original: z.string().describe('The Fall element as the hospital sent it then.'),
        draft: z.string().describe('What the user had made of it.'),
      }),
    ),
  })
  .describe('The cases on offer; mostly none.');

export function leftOverRoutes(app: App, parts: DraftParts & { budget: ByteBudget }): void {
  const { db, budget } = parts;

  async function offerFor(request: FastifyRequest, id: string): Promise<OfferedCase[]> {
    const session = await editableSession(db, partnerOf(request), id);
    requireActive(session);
    const earlier = await findEarlier(parts, session);
    await budget.reserve(Math.max(0, ...earlier.map((one) => one.documentChars + session.documentChars)), request);
    return offerFrom(parts, session, earlier);
  }

  app.get(
    `${SESSION}/:id/left-over`,
    {
      config: { access: 'partner', errors: ['CONFLICT', 'DATA_ERASED'] },
      schema: {
        operationId: 'getLeftOver',
        tags,
        summary: "Learn what of an ended session's draft the hospital did not get",
        params: idParams,
        response: { 200: leftOver },
      },
    },
    async (request) => {
      const caller = partnerOf(request);
      const session = await ownSession(db, caller, request.params.id);
      if (session.status === 'ACTIVE') throw conflict('The session has not ended.');
      await budget.reserve(session.documentChars, request);
      const { cases, keptUntil } = await readLeftOver(parts, session, caller.profile.retentionDays);
      return { cases, keptUntil: keptUntil ? isoSeconds(keptUntil) : null };
    },
  );

  app.get(
    `${SESSION}/:id/earlier-draft`,
    {
      config: { access: 'partner', errors },
      onError: auditRefusedRead(db),
      schema: {
        operationId: 'getEarlierDraft',
        tags,
        summary: "Fetch the user's own unsent work on the same stays",
        description: 'From sessions that expired, that someone else cancelled, or that ended with another result.',
        params: idParams,
        response: { 200: earlierDraft },
      },
    },
    async (request) => {
      const offered = await offerFor(request, request.params.id);
      const profileId = partnerOf(request).profile.id;
      for (const sessionId of new Set(offered.map(({ from }) => from.id))) {
        await recordAudit(db, actorOf(request), { action: 'session.read', profileId, sessionId });
      }
      return {
        cases: offered.map(({ target, from, original, draft }) => ({
          index: target,
          savedAt: isoSeconds(from.savedAt),
          original,
          draft,
        })),
      };
    },
  );

  app.post(
    `${SESSION}/:id/earlier-draft/dismiss`,
    {
      config: { access: 'partner', errors },
      schema: {
        operationId: 'dismissEarlierDraft',
        tags,
        summary: 'Have that work offered no more',
        description: 'Once it is saved in this session, or turned down. The earlier sessions keep their data.',
        params: idParams,
        response: { 200: z.object({ dismissed: z.int() }).describe('How many cases were on offer.') },
      },
    },
    async (request) => {
      const offered = await offerFor(request, request.params.id);
      await withdrawOffer(parts, offered);
      return { dismissed: offered.length };
    },
  );
}
