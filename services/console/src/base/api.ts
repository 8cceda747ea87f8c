import type { Answer, paths } from '@casebridge/api-types';
import createFetchClient from 'openapi-fetch';
import createQueryClient from 'openapi-react-query';
import { accessToken, leave } from './sign-in.ts';

type AdminPaths = { [Path in keyof paths as Path extends `/api/v1/admin${infer Rest}` ? Rest : never]: paths[Path] };

export type AuditFilter = NonNullable<AdminPaths['/audit-events/export']['get']['parameters']['query']>;
export type AuditEvent = Answer<'listAuditEvents'>['items'][number];
export type Profile = Answer<'getProfile'>;
export type Delivery = Answer<'listDeliveries'>['items'][number];
export type Hospital = Answer<'getDeliveryOverview'>['items'][number];
export type Session = Answer<'listSessions'>['items'][number];

interface ErrorBody {
  error?: string;
  message?: string;
  reason?: string;
  traceId?: string;
  details?: { field: string; message: string }[];
}

const MEANINGS: Record<string, string> = {
  STALE_PROFILE: 'Someone else changed this hospital meanwhile. Look at what it holds now, and try again.',
  DATA_ERASED: 'The result was erased at the end of its retention, and cannot be sent again.',
  SESSION_CLOSED: 'The session has ended meanwhile.',
  SESSION_EXPIRED: 'The session has expired meanwhile.',
  PAYLOAD_TOO_LARGE: 'That is more than the API takes.',
  RATE_LIMIT_EXCEEDED: 'Too many calls. Try again in a minute.',
};

/** Its message is a sentence for the operator. */
export class ApiError extends Error {
  /** 0 when no answer came. */
  readonly status: number;
  readonly details: NonNullable<ErrorBody['details']>;

  constructor(status: number, { error = '', message, reason, traceId, details = [] }: ErrorBody = {}) {
    const causes = details.map(({ field, message }) => `${field}: ${message}`);
    const plain = status === 0 ? 'The API cannot be reached.' : `The API answered ${status}.`;
    super(
      causes.join('; ') || (MEANINGS[error] ?? message ?? reason ?? plain + (traceId ? ` Request id: ${traceId}` : '')),
    );
    this.status = status;
    this.details = details;
  }
}

const READ_TIMEOUT_MS = 30_000;

/** Below whatever path the API is served. */
export const API_ROOT = new URL('..', location.href).href;

/** Rejects with an ApiError, whatever went wrong. */
async function send(request: Request): Promise<Response> {
  const token = await accessToken();
  if (!token) throw new ApiError(401);
  request.headers.set('authorization', `Bearer ${token}`);
  // A poll that hangs would hold up all others. Uploads and exports take what they take.
  const isPoll = request.method === 'GET' && !request.url.includes('/export');
  const signal = isPoll ? AbortSignal.timeout(READ_TIMEOUT_MS) : null;
  const response = await fetch(request, { signal }).catch(() => undefined);
  if (!response) throw new ApiError(0);
  if (response.ok) return response;
  const error = new ApiError(response.status, await response.json().catch(() => undefined));
  const cause = /error_description="(.*)"/.exec(response.headers.get('www-authenticate') ?? '')?.[1];
  if (error.status === 401) leave(cause ? `The API refused your sign-in: ${cause}.` : 'Your sign-in has ended.');
  if (error.status === 403) leave(error.message);
  throw error;
}

/** For actions. */
export const api = createFetchClient<AdminPaths>({ baseUrl: `${API_ROOT}api/v1/admin`, fetch: send });

/** For what a page shows: one request however many ask, and kept fresh while it is on screen. */
export const { useQuery: useAnswer } = createQueryClient(api);

export function byId(id: string): { params: { path: { id: string } } } {
  return { params: { path: { id } } };
}
