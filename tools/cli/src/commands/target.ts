import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_DATA_DIR, hasSandbox } from '../sandbox-package.ts';

export interface TargetFlags {
  server?: string;
  token?: string;
  dataDir: string;
}

/** For a command that calls the running sandbox, or a server. `token` says whose it must be. */
export function withTargetOptions(command: Command, token: string): Command {
  return command
    .addOption(new Option('--server <url>', 'a server instead of the sandbox').env('CASEBRIDGE_URL').argParser(webUrl))
    .addOption(new Option('--token <jwt>', `${token}; needed with --server`).env('CASEBRIDGE_TOKEN'))
    .option('--data-dir <dir>', "the running sandbox's folder", DEFAULT_DATA_DIR);
}

/** Where to call, and with which token. Unless one is given, the sandbox makes it for its `user`. */
export async function findTarget(
  { server, token: given, dataDir }: TargetFlags,
  user: string,
): Promise<{ apiUrl: string; token: string }> {
  const token = given || (await import('@casebridge/shared/config')).readSetting('CASEBRIDGE_TOKEN', process.env);
  if (server) {
    const wanted = user === 'operator' ? "an operator's token" : 'a token';
    if (!token)
      throw new Error(`--server needs ${wanted}: set CASEBRIDGE_TOKEN or CASEBRIDGE_TOKEN_FILE, or pass --token.`);
    return { apiUrl: server.replace(/\/+$/, ''), token };
  }
  const sandbox = hasSandbox() && (await (await import('@casebridge/sandbox/running')).readRunningSandbox(dataDir));
  if (!sandbox) throw new Error(`No sandbox is running on ${dataDir}. Start one, or pass --data-dir or --server.`);
  return { apiUrl: sandbox.apiUrl, token: token ?? (await (await fetch(`${sandbox.hisUrl}/token/${user}`)).text()) };
}

export function webUrl(text: string): string {
  if (text === '' || (/^https?:\/\//.test(text) && URL.canParse(text))) return text;
  throw new InvalidArgumentError('Expected an address such as https://coding.example.org.');
}
