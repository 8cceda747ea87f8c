import { setTimeout as sleep } from 'node:timers/promises';
import { type Database, refusals, statement } from '@casebridge/shared/db';
import { storableText } from '@casebridge/shared/profiles';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { type Detail, ERRORS, type ErrorCode } from '../plumbing/api-error.ts';
import { clientOf, identifierAt, statedClaims } from '../plumbing/auth/claims.ts';
import { admitsClient } from '../plumbing/auth/users.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';

/** Per profile and status, so that a flood of bad tokens, which anyone can send, pushes out no other cause. */
const KEPT = 100;
/** A flood costs one write in this time, and of what it brings meanwhile only KEPT per status are stored. */
const PAUSE_MS = 250;
const MAX_CAUSE_CHARS = 1000;

type NewRefusal = typeof refusals.$inferInsert;

/** A refusal, and whose token it says it had where that was not established. */
interface Seen extends NewRefusal {
  client?: string;
}

interface Answer {
  error?: ErrorCode;
  details?: Detail[];
  reason?: string;
  message?: string;
  conflictMessage?: string;
  conflictSessionId?: string;
}

const instanceIdField = storableText(100);

const trim = statement<{ ids: number[] }>(
  'trim-refusals',
  `delete from refusals where id in (
     select old.id from (select distinct profile_id, status from refusals where id = any(:ids)) as grown, lateral (
       select id from refusals
       where status = grown.status and (profile_id = grown.profile_id or profile_id is null and grown.profile_id is null)
       order by id desc offset ${KEPT}
     ) as old)`,
);

/** Keeps the latest refused creates. No answer waits for that, and none fails because of it. */
export function recordRefusals(app: App, { db, directory }: { db: Database; directory: ProfileDirectory }): void {
  const waiting = new Map<string, Seen[]>();
  let writing: Promise<void> | undefined;

  async function withProfile({ client, ...refusal }: Seen): Promise<NewRefusal> {
    const candidates = refusal.issuer ? await directory.byIssuer(refusal.issuer) : [];
    // A client that is not registered is still the business of the only hospital that has this issuer.
    const profile = candidates.length === 1 ? candidates[0] : candidates.find((one) => admitsClient(one, client));
    return profile ? { ...refusal, profileId: profile.id, issuer: null } : refusal;
  }

  async function write(batch: Seen[]): Promise<void> {
    const rows: NewRefusal[] = [];
    for (const seen of batch) rows.push(await withProfile(seen));
    const stored = await db.insert(refusals).values(rows).returning({ id: refusals.id });
    await trim(db, { ids: stored.map(({ id }) => id) });
  }

  async function writeAll(): Promise<void> {
    while (waiting.size > 0) {
      const batches = [...waiting.values()];
      waiting.clear();
      for (const batch of batches) await write(batch).catch((err) => app.log.warn({ err }, 'refusals not recorded'));
      await sleep(PAUSE_MS);
    }
    writing = undefined;
  }

  app.addHook('onClose', async () => await writing);
  app.addHook('onRoute', (route) => {
    if (route.schema?.operationId !== 'createSession') return;
    route.onSend = (request, reply, payload, done) => {
      if (reply.statusCode >= 400) {
        const seen = describe(request, reply, JSON.parse(String(payload)));
        const group = `${seen.profileId} ${seen.status}`;
        waiting.set(group, [...(waiting.get(group) ?? []), seen].slice(-KEPT));
        writing ??= writeAll();
      }
      done(null, payload);
    };
  });
}

function describe(request: FastifyRequest, reply: FastifyReply, answer: Answer): Seen {
  const { caller, headers, body, id } = request;
  const user = caller?.kind === 'user' ? caller : undefined;
  const stated = (!user && statedClaims(headers.authorization ?? '')) || {};
  const error = answer.error ?? 'CONFLICT';
  // Errors never quote their input, so their words can be kept.
  const cause =
    answer.details?.map(({ field, message }) => `${field}: ${message}`).join('; ') ??
    /error_description="(.*)"/.exec(String(reply.getHeader('www-authenticate')))?.[1] ??
    answer.conflictMessage ??
    answer.reason ??
    answer.message ??
    ERRORS[error].meaning;
  return {
    occurredAt: new Date(),
    profileId: user?.profile.id,
    issuer: identifierAt(stated, 'iss'),
    client: clientOf(stated),
    status: reply.statusCode,
    error,
    cause: cause.slice(0, MAX_CAUSE_CHARS),
    instanceId: instanceIdField.safeParse((body as { instanceId?: unknown } | undefined)?.instanceId).data,
    userEmail: user?.email,
    conflictSessionId: answer.conflictSessionId,
    requestId: id,
  };
}
