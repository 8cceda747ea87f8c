import type { FastifySchema, RouteOptions } from 'fastify';
import { z } from 'zod';
import type { ErrorCode } from '../api-error.ts';
import type { Access } from '../auth/guards.ts';
import { errorResponses } from '../http/error-responses.ts';

declare module 'fastify' {
  interface FastifyContextConfig {
    /** The errors of this route beyond those that follow from its access, parameters and method. */
    errors?: readonly ErrorCode[];
  }
}

export const BODY_EXAMPLE = 'x-body-example';

const SCHEMES: Record<Access, string[]> = {
  public: [],
  user: ['partnerToken'],
  partner: ['partnerToken', 'pageToken'],
  operator: ['operatorToken', 'operatorSignIn'],
  connector: ['connectorToken'],
};

/** The route's schema with who may call it and every error that it can answer. */
export function describeRoute({ schema = {}, config = {}, method }: RouteOptions): FastifySchema {
  const { access = 'public', errors = [] } = config;
  const codes: ErrorCode[] = [...errors, 'INTERNAL_ERROR', 'SERVICE_UNAVAILABLE'];
  if (access !== 'public') codes.push('UNAUTHENTICATED', 'FORBIDDEN', 'RATE_LIMIT_EXCEEDED');
  if (access === 'partner') codes.push('SIGN_IN_REQUIRED');
  if (access === 'partner' && !schema.params) codes.push('SESSION_CLOSED', 'SESSION_EXPIRED');
  if (schema.params) codes.push('VALIDATION_ERROR', 'NOT_FOUND');
  if (schema.querystring) codes.push('VALIDATION_ERROR');
  if (method !== 'GET') codes.push('VALIDATION_ERROR', 'REQUEST_TIMEOUT', 'PAYLOAD_TOO_LARGE');

  // zod leaves out the examples of a schema that transforms its input, so they travel beside it.
  const examples = schema.body instanceof z.ZodType ? schema.body.meta()?.examples : undefined;
  return {
    ...schema,
    ...(Array.isArray(examples) && { [BODY_EXAMPLE]: examples[0] }),
    security: SCHEMES[access].map((name) => ({ [name]: [] })),
    response: { ...errorResponses(codes), ...(schema.response as object) },
  };
}
