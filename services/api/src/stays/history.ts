import { sessions } from '@casebridge/shared/db';
import { eq } from 'drizzle-orm';
import type { z } from 'zod';
import { type AuditParts, searchAudit } from '../audit/search.ts';
import { listAttempts } from '../deliveries/queries.ts';
import { notFound } from '../plumbing/api-error.ts';
import { listSessions } from './find.ts';
import type { SessionSummary, sessionHistory, TimelineEntry } from './schemas.ts';

const MAX_EVENTS = 1000;
const BY_NOBODY = { actorType: null, actorSubject: null, actorEmail: null, requestId: null };

export async function readHistory(parts: AuditParts, id: string): Promise<z.output<typeof sessionHistory>> {
  const [session] = (await listSessions(parts.db, eq(sessions.id, id), 1)).items;
  if (!session) throw notFound('session');
  const events = await searchAudit(parts, { sessionId: id, limit: MAX_EVENTS });
  const attempts = await listAttempts(parts.db, parts.keys, id);

  const audited = events.items.reverse().map((event) => ({ ...event, at: event.occurredAt, event: event.action }));
  const timeline: TimelineEntry[] = [
    // The expiry stands at its own time, and not at that of the worker that noticed it.
    ...audited.filter(({ event }) => event !== 'session.expired'),
    ...unaudited(session),
    ...attempts.map((attempt) => ({ ...BY_NOBODY, at: attempt.startedAt, event: 'delivery.attempted', attempt })),
  ];
  return { ...session, timeline: timeline.sort((a, b) => Date.parse(a.at) - Date.parse(b.at)) };
}

function* unaudited({
  draftSavedAt,
  status,
  expiresAt,
  ownerSubject,
  ownerEmail,
}: SessionSummary): Generator<TimelineEntry> {
  if (draftSavedAt) {
    yield {
      ...BY_NOBODY,
      at: draftSavedAt,
      event: 'session.saved',
      actorSubject: ownerSubject,
      actorEmail: ownerEmail,
    };
  }
  if (status === 'EXPIRED') yield { ...BY_NOBODY, at: expiresAt, event: 'session.expired', actorType: 'SYSTEM' };
}
