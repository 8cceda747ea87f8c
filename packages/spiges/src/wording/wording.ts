import type { CodeList } from '../fields/code-lists.ts';
import { fieldNamed } from '../fields/elements.ts';
import type en from './en.json';

// Labels and messages are our own and model-written in all four languages; they are not the federal platform's.

export type MessageKey = keyof typeof en.messages;

/** One language's file. */
export interface Wording {
  fields: Readonly<Record<string, string>>;
  values: Readonly<Record<CodeList, Readonly<Record<string, string>>>>;
  messages: Readonly<Record<MessageKey, string>>;
}

/** Text as it stands, a field's label (with a value in words), or another message. */
export type Part = string | number | { field: string; value?: string } | { message: MessageKey };

/** A message in no language yet: its template, and what fills `{0}`, `{1}` and so on. */
export type Statement = readonly [key: MessageKey, ...parts: Part[]];

/** Names come from the document, so one that we do not know is its own label. */
export function fieldLabel({ fields, messages }: Wording, attribute: string): string {
  if (Object.hasOwn(fields, attribute)) return fields[attribute] ?? attribute;
  const account = fieldNamed(attribute).kind === 'money' && /^ktr_(\d\w*)$/.exec(attribute)?.[1];
  return account ? messages.account.replace('{0}', account.replaceAll('_', ' ')) : attribute;
}

export function choiceLabel({ values }: Wording, list: CodeList, value: string): string | undefined {
  return Object.hasOwn(values[list], value) ? values[list][value] : undefined;
}

function inWords(wording: Wording, part: Part): string {
  if (typeof part !== 'object') return String(part);
  if ('message' in part) return wording.messages[part.message];
  const label = fieldLabel(wording, part.field);
  if (part.value === undefined) return label;
  const field = fieldNamed(part.field);
  return `${label}: ${(field.kind === 'choice' && choiceLabel(wording, field.list, part.value)) || part.value}`;
}

/** `{field}` in a template is the label of `attribute`. */
export function word(wording: Wording, [key, ...parts]: Statement, attribute = ''): string {
  return wording.messages[key].replace(/\{(field|\d)\}/g, (_, slot) =>
    slot === 'field' ? fieldLabel(wording, attribute) : inWords(wording, parts[slot] ?? ''),
  );
}

/** A finding or an omission with a `message` in place of what it says. */
export function worded<T extends { says: Statement; field?: { attribute?: string }; attribute?: string }>(
  wording: Wording,
  { says, ...rest }: T,
): Omit<T, 'says'> & { message: string } {
  return { ...rest, message: word(wording, says, rest.field?.attribute ?? rest.attribute) };
}
