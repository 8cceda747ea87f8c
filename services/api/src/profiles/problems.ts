import { createSecureContext } from 'node:tls';
import { certificatesIn } from '@casebridge/shared/outbound';
import type { ProfileSecrets, ProfileSettings } from '@casebridge/shared/profiles';
import type { Detail } from '../plumbing/api-error.ts';

type Fields = ProfileSettings & ProfileSecrets;

const MIN_RSA_BITS = 2048;

/** What is wrong between a profile's fields. `before` is the profile as it is stored, if it is. */
export function* problemsOf(fields: Fields, before: Partial<Fields>): Generator<Detail> {
  const { oidcIssuerUri, oidcDiscoveryUri, oidcJwksUri } = fields;
  const issuerIsAddress = /^https?:\/\/\S+$/.test(oidcIssuerUri) && URL.canParse(oidcIssuerUri);
  if (!issuerIsAddress && !oidcDiscoveryUri && !oidcJwksUri) {
    yield { field: 'oidcIssuerUri', message: 'must be an http or https address, unless oidcJwksUri is set' };
  }
  if (fields.launchMode === 'LOGIN' && !fields.oidcClientId) {
    yield { field: 'oidcClientId', message: 'is required when launchMode is LOGIN' };
  }
  const { webhookClientCertificate: cert, webhookClientKey: key } = fields;
  if ((cert || key) && !(cert && key && isKeyPair(cert, key))) {
    yield { field: 'webhookClientKey', message: 'must be the unencrypted PEM key of webhookClientCertificate' };
  }
  // Only what is pasted now: a certificate that has since expired must not stand in the way of another change.
  for (const field of ['caCertificates', 'webhookClientCertificate'] as const) {
    const pem = fields[field];
    const message = pem && pem !== before[field] && faultOfCertificates(pem, field === 'caCertificates');
    if (message) yield { field, message };
  }
  yield* problemsOfCredentials(fields);
}

function isKeyPair(cert: string, key: string): boolean {
  try {
    createSecureContext({ cert, key });
    return true;
  } catch {
    return false;
  }
}

/** Of a bundle of CAs, one that works is enough. Of a client's chain, it must be the first. */
function faultOfCertificates(pem: string, isBundle: boolean): string | undefined {
  const certificates = certificatesIn(pem);
  const marks = pem.match(/-----(BEGIN|END) (TRUSTED )?CERTIFICATE/g) ?? [];
  if (marks.length !== 2 * certificates.length) return 'holds a certificate that is cut off or damaged';
  const faults = certificates.slice(0, isBundle ? undefined : 1).map(({ validToDate, publicKey }) => {
    if (validToDate.getTime() < Date.now()) return `expired on ${validToDate.toISOString().slice(0, 10)}`;
    const bits = publicKey.asymmetricKeyDetails?.modulusLength ?? MIN_RSA_BITS;
    return bits < MIN_RSA_BITS ? `has a key of ${bits} bits, and TLS needs ${MIN_RSA_BITS}` : undefined;
  });
  return faults.every(Boolean) ? faults[0] : undefined;
}

function* problemsOfCredentials(fields: Fields): Generator<Detail> {
  const usesOAuth = Boolean(fields.webhookOAuthTokenUrl);
  for (const field of ['webhookOAuthClientId', 'webhookOAuthClientSecret'] as const) {
    if (usesOAuth && !fields[field]) yield { field, message: 'is required with webhookOAuthTokenUrl' };
  }
  const own = Object.keys(fields.webhookHeaders ?? {}).map((name) => name.toLowerCase());
  if (usesOAuth && own.includes('authorization')) {
    yield { field: 'webhookHeaders', message: 'must not hold Authorization, which carries the OAuth token' };
  }
  const taken = ['content-type', ...own, ...(usesOAuth ? ['authorization'] : [])];
  if (fields.webhookSigning !== 'NONE' && taken.includes(fields.webhookSignatureHeader.toLowerCase())) {
    const message = `must name another header, such as X-Signature, since ${fields.webhookSignatureHeader} is in use`;
    yield { field: 'webhookSignatureHeader', message };
  }
}
