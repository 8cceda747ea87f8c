import { AUDIENCE, DEMO_CLIENT, SIGN_IN_CLIENT } from './provider/realms.ts';

interface DemoProfile {
  apiUrl: string;
  adminToken: string;
  /** The profile that an earlier run made. */
  profileId: string | undefined;
  issuer: string;
  hisUrl: string;
  webhookUrl: string;
  webhookSecret: string;
}

/** Calls the admin API below its profiles. */
export function callProfiles(
  { apiUrl, adminToken }: Pick<DemoProfile, 'apiUrl' | 'adminToken'>,
  request: { method: string; path: string; body: object },
): Promise<Response> {
  return fetch(`${apiUrl}/api/v1/admin/integration-profiles${request.path}`, {
    method: request.method,
    headers: { authorization: `Bearer ${adminToken}`, 'content-type': 'application/json' },
    body: JSON.stringify(request.body),
  });
}

/** Registers the demo hospital as an operator would, through the admin API. Returns the profile's id. */
export async function registerDemoProfile(demo: DemoProfile): Promise<string> {
  const call = (method: string, path: string, body: object): Promise<Response> =>
    callProfiles(demo, { method, path, body });
  // Only these follow the ports. Whatever else was changed by hand stays changed.
  const addresses = { oidcIssuerUri: demo.issuer, webhookUrl: demo.webhookUrl, frameAncestors: [demo.hisUrl] };

  let answer = demo.profileId ? await call('PATCH', `/${demo.profileId}`, addresses) : undefined;
  if (!answer || answer.status === 404) {
    answer = await call('POST', '', {
      ...addresses,
      name: 'Demo hospital',
      oidcAudience: AUDIENCE,
      oidcAllowedClients: [DEMO_CLIENT],
      oidcClientId: SIGN_IN_CLIENT,
      webhookSecret: demo.webhookSecret,
      webhookEvents: ['case.coded', 'case.discarded', 'session.expired'],
      // Short enough to watch.
      webhookRetryBaseMs: 1000,
      webhookRetryMultiplier: 2,
    });
  }
  if (answer.status === 409) {
    throw new Error(
      `The database has another profile for the client ${DEMO_CLIENT} of ${demo.issuer}. If a sandbox with another ` +
        'data folder made it, use that folder, another --port or an empty database.',
    );
  }
  if (!answer.ok) throw new Error(`The API refused the demo profile with ${answer.status}: ${await answer.text()}`);
  return ((await answer.json()) as { id: string }).id;
}
