import type { CatalogueKind } from '../../codes.ts';
import { LANGUAGES, type Language } from '../../language.ts';
import { type Catalogue, createCatalogue } from '../catalogue.ts';
import { byCode } from '../files/read-catalogue.ts';
import type { CatalogueEntry } from '../types.ts';
import { CHOP_SAMPLE } from './chop.ts';
import { ICD_SAMPLE } from './icd.ts';

// The publishers' catalogues may not be shipped. These titles are our own, model-written, and not the official ones.

const SIGNS: Record<string, Partial<CatalogueEntry>> = {
  '-': { codable: false },
  '*': { mark: '*' },
  '!': { mark: '!' },
  '/': { lateral: true },
  '+': { supplementary: true },
};

export function sampleEntries(kind: CatalogueKind, language: Language): CatalogueEntry[] {
  const rows = (kind === 'icd' ? ICD_SAMPLE : CHOP_SAMPLE).trim().split('\n');
  const entries = rows.map((row) => {
    const [code = '', ...titles] = row.split('|');
    const title = titles[LANGUAGES.indexOf(language)] ?? '';
    return { code: code.replace(/\W/g, ''), title, codable: true, ...SIGNS[code.slice(-1)] };
  });
  return entries.sort(byCode);
}

/** A few common codes, for trying the workbench before the real files are loaded. */
export function sampleCatalogue(kind: CatalogueKind, language: Language): Catalogue {
  return createCatalogue({ edition: 'sample', language, sample: true }, sampleEntries(kind, language));
}
