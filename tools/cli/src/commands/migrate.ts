import type { OwnerChoices } from '@casebridge/shared/db';
import { Command, InvalidArgumentError } from 'commander';

const MAX_DAYS = 36_500;

export function migrateCommand(): Command {
  return new Command('migrate')
    .description('bring the database at DATABASE_URL up to date; safe to repeat')
    .option('--grant <role>', 'give this role what the API and the worker need, and no right to alter the audit trail')
    .option(
      '--keep-records <days>',
      `delete sessions' rows and audit events after so many days; or "forever"`,
      parseDays,
    )
    .action(async (choices: OwnerChoices) => {
      // Imported here so that --help does not wait for the database libraries.
      const { databaseSettings, readSettings } = await import('@casebridge/shared/config');
      const { migrate } = await import('@casebridge/shared/db');
      const days = await migrate(readSettings(databaseSettings, process.env).DATABASE_URL, choices);
      console.log('The database is up to date.');
      if (days) console.log(`Sessions' rows and audit events are deleted after ${days} ${days > 1 ? 'days' : 'day'}.`);
    });
}

function parseDays(text: string): OwnerChoices['keepRecords'] {
  if (text === 'forever') return text;
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_DAYS) return Number(text);
  throw new InvalidArgumentError(`Expected a number of days from 1 to ${MAX_DAYS}, or "forever".`);
}
