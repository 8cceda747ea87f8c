import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { catalogueCommand } from './commands/catalogue.ts';
import { checkCommand } from './commands/check.ts';
import { connectCommand } from './commands/connect.ts';
import { keysCommand } from './commands/keys.ts';
import { migrateCommand } from './commands/migrate.ts';
import { openCommand } from './commands/open.ts';
import { restoreCommand } from './commands/restore.ts';
import { sandboxCommand } from './commands/sandbox.ts';
import { apiCommand, workerCommand } from './commands/services.ts';

const { version, description } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));

const program = new Command('casebridge').description(description).version(version);
for (const command of [
  sandboxCommand(),
  openCommand(),
  checkCommand(),
  connectCommand(),
  apiCommand(),
  workerCommand(),
  migrateCommand(),
  restoreCommand(),
  keysCommand(),
  catalogueCommand(),
]) {
  program.addCommand(command);
}

// The launcher and the sandbox hold a channel to the processes they start. It closes however they die, so even
// SIGKILL leaves no orphan.
if (process.channel) {
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM'));
  process.channel.unref();
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(`casebridge: ${error instanceof Error ? error.message : error}`);
  process.exitCode = 1;
}
