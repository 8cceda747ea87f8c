import { decodeXml } from './decode-xml.ts';
import { CasebridgeError } from './errors.ts';
import { type CallOptions, type ClientOptions, send } from './send.ts';
import type { CheckedCase, Session, SessionLink, SessionRequest, SpigesDocument } from './types.ts';

export interface Client {
  createSession(request: SessionRequest, options?: CallOptions): Promise<SessionLink>;
  getSession(sessionId: string, options?: CallOptions): Promise<Session>;
  /** The result, else the draft, else the original. */
  getData(sessionId: string, options?: CallOptions): Promise<string>;
  /** Apply: with `data`, else with the saved draft, else with the original. */
  complete(sessionId: string, options?: CallOptions & { data?: SpigesDocument }): Promise<Session>;
  /** Discard. */
  cancel(sessionId: string, options?: CallOptions): Promise<Session>;
  /** A new link to an active session. Earlier links stop working. */
  launch(sessionId: string, options?: CallOptions): Promise<SessionLink>;
  /** A read-only view of the user's last completed session, if there is one. */
  lastSession(options?: CallOptions): Promise<SessionLink | undefined>;
  /** Runs the checks; with `fullSubmission` also those that ask for costs and invoices. Nothing is stored. */
  check(data: SpigesDocument, options?: CallOptions & { fullSubmission?: boolean }): Promise<CheckedCase[]>;
}

/** A client acts as one user. It holds no connection, so making one per request costs nothing. */
export function createClient(settings: ClientOptions): Client {
  const get = <Answer>(path: string, options?: CallOptions): Promise<Answer> =>
    send(settings, { method: 'GET', path, signal: options?.signal });
  const post = <Answer>(path: string, body: object, options?: CallOptions): Promise<Answer> =>
    send(settings, { method: 'POST', path, body, signal: options?.signal });

  return {
    createSession: async ({ data, source = 'API', ...request }, options) =>
      post('/session', { ...request, source, format: 'spiges', data: asText(data) }, options),
    getSession: (sessionId, options) => get(sessionPath(sessionId), options),
    getData: async (sessionId, options) =>
      (await get<{ data: string }>(`${sessionPath(sessionId)}/data`, options)).data,
    complete: async (sessionId, { data, ...options } = {}) =>
      post(`${sessionPath(sessionId)}/complete`, data === undefined ? {} : { data: asText(data) }, options),
    cancel: (sessionId, options) => post(`${sessionPath(sessionId)}/cancel`, {}, options),
    launch: (sessionId, options) => post(`${sessionPath(sessionId)}/launch`, {}, options),
    lastSession: (options) => get<SessionLink>('/session/last', options).catch(noneIfNotFound),
    check: async (data, options) =>
      (
        await post<{ cases: CheckedCase[] }>(
          '/check',
          { data: asText(data), fullSubmission: options?.fullSubmission },
          options,
        )
      ).cases,
  };
}

function sessionPath(sessionId: string): string {
  return `/session/${encodeURIComponent(sessionId)}`;
}

function asText(data: SpigesDocument): string {
  return typeof data === 'string' ? data : decodeXml(data);
}

function noneIfNotFound(error: unknown): undefined {
  if (error instanceof CasebridgeError && error.code === 'NOT_FOUND') return undefined;
  throw error;
}
