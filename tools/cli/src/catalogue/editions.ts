import { readFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type CatalogueKind, type Language, SpigesError } from '@casebridge/spiges';
import { type FoundFile, findFiles, nearestEdition, readCatalogue, readIndex } from '@casebridge/spiges/catalogue';
import { callRoute, type Server } from './call-route.ts';

export interface EditionFlags {
  edition?: string;
  language?: Language;
  validFrom?: string;
  validTo?: string;
}

interface LoadedEdition {
  kind: CatalogueKind;
  edition: string;
  language: Language;
  validFrom: string;
  validTo: string | null;
  codeCount: number;
  /** Absent, like the warnings, from a server of the first release. */
  termCount?: number;
  warnings?: string[];
}

interface Upload extends Server, EditionFlags {
  report(line: string): void;
}

interface ReadFile extends FoundFile {
  content: CatalogueKind | 'index';
  count: number;
}

const NAMES = { icd: 'ICD-10-GM', chop: 'CHOP' } as const;

async function loadedEditions(server: Server): Promise<LoadedEdition[]> {
  return (await callRoute<{ items: LoadedEdition[] }>(server, 'GET', '')).items;
}

/** A line for each loaded edition. */
export async function listEditions(server: Server): Promise<string[]> {
  return (await loadedEditions(server)).map(describe);
}

/** Reads every file before it sends any, then sends the codes, then the indexes, and reports each step. */
export async function uploadCatalogues(paths: string[], upload: Upload): Promise<void> {
  const files: ReadFile[] = [];
  for (const path of paths) {
    upload.report(`Reading ${basename(path)}…`);
    files.push(...(await read(path)));
  }
  for (const file of chosen(files, upload).sort(
    (a, b) => Number(a.content === 'index') - Number(b.content === 'index'),
  )) {
    const { warnings = [] } = await (file.content === 'index' ? sendIndex : sendCodes)(file, upload);
    for (const warning of warnings) upload.report(`Warning: ${warning}`);
  }
}

async function read(path: string): Promise<ReadFile[]> {
  let name = path;
  try {
    return findFiles({ name: basename(path), bytes: await readFile(path) }).map((file) => {
      name = join(dirname(path), file.name);
      if (file.content === 'index') return { ...file, content: 'index', count: readIndex(file.bytes).length };
      const { kind, entries } = readCatalogue(file.bytes);
      return { ...file, content: kind, count: entries.length };
    });
  } catch (error) {
    if (error instanceof SpigesError) throw new Error(`${name} was not loaded. ${error.message}.`);
    throw new Error(`Cannot read ${path}: ${(error as Error).message}`);
  }
}

/** Among files in several languages, `--language` picks; else it overrides the name. */
function chosen(files: ReadFile[], { language }: EditionFlags): ReadFile[] {
  if (!language) return files;
  const fits = (file: ReadFile): boolean => file.language === language;
  return files
    .filter((file) => fits(file) || !files.some((other) => other.content === file.content && fits(other)))
    .map((file) => ({ ...file, language }));
}

async function sendCodes(file: ReadFile, upload: Upload): Promise<LoadedEdition> {
  const { report, validFrom, validTo } = upload;
  const edition = upload.edition ?? file.edition;
  if (!edition) {
    throw new Error(`The name ${file.name} holds no year. Put the edition's year in it, or import it with --edition.`);
  }
  report(`Sending ${file.count} codes of ${NAMES[file.content as CatalogueKind]} to ${upload.apiUrl}…`);
  const query = new URLSearchParams({ ...(validFrom && { validFrom }), ...(validTo && { validTo }) });
  const path = `/${file.content}/${encodeURIComponent(edition)}/${file.language}?${query}`;
  const loaded = await callRoute<LoadedEdition>(upload, 'PUT', path, Buffer.from(file.bytes));
  report(`Loaded ${describe(loaded)}.`);
  return loaded;
}

async function sendIndex(file: ReadFile, upload: Upload): Promise<LoadedEdition> {
  const served = (await loadedEditions(upload)).filter(
    ({ kind, language }) => kind === 'icd' && language === file.language,
  );
  const edition = upload.edition ?? nearestEdition(served, file.edition)?.edition;
  if (!edition) throw new Error(`${file.name} is an index. Load the ICD-10-GM metadata (${file.language}) first.`);
  upload.report(`Sending ${file.count} terms for ${NAMES.icd} ${edition} to ${upload.apiUrl}…`);
  const path = `/icd/${encodeURIComponent(edition)}/${file.language}/index`;
  type Fit = { droppedCount: number; subdividedCount: number };
  const loaded = await callRoute<LoadedEdition & Fit>(upload, 'PUT', path, Buffer.from(file.bytes));
  upload.report(`Loaded ${describe(loaded)}.`);
  upload.report(
    `Terms whose code the edition lacks: ${loaded.droppedCount} dropped, ${loaded.subdividedCount} lead to subdivisions.`,
  );
  return loaded;
}

function describe({ kind, edition, language, codeCount, termCount, validFrom, validTo }: LoadedEdition): string {
  const days = validTo ? `from ${validFrom} to ${validTo}` : `from ${validFrom}`;
  const index = termCount ? `, with an index of ${termCount} terms` : '';
  return `${NAMES[kind]} ${edition} (${language}): ${codeCount} codes, valid ${days}${index}`;
}
