const MAX_CHARS = 1024;
// Parts of the document, in whatever escaping: an attribute with its value, or the element that it begins with.
const ECHO =
  /result_data\W{2,}(u003c|lt;|<)|Unternehmen\b.{0,200}(xmlns|ent_id)|\b[a-z]+_[a-z]+(=|\\u003d)(\\*["']|&quot;|&#|\\u002)/is;
// A body in the contract's own form, up to its case data. In a template's, that may stand anywhere and be encoded.
const CONTRACT_FORM =
  /^(\{"event_type":"[^"]+","occurred_at":"[^"]+","session_id":"[^"]+","instance_id":"(?:[^"\\]|\\.)*",)"spiges":\{[^}]*\}(\}$|,"(result_data|test_document)":"[<\\ ])/;
const HEAD_BYTES = 2000;
const MIN_VALUE_CHARS = 3;

/**
 * What operators may see of a receiver's reply. They see no case data, and receivers like to quote it:
 * an echo of the document is withheld, and codes, dates and ids that come from it are masked.
 */
export function replyExcerpt(reply: string, sent: Buffer): string {
  const text = reply.slice(0, MAX_CHARS).toWellFormed();
  if (ECHO.test(text)) return '[withheld: the reply repeats case data]';
  const dataFrom = CONTRACT_FORM.exec(sent.toString('latin1', 0, HEAD_BYTES))?.[1]?.length;
  if (!dataFrom) return text.replace(/\w[\w.+/=-]+\w=*/g, (word) => (/\d|.{24}|=$/.test(word) ? '***' : word));
  const data = sent.subarray(dataFrom);
  return text.replace(/[\w.-]{2,}\w/g, (word) => (formsOf(word).some((form) => standsIn(data, form)) ? '***' : word));
}

/** What a word could be in the document: a code without its dot, a date in SpiGes' order, or an id within a file name. */
function formsOf(word: string): string[] {
  const parts = word.split(/[._-]/);
  const forms = new Set([word, parts.join(''), parts.toReversed().join(''), ...parts]);
  return [...forms].filter((form) => form.length >= MIN_VALUE_CHARS && /\d/.test(form));
}

/** As a value or a part of one, or as the day of a time. */
function standsIn(data: Buffer, form: string): boolean {
  const isDay = /^\d{8}$/.test(form);
  for (let at = data.indexOf(form); at >= 0; at = data.indexOf(form, at + 1)) {
    const [before, after] = [at - 1, at + form.length].map((edge) => data.toString('latin1', edge, edge + 1));
    if (!/[a-z\d]/i.test(isDay ? `${before}` : `${before}${after}`)) return true;
  }
  return false;
}
