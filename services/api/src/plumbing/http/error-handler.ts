import { isUnavailable, whyUnavailable } from '@casebridge/shared/db';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, ERRORS, invalid, unavailable } from '../api-error.ts';

const FRAMEWORK_REFUSALS: Record<string, ApiError> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: invalid({ field: 'Content-Type', message: 'must be a media type' }),
  FST_ERR_BAD_URL: invalid({ field: 'url', message: 'holds a percent sign that escapes nothing' }),
  FST_ERR_MAX_PARAM_LENGTH: invalid({ field: 'url', message: 'holds a path segment that is too long' }),
};

export function handleError(error: FastifyError | ApiError, request: FastifyRequest, reply: FastifyReply): void {
  const answer = toApiError(error, request);
  request.refusal = answer;
  reply
    .code(ERRORS[answer.code].status)
    .headers({ 'X-Request-Id': request.id, ...answer.headers })
    .type('application/json; charset=utf-8')
    .send(JSON.stringify({ error: answer.code, ...answer.fields }));
}

function toApiError(err: FastifyError | ApiError, request: FastifyRequest): ApiError {
  if (err instanceof ApiError) return err;
  const refusal = FRAMEWORK_REFUSALS[err.code];
  if (refusal) return refusal;
  if (isUnavailable(err)) {
    request.log.warn({ err }, 'database unavailable');
    return unavailable(whyUnavailable(err));
  }
  // @fastify/static refuses paths that it will not look up.
  if (err.statusCode && err.statusCode < 500) return invalid({ field: 'url', message: 'cannot be served as asked' });
  request.log.error({ err }, 'request failed');
  return new ApiError('INTERNAL_ERROR', { traceId: request.id });
}
