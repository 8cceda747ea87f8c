import type { ClientMetadata } from 'oidc-provider';

export const AUDIENCE = 'casebridge';
export const DEMO_CLIENT = 'demo-his';
export const SWAGGER_CLIENT = 'casebridge-docs';
/** Casebridge's own client, for launch mode LOGIN. */
export const SIGN_IN_CLIENT = 'casebridge';
/** No profile has this client: it is there for the one that you make. */
const SPARE_CLIENT = 'my-his';

const HOUR = 3600;

export type RealmName = 'hospital' | 'operators';

export const USERS = {
  coder: { realm: 'hospital', role: 'kodemed-coder', sub: '5d1c7f0e-8a34-4b6f-9c21-0c0de0000001' },
  viewer: { realm: 'hospital', role: 'kodemed-viewer', sub: '5d1c7f0e-8a34-4b6f-9c21-0c0de0000002' },
  operator: { realm: 'operators', role: 'kodemed-admin', sub: '5d1c7f0e-8a34-4b6f-9c21-0c0de0000003' },
} as const;

export type UserName = keyof typeof USERS;

export interface Realm {
  name: RealmName;
  users: UserName[];
  tokenSeconds: number;
  /** Without the refresh and password grants, Swagger UI offers one way to sign in instead of three. */
  codeFlowOnly: boolean;
  /** The first is the one whose tokens the sandbox hands out. */
  clients: [ClientMetadata, ...ClientMetadata[]];
}

export function isUserName(name: unknown): name is UserName {
  return typeof name === 'string' && Object.hasOwn(USERS, name);
}

export function realms(apiUrl: string): Record<RealmName, Realm> {
  const swaggerRedirect = `${apiUrl}/docs/static/oauth2-redirect.html`;
  return {
    hospital: {
      name: 'hospital',
      users: ['coder', 'viewer'],
      tokenSeconds: 12 * HOUR,
      codeFlowOnly: false,
      clients: [
        publicClient(DEMO_CLIENT, swaggerRedirect),
        publicClient(SPARE_CLIENT, swaggerRedirect),
        publicClient(SIGN_IN_CLIENT, `${apiUrl}/spiges/sign-in/callback`),
      ],
    },
    operators: {
      name: 'operators',
      users: ['operator'],
      tokenSeconds: 365 * 24 * HOUR,
      codeFlowOnly: true,
      clients: [
        {
          ...publicClient(SWAGGER_CLIENT, swaggerRedirect),
          grant_types: ['authorization_code'],
          redirect_uris: [swaggerRedirect, `${apiUrl}/console/`],
          post_logout_redirect_uris: [`${apiUrl}/console/`],
        },
      ],
    },
  };
}

/** The claims that Keycloak puts in a user's tokens, its default roles included. */
export function claimsOf(name: UserName): { sub: string; [claim: string]: unknown } {
  const { realm, role, sub } = USERS[name];
  return {
    sub,
    preferred_username: name,
    email: `${name}@${realm}.example`,
    email_verified: true,
    realm_access: { roles: [`default-roles-${realm}`, 'offline_access', 'uma_authorization', role] },
    resource_access: { account: { roles: ['manage-account', 'view-profile'] } },
  };
}

function publicClient(id: string, redirectUri: string): ClientMetadata {
  return {
    client_id: id,
    token_endpoint_auth_method: 'none',
    grant_types: ['authorization_code', 'refresh_token', 'password'],
    redirect_uris: [redirectUri],
  };
}
