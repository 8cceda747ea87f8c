import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { PlainError } from '../logging/index.ts';

type Environment = Record<string, string | undefined>;

/**
 * Reads settings from the environment, or throws one line that names the bad one and never shows its value.
 * Any setting may stand in a file instead, which `<NAME>_FILE` names.
 */
export function readSettings<Schema extends z.ZodObject>(schema: Schema, env: Environment): z.output<Schema> {
  const values = Object.keys(schema.shape).map((name) => [name, readSetting(name, env)]);
  const given = Object.fromEntries(values.filter(([, value]) => value !== undefined));
  const result = schema.safeParse(given);
  if (result.success) return result.data;

  const [issue] = result.error.issues;
  const name = String(issue?.path[0]);
  const meaning = (schema.shape[name] as z.ZodType | undefined)?.description;
  const source = env[`${name}_FILE`]?.trim() ? `${name}, read from ${name}_FILE,` : name;
  const problem = name in given ? `is not valid: ${issue?.message}` : 'is not set';
  throw new PlainError(`${source} ${problem}. ${meaning}`);
}

/** One setting's text, from the environment or from its file. */
export function readSetting(name: string, env: Environment): string | undefined {
  // Compose files and shells pass unset variables as empty strings.
  const [value, path] = [env[name], env[`${name}_FILE`]].map((text) => (text?.trim() ? text : undefined));
  if (!path) return value;
  if (value) throw new PlainError(`${name} and ${name}_FILE are both set. Keep one.`);
  let text: string;
  try {
    text = readFileSync(path.trim(), 'utf8').trim();
  } catch (error) {
    // Not the path: someone may have put the secret itself there.
    throw new PlainError(`${name}_FILE names a file that cannot be read (${(error as NodeJS.ErrnoException).code}).`);
  }
  if (!text) throw new PlainError(`${name}_FILE names an empty file.`);
  return text;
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
