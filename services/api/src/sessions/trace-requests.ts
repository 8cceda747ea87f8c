import { type Database, sessions, sessionTraces } from '@casebridge/shared/db';
import type { Span, Tracer } from '@casebridge/shared/tracing';
import { eq } from 'drizzle-orm';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { App } from '../plumbing/http/server.ts';

const PROBES = new Set(['/healthz', '/readyz']);
const ENDINGS = new Set(['completeSession', 'cancelSession']);

/**
 * A span for each request. A session remembers the span of its create, so that Apply, hours later and from a browser,
 * joins the HIS's trace; and that of its Apply, for the worker's attempts.
 */
export function traceRequests(app: App, { tracer, db }: { tracer: Tracer; db: Database }): void {
  const joined = new WeakMap<FastifyRequest, { span: Span; sessionId: string }>();

  // Begun late and backdated, because which trace a request belongs to may be known only from its session.
  function start({ request, elapsedTime }: FastifyReply, within?: Span['headers'] | null): Span {
    const name = `${request.method} ${request.routeOptions.url ?? ''}`.trim();
    return tracer.start(name, { kind: 'SERVER', parent: request.headers, within, startedAt: Date.now() - elapsedTime });
  }

  async function joinSession(request: FastifyRequest, reply: FastifyReply): Promise<void> {
    const sessionId = (request.params as { id: string }).id;
    const [session] = await db
      .select({ profileId: sessions.profileId, status: sessions.status, creation: sessionTraces.creation })
      .from(sessions)
      .leftJoin(sessionTraces, eq(sessionTraces.sessionId, sessions.id))
      .where(eq(sessions.id, sessionId));
    if (!session || session.profileId !== profileIdOf(request)) return;
    const span = start(reply, session.creation);
    joined.set(request, { span, sessionId });
    if (session.status !== 'ACTIVE') return;
    // Before the session ends, since a worker may be sending the moment it has.
    await db
      .insert(sessionTraces)
      .values({ sessionId, ending: span.headers })
      .onConflictDoUpdate({ target: sessionTraces.sessionId, set: { ending: span.headers } });
  }

  app.addHook('preHandler', async (request, reply) => {
    if (ENDINGS.has(operationOf(request))) await joinSession(request, reply).catch(goOn(request));
  });

  app.addHook('onSend', async (request, reply, payload) => {
    if (PROBES.has(request.routeOptions.url ?? '')) return;
    let { span, sessionId } = joined.get(request) ?? { span: start(reply) };
    if (operationOf(request) === 'createSession' && reply.statusCode === 201) {
      sessionId = JSON.parse(String(payload)).sessionId as string;
      const row = { sessionId, creation: span.headers };
      await db.insert(sessionTraces).values(row).onConflictDoNothing().catch(goOn(request));
    }
    const attributes = {
      'http.request.method': request.method,
      // The route's pattern, not the URL: a query may hold a diagnosis.
      'http.route': request.routeOptions.url,
      'http.response.status_code': reply.statusCode,
      'casebridge.request_id': request.id,
      'casebridge.profile_id': profileIdOf(request),
      'casebridge.session_id': sessionId,
      'casebridge.refusal': request.refusal?.code,
    };
    span.end(attributes, reply.statusCode >= 500 ? String(reply.statusCode) : undefined);
  });
}

/** A request never fails for its trace. */
function goOn(request: FastifyRequest): (err: unknown) => void {
  return (err) => request.log.warn({ err }, 'trace not recorded');
}

function operationOf(request: FastifyRequest): string {
  return request.routeOptions.schema?.operationId ?? '';
}

function profileIdOf({ caller }: FastifyRequest): string | undefined {
  return caller && 'profile' in caller ? caller.profile.id : undefined;
}
