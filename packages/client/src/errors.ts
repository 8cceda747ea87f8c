export type ErrorCode =
  | 'VALIDATION_ERROR'
  | 'UNAUTHENTICATED'
  | 'FORBIDDEN'
  | 'NOT_FOUND'
  | 'CONFLICT'
  | 'SESSION_CLOSED'
  | 'SESSION_EXPIRED'
  | 'DATA_ERASED'
  | 'REQUEST_TIMEOUT'
  | 'PAYLOAD_TOO_LARGE'
  | 'HEADERS_TOO_LARGE'
  | 'RATE_LIMIT_EXCEEDED'
  | 'INTERNAL_ERROR'
  | 'SERVICE_UNAVAILABLE'
  /** No answer came. The call may or may not have taken effect. */
  | 'NETWORK_ERROR'
  /** The answer is not the API's: a proxy's error page, a redirect, a wrong `baseUrl`. */
  | 'UNEXPECTED_RESPONSE';

export interface ValidationProblem {
  field: string;
  message: string;
  line?: number;
  column?: number;
}

interface Circumstances {
  response?: Response;
  cause?: unknown;
}

/** What every failed call throws. */
export class CasebridgeError extends Error {
  override name = 'CasebridgeError';
  readonly code: ErrorCode;
  readonly status: number | undefined;
  /** Finds the call in the server's logs. */
  readonly requestId: string | undefined;

  constructor(code: ErrorCode, explanation: string | undefined, { response, cause }: Circumstances) {
    super(explanation ? `${code}: ${explanation}` : code, cause === undefined ? undefined : { cause });
    this.code = code;
    this.status = response?.status;
    this.requestId = response?.headers.get('x-request-id') ?? undefined;
  }
}

export class ValidationError extends CasebridgeError {
  override name = 'ValidationError';
  readonly details: ValidationProblem[];

  constructor(details: ValidationProblem[], response: Response) {
    super('VALIDATION_ERROR', details.map(describeProblem).join('; '), { response });
    this.details = details;
  }
}

interface Conflict {
  conflictSessionId: string;
  conflictInstanceId: string;
  conflictMessage: string;
}

/** Another active session has this `instanceId`, or the user has a `DLL` session already. */
export class ConflictError extends CasebridgeError {
  override name = 'ConflictError';
  readonly conflictSessionId: string;
  readonly conflictInstanceId: string;

  constructor(conflict: Conflict, response: Response) {
    super('CONFLICT', conflict.conflictMessage, { response });
    this.conflictSessionId = conflict.conflictSessionId;
    this.conflictInstanceId = conflict.conflictInstanceId;
  }
}

interface Refusal extends Conflict {
  error?: ErrorCode;
  hasConflict?: boolean;
  details?: ValidationProblem[];
  reason?: string;
  message?: string;
}

/** `body` is the answer's JSON, or undefined when it was something else. */
export function errorFromResponse(response: Response, body: unknown): CasebridgeError {
  const refusal = (body ?? {}) as Refusal;
  if (refusal.hasConflict) return new ConflictError(refusal, response);
  if (refusal.error === 'VALIDATION_ERROR') return new ValidationError(refusal.details ?? [], response);
  // Gateways write `error` too, but in prose.
  if (typeof refusal.error !== 'string' || !/^[A-Z_]+$/.test(refusal.error)) {
    const explanation = `${response.url} answered ${response.status}, but not as the Casebridge API does`;
    return new CasebridgeError('UNEXPECTED_RESPONSE', explanation, { response });
  }
  const tokenProblem = response.headers.get('www-authenticate')?.match(/error_description="([^"]*)"/)?.[1];
  return new CasebridgeError(refusal.error, refusal.reason ?? refusal.message ?? tokenProblem, { response });
}

function describeProblem({ field, message, line, column }: ValidationProblem): string {
  const place = line === undefined ? '' : ` (line ${line}, column ${column})`;
  return `${field}: ${message}${message.endsWith(place) ? '' : place}`;
}
