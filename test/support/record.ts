// What a hospital holds, and the judge of it. Every result that a test applies must differ in each of its cases.
import { spigesCase, spigesDocument } from './documents.ts';

/** A document in which each of these stays has this code. */
export const documentOf = (stays, code) => spigesDocument(...stays.map((stay) => spigesCase(stay, code)));

const casesOf = (xml) =>
  [...xml.matchAll(/<Fall fall_id="([^"]+)".*?<\/Fall>/gs)].map(([text, stay]) => ({ stay, text }));

/** A hospital's record of its stays, kept as docs/integration.md asks of a receiver. */
export function hospitalRecord() {
  const bodyOf = new Map();
  const record = {
    /** Each case that it stored, in turn. */
    written: [],
    /** Known keys that came with other bytes. */
    conflicts: 0,
    /** Stores a result, be it from a webhook or from polling. */
    store: (xml) => record.written.push(...casesOf(xml)),
    /** Takes a webhook, and gives the status to answer with. */
    take({ headers, body, event }) {
      const known = bodyOf.get(headers['idempotency-key']);
      if (known?.equals(body)) return 200;
      if (known) return ++record.conflicts && 409;
      bodyOf.set(headers['idempotency-key'], body);
      if (event.event_type === 'case.coded') record.store(event.result_data);
      return 200;
    },
    /** For `receiver.usual`. */
    answer: (response, webhook) => response.writeHead(record.take(webhook)).end(),
    /** Every code that it has held for the stay, the present one last. */
    codesOf: (stay) =>
      record.written.filter((entry) => entry.stay === stay).map(({ text }) => /diagnose_kode="(.*?)"/.exec(text)[1]),
  };
  return record;
}

export const SOUND_RECORD = { notLatest: 0, olderAfterNewer: 0, neverApplied: 0, conflicts: 0 };

/** Holds a record against the documents that Apply accepted, given in the order in which it did for each stay. */
export function judgeRecord(applied, { written, conflicts }) {
  const cases = applied.flatMap(casesOf);
  const turnOf = new Map(cases.map(({ text }, turn) => [text, turn]));
  const held = new Map();
  const counts = { ...SOUND_RECORD, conflicts };
  for (const { stay, text } of written) {
    const turn = turnOf.get(text);
    if (turn === undefined) counts.neverApplied++;
    else if (turn < held.get(stay)) counts.olderAfterNewer++;
    held.set(stay, turn);
  }
  for (const [stay, turn] of new Map(cases.map(({ stay }, turn) => [stay, turn]))) {
    if (held.get(stay) !== turn) counts.notLatest++;
  }
  return counts;
}
