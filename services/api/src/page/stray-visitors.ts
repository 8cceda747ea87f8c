import { type Notice, sendNotice } from '../plumbing/http/notice.ts';
import type { App } from '../plumbing/http/server.ts';

const WELCOME: Notice = {
  de: 'Öffnen Sie den Fall, den Sie kodieren möchten, aus Ihrem Klinikinformationssystem.',
  fr: 'Ouvrez le cas à coder depuis votre système d’information hospitalier.',
  it: 'Apra il caso da codificare dal suo sistema informativo ospedaliero.',
  en: 'Open the case that you want to code from your hospital system.',
};

const LINK = /\/spiges\/+session\/+([\da-f-]{36})([^?]*)/i;
const ESCAPED_FRAGMENT = /%23launch(?:=|%3D)([\w-]+)/i;

/** For a person who opens the bare address, or a link that was bent on its way but still names its session. */
export function guideStrayVisitors(app: App, publicUrl: string): void {
  app.get('/', { schema: { hide: true } }, (_request, reply) =>
    sendNotice(reply, WELCOME, { more: `<p lang="en"><a href="${publicUrl}/docs">API documentation</a></p>` }),
  );

  app.addHook('onRequest', (request, reply, done) => {
    const [written, id, rest = ''] = (request.method === 'GET' && LINK.exec(request.originalUrl)) || [];
    const path = `/spiges/session/${id}/cases`;
    // What stands before our part of the path is left alone: it may be a proxy's doing, and would come back so.
    if (written === undefined || written === path || !/^\/spiges\//i.test(request.url)) return done();
    // The browser keeps a fragment that it has, unless we name another.
    const launch = ESCAPED_FRAGMENT.exec(rest)?.[1];
    reply.redirect(`${publicUrl}${path}${launch ? `#launch=${launch}` : ''}`);
  });
}
