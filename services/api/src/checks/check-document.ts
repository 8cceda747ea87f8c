import { catalogueDate, type SpigesCase } from '@casebridge/spiges';
import type { Library } from '../catalogues/library.ts';
import type { Offload } from '../plumbing/offload/offload.ts';
import { bytesOf, type Text } from '../plumbing/offload/packed-text.ts';
import { type AnswerOptions, createAnswer } from './answer.ts';
import { listCodesJob, readCases, writeFindingsJob } from './jobs.ts';

/** The JSON of every case's findings, each against the editions that its date picks. */
export async function checkDocument(
  { offload, library }: { offload: Offload; library: Library },
  xml: Text,
  options: AnswerOptions,
): Promise<Uint8Array> {
  if (typeof xml === 'string') return checkAtOnce(library, xml, options);
  // The thread has no catalogues, so it first says which codes it needs.
  const wanted = await offload(listCodesJob, xml, xml.length);
  const facts = await library.lookUp(wanted);
  return offload(writeFindingsJob, { xml, options, wanted, facts }, xml.length, bytesOf(xml));
}

async function checkAtOnce(library: Library, xml: string, options: AnswerOptions): Promise<Uint8Array> {
  const cases: { fall: SpigesCase; burnr: string; date: string | null }[] = [];
  const frame = readCases(xml, (fall, burnr) => cases.push({ fall, burnr, date: catalogueDate(fall) }));
  const factsOn = await library.factsOn(cases.map(({ date }) => date));
  const answer = createAnswer(options);
  for (const { fall, burnr, date } of cases) answer.add(fall, burnr, factsOn(date));
  return answer.bytes(frame);
}
