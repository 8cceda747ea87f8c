import type { Restored } from '@casebridge/shared/outbox';
import { Command } from 'commander';

const EXPLANATION = `
Run it after pg_restore, a recovery to a point in time or a failover that lost commits, and before the services start.
It migrates, ends the open sessions but keeps their drafts, and holds back every undelivered webhook.`;

const IN_USE =
  'Services are connected to the database at DATABASE_URL, and this would end every open session there. ' +
  'Check that it is the restored one and stop them, or add --force.';

const NEXT_STEPS = `Start the services. Coders open their stays again from the HIS, and are offered their drafts.
Ask each hospital what it has received since the backup, and then release what is held with
  POST /api/v1/admin/deliveries/replay {"profileId": "...", "also": ["RESTORED"]}`;

export function restoreCommand(): Command {
  return new Command('restore')
    .description('make the database at DATABASE_URL safe to use after it was restored from a backup')
    .option('--force', 'go on although services are connected to it')
    .addHelpText('after', EXPLANATION)
    .action(restore);
}

async function restore({ force }: { force?: boolean }): Promise<void> {
  const { databaseSettings, readSettings } = await import('@casebridge/shared/config');
  const { migrate, openDatabase } = await import('@casebridge/shared/db');
  const { createLogger } = await import('@casebridge/shared/logging');
  const { isInUse, secureRestored } = await import('@casebridge/shared/outbox');
  const { DATABASE_URL } = readSettings(databaseSettings, process.env);

  await migrate(DATABASE_URL);
  const db = openDatabase(DATABASE_URL, createLogger('restore', 'warn'));
  try {
    if (!force && (await isInUse(db))) throw new Error(IN_USE);
    report(await secureRestored(db));
  } finally {
    await db.$client.end();
  }
}

function report(profiles: Restored[]): void {
  for (const { profileId, name, expired, drafts, held } of profiles) {
    console.log(`${name} (${profileId}): sessions ended: ${expired}, drafts kept: ${drafts}, webhooks held: ${held}`);
  }
  console.log(
    profiles.length > 0 ? NEXT_STEPS : 'No session was open and nothing was undelivered. Start the services.',
  );
}
