import type { FastifySchemaCompiler } from 'fastify';
import type { z } from 'zod';
import { invalid } from '../api-error.ts';

const MAX_DETAILS = 20;

/** Validates a part of a request, and words the refusal in the contract's shape. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> =
  ({ schema, httpPart = 'body' }) =>
  (input) => {
    const result = schema.safeParse(input, { error: wordMissing });
    if (result.success) return { value: result.data };
    const details = result.error.issues
      .slice(0, MAX_DETAILS)
      .map(({ path, message }) => ({ field: path.join('.') || httpPart, message }));
    return { error: invalid(...details) };
  };

function wordMissing({ input }: { input?: unknown }): string | undefined {
  return input === undefined || input === null ? 'is required' : undefined;
}
