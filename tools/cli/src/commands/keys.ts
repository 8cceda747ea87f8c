import { generateKey, type KeyRing } from '@casebridge/shared/crypto';
import type { Database } from '@casebridge/shared/db';
import { createLogger, describeError, PlainError } from '@casebridge/shared/logging';
import type { RotationProgress } from '@casebridge/shared/rotation';
import { Command } from 'commander';

const ROTATION_STEPS = `
To change keys while the services run:
  1. Add a new key at the END of ENCRYPTION_KEYS and restart every service, so that all can read it.
  2. Move it to the FRONT and restart again, so that all write with it.
  3. Run this command with that ring and DATABASE_URL. If it is interrupted, run it again.
  4. Remove the old key once no backup needs it.

What does not open is skipped and listed on standard output, and the command then ends with 1.`;
const ACCEPTING = `
Use this only when a key is lost for good. What it encrypted stays unreadable, but the services start again.
If you still have a key whose id was used again, add it to the ring as "id~old:…" instead, and rotate to a new id.`;
const PROGRESS_EVERY_MS = 2000;

export function keysCommand(): Command {
  const keys = new Command('keys').description('make and change the keys that encrypt stored data');
  keys
    .command('generate')
    .description('print a new key for ENCRYPTION_KEYS')
    .action(() => console.log(generateKey()));
  keys
    .command('rotate')
    .description('encrypt all stored data again with the first key of ENCRYPTION_KEYS')
    .addHelpText('after', ROTATION_STEPS)
    .action(rotate);
  keys
    .command('accept')
    .description('take ENCRYPTION_KEYS for the right keys, and give up all others as lost')
    .addHelpText('after', ACCEPTING)
    .action(accept);
  return keys;
}

async function rotate(): Promise<void> {
  const { rotateKeys } = await import('@casebridge/shared/rotation');
  await withDatabase(async (db, keys) => {
    const onSkipped = (identity: string, reason: string): void => console.log(`skipped ${identity}: ${reason}`);
    const total = await rotateKeys({ db, keys, onProgress: progressPrinter(), onSkipped });
    console.log(`Everything is encrypted with the key "${keys[0].id}". Rows changed: ${total}.`);
  });
}

async function accept(): Promise<void> {
  const { acceptKeys } = await import('@casebridge/shared/rotation');
  await withDatabase(async (db, keys) => {
    const lost = await acceptKeys({ db, keys });
    console.log(`The keys are accepted.${lost.length > 0 ? ` Given up: ${lost.join(', ')}.` : ''}`);
  });
}

async function withDatabase(work: (db: Database, keys: KeyRing) => Promise<void>): Promise<void> {
  const { databaseSettings, keySettings, readSettings } = await import('@casebridge/shared/config');
  const { awaitSchema, openDatabase } = await import('@casebridge/shared/db');
  const { DATABASE_URL } = readSettings(databaseSettings, process.env);
  const { ENCRYPTION_KEYS: keys } = readSettings(keySettings, process.env);

  await awaitSchema(DATABASE_URL);
  const db = openDatabase(DATABASE_URL, createLogger('keys', 'warn'));
  try {
    await work(db, keys);
  } catch (error) {
    if (error instanceof PlainError) throw error;
    const { message, code, type } = describeError(error);
    throw new Error(`It stopped (${message ?? code ?? type}). Run it again to resume.`);
  } finally {
    await db.$client.end();
  }
}

function progressPrinter(): (progress: RotationProgress) => void {
  let printedAt = Date.now();
  return ({ table, rotated, finished }) => {
    if (!finished && Date.now() - printedAt < PROGRESS_EVERY_MS) return;
    printedAt = Date.now();
    console.error(`${table}: ${rotated} ${finished ? 'changed, done' : 'changed so far'}`);
  };
}
