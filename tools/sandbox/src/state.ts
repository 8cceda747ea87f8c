import { generateKeyPairSync, randomBytes, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { generateKey } from '@casebridge/shared/crypto';
import type { JWK } from 'oidc-provider';
import type { Ports } from './ports.ts';
import { readFileIfPresent, writePrivateFile } from './private-file.ts';

/** What a sandbox keeps between runs, beside its database. */
export interface SandboxState {
  encryptionKey: string;
  webhookSecret: string;
  signingKeys: { hospital: JWK; operators: JWK };
  ports?: Ports;
  profileId?: string;
}

const FILE = 'sandbox.json';

export async function loadState(dataDir: string): Promise<SandboxState> {
  const path = join(dataDir, FILE);
  const text = await readFileIfPresent(path);
  if (text === undefined) return newState();
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`${path} is damaged, and it holds the keys. Restore it, or delete ${dataDir} to start afresh.`);
  }
}

export async function saveState(dataDir: string, state: SandboxState): Promise<void> {
  await writePrivateFile(join(dataDir, FILE), `${JSON.stringify(state, null, 2)}\n`);
}

function newState(): SandboxState {
  return {
    encryptionKey: generateKey(),
    webhookSecret: randomBytes(32).toString('base64url'),
    signingKeys: { hospital: newSigningKey(), operators: newSigningKey() },
  };
}

function newSigningKey(): JWK {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  return { ...privateKey.export({ format: 'jwk' }), kid: randomUUID(), alg: 'RS256', use: 'sig' };
}
