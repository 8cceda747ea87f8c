import type { CaseFacts, Language, SpigesCase } from '@casebridge/spiges';
import { checkCase } from '@casebridge/spiges/checks';
import { invalid } from '../plumbing/api-error.ts';

/** A 66-character case can earn 35 findings, so an answer could grow to a hundred times its request. */
const MAX_FINDINGS = 250_000;

interface Answer {
  add(fall: SpigesCase, burnr: string, facts: CaseFacts): void;
  bytes(): Uint8Array;
}

/** Checks case after case, and keeps only the JSON: serialising is as much work as checking, and as much memory. */
export function createAnswer(language: Language): Answer {
  const cases: string[] = [];
  let count = 0;
  return {
    add(fall, burnr, facts) {
      const findings = checkCase(fall, facts).map((finding) => ({ ...finding, message: finding.message[language] }));
      count += findings.length;
      if (count > MAX_FINDINGS) {
        throw invalid({ field: 'data', message: `has more than ${MAX_FINDINGS} findings; check it in parts` });
      }
      cases.push(JSON.stringify({ fallId: fall.fallId, burnr, findings }));
    },
    bytes: () => Buffer.from(`{"cases":[${cases.join(',')}]}`),
  };
}
