import type { CatalogueKind } from '../codes.ts';
import { SpigesError } from '../error.ts';
import { defaultValidity, type Edition, nearestEdition, pickEdition } from './editions.ts';
import { type FoundFile, findFiles, type NamedFile } from './files/find-files.ts';
import { readCatalogue, readIndex, warningsOnCount } from './files/read-catalogue.ts';
import { linkIndex, markDaggers } from './link-index.ts';
import type { CaseFacts, CatalogueEntry, CatalogueFacts } from './types.ts';

interface OpenedEdition extends Edition {
  kind: CatalogueKind;
  entries: CatalogueEntry[];
  indexed: boolean;
}

function naming<Result>({ name }: NamedFile, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw new SpigesError(error.code, `${name}: ${error.message}`, { line: error.line });
  }
}

function openEdition({ bytes, edition, language }: FoundFile): OpenedEdition {
  const { kind, entries } = readCatalogue(bytes);
  if (!edition) throw new SpigesError('INVALID_CATALOGUE', "The name holds no year; put the edition's year in it");
  const validity = defaultValidity(kind, edition);
  if (!validity) throw new SpigesError('INVALID_CATALOGUE', `It is not known when the edition ${edition} applies`);
  return { kind, edition, language, entries, indexed: false, ...validity };
}

function addIndex(file: FoundFile, editions: OpenedEdition[]): number {
  const terms = readIndex(file.bytes);
  const diagnoses = editions.filter(({ kind }) => kind === 'icd');
  const nearest = nearestEdition(diagnoses, file.edition);
  if (!nearest) throw new SpigesError('INVALID_CATALOGUE', 'An index needs the ICD-10-GM metadata beside it');
  for (const opened of diagnoses.filter(({ edition }) => edition === nearest.edition)) {
    markDaggers(opened.entries, linkIndex(opened.entries, terms).terms);
    opened.indexed = true;
  }
  return terms.length;
}

/**
 * What the checks need of the publishers' files, without a server: codes, indexes and archives, in any order. Each
 * edition applies on its usual days. A SpigesError names the file that cannot be read.
 */
export function openCatalogueFiles(files: NamedFile[]): {
  factsOn(date: string | null): CaseFacts;
  warnings: string[];
} {
  const found = files.flatMap((file) => naming(file, () => findFiles(file)));
  const editions: OpenedEdition[] = [];
  const warnings: string[] = [];
  const warn = ({ name }: FoundFile, texts: string[]): number =>
    warnings.push(...texts.map((text) => `${name}: ${text}`));
  for (const file of found.filter(({ content }) => content !== 'index')) {
    const opened = naming(file, () => openEdition(file));
    editions.push(opened);
    warn(file, warningsOnCount(opened.kind, opened.entries.length));
  }
  for (const file of found.filter(({ content }) => content === 'index')) {
    const count = naming(file, () => addIndex(file, editions));
    warn(file, warningsOnCount('index', count));
  }

  const shelf = editions.map(({ entries, indexed, ...opened }) => {
    const byCode = new Map(entries.map((entry) => [entry.code, entry]));
    const edition = { edition: opened.edition, language: opened.language, sample: false, indexed };
    return { ...opened, facts: { edition, find: (code: string) => byCode.get(code) ?? null } };
  });
  const today = new Date().toISOString().slice(0, 10);
  function pick(kind: CatalogueKind, date: string | null): CatalogueFacts | null {
    const ofKind = shelf.filter((opened) => opened.kind === kind);
    return pickEdition(ofKind, { date, today, language: 'de' })?.facts ?? null;
  }

  const byDate = new Map<string | null, CaseFacts>();
  return {
    warnings,
    factsOn(date) {
      const facts = byDate.get(date) ?? { icd: pick('icd', date), chop: pick('chop', date) };
      byDate.set(date, facts);
      return facts;
    },
  };
}
