import { Readable } from 'node:stream';
import { type AuditEvent, type AuditFilter, type AuditParts, auditEvent, searchAudit } from './search.ts';

const BATCH_ROWS = 1000;
const COLUMNS = auditEvent.keyof().options;
/** Without it, Excel reads UTF-8 as Windows-1252. */
const BYTE_ORDER_MARK = '\uFEFF';

/** What a spreadsheet would not leave as it is. */
const NOT_KEPT_AS_TEXT = [
  // A formula, in full-width signs too. An apostrophe is listed so that taking the first one off undoes ours.
  /^\s*[=+\-@＝＋－＠']|^[\t\r\n]/,
  // A number or a date: 000123 would lose its zeros, and 1E5 or 3-12 its meaning.
  /^\s*\.?\d[\d\s.,:/%-]*(e[+-]?\d+)?$/i,
];

function cellOf(value: AuditEvent[keyof AuditEvent]): string {
  if (value === null) return '';
  if (typeof value === 'number') return String(value);
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  const mark = NOT_KEPT_AS_TEXT.some((pattern) => pattern.test(text)) ? "'" : '';
  return `"${mark}${text.replaceAll('"', '""')}"`;
}

function linesOf(events: AuditEvent[]): string {
  return events.map((event) => `${COLUMNS.map((column) => cellOf(event[column])).join(',')}\r\n`).join('');
}

/** Every matching event, read as the caller takes them. A slow download holds no database connection. */
export async function exportAudit(parts: AuditParts, filter: AuditFilter): Promise<Readable> {
  // Read before the answer begins, so that a failure is still an error's status.
  let page = await searchAudit(parts, { ...filter, limit: BATCH_ROWS });

  async function* chunks(): AsyncGenerator<string> {
    yield `${BYTE_ORDER_MARK}${COLUMNS.join(',')}\r\n${linesOf(page.items)}`;
    while (page.nextCursor) {
      page = await searchAudit(parts, { ...filter, cursor: Number(page.nextCursor), limit: BATCH_ROWS });
      yield linesOf(page.items);
    }
  }
  return Readable.from(chunks(), { objectMode: false });
}
