import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { type ClientOptions, createClient } from '@casebridge/client';
import { Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_DATA_DIR, readRunningSandbox } from '../sandbox/running.ts';

interface OpenOptions {
  server?: string;
  token?: string;
  dataDir: string;
  user: string;
  instanceId?: string;
  readOnly?: boolean;
  json?: boolean;
}

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
};

export function openCommand(): Command {
  return new Command('open')
    .description('post a SpiGes file to the running sandbox, or to a server, and print the link')
    .argument('<file>', 'SpiGes XML in UTF-8, UTF-16 or the encoding that it declares')
    .addOption(new Option('--server <url>', 'a server instead of the sandbox').env('CASEBRIDGE_URL').argParser(webUrl))
    .addOption(new Option('--token <jwt>', "the user's access token; needed with --server").env('CASEBRIDGE_TOKEN'))
    .option('--data-dir <dir>', "the running sandbox's folder", DEFAULT_DATA_DIR)
    .addOption(new Option('--user <name>', "the sandbox's user").choices(['coder', 'viewer']).default('coder'))
    .option('--instance-id <id>', 'the reference that the webhook echoes (default: a random one)')
    .option('--read-only', 'open it for viewing only')
    .option('--json', 'print sessionId, redirectUrl and expiresAt as JSON')
    .action(open);
}

async function open(file: string, options: OpenOptions): Promise<void> {
  const data = await readFile(file).catch((error: NodeJS.ErrnoException) => {
    throw new Error(`Cannot read ${file}: ${READ_PROBLEMS[error.code ?? ''] ?? error.message}.`);
  });
  const link = await createClient(await target(options)).createSession({
    data,
    // Not the file's name, which may be a patient's.
    instanceId: options.instanceId ?? `file-${randomUUID()}`,
    readOnly: options.readOnly,
  });
  console.log(options.json ? JSON.stringify(link) : link.redirectUrl);
}

async function target({ server, token, dataDir, user }: OpenOptions): Promise<ClientOptions> {
  if (server) {
    if (!token) throw new Error('--server needs a token: set CASEBRIDGE_TOKEN, or pass --token.');
    return { baseUrl: server, token };
  }
  const sandbox = await readRunningSandbox(dataDir);
  if (!sandbox) {
    throw new Error(`No sandbox is running on ${dataDir}. Start one, or pass --data-dir or --server.`);
  }
  return { baseUrl: sandbox.apiUrl, token: token ?? (await (await fetch(`${sandbox.hisUrl}/token/${user}`)).text()) };
}

function webUrl(text: string): string {
  if (text === '' || (/^https?:\/\//.test(text) && URL.canParse(text))) return text;
  throw new InvalidArgumentError('Expected an address such as https://coding.example.org.');
}
