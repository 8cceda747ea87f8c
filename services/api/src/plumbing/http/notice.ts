import type { Language } from '@casebridge/spiges';
import type { FastifyReply } from 'fastify';

export type Notice = Record<Language, string>;

/** A page with one message in every language, for a person who has no coding page to read it in. All of it is our own text. */
export function sendNotice(
  reply: FastifyReply,
  notice: Notice,
  { more = '', policy = "default-src 'none'" } = {},
): FastifyReply {
  const paragraphs = Object.entries(notice).map(([language, text]) => `<p lang="${language}">${text}</p>`);
  return reply
    .header('content-security-policy', policy)
    .type('text/html; charset=utf-8')
    .send(
      `<!doctype html><html lang="de"><meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark"><title>Casebridge</title>
<body><main><h1>Casebridge</h1>${paragraphs.join('')}${more}</main></body></html>`,
    );
}
