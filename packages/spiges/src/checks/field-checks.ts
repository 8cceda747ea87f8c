import { parseMoment } from '../case/dates.ts';
import type { Block, BlockName } from '../case/model.ts';
import { blockOf, fieldNamed } from '../fields/elements.ts';
import { allowedValues } from '../fields/field.ts';
import type { Part, Statement } from '../wording/wording.ts';
import type { FieldRef } from './finding.ts';
import { type Check, type Condition, saying } from './rule.ts';
import { differs, numberOf, type Subject, textOf } from './subject.ts';

// The shapes that most rules have, each with its message.

/** A case's values as seen from one block: its own attributes, and those of the first block of every other kind. */
export class Values {
  readonly subject: Subject;
  readonly #name: BlockName;
  readonly #block: Block;

  constructor(subject: Subject, name: BlockName, block: Block) {
    this.subject = subject;
    this.#name = name;
    this.#block = block;
  }

  #holderOf(attribute: string): Block | undefined {
    const name = blockOf(attribute);
    return name === this.#name ? this.#block : this.subject.blocks[name][0];
  }

  text(attribute: string): string | undefined {
    return textOf(this.#holderOf(attribute), attribute);
  }

  number(attribute: string): number {
    return numberOf(this.#holderOf(attribute), attribute);
  }

  has(attribute: string): boolean {
    return this.text(attribute) !== undefined;
  }

  hasBlock(name: BlockName): boolean {
    return this.subject.blocks[name].length > 0;
  }
}

export type Test = (values: Values) => boolean;

/** When a rule applies, and how a message names that. */
export interface Premise {
  holds: Test;
  part: Part;
}

type Value = number | string;

const NOWHERE: readonly FieldRef[] = [];
const OLDEST_YEARS = 120;

/** Fires at this attribute, in each of its blocks that passes the test. */
export function at(attribute: string, test: Test): Condition {
  const block = blockOf(attribute);
  return (s) => {
    let found: FieldRef[] | undefined;
    const rows = s.blocks[block];
    for (let index = 0; index < rows.length; index++) {
      if (!test(new Values(s, block, rows[index] as Block))) continue;
      found ??= [];
      found.push({ block, index, attribute });
    }
    return found ?? NOWHERE;
  };
}

export function is(field: string, ...values: Value[]): Premise {
  return {
    holds: (v) => values.some((value) => value === (typeof value === 'number' ? v.number(field) : v.text(field))),
    part: values.length === 1 ? { field, value: String(values[0]) } : { field },
  };
}

/** Like SQL's `NOT IN`, it does not hold for an absent value. */
export function isNot(field: string, ...values: Value[]): Premise {
  const { holds } = is(field, ...values);
  return { holds: (v) => v.has(field) && !holds(v), part: { field } };
}

export function aboveZero(field: string): Premise {
  return { holds: (v) => v.number(field) > 0, part: { field } };
}

/** A premise of which the message names only the first part. */
export function and({ holds, part }: Premise, other: Premise | Test): Premise {
  const also = 'holds' in other ? other.holds : other;
  return { holds: (v) => holds(v) && also(v), part };
}

export function isOutside(value: number, min: number, max: number): boolean {
  return value < min || value > max;
}

function check(attribute: string, says: Statement, test: Test, when?: Premise): Check {
  return saying(says, at(attribute, when ? (v) => when.holds(v) && test(v) : test));
}

/** The same check on several attributes. */
export function each([one, ...others]: [string, ...string[]], checkOf: (attribute: string) => Check): Check {
  const { says, find } = checkOf(one);
  return saying(says, find, ...others.map((attribute) => checkOf(attribute).find));
}

export function missing(attribute: string, when?: Premise): Check {
  return check(attribute, when ? ['requiredWith', when.part] : ['missing'], (v) => !v.has(attribute), when);
}

export function needsAmount(attribute: string, when: Premise): Check {
  return check(attribute, ['aboveZeroWith', when.part], (v) => !v.has(attribute) || v.number(attribute) <= 0, when);
}

export function unwanted(attribute: string, when: Premise): Check {
  return check(attribute, ['emptyWith', when.part], (v) => v.has(attribute), when);
}

/** `tolerated` are values that the federal rule lets pass, though they are not in the list. */
export function notInList(attribute: string, ...tolerated: Value[]): Check {
  const listed = allowedValues(fieldNamed(attribute)) ?? [];
  const values = listed.map((value) => (/^\d+$/.test(value) ? Number(value) : value));
  return check(attribute, ['oneOf', listed.join(', ')], isNot(attribute, ...values, ...tolerated).holds);
}

export function mustBe(attribute: string, values: Value[], when: Premise): Check {
  return check(attribute, ['expectedWith', values.join(' / '), when.part], isNot(attribute, ...values).holds, when);
}

export function outside(attribute: string, min: number, max: number, when?: Premise): Check {
  const range = max === Infinity ? `≥ ${min}` : `${min}–${max}`;
  const says: Statement = when ? ['expectedWith', range, when.part] : ['expected', range];
  return check(attribute, says, (v) => isOutside(v.number(attribute), min, max), when);
}

export function negative(attribute: string): Check {
  return check(attribute, ['negative'], (v) => v.number(attribute) < 0);
}

export function unusual(attribute: string, test: (value: number) => boolean, when?: Premise): Check {
  return check(attribute, ['unusual'], (v) => test(v.number(attribute)), when);
}

/** The attribute passes `test`, and that cannot go with `other`. */
export function conflict(attribute: string, test: Premise | Test, other: Premise): Check {
  return check(attribute, ['conflict', other.part], 'holds' in test ? test.holds : test, other);
}

export function refused(attribute: string, value: number): Check {
  return check(attribute, ['refused', { field: attribute, value: String(value) }], is(attribute, value).holds);
}

export function vague(attribute: string, value: number): Check {
  return { ...refused(attribute, value), says: ['vague', { field: attribute, value: String(value) }] };
}

export function longerThanStay(attribute: string, hoursOf: (values: Values) => number): Check {
  return check(attribute, ['longerThanStay'], (v) => hoursOf(v) > v.subject.stayHours);
}

export function withoutHour(attribute: string, when: Premise): Check {
  return check(attribute, ['hourWith', when.part], (v) => differs(v.text(attribute)?.length ?? Number.NaN, 10), when);
}

export function yearOf(values: Values, attribute: string): number {
  return Number(values.text(attribute)?.slice(0, 4));
}

/** The rules want the survey's year, which the document lacks: for a discharged case it is that of the discharge. */
export function impossibleDate(attribute: string): Check {
  return check(attribute, ['impossibleDate'], (v) => {
    if (!v.has(attribute)) return false;
    const yearsBefore = yearOf(v, 'austrittsdatum') - yearOf(v, attribute);
    return !parseMoment(v.text(attribute)) || isOutside(yearsBefore, 0, OLDEST_YEARS);
  });
}
