import { isUnavailable, whyUnavailable } from '@casebridge/shared/db';
import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { ApiError, ERRORS, invalid, unavailable } from '../api-error.ts';
import { type Notice, sendNotice } from './notice.ts';

const FRAMEWORK_REFUSALS: Record<string, ApiError> = {
  FST_ERR_CTP_INVALID_MEDIA_TYPE: invalid({ field: 'Content-Type', message: 'must be a media type' }),
  FST_ERR_BAD_URL: invalid({ field: 'url', message: 'holds a percent sign that escapes nothing' }),
  FST_ERR_MAX_PARAM_LENGTH: invalid({ field: 'url', message: 'holds a path segment that is too long' }),
};

const WRONG_ADDRESS: Notice = {
  de: 'Dieser Link ist unvollständig oder falsch. Öffnen Sie den Fall erneut aus dem Klinikinformationssystem.',
  fr: 'Ce lien est incomplet ou erroné. Ouvrez le cas à nouveau depuis le système hospitalier.',
  it: 'Questo link è incompleto o errato. Apra di nuovo il caso dal sistema ospedaliero.',
  en: 'This link is incomplete or wrong. Open the case again from the hospital system.',
};

const OUT_OF_ORDER: Notice = {
  de: 'Der Dienst ist gerade nicht verfügbar. Laden Sie die Seite gleich noch einmal.',
  fr: 'Le service est momentanément indisponible. Rechargez la page dans un instant.',
  it: 'Il servizio non è al momento disponibile. Ricarichi la pagina tra poco.',
  en: 'The service is not available just now. Reload the page in a moment.',
};

export function handleError(error: FastifyError | ApiError, request: FastifyRequest, reply: FastifyReply): void {
  const answer = toApiError(error, request);
  const { status } = ERRORS[answer.code];
  request.refusal = answer;
  reply.code(status).headers({ 'X-Request-Id': request.id, ...answer.headers });
  if (isFromPerson(request)) {
    sendNotice(reply, status < 500 ? WRONG_ADDRESS : OUT_OF_ORDER, { more: `<p><code>${request.id}</code></p>` });
  } else {
    reply.type('application/json; charset=utf-8').send(JSON.stringify({ error: answer.code, ...answer.fields }));
  }
}

/** Java asks for HTML unless told otherwise, so on the routes for programs the header says nothing. */
function isFromPerson({ method, url, headers }: FastifyRequest): boolean {
  if (method !== 'GET' || /^\/(api\/|healthz|readyz)/.test(url)) return false;
  return url.startsWith('/spiges/session') || /\btext\/html\b/.test(headers.accept ?? '');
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
