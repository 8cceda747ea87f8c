import { Command } from 'commander';

const EXPLANATION = `
Run it after pg_restore, a recovery to a point in time or a failover that lost commits, and before the services start.
It migrates, ends the open sessions but keeps their drafts, and holds back every undelivered webhook.`;

const NEXT_STEPS = `Start the services. Coders open their stays again from the HIS, and are offered their drafts.
Ask each hospital what it has received since the backup, and then release what is held with
  POST /api/v1/admin/deliveries/replay {"profileId": "...", "also": ["RESTORED"]}`;

export function restoreCommand(): Command {
  return new Command('restore')
    .description('make the database at DATABASE_URL safe to use after it was restored from a backup')
    .addHelpText('after', EXPLANATION)
    .action(restore);
}

async function restore(): Promise<void> {
  const { databaseSettings, readSettings } = await import('@casebridge/shared/config');
  const { migrate, openDatabase } = await import('@casebridge/shared/db');
  const { createLogger } = await import('@casebridge/shared/logging');
  const { secureRestored } = await import('@casebridge/shared/outbox');
  const { DATABASE_URL } = readSettings(databaseSettings, process.env);

  await migrate(DATABASE_URL);
  const db = openDatabase(DATABASE_URL, createLogger('restore', 'warn'));
  const profiles = await secureRestored(db).finally(() => db.$client.end());
  for (const { profileId, name, expired, drafts, held } of profiles) {
    console.log(`${name} (${profileId}): sessions ended: ${expired}, drafts kept: ${drafts}, webhooks held: ${held}`);
  }
  console.log(
    profiles.length > 0 ? NEXT_STEPS : 'No session was open and nothing was undelivered. Start the services.',
  );
}
