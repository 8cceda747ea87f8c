import { startDocumentCheck } from '../../src/checks/index.ts';
import { forEachCase, worded } from '../../src/index.ts';
import { WORDINGS } from '../../src/wording/index.ts';

/** All findings of a document, in English. */
export function findingsIn(xml, { facts = { icd: null, chop: null }, ...options } = {}) {
  const check = startDocumentCheck(options);
  const findings = [];
  const frame = forEachCase(xml, (fall) => findings.push(...check.next(fall, facts).findings));
  return [...findings, ...check.end(frame).findings].map((finding) => worded(WORDINGS.en, finding));
}
