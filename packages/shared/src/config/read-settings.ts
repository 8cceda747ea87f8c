import { z } from 'zod';
import { PlainError } from '../logging/index.ts';

/** Reads settings from the environment, or throws one line that names the bad one and never shows its value. */
export function readSettings<Schema extends z.ZodObject>(
  schema: Schema,
  env: Record<string, string | undefined>,
): z.output<Schema> {
  // Compose files and shells pass unset variables as empty strings.
  const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim()));
  const result = schema.safeParse(given);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  const meaning = (schema.shape[name] as z.ZodType | undefined)?.description;
  const problem = name in given ? `is not valid: ${issue?.message}` : 'is not set';
  throw new PlainError(`${name} ${problem}. ${meaning}`);
}

export function integerSetting(min: number, max: number): z.ZodType<number> {
  const error = `expected a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

/** A setting read by a function that throws a PlainError for what it refuses. */
export function parsedSetting<Value>(parse: (text: string) => Value): z.ZodType<Value, string> {
  return z.string().transform((text, context) => {
    try {
      return parse(text.trim());
    } catch (error) {
      context.addIssue(error instanceof PlainError ? error.message : 'it cannot be read');
      return z.NEVER;
    }
  });
}
