// Finding what of a draft never reached the hospital. For large documents it runs on a thread.
import type { KeyObject } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { KeyRing } from '@casebridge/shared/crypto';
import { hashStays } from '@casebridge/shared/stays';
import { readCase, scanDocument } from '@casebridge/spiges';
import { offloadable } from '../plumbing/offload/job.ts';
import { assemble, openDraftCase, type StoredDocument } from './document-jobs.ts';

/** What it takes to open a profile's documents and to name their stays. */
export interface Opener {
  keys: KeyRing;
  stayKey: KeyObject;
  profileId: string;
}

export interface LeftOverCase {
  index: number;
  place: string;
  original: string;
  draft: string;
}

/** Each case's text by its place: its stay's hash in hex, and which case of that stay it is, should there be two. */
function casesOf({ keys, stayKey, profileId }: Opener, stored: StoredDocument): Map<string, string> {
  const xml = assemble({ keys, stored: { ...stored, draft: [] } });
  const outline = scanDocument(xml);
  const seen = new Map<string, number>();
  const places = hashStays(stayKey, profileId, outline).map((hash) => {
    const stay = hash.toString('hex');
    seen.set(stay, (seen.get(stay) ?? 0) + 1);
    return `${stay}/${seen.get(stay)}`;
  });
  return new Map(outline.cases.map(({ start, end }, index) => [places[index] as string, xml.slice(start, end)]));
}

function listPlaces({ opener, stored }: { opener: Opener; stored: StoredDocument }): string[] {
  return [...casesOf(opener, stored).keys()];
}

/** The draft's cases that say something else than the original, and than the result if there is one. */
function findLeftOver(input: { opener: Opener; drafted: StoredDocument; result?: StoredDocument }): LeftOverCase[] {
  const { opener, drafted, result } = input;
  const originals = [...casesOf(opener, drafted)];
  const sent = result && casesOf(opener, result);
  return drafted.draft.flatMap((saved) => {
    const [place = '', original = ''] = originals[saved.index] ?? [];
    const draft = openDraftCase(opener.keys, drafted.sessionId, saved);
    const isKnown = [original, sent?.get(place)].some(
      (xml) => xml && isDeepStrictEqual(readCase(xml).blocks, readCase(draft).blocks),
    );
    return isKnown ? [] : [{ index: saved.index, place, original, draft }];
  });
}

export const listPlacesJob = offloadable(import.meta.url, listPlaces);
export const findLeftOverJob = offloadable(import.meta.url, findLeftOver);
