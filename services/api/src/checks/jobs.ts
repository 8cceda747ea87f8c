// The work on whole documents, as plain functions of plain data: for a large document it runs on a thread.
import { type Language, type LookupRequest, type LookupResponse, SpigesError } from '@casebridge/spiges';
import { checkDocument, lookupFor } from '@casebridge/spiges/checks';
import { invalid } from '../http/api-error.ts';
import { offloadable } from '../offload/job.ts';

/** A 66-character case can earn 35 findings, so an answer could grow to a hundred times its request. */
const MAX_FINDINGS = 250_000;

export function listCodes(xml: string): LookupRequest {
  try {
    return lookupFor(xml);
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw invalid({ field: 'data', message: error.message, line: error.line, column: error.column });
  }
}

/** The answer's JSON, written here because serialising it is as much work as checking. */
export function writeFindings(input: {
  xml: string;
  language: Language;
  wanted: LookupRequest;
  facts: LookupResponse;
}): Uint8Array {
  const cases: string[] = [];
  let count = 0;
  for (const { fallId, burnr, findings } of checkDocument(input.xml, input.wanted, input.facts)) {
    count += findings.length;
    if (count > MAX_FINDINGS) {
      throw invalid({ field: 'data', message: `has more than ${MAX_FINDINGS} findings; check it in parts` });
    }
    const worded = findings.map((finding) => ({ ...finding, message: finding.message[input.language] }));
    cases.push(JSON.stringify({ fallId, burnr, findings: worded }));
  }
  return Buffer.from(`{"cases":[${cases.join(',')}]}`);
}

export const listCodesJob = offloadable(import.meta.url, listCodes);
export const writeFindingsJob = offloadable(import.meta.url, writeFindings);
