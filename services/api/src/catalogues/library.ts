import type { Database } from '@casebridge/shared/db';
import type { CaseFacts, CatalogueKind, Language, LookupRequest, LookupResponse } from '@casebridge/spiges';
import {
  type Catalogue,
  createCatalogue,
  lookUpCodes,
  pickEdition,
  sampleCatalogue,
} from '@casebridge/spiges/catalogue';
import { LRUCache } from 'lru-cache';
import { unavailable } from '../plumbing/api-error.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { prepareJob } from './jobs.ts';
import { listEditions, readContents, type StoredEdition } from './store.ts';

/** An edition loaded through another replica is seen after this long at the latest. */
const LIST_CACHE_MS = 2000;
/** Two catalogues in three languages for two years, and the samples. */
const MAX_IN_MEMORY = 20;
const BYTES_PER_LINE = 200;

/** This replica's catalogues, in memory. The sample stands in wherever no loaded edition applies. */
export interface Library {
  open(kind: CatalogueKind, date: string | null, language?: Language): Promise<Catalogue>;
  /** Both catalogues for each of the dates, as the checks take them. */
  factsOn(dates: Iterable<string | null>): Promise<(date: string | null) => CaseFacts>;
  lookUp(request: LookupRequest): Promise<LookupResponse>;
  /** Makes this replica see a load at once. */
  forget(): void;
}

/** It holds promises, so that concurrent callers share one load; a failure is not kept. */
function remember<Value>(
  cache: LRUCache<string, Promise<Value>>,
  key: string,
  load: () => Promise<Value>,
): Promise<Value> {
  const cached = cache.get(key);
  if (cached) return cached;
  const loading = load();
  cache.set(key, loading);
  loading.catch(() => cache.delete(key));
  return loading;
}

export function createLibrary({ db, offload }: { db: Database; offload: Offload }): Library {
  const list = new LRUCache<string, Promise<StoredEdition[]>>({ max: 1, ttl: LIST_CACHE_MS });
  const opened = new LRUCache<string, Promise<Catalogue>>({ max: MAX_IN_MEMORY });

  async function load(stored: StoredEdition): Promise<Catalogue> {
    const { edition, language, codeCount, termCount } = stored;
    const contents = await readContents(db, stored);
    if (!contents) throw unavailable('The catalogue has just been removed.');
    const size = (codeCount + termCount) * BYTES_PER_LINE;
    const { entries, index } = await offload(prepareJob, { ...contents, language }, size);
    const info = { edition, language, sample: false, ...(contents.indexContent && { indexed: true }) };
    return createCatalogue(info, entries, index);
  }

  /** One view of the editions for all the dates of a request. */
  async function opener(
    kind: CatalogueKind,
    language: Language = 'de',
  ): Promise<(date: string | null) => Promise<Catalogue>> {
    const editions = (await remember(list, 'all', () => listEditions(db))).filter((stored) => stored.kind === kind);
    const today = new Date().toISOString().slice(0, 10);
    return (date) => {
      const stored = pickEdition(editions, { date, today, language });
      if (!stored) return remember(opened, `${kind} ${language}`, async () => sampleCatalogue(kind, language));
      const key = [kind, stored.language, stored.edition, stored.digest, stored.indexDigest].join(' ');
      return remember(opened, key, () => load(stored));
    };
  }

  return {
    open: async (kind, date, language) => (await opener(kind, language))(date),
    async factsOn(dates) {
      const [icdOn, chopOn] = [await opener('icd'), await opener('chop')];
      const facts = new Map<string | null, CaseFacts>();
      for (const date of new Set(dates)) facts.set(date, { icd: await icdOn(date), chop: await chopOn(date) });
      return (date) => facts.get(date) ?? { icd: null, chop: null };
    },
    lookUp: async ({ icd, chop, dates, language }) => ({
      icd: await lookUpCodes(icd, dates, await opener('icd', language)),
      chop: await lookUpCodes(chop, dates, await opener('chop', language)),
    }),
    forget: () => list.clear(),
  };
}
