import { isUtf8 } from 'node:buffer';
import { constants, unzipSync } from 'node:zlib';

const MAX_BYTES = 1024;
// Parts of the document, in whatever escaping: an attribute with its value, or the element that it begins with.
const ECHO =
  /result_data\W{2,}(u003c|lt;|<)|Unternehmen\b.{0,200}(xmlns|ent_id)|\b[a-z]+_[a-z]+(=|\\u003d)(\\*["']|&quot;|&#|\\u002)/is;

/**
 * What operators may see of a receiver's reply. They see no case data, and receivers like to quote it:
 * an echo of the document is withheld, and codes, dates and ids that come from it are masked.
 */
export function replyExcerpt(reply: Buffer, sent: Buffer): string {
  const text = decode(reply);
  if (ECHO.test(text)) return '[withheld: the reply repeats case data]';
  return text.replace(/[\w.-]{2,}\w/g, (word) => (/\d/.test(word) && isCaseValue(word, sent) ? '***' : word));
}

function decode(reply: Buffer): string {
  let bytes = reply;
  try {
    if (reply[0] === 0x1f) bytes = unzipSync(reply, { finishFlush: constants.Z_SYNC_FLUSH }).subarray(0, MAX_BYTES);
  } catch {
    // Not gzip after all.
  }
  // The cut may have split the last character.
  const cuts = bytes.length < MAX_BYTES ? [0] : [0, 1, 2, 3];
  const text = cuts.map((cut) => bytes.subarray(0, bytes.length - cut)).find((candidate) => isUtf8(candidate));
  return text?.toString() ?? bytes.toString('latin1');
}

function isCaseValue(word: string, sent: Buffer): boolean {
  const from = sent.indexOf('"spiges":');
  const spellings = new Set([word, word.replaceAll('.', '')]);
  return [...spellings].some((value) =>
    [`"${value}\\"`, `'${value}'`, `"${value}"`].some((quoted) => sent.includes(quoted, from)),
  );
}
