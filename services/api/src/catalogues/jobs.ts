// The work on whole editions, as plain functions of plain data: for a real catalogue it runs on a thread.
import { hash } from 'node:crypto';
import { zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { type CatalogueEntry, type CatalogueKind, SpigesError } from '@casebridge/spiges';
import { buildWordIndex, readCatalogue, type WordIndex } from '@casebridge/spiges/catalogue';
import { invalid } from '../plumbing/api-error.ts';
import { offloadable } from '../plumbing/offload/job.ts';

export interface PackedCatalogue {
  content: Uint8Array;
  digest: string;
  codeCount: number;
}

export function packFile({ kind, bytes }: { kind: CatalogueKind; bytes: Uint8Array }): PackedCatalogue {
  try {
    const file = readCatalogue(bytes);
    if (file.kind !== kind) throw invalid({ field: 'kind', message: `must be ${file.kind} for this file` });
    const json = JSON.stringify(file.entries);
    return { content: zstdCompressSync(json), digest: hash('sha256', json), codeCount: file.entries.length };
  } catch (error) {
    if (!(error instanceof SpigesError)) throw error;
    throw invalid({ field: 'body', message: error.message, line: error.line });
  }
}

export function unpack(content: Uint8Array): { entries: CatalogueEntry[]; index: WordIndex } {
  const entries: CatalogueEntry[] = JSON.parse(zstdDecompressSync(content).toString());
  return { entries, index: buildWordIndex(entries) };
}

export const packFileJob = offloadable(import.meta.url, packFile);
export const unpackJob = offloadable(import.meta.url, unpack);
