const MAX_CHARS = 1024;
// Parts of the document, in whatever escaping: an attribute with its value, or the element that it begins with.
const ECHO =
  /result_data\W{2,}(u003c|lt;|<)|Unternehmen\b.{0,200}(xmlns|ent_id)|\b[a-z]+_[a-z]+(=|\\u003d)(\\*["']|&quot;|&#|\\u002)/is;
// A body in the contract's own form, up to its case data. In a template's, that may stand anywhere and be encoded.
const CONTRACT_FORM =
  /^(\{"event_type":"[^"]+","occurred_at":"[^"]+","session_id":"[^"]+","instance_id":"(?:[^"\\]|\\.)*",)"spiges":\{[^}]*\}(\}$|,"(result_data|test_document)":"[<\\ ])/;
const HEAD_BYTES = 2000;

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
  return text.replace(/[\w.-]{2,}\w/g, (word) => (/\d/.test(word) && isValueIn(data, word) ? '***' : word));
}

function isValueIn(data: Buffer, word: string): boolean {
  const spellings = new Set([word, word.replaceAll('.', '')]);
  return [...spellings].some((value) =>
    [`"${value}\\"`, `'${value}'`, `"${value}"`].some((quoted) => data.includes(quoted)),
  );
}
