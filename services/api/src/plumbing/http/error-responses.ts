import { z } from 'zod';
import { ERRORS, type ErrorCode } from '../api-error.ts';

const detail = z.object({
  field: z.string(),
  message: z.string(),
  line: z.int().optional().describe('For XML and for catalogue files.'),
  column: z.int().optional(),
});

const FIELDS: Partial<Record<ErrorCode, z.ZodRawShape>> = {
  VALIDATION_ERROR: { details: z.array(detail) },
  UNAUTHENTICATED: {},
  FORBIDDEN: { reason: z.string() },
  SESSION_CLOSED: { status: z.enum(['COMPLETED', 'CANCELLED']), message: z.string().optional() },
  RATE_LIMIT_EXCEEDED: { retryAfter: z.int() },
  INTERNAL_ERROR: { traceId: z.string() },
};

function schemaOf(code: ErrorCode): z.ZodType {
  const id = code.toLowerCase().replace(/(?:^|_)(.)/g, (_match, letter: string) => letter.toUpperCase());
  return z
    .object({ error: z.literal(code), ...(FIELDS[code] ?? { message: z.string().optional() }) })
    .meta({ id, description: ERRORS[code].meaning });
}

const SCHEMAS = new Map((Object.keys(ERRORS) as ErrorCode[]).map((code) => [code, schemaOf(code)]));

/** The response schemas for these errors, by status. */
export function errorResponses(codes: readonly ErrorCode[]): Record<number, z.ZodType> {
  const byStatus = Map.groupBy(new Set(codes), (code) => ERRORS[code].status);
  return Object.fromEntries(
    [...byStatus].map(([status, group]) => {
      const schemas = group.flatMap((code) => SCHEMAS.get(code) ?? []);
      const description = group.map((code) => ERRORS[code].meaning).join(' Or: ');
      return [status, (schemas.length === 1 && schemas[0]) || z.union(schemas).describe(description)];
    }),
  );
}
