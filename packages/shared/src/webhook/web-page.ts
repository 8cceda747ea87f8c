import { type Reply, replyText } from '../outbound/index.ts';

const PAGE_START = /^(<\?xml[^>]*>\s*)?<(!doctype\s+html|html|head|body|meta|script)[\s>]/i;
const MARKUP = /<(!--|(html|title|style|h[1-3]|div|center|table|p)[\s>])/i;
const LOOKED_AT_CHARS = 2000;

/** Many frameworks label even "OK" as HTML, and some firewalls label nothing, so the content decides. */
export function isWebPage(reply: Reply): boolean {
  const text = replyText(reply).trimStart().slice(0, LOOKED_AT_CHARS);
  if (PAGE_START.test(text.replace(/<!--.*?-->\s*/gs, ''))) return true;
  return /html/i.test(reply.headers['content-type'] ?? '') && !/^[[{"]/.test(text) && MARKUP.test(text);
}
