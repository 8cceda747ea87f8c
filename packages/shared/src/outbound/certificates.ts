import { X509Certificate } from 'node:crypto';

const BLOCK = /-----BEGIN (?:TRUSTED )?CERTIFICATE-----([^-]+)-----END (?:TRUSTED )?CERTIFICATE-----/g;

/**
 * The whole certificates in pasted text, however it was indented, wrapped or escaped on the way.
 * OpenSSL would stop without a word at the first that is not laid out as it expects.
 */
export function certificatesIn(pem: string): X509Certificate[] {
  return [...pem.matchAll(BLOCK)].flatMap(([, base64 = '']) => {
    try {
      return new X509Certificate(Buffer.from(base64.replace(/\\[rn]/g, ''), 'base64'));
    } catch {
      return [];
    }
  });
}
