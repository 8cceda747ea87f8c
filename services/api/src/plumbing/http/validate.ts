import { isDeepStrictEqual } from 'node:util';
import type { FastifySchemaCompiler } from 'fastify';
import { z } from 'zod';
import { type Detail, invalid } from '../api-error.ts';
import { ADMIN } from './schemas.ts';

const MAX_DETAILS = 20;

/** Validates a part of a request, and words the refusal in the contract's shape. */
export const validatorCompiler: FastifySchemaCompiler<z.ZodType> = ({ schema, url, httpPart = 'body' }) => {
  // The operators' routes refuse a name that they do not know. The hospitals' ignore it, so they must not miss one.
  const names = url.startsWith(ADMIN) || httpPart === 'params' ? [] : fieldNamesOf(schema);
  const spellings = new Map(names.map((name) => [name.toLowerCase(), name]));

  return (input) => {
    const clash = respell(input, spellings);
    if (clash) return { error: invalid(clash) };
    const result = schema.safeParse(input, { error: wordMissing });
    if (result.success) return { value: result.data };
    const details = result.error.issues
      .slice(0, MAX_DETAILS)
      .map(({ path, message }) => ({ field: path.join('.') || httpPart, message }));
    return { error: invalid(...details) };
  };
};

function fieldNamesOf(schema: z.core.$ZodType): string[] {
  if (schema instanceof z.ZodObject) return Object.keys(schema.shape);
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return fieldNamesOf(schema.unwrap());
  return schema instanceof z.ZodPipe ? [...fieldNamesOf(schema.in), ...fieldNamesOf(schema.out)] : [];
}

/** Gives fields in another letter case our spelling, in place. Returns what is wrong if two of them disagree. */
function respell(input: unknown, spellings: Map<string, string>): Detail | undefined {
  if (spellings.size === 0 || typeof input !== 'object' || input === null) return undefined;
  const fields = input as Record<string, unknown>;
  for (const [written, value] of Object.entries(fields)) {
    const field = spellings.get(written.toLowerCase());
    if (field === undefined || field === written) continue;
    delete fields[written];
    fields[field] ??= value;
    if (value !== null && !isDeepStrictEqual(fields[field], value)) {
      return { field, message: 'is given twice, in different letter case and with different values' };
    }
  }
  return undefined;
}

function wordMissing({ input }: { input?: unknown }): string | undefined {
  return input === undefined || input === null ? 'is required' : undefined;
}
