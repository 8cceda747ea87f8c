import { type CodeList, valuesOf } from './code-lists.ts';

export type TypedKind = 'text' | 'integer' | 'decimal' | 'money' | 'time' | 'dateHour' | 'dateMinute';

/** What the format demands of a value, beyond its kind. */
export interface Limits {
  /** Left out where a federal rule reports the absence. */
  required?: boolean;
  /** A choice that has one may hold any number within it; its list is then only advice. */
  range?: readonly [min: number, max: number];
  /** Without it, a decimal is a floating-point number, and may have an exponent. */
  decimals?: number;
  length?: readonly [min: number, max: number];
  /** A closed list whose values have no labels. */
  values?: readonly string[];
  form?: 'code' | 'region' | 'withHour';
}

/** One attribute of the XML. Its label is in `wording`, under the same name. */
export type Field = Limits & { name: string } & ({ kind: TypedKind } | { kind: 'choice'; list: CodeList });

export function choice(name: string, list: CodeList, limits?: Limits): Field {
  return { name, kind: 'choice', list, ...limits };
}

export function typed(kind: TypedKind, name: string, limits?: Limits): Field {
  return { name, kind, ...limits };
}

export function integer(name: string, min: number, max: number, limits?: Limits): Field {
  return typed('integer', name, { range: [min, max], ...limits });
}

export function text(name: string, min: number, max: number, limits?: Limits): Field {
  return typed('text', name, { length: [min, max], ...limits });
}

/** The format wants a number, but hospital systems send ids such as `F-2026-00001`. */
export function id(name: string, limits?: Limits): Field {
  return typed('text', name, limits);
}

export function allowedValues(field: Field): readonly string[] | undefined {
  return field.kind === 'choice' ? valuesOf(field.list) : field.values;
}
