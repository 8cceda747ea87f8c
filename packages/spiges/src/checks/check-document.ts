import type { SpigesCase } from '../case/model.ts';
import { readCase } from '../case/read.ts';
import { createFactStore } from '../catalogue/fact-store.ts';
import type { LookupRequest, LookupResponse } from '../catalogue/types.ts';
import { scanDocument } from '../document/scan.ts';
import { checkCase } from './check-case.ts';
import type { Finding } from './finding.ts';

// Two steps of plain data, so that both can run on a thread that has no catalogues. Each refuses what scanDocument does.

export interface CaseFindings {
  burnr: string;
  fallId: string;
  findings: Finding[];
}

function* casesOf(text: string): Generator<SpigesCase & { burnr: string }> {
  for (const { burnr, start, end } of scanDocument(text).cases) yield { burnr, ...readCase(text.slice(start, end)) };
}

/** All the dates and codes of a document. */
export function lookupFor(text: string): LookupRequest {
  const store = createFactStore({ codes: Number.POSITIVE_INFINITY, dates: Number.POSITIVE_INFINITY });
  return store.missing(casesOf(text)) ?? { dates: [], icd: [], chop: [] };
}

/** Checks case after case, each against the editions that its date picks. */
export function* checkDocument(
  text: string,
  request: LookupRequest,
  response: LookupResponse,
): Generator<CaseFindings> {
  const store = createFactStore();
  store.add(request, response);
  for (const fall of casesOf(text)) {
    yield { burnr: fall.burnr, fallId: fall.fallId, findings: checkCase(fall, store.factsFor(fall)) };
  }
}
