import { readCase } from '../case/read.ts';
import { createFactStore } from '../catalogue/fact-store.ts';
import type { LookupRequest, LookupResponse } from '../catalogue/types.ts';
import { scanDocument } from '../document/scan.ts';
import { checkCase } from './check-case.ts';
import type { Finding } from './finding.ts';

export interface CaseFindings {
  burnr: string;
  fallId: string;
  findings: Finding[];
}

/** Checks every case of a document against the editions that its dates pick. Refuses what scanDocument refuses. */
export async function checkDocument(
  text: string,
  lookUp: (request: LookupRequest) => Promise<LookupResponse>,
): Promise<CaseFindings[]> {
  const cases = scanDocument(text).cases.map((span) => ({ span, fall: readCase(text.slice(span.start, span.end)) }));
  const falls = cases.map(({ fall }) => fall);
  const store = createFactStore();
  for (let request = store.missing(falls); request; request = store.missing(falls)) {
    store.add(request, await lookUp(request));
  }
  return cases.map(({ span: { burnr, fallId }, fall }) => ({
    burnr,
    fallId,
    findings: checkCase(fall, store.factsFor(fall)),
  }));
}
