// The work on whole editions, as plain functions of plain data: for a real catalogue it runs on a thread.
import { hash } from 'node:crypto';
import { zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { type CatalogueEntry, type CatalogueKind, type Language, SpigesError } from '@casebridge/spiges';
import {
  buildWordIndex,
  type FileContent,
  findFiles,
  type IndexTerm,
  linkIndex,
  markDaggers,
  readCatalogue,
  readIndex,
  type WordIndex,
} from '@casebridge/spiges/catalogue';
import { invalid } from '../plumbing/api-error.ts';
import { offloadable } from '../plumbing/offload/job.ts';

export interface Packed {
  content: Uint8Array;
  digest: string;
  count: number;
}

export interface Upload {
  kind: CatalogueKind;
  language: Language;
  bytes: Uint8Array;
}

export interface Contents {
  content: Uint8Array;
  indexContent: Uint8Array | null;
}

function pack(items: CatalogueEntry[] | IndexTerm[]): Packed {
  const json = JSON.stringify(items);
  return { content: zstdCompressSync(json), digest: hash('sha256', json), count: items.length };
}

function unpack<Item>(content: Uint8Array): Item[] {
  return JSON.parse(zstdDecompressSync(content).toString());
}

/** Reads the file, or the one file in the archive that has the wanted content, and of several the wanted language. */
function readUpload<Result>(upload: Upload, wanted: FileContent, read: (bytes: Uint8Array) => Result): Result {
  try {
    const found = findFiles({ name: '', bytes: upload.bytes });
    const fitting = found.filter(({ content }) => content === wanted);
    const chosen = fitting.length > 1 ? fitting.filter(({ language }) => language === upload.language) : fitting;
    if (fitting.length > 1 && chosen.length !== 1) {
      throw invalid({ field: 'body', message: `holds ${fitting.length} such files; unpack it and load one of them` });
    }
    // Where nothing fits, reading what is there says why.
    return read((chosen[0] ?? found[0] ?? upload).bytes);
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw invalid({ field: 'body', message: error.message, line: error.line });
  }
}

function packCodes(upload: Upload): Packed {
  const { kind, entries } = readUpload(upload, upload.kind, readCatalogue);
  if (kind !== upload.kind) throw invalid({ field: 'kind', message: `must be ${kind} for this file` });
  return pack(entries);
}

function packIndex(upload: Upload & { codes: Uint8Array }): Packed & { droppedCount: number; subdividedCount: number } {
  const index = readUpload(upload, 'index', readIndex);
  if (upload.kind !== 'icd') throw invalid({ field: 'kind', message: 'must be icd for this file' });
  const { terms, ...counts } = linkIndex(unpack(upload.codes), index);
  if (terms.length === 0) throw invalid({ field: 'body', message: 'has no term with a code of this edition' });
  return { ...pack(index), ...counts };
}

function prepare(stored: Contents & { language: Language }): { entries: CatalogueEntry[]; index: WordIndex } {
  const entries = unpack<CatalogueEntry>(stored.content);
  const { terms } = linkIndex(entries, stored.indexContent ? unpack(stored.indexContent) : []);
  markDaggers(entries, terms);
  return { entries, index: buildWordIndex(entries, stored.language, terms) };
}

export const packCodesJob = offloadable(import.meta.url, packCodes);
export const packIndexJob = offloadable(import.meta.url, packIndex);
export const prepareJob = offloadable(import.meta.url, prepare);
