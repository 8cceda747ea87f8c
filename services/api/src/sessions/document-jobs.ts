// The work on whole documents, as plain functions of plain data: for a large document it runs on a thread.
import { hash, type KeyObject } from 'node:crypto';
import { type KeyRing, open, openJson, seal, sealJson } from '@casebridge/shared/crypto';
import { identityOf } from '@casebridge/shared/db';
import {
  type CaseSummary,
  type DueEvent,
  type Ending,
  type EndingSession,
  prepareEnding,
} from '@casebridge/shared/outbox';
import { BodyTooLargeError } from '@casebridge/shared/profiles';
import { hashStays } from '@casebridge/shared/stays';
import { type Outline, replaceCases, SpigesError, scanDocument, splitCases } from '@casebridge/spiges';
import { ApiError, invalid } from '../plumbing/api-error.ts';
import { offloadable } from '../plumbing/offload/job.ts';
import { isText, type Text, unpackText } from '../plumbing/offload/packed-text.ts';

/** A document as it is stored, with the cases of its draft. */
export interface StoredDocument {
  sessionId: string;
  kind: 'original' | 'result';
  content: Uint8Array;
  draft: { index: number; revision: number; content: Uint8Array }[];
}

function sealOriginal(input: { keys: KeyRing; stayKey: KeyObject; profileId: string; sessionId: string; xml: Text }): {
  original: Uint8Array;
  summary: Uint8Array;
  stays: Uint8Array;
} {
  const { keys, sessionId } = input;
  const xml = unpackText(input.xml);
  const outline = scan(xml, 'data');
  return {
    summary: sealJson(keys, identityOf('summary', sessionId), summarise(outline)),
    stays: Buffer.concat(hashStays(input.stayKey, input.profileId, outline)),
    original: seal(keys, identityOf('document', sessionId, 'original'), xml),
  };
}

/** The document with its draft laid over it. */
export function assemble({ keys, stored }: { keys: KeyRing; stored: StoredDocument }): string {
  const xml = open(keys, identityOf('document', stored.sessionId, stored.kind), stored.content).toString();
  if (stored.draft.length === 0) return xml;
  const cases = stored.draft.map((saved) => [saved.index, openDraftCase(keys, stored.sessionId, saved)] as const);
  return replaceCases(xml, scanDocument(xml), new Map(cases));
}

/** The JSON of an answer that has the document in `field`, beside the `others`. */
function writeAnswer(input: { keys: KeyRing; stored: StoredDocument; field: string; others?: object }): Uint8Array {
  return Buffer.from(JSON.stringify({ ...input.others, [input.field]: assemble(input) }));
}

function sha256Of(xml: string): string {
  return hash('sha256', xml, 'hex');
}

function digest({ keys, document }: { keys: KeyRing; document: Text | StoredDocument }): string {
  return sha256Of(isText(document) ? unpackText(document) : assemble({ keys, stored: document }));
}

export function openDraftCase(keys: KeyRing, sessionId: string, saved: { index: number; content: Uint8Array }): string {
  return open(keys, identityOf('draft', sessionId, saved.index), saved.content).toString();
}

/** Checks a case in its place in the document, since its namespaces and nesting depend on that. */
function sealDraftCase(input: { keys: KeyRing; stored: StoredDocument; index: number; xml: Text }): Uint8Array {
  const { keys, stored, index } = input;
  const xml = unpackText(input.xml);
  const original = assemble({ keys, stored });
  const outline = scanDocument(original);
  const before = outline.cases[index];
  if (!before) throw invalid({ field: 'index', message: `must be less than ${outline.cases.length}` });

  const after = scan(replaceCases(original, outline, new Map([[index, xml]])), 'xml').cases[index];
  if (after?.fallId !== before.fallId || after.start !== before.start || after.end !== before.start + xml.length) {
    throw invalid({ field: 'xml', message: 'must be one Fall element with the same fall_id, and nothing else' });
  }
  return seal(keys, identityOf('draft', stored.sessionId, index), xml);
}

function sealResult(input: {
  keys: KeyRing;
  session: EndingSession & { summary: Uint8Array };
  event?: DueEvent;
  result: Text | StoredDocument;
  /** What the caller takes the result to be. */
  sha256?: string;
}): Ending {
  const { keys, session, event, result, sha256 } = input;
  const xml = isText(result) ? unpackText(result) : assemble({ keys, stored: result });
  if (sha256 !== undefined && sha256 !== sha256Of(xml)) {
    throw isText(result)
      ? invalid({ field: 'resultSha256', message: 'is not that of data' })
      : new ApiError('STALE_DRAFT');
  }
  const original = openJson<CaseSummary>(keys, identityOf('summary', session.id), session.summary);
  // A stored draft was checked case by case when it was saved.
  const summary = isText(result) ? summarise(scan(xml, 'data')) : original;
  if (summary.casesDigest !== original.casesDigest) {
    throw invalid({ field: 'data', message: 'must hold the same cases (ent_id, burnr, fall_id) as the original' });
  }
  try {
    return prepareEnding(keys, session, {
      outcome: 'COMPLETED',
      event,
      result: { xml, summary, cases: () => splitCases(xml) },
    });
  } catch (error) {
    throw error instanceof BodyTooLargeError ? invalid({ field: 'data', message: error.message }) : error;
  }
}

export const sealOriginalJob = offloadable(import.meta.url, sealOriginal);
export const writeAnswerJob = offloadable(import.meta.url, writeAnswer);
export const digestJob = offloadable(import.meta.url, digest);
export const sealDraftCaseJob = offloadable(import.meta.url, sealDraftCase);
export const sealResultJob = offloadable(import.meta.url, sealResult);

function scan(xml: string, field: string): Outline {
  try {
    return scanDocument(xml);
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw invalid({ field, message: error.message, line: error.line, column: error.column });
  }
}

function summarise({ entId, cases }: Outline): CaseSummary {
  // Sorted, because a result may list the same cases in another order. XML cannot hold the separators.
  const ids = cases.map(({ burnr, fallId }) => `${burnr}\x01${fallId}`).sort();
  const { burnr = '', fallId = '' } = cases[0] ?? {};
  return { entId, burnr, fallId, casesDigest: hash('sha256', [entId, ...ids].join('\0'), 'base64') };
}
