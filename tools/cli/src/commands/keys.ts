import { generateKey } from '@casebridge/shared/crypto';
import { createLogger, describeError, PlainError } from '@casebridge/shared/logging';
import type { RotationProgress } from '@casebridge/shared/rotation';
import { Command } from 'commander';

const ROTATION_STEPS = `
To change keys while the services run:
  1. Add a new key at the END of ENCRYPTION_KEYS and restart every service, so that all can read it.
  2. Move it to the FRONT and restart again, so that all write with it.
  3. Run this command with that ring and DATABASE_URL. If it is interrupted, run it again.
  4. Remove the old key once no backup needs it.`;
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
  return keys;
}

async function rotate(): Promise<void> {
  const { databaseSettings, keySettings, readSettings } = await import('@casebridge/shared/config');
  const { awaitSchema, openDatabase } = await import('@casebridge/shared/db');
  const { rotateKeys } = await import('@casebridge/shared/rotation');
  const { DATABASE_URL } = readSettings(databaseSettings, process.env);
  const { ENCRYPTION_KEYS: keys } = readSettings(keySettings, process.env);

  await awaitSchema(DATABASE_URL);
  const db = openDatabase(DATABASE_URL, createLogger('keys', 'warn'));
  try {
    const total = await rotateKeys({ db, keys, onProgress: progressPrinter() });
    console.log(`Everything is encrypted with the key "${keys[0].id}". Rows changed: ${total}.`);
  } catch (error) {
    if (error instanceof PlainError) throw error;
    const { code, type } = describeError(error);
    throw new Error(`The rotation stopped (${code ?? type}). Run it again to resume.`);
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
