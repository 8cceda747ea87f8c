/** Every error that the API answers with. */
export const ERRORS = {
  VALIDATION_ERROR: { status: 400, meaning: 'A field or the body is wrong; `details` names each cause.' },
  UNAUTHENTICATED: { status: 401, meaning: 'The token or link is missing or not valid; `WWW-Authenticate` says why.' },
  SIGN_IN_REQUIRED: { status: 401, meaning: "In launch mode LOGIN: the session's owner must sign in." },
  FORBIDDEN: { status: 403, meaning: 'The caller is known but may not do this; `reason` says why.' },
  NOT_FOUND: { status: 404, meaning: 'There is no such thing, or it belongs to another profile.' },
  REQUEST_TIMEOUT: { status: 408, meaning: 'The body arrived too slowly.' },
  SESSION_CLOSED: { status: 409, meaning: 'The session has ended with another outcome or result.' },
  CONFLICT: { status: 409, meaning: 'The present state does not allow this; `message` says what to do.' },
  SESSION_EXPIRED: { status: 410, meaning: "The session's time has run out." },
  DATA_ERASED: { status: 410, meaning: 'The case data was erased at the end of its retention.' },
  STALE_DRAFT: { status: 412, meaning: 'The draft has changed since the revision given.' },
  STALE_PROFILE: { status: 412, meaning: 'The profile has changed since the version given.' },
  PAYLOAD_TOO_LARGE: { status: 413, meaning: 'The body is too large, as sent or after inflation.' },
  RATE_LIMIT_EXCEEDED: { status: 429, meaning: 'Too many calls or failed sign-ins; wait `retryAfter` seconds.' },
  HEADERS_TOO_LARGE: { status: 431, meaning: 'The headers are over 64 KiB.' },
  INTERNAL_ERROR: { status: 500, meaning: 'Our fault; `traceId` finds it in the logs.' },
  SERVICE_UNAVAILABLE: { status: 503, meaning: "The database or the issuer's keys cannot be reached, or we are busy." },
} as const;

export type ErrorCode = keyof typeof ERRORS;

export interface Detail {
  field: string;
  message: string;
  line?: number;
  column?: number;
}

/** An answer other than success. Its fields go to the caller and to the log, so they never quote input. */
export class ApiError extends Error {
  readonly code: ErrorCode;
  readonly fields: Record<string, unknown>;
  readonly headers: Record<string, string>;

  constructor(code: ErrorCode, fields: Record<string, unknown> = {}, headers: Record<string, string> = {}) {
    super(code);
    this.code = code;
    this.fields = fields;
    this.headers = headers;
  }
}

export function invalid(...details: Detail[]): ApiError {
  return new ApiError('VALIDATION_ERROR', { details });
}

export function unauthenticated(cause: string): ApiError {
  const description = cause.replace(/[^\x20-\x7e]|["\\]/g, "'");
  const challenge = `Bearer error="invalid_token", error_description="${description}"`;
  return new ApiError('UNAUTHENTICATED', {}, { 'WWW-Authenticate': challenge });
}

export function forbidden(reason: string): ApiError {
  return new ApiError('FORBIDDEN', { reason });
}

export function notFound(what: string): ApiError {
  return new ApiError('NOT_FOUND', { message: `There is no such ${what}.` });
}

export function conflict(message: string): ApiError {
  return new ApiError('CONFLICT', { message });
}

export function unavailable(message: string, retryAfter = 2): ApiError {
  return new ApiError('SERVICE_UNAVAILABLE', { message }, { 'Retry-After': String(retryAfter) });
}
