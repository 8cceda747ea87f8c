import {
  type CaseFacts,
  type CheckOptions,
  type Element,
  type Finding,
  type Language,
  type SpigesCase,
  worded,
} from '@casebridge/spiges';
import { errorsFirst, startDocumentCheck } from '@casebridge/spiges/checks';
import { WORDINGS } from '@casebridge/spiges/wording';
import { invalid } from '../plumbing/api-error.ts';

/** A 66-character case can earn 50 findings, so an answer could grow to a hundred times its request. */
const MAX_FINDINGS = 250_000;

export interface AnswerOptions extends CheckOptions {
  language: Language;
}

interface Answer {
  add(fall: SpigesCase, burnr: string, facts: CaseFacts): void;
  bytes(frame: Element): Uint8Array;
}

const isOnCoding = ({ group, rule }: Finding): boolean => group === 'coding' && !String(rule).startsWith('format-');

/**
 * Checks case after case, and keeps only the JSON: serialising is as much work as checking, and as much memory.
 * Too many findings on coding refuse the document; too many others are left out, and the answer says so.
 */
export function createAnswer(options: AnswerOptions): Answer {
  const wording = WORDINGS[options.language];
  const check = startDocumentCheck(options);
  const cases: string[] = [];
  let [onCoding, others] = [0, 0];
  let cutFrom: number | undefined;
  return {
    add(fall, burnr, facts) {
      const { findings, notChecked } = check.next(fall, facts);
      const coding = findings.filter(isOnCoding);
      onCoding += coding.length;
      others += findings.length - coding.length;
      if (onCoding > MAX_FINDINGS) {
        throw invalid({ field: 'data', message: `has more than ${MAX_FINDINGS} findings; check it in parts` });
      }
      if (others > MAX_FINDINGS) cutFrom ??= cases.length + 1;
      cases.push(
        JSON.stringify({
          fallId: fall.fallId,
          burnr,
          findings: (cutFrom ? coding : findings).sort(errorsFirst).map((finding) => worded(wording, finding)),
          notChecked: notChecked.map((omission) => worded(wording, omission)),
        }),
      );
    },
    bytes(frame) {
      const { findings, notChecked } = check.end(frame);
      if (others + findings.length > MAX_FINDINGS) cutFrom ??= cases.length + 1;
      if (cutFrom) notChecked.push({ reason: 'too-many-findings', says: ['tooManyFindings', cutFrom] });
      const rest = JSON.stringify({
        findings: cutFrom ? [] : findings.map((finding) => worded(wording, finding)),
        notChecked: notChecked.map((omission) => worded(wording, omission)),
      });
      return Buffer.from(`{"cases":[${cases.join(',')}],${rest.slice(1)}`);
    },
  };
}
