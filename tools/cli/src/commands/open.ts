import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { createClient } from '@casebridge/client/source';
import { Command, Option } from 'commander';
import { cannotRead } from '../cannot-read.ts';
import { findTarget, type TargetFlags, withTargetOptions } from './target.ts';

interface OpenOptions extends TargetFlags {
  user: string;
  instanceId?: string;
  readOnly?: boolean;
  json?: boolean;
}

export function openCommand(): Command {
  return withTargetOptions(new Command('open'), "the user's access token")
    .description('post a SpiGes file to the running sandbox, or to a server, and print the link')
    .argument('<file>', 'SpiGes XML in UTF-8, UTF-16 or the encoding that it declares')
    .addOption(new Option('--user <name>', "the sandbox's user").choices(['coder', 'viewer']).default('coder'))
    .option('--instance-id <id>', 'the reference that the webhook echoes (default: a random one)')
    .option('--read-only', 'open it for viewing only')
    .option('--json', 'print sessionId, redirectUrl and expiresAt as JSON')
    .action(open);
}

async function open(file: string, options: OpenOptions): Promise<void> {
  const data = await readFile(file).catch((error) => Promise.reject(cannotRead(file, error)));
  const { apiUrl, token } = await findTarget(options, options.user);
  const link = await createClient({ baseUrl: apiUrl, token }).createSession({
    data,
    // Not the file's name, which may be a patient's.
    instanceId: options.instanceId ?? `file-${randomUUID()}`,
    readOnly: options.readOnly,
  });
  console.log(options.json ? JSON.stringify(link) : link.redirectUrl);
}
