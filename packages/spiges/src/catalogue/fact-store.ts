import { catalogueDate } from '../case/dates.ts';
import type { SpigesCase } from '../case/model.ts';
import { type CatalogueKind, normalizeCode } from '../codes.ts';
import type { CaseFacts, CatalogueFacts, CodeFacts, EditionInfo, LookupRequest, LookupResponse } from './types.ts';

export const LOOKUP_LIMITS = { codes: 20_000, codeLength: 20, dates: 2000 } as const;

const KINDS = ['icd', 'chop'] as const;

/** Remembers lookups in one language, so that a page asks for each code once and runs the checks itself. */
export interface FactStore {
  /** The next request that these cases need; null when all is known. */
  missing(cases: Iterable<SpigesCase>): LookupRequest | null;
  add(request: LookupRequest, response: LookupResponse): void;
  factsFor(fall: SpigesCase): CaseFacts;
}

interface KnownEdition extends CatalogueFacts {
  codes: Map<string, CodeFacts | null>;
}

/** The codes that a case names, normalised. */
export function codesOf(fall: SpigesCase, kind: CatalogueKind): string[] {
  const written =
    kind === 'icd'
      ? fall.blocks.Diagnose.flatMap(({ attributes }) => [attributes.diagnose_kode, attributes.diagnose_zusatz])
      : fall.blocks.Behandlung.map(({ attributes }) => attributes.behandlung_chop);
  return written.map((code) => normalizeCode(code ?? '')).filter(couldExist);
}

function couldExist(code: string): boolean {
  return code !== '' && code.length <= LOOKUP_LIMITS.codeLength;
}

export function createFactStore(): FactStore {
  const editions = new Map<string, KnownEdition>();
  const byDate = new Map<string | null, Record<CatalogueKind, KnownEdition | null>>();

  function known(kind: CatalogueKind, edition: EditionInfo): KnownEdition {
    const key = `${kind}/${edition.edition}`;
    const codes: KnownEdition['codes'] = new Map();
    const found = editions.get(key) ?? { edition, codes, find: (code) => (couldExist(code) ? codes.get(code) : null) };
    editions.set(key, found);
    return found;
  }

  return {
    missing(cases) {
      const dates = new Set<string | null>();
      const wanted = { icd: new Set<string>(), chop: new Set<string>() };
      for (const fall of cases) {
        if (dates.size === LOOKUP_LIMITS.dates) break;
        const date = catalogueDate(fall);
        const applying = byDate.get(date);
        if (!applying) dates.add(date);
        for (const kind of KINDS) {
          if (applying?.[kind] === null) continue;
          for (const code of codesOf(fall, kind)) {
            if (applying?.[kind]?.codes.has(code) || wanted[kind].size === LOOKUP_LIMITS.codes) continue;
            wanted[kind].add(code);
            dates.add(date);
          }
        }
      }
      return dates.size === 0 ? null : { dates: [...dates], icd: [...wanted.icd], chop: [...wanted.chop] };
    },

    add(request, response) {
      for (const date of request.dates) byDate.set(date, { icd: null, chop: null });
      for (const kind of KINDS) {
        for (const { dates, codes, ...edition } of response[kind]) {
          const target = known(kind, edition);
          for (const code of request[kind]) target.codes.set(normalizeCode(code), null);
          for (const facts of codes) target.codes.set(facts.code, facts);
          for (const date of dates) {
            const applying = byDate.get(date);
            if (applying) applying[kind] = target;
          }
        }
      }
    },

    factsFor: (fall) => byDate.get(catalogueDate(fall)) ?? { icd: null, chop: null },
  };
}
