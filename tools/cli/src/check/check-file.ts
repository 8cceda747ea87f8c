import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { decodeXmlStream, EncodingError } from '@casebridge/client/source';
import { catalogueDate, type Language, readDocument, SpigesError, worded } from '@casebridge/spiges';
import { openCatalogueFiles } from '@casebridge/spiges/catalogue';
import { lineFinder, RULE_NAMES, startDocumentCheck } from '@casebridge/spiges/checks';
import { WORDINGS } from '@casebridge/spiges/wording';
import { cannotRead } from '../cannot-read.ts';
import { createTally, jsonReport, textReport } from './report.ts';

export interface CheckFlags {
  catalogue?: string[];
  full?: boolean;
  mute?: string[];
  language: Language;
  summary?: boolean;
  json?: boolean;
}

const PROGRESS_EVERY = 10_000;

/** Prints as it reads, and holds one case at a time. True if it read the whole file and found no error. */
export async function checkFile(file: string, flags: CheckFlags): Promise<boolean> {
  const check = startDocumentCheck({ fullSubmission: flags.full, mutedRules: rulesNamed(flags.mute ?? []) });
  const { factsOn } = await openCatalogues(flags.catalogue ?? []);
  const input = await openInput(file);
  const wording = WORDINGS[flags.language];
  const report = flags.json ? jsonReport() : textReport(file);
  const tally = createTally();
  let unwritten = '';

  const reader = readDocument((fall, burnr) => {
    const { findings, notChecked } = check.next(fall, factsOn(catalogueDate(fall)));
    const lineOf = findings.length > 0 ? lineFinder(fall) : () => 0;
    const checked = {
      fallId: fall.fallId,
      burnr,
      findings: findings.map((finding) => ({ ...worded(wording, finding), line: lineOf(finding.field) })),
      notChecked: notChecked.map((omission) => worded(wording, omission)),
    };
    const count = tally.addCase(checked);
    if (!flags.summary) unwritten += report.onCase(checked);
    if (count % PROGRESS_EVERY === 0) console.error(`Checked ${count} cases${input.progress()}…`);
  });

  // Whoever reads the output may have seen enough, as `head` does. The file is then not known to be free of errors.
  process.stdout.on('error', () => process.exit(1));
  try {
    for await (const piece of decodeXmlStream(input.bytes)) {
      reader.write(piece);
      const hasRoom = process.stdout.write(unwritten);
      unwritten = '';
      if (!hasRoom) await once(process.stdout, 'drain');
    }
    const { findings, notChecked } = check.end(reader.end());
    const outside = {
      findings: findings.map((finding) => worded(wording, finding)),
      notChecked: notChecked.map((omission) => worded(wording, omission)),
    };
    const summary = tally.sumUp(outside);
    process.stdout.write(unwritten + report.onEnd(flags.summary ? { ...outside, findings: [] } : outside, summary));
    return summary.errors === 0;
  } catch (error) {
    const isRefusal = error instanceof SpigesError || error instanceof EncodingError;
    const failure = isRefusal ? new Error(`${file}: ${error.message}`) : cannotRead(file, error);
    process.stdout.write(unwritten + report.onFailure(failure.message));
    throw failure;
  }
}

function rulesNamed(lists: string[]): (number | string)[] {
  const names = lists.flatMap((list) => list.split(/[\s,]+/)).filter(Boolean);
  const rules = names.map((name) => (/^\d+$/.test(name) ? Number(name) : name));
  const unknown = rules.find((rule) => !RULE_NAMES.has(rule));
  if (unknown !== undefined) throw new Error(`--mute: Casebridge runs no rule ${unknown}.`);
  return rules;
}

async function openCatalogues(paths: string[]): Promise<ReturnType<typeof openCatalogueFiles>> {
  const read = (path: string) => readFile(path).catch((error) => Promise.reject(cannotRead(path, error)));
  const files = await Promise.all(paths.map(async (path) => ({ name: basename(path), bytes: await read(path) })));
  const catalogues = openCatalogueFiles(files);
  for (const warning of catalogues.warnings) console.error(warning);
  return catalogues;
}

async function openInput(file: string): Promise<{ bytes: AsyncIterable<Uint8Array>; progress(): string }> {
  if (file === '-') return { bytes: process.stdin, progress: () => '' };
  const { size } = await stat(file).catch((error) => Promise.reject(cannotRead(file, error)));
  const bytes = createReadStream(file);
  // A pipe has no size.
  return { bytes, progress: () => (size > 0 ? ` (${Math.floor((100 * bytes.bytesRead) / size)} %)` : '') };
}
