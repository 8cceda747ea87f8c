import { createPublicKey, type JsonWebKey, type KeyObject, X509Certificate } from 'node:crypto';
import type { JWK } from 'jose';

/** A published signing key that we do not use. */
export interface UnusableKey {
  kid?: string;
  /** Follows "The key". */
  because: string;
}

export const ALGORITHMS = 'RS256 RS384 RS512 PS256 PS384 PS512 ES256 ES384 ES512 EdDSA Ed25519'.split(' ');
const CURVES = ['P-256', 'P-384', 'P-521', 'Ed25519'];
const MIN_RSA_BITS = 2048;

/** Sorts a provider's keys into those that can verify a token, in the form that jose takes, and those that cannot. */
export function sortKeys(published: JWK[]): { usable: JWK[]; unusable: UnusableKey[] } {
  const keys = published.filter(isForSigning).map(readKey);
  return {
    usable: keys.filter((key): key is JWK => !('because' in key)),
    unusable: keys.filter((key) => 'because' in key),
  };
}

function isForSigning({ use, alg, key_ops: operations }: JWK): boolean {
  if (Array.isArray(operations) && !operations.some((operation) => /^(sign|verify)$/.test(operation))) return false;
  return (!use || /^sig/i.test(use)) && !/^(RSA-OAEP|RSA1_5|ECDH)/.test(alg ?? '');
}

function readKey(jwk: JWK): JWK | UnusableKey {
  const kid = jwk.kid == null ? undefined : String(jwk.kid);
  const alg = jwk.alg || undefined;
  if (jwk.kty === 'oct') return { kid, because: 'is a shared secret' };
  if (jwk.d) return { kid, because: 'is published with its private part' };
  try {
    const key = publicKeyOf(jwk);
    const bits = key.asymmetricKeyDetails?.modulusLength ?? MIN_RSA_BITS;
    if (bits < MIN_RSA_BITS) return { kid, because: `has ${bits} bits, and RSA needs ${MIN_RSA_BITS} to be safe` };
    const plain = key.export({ format: 'jwk' });
    if ((plain.crv && !CURVES.includes(plain.crv)) || (alg && !ALGORITHMS.includes(alg))) {
      return { kid, because: 'is for an algorithm that we do not accept' };
    }
    return { ...plain, kid, alg };
  } catch {
    return { kid, because: 'holds neither a whole public key nor a certificate in x5c' };
  }
}

/** A certificate is only the key's wrapping: it is trusted, like any key, because of where it was fetched. */
function publicKeyOf(jwk: JWK): KeyObject {
  if (jwk.n || jwk.x) return createPublicKey({ key: jwk as JsonWebKey, format: 'jwk' });
  const [certificate = ''] = [jwk.x5c ?? []].flat();
  return new X509Certificate(Buffer.from(certificate.replace(/-----[^-]+-----/g, ''), 'base64')).publicKey;
}
