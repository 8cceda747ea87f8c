import type { Database } from '@casebridge/shared/db';
import type { Profile } from '@casebridge/shared/profiles';
import type { Transports } from '@casebridge/shared/webhook';
import { checkProvider } from './check-provider.ts';
import { checkToken } from './check-token.ts';
import { checkWebhook } from './check-webhook.ts';
import type { PastedToken } from './pasted-token.ts';
import { NO_AUDIENCE } from './remedies.ts';
import { pass, type Step, warn } from './step.ts';

interface Report {
  outcome: Step['outcome'];
  steps: Step[];
}

export async function checkProfile(
  parts: Transports & { db: Database; publicUrl: string },
  profile: Profile,
  { token, sendTestEvent }: { token?: PastedToken; sendTestEvent: boolean },
): Promise<Report> {
  const [provider, webhook] = await Promise.all([
    checkProvider(parts, profile),
    checkWebhook(parts, profile, sendTestEvent),
  ]);
  const tokenSteps = token ? await checkToken(profile, token, provider.keys) : [];
  const steps = [...checkSettings(profile), ...provider.steps, ...tokenSteps, ...webhook];
  const worst = (['fail', 'warn'] as const).find((outcome) => steps.some((step) => step.outcome === outcome));
  return { outcome: worst ?? 'pass', steps };
}

function checkSettings({ enabled, oidcAudience, oidcAllowedClients }: Profile): Step[] {
  return [
    enabled
      ? pass('enabled', 'The profile is enabled.')
      : warn('enabled', 'The profile is disabled, so its users get 403.', 'Set enabled to true.'),
    oidcAudience
      ? pass('audience', 'The audience is checked.')
      : warn('audience', 'oidcAudience is empty, so a token meant for another service works here too.', NO_AUDIENCE),
    oidcAllowedClients.length > 0
      ? pass('clients', 'The client is checked.')
      : warn(
          'clients',
          'oidcAllowedClients is empty, so any client of the issuer may call.',
          "Set it to the HIS's client id.",
        ),
  ];
}
