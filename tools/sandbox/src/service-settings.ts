import { readSetting } from '@casebridge/shared/config';
import { AUDIENCE, SWAGGER_CLIENT } from './provider/realms.ts';

interface Surroundings {
  apiUrl: string;
  apiPort: number;
  databaseUrl: string;
  encryptionKey: string;
  operatorsIssuer: string;
}

/** The environment of the sandbox's API and worker: the user's own, with everything that must fit together set. */
export function serviceSettings(env: NodeJS.ProcessEnv, sandbox: Surroundings): NodeJS.ProcessEnv {
  return {
    SHUTDOWN_SECONDS: '5',
    SHUTDOWN_DELAY_SECONDS: '0',
    ...env,
    HOST: '127.0.0.1',
    PORT: String(sandbox.apiPort),
    PUBLIC_URL: sandbox.apiUrl,
    DATABASE_URL: sandbox.databaseUrl,
    DATABASE_URL_FILE: undefined,
    ENCRYPTION_KEYS: extended(readSetting('ENCRYPTION_KEYS', env), sandbox.encryptionKey),
    ENCRYPTION_KEYS_FILE: undefined,
    OUTBOUND_ALLOWED_CIDRS: extended(env.OUTBOUND_ALLOWED_CIDRS, '127.0.0.0/8', '::1/128'),
    ADMIN_OIDC_ISSUER: sandbox.operatorsIssuer,
    ADMIN_OIDC_AUDIENCE: AUDIENCE,
    ADMIN_OIDC_CLIENT_ID: SWAGGER_CLIENT,
    ADMIN_OIDC_DISCOVERY_URI: undefined,
    ADMIN_OIDC_JWKS_URI: undefined,
  };
}

function extended(list = '', ...additions: string[]): string {
  const entries = [...list.split(','), ...additions].map((entry) => entry.trim()).filter(Boolean);
  return [...new Set(entries)].join(',');
}
