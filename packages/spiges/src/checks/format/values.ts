import { parseMoment } from '../../case/dates.ts';
import { normalizeCode } from '../../codes.ts';
import { allowedValues, type Field } from '../../fields/field.ts';
import type { Statement } from '../../wording/wording.ts';
import type { Remark } from '../finding.ts';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)$/;
const FLOATING = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const TIME = /^([01]\d|2[0-3])[0-5]\d$/;
const REGION = /^([A-Z]{2}\d\d|[1-9]\d{3})$/;
const PLAIN_CODE = /^[A-Z\d]+$/;
const DIGITS = /^\d+$/;

/** The format lets a number have XML's white space around it, and no other. */
function collapse(value: string): string {
  const trimmed = value.trim();
  return trimmed === value || /[^\t\n\r -~]/.test(value) ? value : trimmed;
}

function isWithin(value: string, range: Field['range']): boolean {
  if (!range) return true;
  const number = Number(value);
  return number >= range[0] && number <= range[1];
}

function rangeInWords([min, max]: Field['range'] = [-Infinity, Infinity]): string {
  if (min >= 0) return max < 1e12 ? ` (${min}–${max})` : ` (≥ ${min})`;
  return max < 1e12 ? ` (≤ ${max})` : '';
}

function decimalFault({ decimals, range }: Field, value: string): Statement | undefined {
  if (!(decimals === undefined ? FLOATING : DECIMAL).test(value) || !isWithin(value, range)) {
    return ['number', rangeInWords(range)];
  }
  const point = value.indexOf('.');
  const hasMore = decimals !== undefined && point >= 0 && /[1-9]/.test(value.slice(point + 1 + decimals));
  return hasMore ? ['decimals', decimals] : undefined;
}

function dateFault(value: string, ...forms: string[]): Statement | undefined {
  const fits = DIGITS.test(value) && forms.some((form) => form.length === value.length) && parseMoment(value);
  return fits ? undefined : ['date', forms.join(' / ')];
}

function textFault({ form, length }: Field, value: string): Statement | undefined {
  if (form === 'region') return REGION.test(value) ? undefined : ['region'];
  if (!length) return undefined;
  const characters = value.length > length[1] ? [...value].length : value.length;
  return characters < length[0] || characters > length[1] ? ['length', ...length] : undefined;
}

function typeFault(field: Field, written: string): Statement | undefined {
  const value = collapse(written);
  const listed = allowedValues(field);
  if (listed && !field.length) {
    const isText = field.kind === 'text' || !DIGITS.test(listed[0] ?? '');
    const fits = field.range
      ? INTEGER.test(value) && isWithin(value, field.range)
      : listed.includes(isText ? written : value);
    return fits ? undefined : ['oneOf', listed.join(', ')];
  }
  switch (field.kind) {
    case 'integer':
      return INTEGER.test(value) && isWithin(value, field.range) ? undefined : ['integer', rangeInWords(field.range)];
    case 'decimal':
    case 'money':
      return decimalFault(field, value);
    case 'time':
      return TIME.test(value) ? undefined : ['date', 'HHmm'];
    case 'dateHour':
      return field.form === 'withHour' ? dateFault(value, 'yyyyMMddHH') : dateFault(value, 'yyyyMMddHH', 'yyyyMMdd');
    case 'dateMinute':
      return dateFault(value, 'yyyyMMddHHmm', 'yyyyMMdd');
    default:
      return textFault(field, written);
  }
}

/** What the format has against a value. */
export function remarkOn(field: Field, value: string): Remark | undefined {
  if (value.trim() === '') return { rule: 'format-empty', severity: 'error', says: ['empty'] };
  if (field.form === 'code' && !PLAIN_CODE.test(value) && normalizeCode(value) !== value) {
    return { rule: 'format-code', severity: 'error', says: ['spelling'] };
  }
  const says = typeFault(field, value);
  if (says) return { rule: 'format-value', severity: 'error', says };
  // The platform takes such a value, though it stands for nothing.
  const listed = allowedValues(field);
  if (!listed || listed.includes(value) || listed.some((known) => Number(known) === Number(value))) return undefined;
  return { rule: 'format-list', severity: 'warning', says: ['oneOf', listed.join(', ')] };
}
