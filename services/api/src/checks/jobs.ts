// The work on a large document, as plain functions of plain data, so that it can run on a thread.
import {
  catalogueDate,
  codesOf,
  createFactStore,
  type Element,
  forEachCase,
  type LookupRequest,
  type LookupResponse,
  SpigesError,
} from '@casebridge/spiges';
import { invalid } from '../plumbing/api-error.ts';
import { offloadable } from '../plumbing/offload/job.ts';
import { type Text, unpackText } from '../plumbing/offload/packed-text.ts';
import { type AnswerOptions, createAnswer } from './answer.ts';

export function readCases(xml: Text, visit: Parameters<typeof forEachCase>[1]): Element {
  try {
    return forEachCase(unpackText(xml), visit);
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw invalid({ field: 'data', message: error.message, line: error.line, column: error.column });
  }
}

function listCodes(xml: Text): LookupRequest {
  const [dates, icd, chop] = [new Set<string | null>(), new Set<string>(), new Set<string>()];
  readCases(xml, (fall) => {
    dates.add(catalogueDate(fall));
    for (const code of codesOf(fall, 'icd')) icd.add(code);
    for (const code of codesOf(fall, 'chop')) chop.add(code);
  });
  return { dates: [...dates], icd: [...icd], chop: [...chop] };
}

function writeFindings(input: {
  xml: Text;
  options: AnswerOptions;
  wanted: LookupRequest;
  facts: LookupResponse;
}): Uint8Array {
  const store = createFactStore();
  store.add(input.wanted, input.facts);
  const answer = createAnswer(input.options);
  return answer.bytes(readCases(input.xml, (fall, burnr) => answer.add(fall, burnr, store.factsFor(fall))));
}

export const listCodesJob = offloadable(import.meta.url, listCodes);
export const writeFindingsJob = offloadable(import.meta.url, writeFindings);
