import type { TypedKind } from './field.ts';
import { formatSwissDate, parseSwissDate, parseTime } from './swiss-date.ts';

function parseDecimal(typed: string): string | undefined {
  const number = typed
    .replace(/['’\s]/g, '')
    .replace(',', '.')
    .replace(/^\./, '0.');
  return /^\d+(\.\d+)?$/.test(number) ? number : undefined;
}

const PARSERS: Record<TypedKind, (typed: string, near: string | undefined) => string | undefined> = {
  // XML can hold neither control characters nor half a surrogate pair.
  text: (typed) => (/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/u.test(typed) ? undefined : typed),
  integer: (typed) => /^\d+$/.exec(typed.replace(/['’\s]/g, ''))?.[0],
  decimal: parseDecimal,
  money: parseDecimal,
  time: parseTime,
  dateHour: (typed, near) => parseSwissDate(typed, 'hour', near),
  dateMinute: (typed, near) => parseSwissDate(typed, 'minute', near),
};

/** The value to store: empty for none, undefined if the text is not understood. `near` lends a date its year. */
export function parseTyped(kind: TypedKind, typed: string, near?: string): string | undefined {
  return typed.trim() === '' ? '' : PARSERS[kind](typed.trim(), near);
}

export function formatStored(kind: TypedKind, stored: string): string {
  if (kind === 'dateHour' || kind === 'dateMinute') return formatSwissDate(stored);
  if (kind === 'time' && /^\d{3,4}$/.test(stored)) return stored.padStart(4, '0').replace(/\d\d$/, ':$&');
  if (kind === 'money' && /^-?\d+(\.\d{1,2})?$/.test(stored)) {
    const [francs = '', cents = ''] = stored.split('.');
    return `${francs.replace(/\B(?=(\d{3})+$)/g, '’')}.${cents.padEnd(2, '0')}`;
  }
  return stored;
}
