import { decodeJwt, decodeProtectedHeader, type ProtectedHeaderParameters } from 'jose';
import { invalid } from '../plumbing/api-error.ts';
import { type Claims, identifierAt, stringsAt } from '../plumbing/auth/claims.ts';
import { isAccessToken } from '../plumbing/auth/verify-token.ts';

/** Nothing in it has been verified. */
export interface PastedToken {
  jwt: string;
  header: ProtectedHeaderParameters;
  claims: Claims;
  issuer: string;
}

const GRAPH = /^(0000000[23]-0000-0000-c000-000000000000|https:\/\/graph\.(microsoft\.(com|us)|windows\.net)\/?)$/i;
const JWT = /(?<![\w-])e[wy][\w-]+\.e[wy][\w-]+\.[\w-]*/g;
/** Mail programs and terminals break a long token into lines. */
const ACROSS_LINES = /(?<![\w-])e[wy](?:[\w.-]+|[ \r]*\n\s*)+/g;

/** Finds the token in a bare JWT, a header line, a curl command, or the answer of a token endpoint. */
export function readPastedToken(text: string): PastedToken {
  const joined = text.replace(ACROSS_LINES, (run) => run.replace(/\s/g, ''));
  // A whole token comes first, since joining may add the next line's first word to its signature.
  const candidates = [text, joined].flatMap((form) => form.match(JWT) ?? []);
  const tokens = candidates.flatMap((candidate) => decode(candidate) ?? []);
  const token = tokens.find(({ claims, header }) => isAccessToken(claims, header)) ?? tokens[0];
  if (!token) {
    const message = 'holds no whole JWT with an iss. An opaque or encrypted token cannot be used: ask for a signed one';
    throw invalid({ field: 'token', message });
  }
  return token;
}

/** Entra ID gives one to whoever asks for no scope of their own. It signs it over a header other than the one it sends. */
export function isForGraph({ claims, header }: PastedToken): boolean {
  return ('nonce' in header && 'tid' in claims) || stringsAt(claims, 'aud').some((audience) => GRAPH.test(audience));
}

function decode(jwt: string): PastedToken | undefined {
  try {
    const claims = decodeJwt(jwt);
    const issuer = typeof claims.iss === 'string' ? identifierAt(claims, 'iss') : undefined;
    return issuer ? { jwt, header: decodeProtectedHeader(jwt), claims, issuer } : undefined;
  } catch {
    return undefined;
  }
}
