import type { Answer } from '@casebridge/api-types';

export type EndStatus = Exclude<Answer<'getSession'>['status'], 'ACTIVE'>;

interface ErrorBody {
  error?: string;
  status?: EndStatus;
  reason?: string;
  retryAfter?: number;
  details?: { message: string }[];
}

export class ApiError extends Error {
  /** 0 when no answer came. */
  readonly status: number;
  readonly body: ErrorBody;

  constructor(status: number, body: ErrorBody = {}) {
    super(body.details?.[0]?.message ?? body.reason ?? body.error ?? `HTTP ${status}`);
    this.status = status;
    this.body = body;
  }
}

export function hasStatus(error: unknown, ...statuses: number[]): error is ApiError {
  return error instanceof ApiError && statuses.includes(error.status);
}

/** Whether the same request may well succeed later. An answer without our error code is a proxy's, not a verdict. */
export function isPassing(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  return (
    error.status >= 500 || error.status === 408 || error.status === 429 || (!error.body.error && error.status !== 413)
  );
}
