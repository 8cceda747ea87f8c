import { serveBuild } from '../plumbing/http/built-page.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ApiSettings } from '../settings.ts';

const BUILD = new URL('../../../console/dist/', import.meta.url);

/** The operators' console: static files, with their provider filled in. All its data comes from the admin routes. */
export async function consoleRoutes(app: App, settings: ApiSettings): Promise<void> {
  const { PUBLIC_URL, ADMIN_OIDC_ISSUER: issuer, ADMIN_OIDC_CLIENT_ID: clientId = '' } = settings;
  const readPage = await serveBuild(app, 'The console', BUILD, '/console/assets/');
  const signIn = new URLSearchParams({ issuer, clientId }).toString().replaceAll('&', '&amp;');
  const policy = [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' data:",
    // The browser itself fetches the provider's discovery document, and trades the code there.
    `connect-src 'self' ${new URL(issuer).origin}`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');

  const hidden = { schema: { hide: true } };
  app.get('/console', hidden, (_request, reply) => reply.redirect(`${PUBLIC_URL}/console/`));
  app.get('/console/', hidden, async (_request, reply) => {
    const html = (await readPage()).replace(/name="casebridge-sign-in" content="/, `$&${signIn}`);
    return reply.header('content-security-policy', policy).type('text/html; charset=utf-8').send(html);
  });
}
