import type { FastifyRequest } from 'fastify';
import { forbidden } from '../plumbing/api-error.ts';
import type { App } from '../plumbing/http/server.ts';
import type { ProfileDirectory } from './directory.ts';

const CODING = '/api/v1/coding/';

/** Lets a HIS call the hospitals' routes from a page at one of its profile's `corsOrigins`. No route reads a cookie. */
export function allowCorsOrigins(app: App, directory: ProfileDirectory): void {
  async function isAllowed({ caller }: FastifyRequest, origin: string): Promise<boolean> {
    if (caller && 'profile' in caller) return caller.profile.corsOrigins.includes(origin);
    // A preflight has no token, and the refusal of a token must be readable, so any profile's origin will do.
    return (await directory.corsOrigins()).has(origin);
  }

  app.options(`${CODING}*`, { config: { access: 'public' }, schema: { hide: true } }, async (request, reply) => {
    const { origin = '', 'access-control-request-headers': wanted = 'authorization' } = request.headers;
    if (!(await isAllowed(request, origin))) throw forbidden("The origin is not among any profile's corsOrigins.");
    return reply
      .code(204)
      .headers({
        'access-control-allow-methods': 'GET, POST, PUT',
        'access-control-allow-headers': wanted,
        'access-control-allow-private-network': 'true',
        'access-control-max-age': '600',
      })
      .send();
  });

  app.addHook('onSend', (request, reply, payload, done) => {
    const { origin, 'sec-fetch-site': site } = request.headers;
    if (!origin || site === 'same-origin' || !request.url.startsWith(CODING)) return done(null, payload);
    reply.header('vary', 'Origin');
    void isAllowed(request, origin)
      .catch(() => false)
      .then((allowed) => {
        const exposed = 'X-Request-Id, Retry-After, WWW-Authenticate';
        if (allowed) reply.headers({ 'access-control-allow-origin': origin, 'access-control-expose-headers': exposed });
        done(null, payload);
      });
  });
}
