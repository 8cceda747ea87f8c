// A profile's fields, read from the API's own document, so that a new field needs no change here.
import { inWords } from '../base/format.ts';

export interface JsonSchema {
  type?: string | string[];
  description?: string;
  default?: unknown;
  enum?: string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  items?: JsonSchema;
  maxLength?: number;
  properties?: Record<string, JsonSchema>;
  required?: string[];
}

/** `path` is a text or a list of keys; `json` takes whatever no other control fits. */
type Control = 'switch' | 'choice' | 'choices' | 'number' | 'text' | 'longText' | 'lines' | 'path' | 'json';

export interface Field {
  name: string;
  label: string;
  group: string;
  description: string;
  control: Control;
  options: string[];
  /** What holds when the field is left empty. */
  fallback: unknown;
  isRequired: boolean;
  /** The API takes it, and never gives it back. */
  isSecret: boolean;
}

const GROUPS: [RegExp, string][] = [
  [/^(name|enabled|caCertificates)$/, 'General'],
  [/^oidc/, 'Identity provider'],
  [/^(webhook(?!Max|Retry|Recovery|Timeout|Paused)|connector)/, 'Delivery'],
  [/^webhook/, 'Retries and load'],
  [/./, 'Sessions and more'],
];

export const GROUP_NAMES = GROUPS.map(([, name]) => name);

function labelOf(name: string): string {
  return inWords(name.replace(/^oidc/, ''))
    .replace(/\b(ur[il]|jwks|ca|ttl|xml|html|http|cors)\b/gi, (word) => word.toUpperCase())
    .replace('oauth', 'OAuth')
    .replace(/ (ms|seconds|hours|days)$/, ' ($1)');
}

function formsOf(schema: JsonSchema): JsonSchema[] {
  return (schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? (schema.type === 'null' ? [] : [schema]);
}

function controlOf(forms: JsonSchema[]): Control {
  const [{ items } = {}] = forms;
  const types = [...new Set(forms.flatMap(({ type }) => type))]
    .filter((type) => type !== 'null')
    .sort()
    .join();
  if (types === 'boolean') return 'switch';
  if (types === 'integer' || types === 'number') return 'number';
  if (types === 'array,string') return 'path';
  if (types === 'array' && items?.type === 'string') return items.enum ? 'choices' : 'lines';
  if (types !== 'string') return 'json';
  if (forms.every((form) => form.enum)) return 'choice';
  return forms.some(({ maxLength = 0 }) => maxLength > 5000) ? 'longText' : 'text';
}

export function fieldsIn(schemas: Record<string, JsonSchema>): Field[] {
  const { properties = {}, required = [] } = schemas.NewIntegrationProfile ?? {};
  return Object.entries(properties).map(([name, schema]) => {
    const stored = schemas.IntegrationProfile?.properties?.[name];
    const forms = formsOf(schema);
    return {
      name,
      label: labelOf(name),
      group: GROUPS.find(([pattern]) => pattern.test(name))?.[1] ?? '',
      description: schema.description ?? '',
      control: controlOf(forms),
      options: forms.flatMap((form) => form.enum ?? form.items?.enum ?? []),
      fallback: stored?.default,
      isRequired: required.includes(name),
      isSecret: !stored,
    };
  });
}

/** Every control holds text, so that what is half typed needs no value yet. */
export function toText({ control }: Field, value: unknown): string {
  if (value === null || value === undefined) return '';
  if (control === 'json') return JSON.stringify(value, null, 2);
  if (!Array.isArray(value)) return String(value);
  return control === 'path' ? JSON.stringify(value) : value.join('\n');
}

/** Null restores the default. Undefined if the text cannot be read; the API judges the rest. */
function fromText({ control }: Field, typed: string): unknown {
  const text = typed.trim();
  if (control === 'lines' || control === 'choices') return text ? text.split(/\s*\n\s*/) : [];
  if (text === '') return null;
  if (control === 'switch') return text === 'true';
  if (control === 'number') return /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  if (control !== 'json' && !(control === 'path' && text.startsWith('['))) return text;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export type Texts = Record<string, string>;

/** The values of the fields that were edited, and what is wrong with those that cannot be read. */
export function readEdits(fields: Field[], edits: Texts): { values: Record<string, unknown>; problems: Texts } {
  const values: Record<string, unknown> = {};
  const problems: Texts = {};
  for (const field of fields) {
    const text = edits[field.name];
    if (text === undefined) continue;
    const value = fromText(field, text);
    if (value !== undefined) values[field.name] = value;
    else problems[field.name] = field.control === 'number' ? 'must be a number, in digits' : 'must be valid JSON';
  }
  return { values, problems };
}
