import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type CatalogueKind, type Language, SpigesError } from '@casebridge/spiges';
import { editionFromName, readCatalogue } from '@casebridge/spiges/catalogue';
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
}

const NAMES = { icd: 'ICD-10-GM', chop: 'CHOP' } as const;

/** A line for each loaded edition. */
export async function listEditions(server: Server): Promise<string[]> {
  const { items } = await callRoute<{ items: LoadedEdition[] }>(server, 'GET', '');
  return items.map(describe);
}

/** Recognises the file, sends it to the admin route, and reports each step. */
export async function uploadCatalogue(
  options: Server & EditionFlags & { file: string; report(line: string): void },
): Promise<void> {
  const { file, report, validFrom, validTo } = options;
  const name = basename(file);
  report(`Reading ${name}…`);
  const { bytes, kind, count } = await recognise(file);
  const named = editionFromName(name);
  const edition = options.edition ?? named.edition;
  if (!edition) {
    throw new Error(`The name ${name} holds no year. Put the edition's year in it, or import it with --edition.`);
  }

  report(`Sending ${count} codes of ${NAMES[kind]} to ${options.apiUrl}…`);
  const query = new URLSearchParams({ ...(validFrom && { validFrom }), ...(validTo && { validTo }) });
  const path = `/${kind}/${encodeURIComponent(edition)}/${options.language ?? named.language}?${query}`;
  report(`Loaded ${describe(await callRoute<LoadedEdition>(options, 'PUT', path, bytes))}.`);
}

async function recognise(file: string): Promise<{ bytes: Buffer<ArrayBuffer>; kind: CatalogueKind; count: number }> {
  try {
    const bytes = await readFile(file);
    const { kind, entries } = readCatalogue(bytes);
    return { bytes, kind, count: entries.length };
  } catch (error) {
    if (error instanceof SpigesError) throw new Error(`${file} was not loaded. ${error.message}.`);
    throw new Error(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

function describe({ kind, edition, language, codeCount, validFrom, validTo }: LoadedEdition): string {
  const days = validTo ? `from ${validFrom} to ${validTo}` : `from ${validFrom}`;
  return `${NAMES[kind]} ${edition} (${language}): ${codeCount} codes, valid ${days}`;
}
