import { Command } from 'commander';

export function migrateCommand(): Command {
  return new Command('migrate')
    .description('bring the database at DATABASE_URL up to date; safe to repeat')
    .option('--grant <role>', 'give this role what the API and the worker need, and no right to alter the audit trail')
    .action(async ({ grant }: { grant?: string }) => {
      // Imported here so that --help does not wait for the database libraries.
      const { databaseSettings, readSettings } = await import('@casebridge/shared/config');
      const { migrate } = await import('@casebridge/shared/db');
      await migrate(readSettings(databaseSettings, process.env).DATABASE_URL, { grant });
      console.log('The database is up to date.');
    });
}
