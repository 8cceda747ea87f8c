import { lineOf } from '../case/attributes.ts';
import type { Element, SpigesCase } from '../case/model.ts';
import type { CaseFacts } from '../catalogue/types.ts';
import { checkCase, RULES, unmuted } from './check-case.ts';
import {
  type CheckOptions,
  errorsFirst,
  type Finding,
  type FrameFinding,
  findingAt,
  inWorkingOrder,
  OWN_RULES,
} from './finding.ts';
import { checkFormat, type Fault } from './format/elements.ts';
import { type Omission, omissionsBy, omissionsIn } from './not-checked.ts';
import { crossCaseRules } from './rules/across-cases.ts';
import { costUnitRules } from './rules/site-costs.ts';

interface DocumentCheck {
  /** Takes the cases in the document's order. The findings are in working order. */
  next(fall: SpigesCase, facts: CaseFacts): { findings: Finding[]; notChecked: Omission[] };
  /** Takes the frame that `readDocument` gives, and checks what lies outside the cases. Errors come first. */
  end(frame: Element): { findings: FrameFinding[]; notChecked: Omission[] };
}

/** All checks of one document, which is never held whole. */
export function startDocumentCheck(options: CheckOptions): DocumentCheck {
  const compare = compareCases(options);
  return {
    next: (fall, facts) => ({
      findings: checkCase(fall, facts, options).concat(compare(fall)).sort(inWorkingOrder),
      notChecked: omissionsIn(fall, facts),
    }),
    end: (frame) => ({ findings: checkFrame(frame, options), notChecked: omissionsBy(options) }),
  };
}

/** Gives a function that is shown a document's cases in turn, and finds what is wrong with each given those before it. */
export function compareCases(options: CheckOptions = {}): (fall: SpigesCase) => Finding[] {
  const running = unmuted(crossCaseRules, options).map((rule) => ({ rule, find: rule.start() }));
  return (fall) => running.flatMap(({ rule, find }) => find(fall).map((field) => findingAt(field, rule)));
}

function checkFrame(root: Element, options: CheckOptions): FrameFinding[] {
  const faults: Fault[] = [];
  checkFormat(root, (fault) => faults.push(fault));
  const outer = root.children.flatMap((child) => (child.spigesName === 'Standort' ? child.children : child));
  for (const { element: name, find, ...remark } of costUnitRules) {
    for (const element of find(outer.filter(({ spigesName }) => spigesName === name)))
      faults.push({ ...remark, element });
  }
  return unmuted(faults, options)
    .map(({ element, parent: _parent, ...remark }) => ({
      ...remark,
      element: element.name,
      line: lineOf(element, remark.attribute),
    }))
    .sort((a, b) => errorsFirst(a, b) || a.line - b.line);
}

export const RULE_NAMES: ReadonlySet<number | string> = /* @__PURE__ */ new Set([
  ...[...RULES, ...crossCaseRules, ...costUnitRules].map(({ rule }) => rule),
  ...OWN_RULES,
]);
