import { createSecretKey, hkdfSync, type KeyObject, randomBytes } from 'node:crypto';
import { PlainError } from '../logging/index.ts';

export interface RingKey {
  id: string;
  material: Uint8Array;
  /** Not bytes: with those, Node takes eight times as long to make a cipher. */
  encryptionKey: KeyObject;
}

/** The first key encrypts; all decrypt. It has no methods, so that it can be handed to a thread. */
export type KeyRing = readonly [RingKey, ...RingKey[]];

export class MissingKeyError extends PlainError {
  constructor(keyId: string) {
    super(`ENCRYPTION_KEYS lacks the key "${keyId}", which stored data was encrypted with`);
  }
}

export function generateKey(): string {
  return `k${randomBytes(4).toString('hex')}:${randomBytes(32).toString('base64')}`;
}

/** `k1~old:…` is a second key that has gone by the id `k1`. It only decrypts. */
export function parseKeyRing(text: string): KeyRing {
  const [first = '', ...others] = text.trim().split(/\s*[,\n]\s*/);
  const ring: KeyRing = [parseKey(first, 1), ...others.map((entry, index) => parseKey(entry, index + 2))];
  const names = [first, ...others].map((entry) => entry.split(':')[0]);
  if (new Set(names).size < ring.length) throw new PlainError('two keys have the same id');
  if (first.includes('~')) throw new PlainError('the first key encrypts, so its id can have no ~');
  return ring;
}

/** Tells keys apart, and gives nothing away of them. */
export function fingerprintOf({ material }: RingKey): string {
  return deriveKey(material, 'fingerprint').toString('hex');
}

/** A separate key for each purpose, so that no use of one can weaken another. */
export function deriveKey(material: Uint8Array, purpose: string): Buffer {
  return Buffer.from(hkdfSync('sha256', material, '', `casebridge ${purpose}`, 32));
}

function parseKey(entry: string, position: number): RingKey {
  const [, id, encoded] = /^([\w-]{1,32})(?:~[\w-]+)?:([\w+/-]{43})=?$/.exec(entry.trim()) ?? [];
  if (!id || !encoded) throw new PlainError(`key ${position} is not an id, a colon and 32 bytes in base64`);
  const material = Buffer.from(encoded, 'base64');
  return { id, material, encryptionKey: createSecretKey(deriveKey(material, 'encryption')) };
}
