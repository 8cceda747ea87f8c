import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { type CatalogueKind, LANGUAGES, type Language, SpigesError } from '@casebridge/spiges';
import { editionFromName, readCatalogue } from '@casebridge/spiges/catalogue';
import { Command, Option } from 'commander';
import { DEFAULT_DATA_DIR, readRunningSandbox } from '../sandbox/running.ts';

interface Server {
  apiUrl: string;
  token: string;
}

interface EditionFlags {
  edition?: string;
  language?: Language;
  validFrom?: string;
  validTo?: string;
}

interface ServerFlags {
  server?: string;
  token?: string;
  dataDir: string;
}

interface LoadedEdition {
  kind: CatalogueKind;
  edition: string;
  language: Language;
  validFrom: string;
  validTo: string | null;
  codeCount: number;
}

const NAMES = { icd: 'ICD-10-GM', chop: 'CHOP' } as const;
const TIMEOUT_MS = 300_000;

export function catalogueCommand(): Command {
  const catalogue = new Command('catalogue').description('load and list the ICD-10-GM and CHOP catalogues');
  withServerOptions(catalogue.command('import'))
    .description("load a publisher's file into the running sandbox, or into a server")
    .argument('<file>', 'the CHOP systematic index (CSV) or the ICD-10-GM metadata (…syst_kodes.txt), unchanged')
    .option('--edition <year>', "default: the year in the file's name")
    .addOption(new Option('--language <language>', "default: the one in the file's name, else de").choices(LANGUAGES))
    .option('--valid-from <day>', "the first day, as YYYY-MM-DD (default: the edition's usual one)")
    .option('--valid-to <day>', 'the last day')
    .action(async (file: string, flags: EditionFlags & ServerFlags) => {
      await uploadCatalogue({ ...flags, ...(await serverOf(flags)), file, report: console.log });
    });
  withServerOptions(catalogue.command('list'))
    .description('list the loaded editions')
    .action(async (flags: ServerFlags) => {
      const { items } = await ask<{ items: LoadedEdition[] }>(await serverOf(flags), 'GET', '');
      console.log(items.map(describe).join('\n') || 'No edition is loaded, so the sample answers.');
    });
  return catalogue;
}

/** Recognises the file, sends it to the admin route, and reports each step. */
export async function uploadCatalogue(
  options: Server & EditionFlags & { file: string; report(line: string): void },
): Promise<void> {
  const { file, report, validFrom, validTo } = options;
  const name = basename(file);
  report(`Reading ${name}…`);
  const { bytes, kind, count } = await recognise(file);
  const named = editionFromName(name);
  const edition = options.edition ?? named.edition;
  if (!edition) {
    throw new Error(`The name ${name} holds no year. Put the edition's year in it, or import it with --edition.`);
  }

  report(`Sending ${count} codes of ${NAMES[kind]} to ${options.apiUrl}…`);
  const query = new URLSearchParams({ ...(validFrom && { validFrom }), ...(validTo && { validTo }) });
  const path = `/${kind}/${encodeURIComponent(edition)}/${options.language ?? named.language}?${query}`;
  report(`Loaded ${describe(await ask<LoadedEdition>(options, 'PUT', path, bytes))}.`);
}

async function recognise(file: string): Promise<{ bytes: Buffer<ArrayBuffer>; kind: CatalogueKind; count: number }> {
  try {
    const bytes = await readFile(file);
    const { kind, entries } = readCatalogue(bytes);
    return { bytes, kind, count: entries.length };
  } catch (error) {
    if (error instanceof SpigesError) throw new Error(`${file} was not loaded. ${error.message}.`);
    throw new Error(`Cannot read ${file}: ${(error as Error).message}`);
  }
}

function describe({ kind, edition, language, codeCount, validFrom, validTo }: LoadedEdition): string {
  const days = validTo ? `from ${validFrom} to ${validTo}` : `from ${validFrom}`;
  return `${NAMES[kind]} ${edition} (${language}): ${codeCount} codes, valid ${days}`;
}

function withServerOptions(command: Command): Command {
  return command
    .addOption(new Option('--server <url>', 'a server instead of the sandbox').env('CASEBRIDGE_URL'))
    .addOption(new Option('--token <jwt>', "an operator's access token; needed with --server").env('CASEBRIDGE_TOKEN'))
    .option('--data-dir <dir>', "the running sandbox's folder", DEFAULT_DATA_DIR);
}

async function serverOf({ server, token, dataDir }: ServerFlags): Promise<Server> {
  if (server) {
    if (!/^https?:\/\//.test(server)) throw new Error('--server takes an address such as https://coding.example.org.');
    if (!token) throw new Error("--server needs an operator's token: set CASEBRIDGE_TOKEN, or pass --token.");
    return { apiUrl: server.replace(/\/+$/, ''), token };
  }
  const sandbox = await readRunningSandbox(dataDir);
  if (!sandbox) throw new Error(`No sandbox is running on ${dataDir}. Start one, or pass --data-dir or --server.`);
  return { apiUrl: sandbox.apiUrl, token: await (await fetch(`${sandbox.hisUrl}/token/operator`)).text() };
}

async function ask<Answer>(server: Server, method: string, path: string, body?: Buffer<ArrayBuffer>): Promise<Answer> {
  const response = await fetch(`${server.apiUrl}/api/v1/admin/catalogues${path}`, {
    method,
    body,
    headers: { authorization: `Bearer ${server.token.trim()}`, 'content-type': 'application/octet-stream' },
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  }).catch((error: Error & { cause?: { code?: string } }) => {
    // Not the error's message, which quotes a malformed token.
    throw new Error(`Cannot call ${server.apiUrl} (${error.cause?.code ?? error.name}). Check the address and token.`);
  });
  const answer = await response.json().catch(() => undefined);
  if (response.ok && answer) return answer as Answer;
  throw new Error(`The server answered ${response.status}: ${causeOf(response, answer ?? {})}`);
}

function causeOf(
  response: Response,
  answer: { details?: { field: string; message: string }[]; reason?: string; message?: string; error?: string },
): string {
  const flagOf = (field: string): string => `--${field.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
  return (
    answer.details?.map(({ field, message }) => `${flagOf(field)} ${message}`).join('; ') ??
    /error_description="([^"]*)/.exec(response.headers.get('www-authenticate') ?? '')?.[1] ??
    answer.reason ??
    answer.message ??
    answer.error ??
    'this is no answer of Casebridge.'
  );
}
