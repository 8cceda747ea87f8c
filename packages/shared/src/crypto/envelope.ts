import { createCipheriv, createDecipheriv } from 'node:crypto';
import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { PlainError } from '../logging/index.ts';
import { type KeyRing, MissingKeyError, type RingKey } from './key-ring.ts';
import { freshBytes } from './random.ts';

// Format 1. Stored data depends on it: add a new version rather than change this one.
//   version (1) | key id length (1) | key id | nonce (12) | AES-256-GCM(codec (1) | payload) | tag (16)
// The associated data is everything before the nonce, followed by the row's identity.
const VERSION = 1;
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const RAW = 0;
const ZSTD = 1;
// A zstd frame makes anything shorter than this longer.
const COMPRESS_FROM_BYTES = 200;
// Too large for Node's pool of buffers, so that zlib's output shares its memory with nothing else.
const CHUNK_BYTES = Buffer.poolSize;

/** Compresses and encrypts. `identity` names the row, so that a ciphertext moved to another row does not open. */
export function seal(keys: KeyRing, identity: string, content: string | Uint8Array): Buffer {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content;
  if (bytes.length < COMPRESS_FROM_BYTES) return encrypt(keys[0], identity, [Buffer.of(RAW), bytes]);
  const packed = zstdCompressSync(bytes, {
    pledgedSrcSize: bytes.length,
    chunkSize: CHUNK_BYTES,
    params: { [constants.ZSTD_c_compressionLevel]: 1 },
  });
  return encrypt(keys[0], identity, [Buffer.of(ZSTD), takenFromZlib(packed)]);
}

export function open(keys: KeyRing, identity: string, sealed: Uint8Array): Buffer {
  const plain = decrypt(keys, identity, sealed);
  if (plain[0] !== ZSTD) return plain.subarray(1);
  return takenFromZlib(zstdDecompressSync(plain.subarray(1), { chunkSize: CHUNK_BYTES }));
}

/** Node holds on to zlib's output until a full collection, and so would set one off every few hundred documents. */
function takenFromZlib(output: Buffer<ArrayBuffer>): Buffer {
  return Buffer.from(output.buffer.transfer(output.length));
}

export function sealJson(keys: KeyRing, identity: string, value: unknown): Buffer {
  return seal(keys, identity, JSON.stringify(value));
}

export function openJson<Value>(keys: KeyRing, identity: string, sealed: Uint8Array): Value {
  return JSON.parse(open(keys, identity, sealed).toString());
}

/** Encrypts again with the first key, without unpacking. */
export function reseal(keys: KeyRing, identity: string, sealed: Uint8Array): Buffer {
  return encrypt(keys[0], identity, [decrypt(keys, identity, sealed)]);
}

export function opens(keys: KeyRing, identity: string, sealed: Uint8Array): boolean {
  return keys.some((key) => key.id === keyIdOf(sealed) && decryptWith(key, identity, sealed));
}

/** Nothing for a format that this release does not know. */
export function keyIdOf(sealed: Uint8Array): string | undefined {
  return sealed[0] === VERSION ? Buffer.from(sealed.subarray(2, 2 + (sealed[1] ?? 0))).toString() : undefined;
}

/** The bytes with which everything encrypted by this key begins. */
export function headerOf({ id }: RingKey): Buffer {
  return Buffer.concat([Buffer.of(VERSION, id.length), Buffer.from(id)]);
}

function encrypt(key: RingKey, identity: string, parts: Uint8Array[]): Buffer {
  const header = headerOf(key);
  const nonce = freshBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', key.encryptionKey, nonce);
  cipher.setAAD(Buffer.concat([header, Buffer.from(identity)]));
  const encrypted = parts.map((part) => cipher.update(part));
  return Buffer.concat([header, nonce, ...encrypted, cipher.final(), cipher.getAuthTag()]);
}

function decrypt(keys: KeyRing, identity: string, sealed: Uint8Array): Buffer {
  const keyId = keyIdOf(sealed);
  if (keyId === undefined) throw new PlainError(`Ciphertext format ${sealed[0]} is unknown to this release`);
  const namesakes = keys.filter(({ id }) => id === keyId);
  if (namesakes.length === 0) throw new MissingKeyError(keyId);
  for (const key of namesakes) {
    const plain = decryptWith(key, identity, sealed);
    if (plain) return plain;
  }
  throw new PlainError(`${identity} does not decrypt: it was altered, or the key "${keyId}" is not the one used`);
}

function decryptWith(key: RingKey, identity: string, sealed: Uint8Array): Buffer | undefined {
  const header = sealed.subarray(0, 2 + key.id.length);
  const nonceEnd = header.length + NONCE_BYTES;
  try {
    const decipher = createDecipheriv('aes-256-gcm', key.encryptionKey, sealed.subarray(header.length, nonceEnd), {
      authTagLength: TAG_BYTES,
    });
    decipher.setAAD(Buffer.concat([header, Buffer.from(identity)]));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const plain = decipher.update(sealed.subarray(nonceEnd, -TAG_BYTES));
    decipher.final();
    return plain;
  } catch {
    return undefined;
  }
}
