import { once } from 'node:events';
import { extname, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { DEFAULT_DATA_DIR, hasSandbox } from '../sandbox-package.ts';

const CLI = join(import.meta.dirname, `../main${extname(import.meta.filename)}`);

interface SandboxFlags {
  port?: number;
  dataDir: string;
  catalogue?: string[];
  json?: boolean;
}

export function sandboxCommand(): Command {
  return new Command('sandbox')
    .description('run everything on this machine, with a demo hospital and identity provider')
    .option('--port <n>', "the API's port; 0 picks free ports (default: 3000, if it is free)", parsePort)
    .option('--data-dir <dir>', 'where data, keys and logs are kept', DEFAULT_DATA_DIR)
    .option('--catalogue <file>', "load a publisher's catalogue, index or ZIP archive; may be repeated", collect)
    .option('--json', 'print one line of JSON when ready, and nothing else, on standard output')
    .addHelpText('after', '\nDATABASE_URL and REDIS_URL are used when they are set.')
    .action(runSandbox);
}

async function runSandbox({ port, dataDir, catalogue = [], json }: SandboxFlags): Promise<void> {
  if (!hasSandbox()) throw new Error('This is the production build, which has no sandbox. Run "npm start" in a clone.');
  const stop = new AbortController();
  // `on`, not `once`: Ctrl-C arrives from the terminal and again from npm, and the second must not cut the stop short.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => stop.abort());
  const stopped = once(stop.signal, 'abort');
  // Whoever read the JSON line may have closed the pipe.
  for (const output of [process.stdout, process.stderr]) output.on('error', () => {});

  const { startSandbox } = await import('@casebridge/sandbox/start');
  const { banner } = await import('@casebridge/sandbox/banner');
  const { uploadCatalogues } = await import('../catalogue/editions.ts');
  await using cleanUps = new AsyncDisposableStack();
  try {
    const prepare = async ({ apiUrl, adminToken: token }: { apiUrl: string; adminToken: string }): Promise<void> => {
      await uploadCatalogues(catalogue, { apiUrl, token, report: console.error });
    };
    const options = { port, dataDir: resolve(dataDir), cli: CLI, prepare, signal: stop.signal };
    const sandbox = await startSandbox(options, cleanUps);
    console.log(json ? JSON.stringify(sandbox.running) : banner(sandbox));
    await stopped;
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Expected a number from 0 to 65535.');
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}
