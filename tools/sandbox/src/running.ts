import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { commandLineOf } from './command-line-of.ts';
import { readFileIfPresent, writePrivateFile } from './private-file.ts';

/** What `--json` prints. */
export interface RunningSandbox {
  apiUrl: string;
  hisUrl: string;
  adminToken: string;
  databaseUrl: string;
  pids: { api: number; worker: number };
}

const LOCK = 'sandbox.pid';
const RUNNING = 'running.json';

/** Makes this process the only sandbox on `dataDir`. Returns the function that lets go. */
export async function claimDataDir(dataDir: string): Promise<() => Promise<void>> {
  const owner = await livingOwner(dataDir);
  if (owner) throw new Error(`A sandbox (pid ${owner}) is already running on ${dataDir}. Stop it, or pass --data-dir.`);
  const release = async (): Promise<void> => {
    for (const name of [RUNNING, LOCK]) await rm(join(dataDir, name), { force: true });
  };
  await release();
  await writeFile(join(dataDir, LOCK), `${process.pid}\n${commandLineOf(process.pid)}`, { flag: 'wx' });
  return release;
}

export async function publishRunningSandbox(dataDir: string, running: RunningSandbox): Promise<void> {
  await writePrivateFile(join(dataDir, RUNNING), `${JSON.stringify(running)}\n`);
}

export async function readRunningSandbox(dataDir: string): Promise<RunningSandbox | undefined> {
  const text = (await livingOwner(dataDir)) && (await readFileIfPresent(join(dataDir, RUNNING)));
  return text ? JSON.parse(text) : undefined;
}

async function livingOwner(dataDir: string): Promise<number | undefined> {
  const [firstLine, ...rest] = (await readFileIfPresent(join(dataDir, LOCK)))?.split('\n') ?? [];
  const pid = Number(firstLine);
  const commandLine = rest.join('\n');
  // A restarted container hands out the same pid again.
  return pid !== process.pid && commandLine !== '' && commandLineOf(pid) === commandLine ? pid : undefined;
}
