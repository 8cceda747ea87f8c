import type { Claims } from '../plumbing/auth/claims.ts';
import type { ProviderFailure } from '../plumbing/auth/provider-fetch.ts';
import { findEmail, findRoles, findSubject, rolePlaces, showPath } from './find-claims.ts';

const VALUES_SHOWN = 10;

export const NO_ACCESS_TOKEN = 'Ask the partner for the access_token of the token response, not the id_token.';
export const USABLE_KEY =
  'Have the provider sign with an RSA key of at least 2048 bits, an EC key or an Ed25519 key, and publish its public part.';
export const GRAPH_TOKEN = {
  message: 'The token is for Microsoft Graph, and nobody but Microsoft can verify it.',
  remedy:
    'In Entra ID, expose an API for Casebridge, and have the HIS ask for a token with a scope of that API (api://…).',
};
export const NO_AUDIENCE =
  'Have the provider put an audience for Casebridge into the token (in Keycloak: an Audience mapper), and set oidcAudience to it.';

/** For each way in which a call can fail: what happened, and what to do. */
export const CALL_FAILURES: Record<ProviderFailure['failure'], [string, string]> = {
  DNS: ['its name does not resolve', 'Check the spelling, and that the name is known where Casebridge runs.'],
  BLOCKED_ADDRESS: [
    'it is a private address, or plain http',
    'Use https and a public address, or add its range to OUTBOUND_ALLOWED_CIDRS of the API and the worker.',
  ],
  REFUSED: ['the connection was refused', 'Check the port, and that the server is running.'],
  TLS: [
    'its certificate is not trusted, or the handshake failed',
    'For a private CA, put its certificate into caCertificates. The server must send its whole chain, for this host name.',
  ],
  PROXY: [
    'the proxy did not connect to it',
    'Allow it at the proxy, or add the host to NO_PROXY. If the proxy allows by host name, set OUTBOUND_PROXY_TUNNEL=name.',
  ],
  TIMEOUT: ['it did not answer in time', 'Check that no firewall drops the connection.'],
  CONNECTION_LOST: ['it closed the connection', 'Check whether it expects https, or a client certificate.'],
  BAD_REPLY: ['its reply was not whole HTTP, or too long', 'Check the scheme and the port.'],
  OAUTH: [
    'we got no OAuth token for it',
    'Check webhookOAuthTokenUrl, the client and its secret, and webhookOAuthParameters.',
  ],
  WEB_PAGE: ['a web page came in place of its answer', 'Have the address exempted at the firewall or login page.'],
  NO_CONNECTOR: [
    'no connector is connected',
    'Have the hospital run "casebridge connect" with a token from this profile. Its log says why it cannot connect.',
  ],
  STATUS: ['it answered with another status than 200', 'Check the address. Redirects are not followed.'],
  CONTENT: [
    'it gave something other than the JSON document expected',
    'Check the address, and that no login page stands in front of it.',
  ],
};

export function subjectRemedy(claims: Claims): string {
  const path = findSubject(claims);
  if (path) return `Set oidcSubjectClaimPath to ${showPath(path)}.`;
  return 'In Keycloak 25 and later, add "basic" to the default client scopes of the client. Elsewhere, set oidcSubjectClaimPath to a stable id of the user.';
}

export function emailRemedy(claims: Claims): string {
  const path = findEmail(claims);
  if (path) return `Set oidcEmailClaimPath to ${showPath(path)}.`;
  return 'Give the user an email and the client the "email" scope, or set oidcEmailClaimPath to another name of the user.';
}

export function rolesRemedy(claims: Claims): string {
  const [granting] = findRoles(claims);
  if (granting) return `The roles are at another path: set oidcRolesPrimaryClaimPath to ${showPath(granting.path)}.`;
  if ('_claim_names' in claims) {
    return 'The user has too many groups for Entra ID to list. Assign the app roles coder and viewer, and set oidcRolesPrimaryClaimPath to "roles".';
  }
  const seen = rolePlaces(claims).map(
    ({ path, values }) => `${JSON.stringify(values.slice(0, VALUES_SHOWN))} at ${showPath(path)}`,
  );
  if (seen.length === 0)
    return 'The token lists no roles or groups. Have the provider add them; in Keycloak, with the "roles" scope and without lightweight tokens.';
  return `Give the user the role kodemed-coder or kodemed-viewer, or name one of the token's own in oidcRoleMapping and its path in oidcRolesPrimaryClaimPath. It has ${seen.join(' and ')}.`;
}
