import type { Database } from '@casebridge/shared/db';
import { serveBuild } from '../plumbing/http/built-page.ts';
import { uuid } from '../plumbing/http/schemas.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from '../profiles/directory.ts';
import { findSession } from '../sessions/session.ts';

const BUILD = new URL('../../../coding-ui/dist/', import.meta.url);

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The coding page: static files, with the origins of the session's profile filled in. */
export async function pageRoutes(
  app: App,
  { db, directory }: { db: Database; directory: ProfileDirectory },
): Promise<void> {
  const readPage = await serveBuild(app, 'The coding page', BUILD, '/spiges/assets/');

  app.get<{ Params: { id: string } }>(
    '/spiges/session/:id/cases',
    { schema: { hide: true } },
    async (request, reply) => {
      const id = uuid.safeParse(request.params.id).data;
      const session = id ? await findSession(db, id) : undefined;
      const profile = session && (await directory.byId(session.profileId));
      const origins = profile?.frameAncestors.join(' ') ?? '';

      // The paths are relative, so that the page works below any PUBLIC_URL.
      const html = (await readPage())
        .replaceAll('"./assets/', '"../../assets/')
        .replace(/(name="casebridge-origins" content=")/, `$1${origins}`);
      return reply
        .code(session ? 200 : 404)
        .header('content-security-policy', `${POLICY}; frame-ancestors ${origins || "'none'"}`)
        .type('text/html; charset=utf-8')
        .send(html);
    },
  );
}
