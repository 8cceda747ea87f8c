import { deriveKey, type KeyRing } from '@casebridge/shared/crypto';
import fastifyJwt from '@fastify/jwt';
import { unauthenticated } from '../api-error.ts';
import type { App } from '../http/server.ts';

const ISSUER = 'casebridge';
// Marks our own tokens, which are told from a partner's without decoding either.
const PREFIX = 'page.';
// Drafts keep a session alive for up to a day, and the page asks after the delivery once it has ended.
const OUTLIVES_EXPIRY_SECONDS = 25 * 3600;

interface PageClaims {
  sid: string;
  launch: number;
  signIn?: string;
}

export interface PageTokens {
  issue(session: { id: string; launchNumber: number; expiresAt: Date }, signInId?: string): string;
  verify(token: string): PageClaims;
}

export function isPageToken(token: string): boolean {
  return token.startsWith(PREFIX);
}

export async function registerPageTokens(app: App, ring: KeyRing): Promise<PageTokens> {
  const secrets = ring.map(({ material }) => deriveKey(material, 'page token').toString('base64'));
  await app.register(fastifyJwt, { secret: secrets[0] as string });

  function verifyWith(key: string, jwt: string): PageClaims | undefined {
    try {
      // allowedIss passes a token that lacks the claim, so it is required as well.
      const requiredClaims = ['iss', 'exp', 'sid', 'launch'];
      return app.jwt.verify<PageClaims>(jwt, { key, algorithms: ['HS256'], allowedIss: ISSUER, requiredClaims });
    } catch {
      return undefined;
    }
  }

  return {
    issue({ id, launchNumber, expiresAt }, signIn) {
      const exp = Math.floor(expiresAt.getTime() / 1000) + OUTLIVES_EXPIRY_SECONDS;
      return PREFIX + app.jwt.sign({ iss: ISSUER, sid: id, launch: launchNumber, signIn, exp });
    },
    verify(token) {
      // Any key of the ring will do, so that open pages survive a key rotation.
      for (const key of secrets) {
        const claims = verifyWith(key, token.slice(PREFIX.length));
        if (claims) return claims;
      }
      throw unauthenticated('The page token is not valid');
    },
  };
}
