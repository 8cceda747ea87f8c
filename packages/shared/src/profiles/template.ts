import { z } from 'zod';
import { PlainError } from '../logging/index.ts';

/** The event's fields by name. Those that cost something are functions. */
type Fields = Record<string, unknown>;

const STAY_FIELDS = ['ent_id', 'burnr', 'fall_id'];
const EVENT_FIELDS = [
  'event_type',
  'occurred_at',
  'session_id',
  'instance_id',
  ...STAY_FIELDS.map((name) => `spiges.${name}`),
];
/** The names that stand for text, and those that stand for an object or a list. */
const NAMES = {
  outside: { texts: [...EVENT_FIELDS, 'result_data'], values: ['spiges', 'cases'] },
  inEach: {
    texts: [...EVENT_FIELDS, ...[...STAY_FIELDS, 'data'].map((name) => `case.${name}`)],
    values: ['spiges', 'case'],
  },
};

const EACH = '$eachCase';
// Any kind of space, since one that was copied from a web page looks like the usual one.
const PLACEHOLDER = /\{\{\p{Zs}*([\w.]+)\p{Zs}*(\|\p{Zs}*base64\p{Zs}*)?\}\}/gu;
const ALONE = new RegExp(`^${PLACEHOLDER.source}$`, 'u');
const MAX_TEMPLATE_CHARS = 20_000;
const MAX_DEPTH = 20;
// Room for the largest document several times over.
const MAX_BODY_CHARS = 40_000_000;

export const webhookTemplate = z
  .union([z.record(z.string(), z.unknown()), z.array(z.unknown()), z.string()], 'must be a JSON object, list or string')
  .superRefine((template, context) => {
    const problems = problemsIn(template, [], NAMES.outside).take(20).toArray();
    if (problems.length === 0 && JSON.stringify(template).length > MAX_TEMPLATE_CHARS) {
      problems.push({ path: [], message: `must be at most ${MAX_TEMPLATE_CHARS} characters long` });
    }
    for (const problem of problems) context.addIssue({ code: 'custom', ...problem });
  });

export type WebhookTemplate = z.output<typeof webhookTemplate>;

type Names = (typeof NAMES)['outside'];
type Problem = { path: string[]; message: string };

function* problemsIn(node: unknown, path: string[], names: Names): Generator<Problem> {
  if (typeof node === 'string') {
    const message = faultOfText(node, names, path.length === 0);
    if (message) yield { path, message };
  } else if (typeof node === 'number') {
    if (Math.abs(node) > Number.MAX_SAFE_INTEGER)
      yield { path, message: 'is too large to stay exact; make it a string' };
  } else if (node && typeof node === 'object') {
    if (path.length >= MAX_DEPTH) return yield { path, message: `is nested past ${MAX_DEPTH} levels` };
    if (EACH in node && (Object.keys(node).length > 1 || names === NAMES.inEach)) {
      return yield { path, message: `${EACH} must be the only key of its object, and not within another` };
    }
    for (const [key, child] of Object.entries(node)) {
      if (!isStorable(key) || key.includes('{{') || (key !== EACH && /^\$each/i.test(key))) {
        yield { path, message: `has a key that is neither plain text nor ${EACH}` };
      } else {
        yield* problemsIn(child, [...path, key], key === EACH ? NAMES.inEach : names);
      }
    }
  }
}

function faultOfText(text: string, { texts, values }: Names, isWhole: boolean): string | undefined {
  if (!isStorable(text)) return 'must not hold a NUL or a lone surrogate';
  if (isWhole && !ALONE.test(text)) return 'is a string; send the JSON value itself, not its text';
  if (text.replace(PLACEHOLDER, '').includes('{{'))
    return 'has a placeholder other than {{ name }} or {{ name | base64 }}';
  for (const [placeholder, name = '', base64] of text.matchAll(PLACEHOLDER)) {
    if (texts.includes(name)) continue;
    if (!values.includes(name))
      return `names ${name.slice(0, 50)}; here it can name ${[...texts, ...values].join(', ')}`;
    if (base64 || placeholder !== text) return `names ${name}, which is no text and must stand alone`;
  }
  return undefined;
}

function isStorable(text: string): boolean {
  return text.isWellFormed() && !text.includes('\0');
}

export function templateNames(template: WebhookTemplate): string[] {
  return [...JSON.stringify(template).matchAll(PLACEHOLDER)].map(([, name = '']) => name);
}

export class BodyTooLargeError extends PlainError {
  constructor() {
    super(`The profile's webhookTemplate would make more than ${MAX_BODY_CHARS} characters of this document`);
  }
}

/** Fills a checked template. It builds a value and not text, so nothing in a field can change the body's structure. */
export function fillTemplate(template: WebhookTemplate, eventFields: Fields): unknown {
  let room = MAX_BODY_CHARS;

  function counted(text: string): string {
    room -= text.length + 1;
    if (room < 0) throw new BodyTooLargeError();
    return text;
  }

  /** Copies a field's value, or with `fields` a part of the template. */
  function fill(node: unknown, fields?: Fields): unknown {
    if (typeof node === 'string') return fields ? fillText(node, fields) : counted(node);
    counted('');
    if (Array.isArray(node)) return node.map((item) => fill(item, fields));
    if (!node || typeof node !== 'object') return node;
    if (fields && EACH in node) {
      return (valueIn(fields, 'cases') as unknown[]).map((one) => fill(node[EACH], { ...fields, case: one }));
    }
    return Object.fromEntries(Object.entries(node).map(([key, child]) => [counted(key), fill(child, fields)]));
  }

  function fillText(text: string, fields: Fields): unknown {
    const [, name, base64] = ALONE.exec(text) ?? [];
    if (name) return fill(valueIn(fields, name, base64));
    return counted(text).replace(PLACEHOLDER, (_all, inner, encode) =>
      counted(String(valueIn(fields, inner, encode) ?? '')),
    );
  }

  return fill(template, eventFields) ?? null;
}

function valueIn(fields: Fields, name: string, base64?: string): unknown {
  const [field = '', part] = name.split('.');
  const whole = typeof fields[field] === 'function' ? fields[field]() : fields[field];
  const value = part ? whole[part] : whole;
  return base64 && value !== undefined ? Buffer.from(value).toString('base64') : value;
}
