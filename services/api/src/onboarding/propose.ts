import type { ProfileSettings } from '@casebridge/shared/profiles';
import { type Claims, clientOf, identifierAt } from '../plumbing/auth/claims.ts';
import { isAccessToken } from '../plumbing/auth/verify-token.ts';
import { findAudience, findEmail, findRoles, findSubject, isServiceAccount, showPath } from './find-claims.ts';
import { isForGraph, type PastedToken } from './pasted-token.ts';
import { emailRemedy, GRAPH_TOKEN, NO_ACCESS_TOKEN, NO_AUDIENCE, rolesRemedy, subjectRemedy } from './remedies.ts';

type Field = keyof ProfileSettings;
type Choice = { [Name in Field]: { field: Name; value: ProfileSettings[Name]; why: string } }[Field];
type Gap = { message: string; remedy: string };

interface Proposal {
  profile: Record<string, unknown>;
  reasons: Record<string, string>;
  warnings: Gap[];
}

const RECOVERY: Choice = {
  field: 'webhookRecoveryHours',
  value: 72,
  why: 'The retries span minutes. With this, results follow by themselves after an outage of a night or a weekend.',
};

/** The profile that would admit this token, from the token alone. */
export function proposeProfile(token: PastedToken): Proposal {
  const findings = [
    ...aboutIssuer(token),
    ...aboutClient(token),
    ...aboutUser(token.claims),
    ...aboutRoles(token.claims),
    RECOVERY,
  ];
  const choices = findings.filter((finding) => 'field' in finding);
  return {
    profile: Object.fromEntries(choices.map(({ field, value }) => [field, value])),
    reasons: Object.fromEntries(choices.map(({ field, why }) => [field, why])),
    warnings: findings.filter((finding) => 'remedy' in finding),
  };
}

function* aboutIssuer({ issuer, claims }: PastedToken): Generator<Choice | Gap> {
  const url = /^https?:/.test(issuer) ? URL.parse(issuer) : null;
  const name = /\/realms\/([^/]+)\/?$/.exec(issuer)?.[1] ?? url?.hostname ?? issuer;
  yield { field: 'name', value: name.slice(0, 200), why: 'Taken from the issuer. Change it as you like.' };
  yield { field: 'oidcIssuerUri', value: issuer, why: "It is the token's iss, which must match to the letter." };

  const policy = identifierAt(claims, 'tfp') ?? identifierAt(claims, 'acr');
  if (!url) {
    yield {
      message: 'The issuer is no web address.',
      remedy: 'Ask the partner where its keys are, and set oidcJwksUri.',
    };
  } else if (url.pathname === '/adfs/services/trust') {
    const value = `https://${url.host}/adfs/.well-known/openid-configuration`;
    yield { field: 'oidcDiscoveryUri', value, why: "ADFS names itself by an address other than its document's." };
  } else if (url.hostname.endsWith('.b2clogin.com') && policy && !url.pathname.startsWith('/tfp/')) {
    const path = `${url.pathname.split('/')[1]}/${encodeURIComponent(policy)}/v2.0`;
    const value = `${url.origin}/${path}/.well-known/openid-configuration`;
    yield { field: 'oidcDiscoveryUri', value, why: 'Azure AD B2C has a discovery document for each policy.' };
  }
}

function* aboutClient(token: PastedToken): Generator<Choice | Gap> {
  const { claims, header } = token;
  if (!isAccessToken(claims, header)) yield { message: 'This is no access token.', remedy: NO_ACCESS_TOKEN };

  const client = clientOf(claims);
  if (client) yield { field: 'oidcAllowedClients', value: [client], why: 'The token was issued to this client.' };
  else yield { message: 'The token names no client in azp, client_id or appid.', remedy: 'Rely on oidcAudience.' };

  if (isForGraph(token)) return yield GRAPH_TOKEN;
  const audience = findAudience(claims);
  if (audience)
    yield {
      field: 'oidcAudience',
      value: audience,
      why: "It is in the token's aud, and no stock value of the provider.",
    };
  else yield { message: 'The token has no audience of its own.', remedy: NO_AUDIENCE };
}

function* aboutUser(claims: Claims): Generator<Choice | Gap> {
  const subject = findSubject(claims);
  if (subject) {
    const why =
      subject === 'oid'
        ? "Entra ID's sub differs by application; oid does not."
        : "It is the token's most stable id of the user.";
    yield { field: 'oidcSubjectClaimPath', value: subject, why };
  } else {
    yield { message: 'The token has no sub.', remedy: subjectRemedy(claims) };
  }

  const email = findEmail(claims);
  if (email) {
    const why = isServiceAccount(claims)
      ? 'A service account has no email, so its name stands in.'
      : 'It holds an email address.';
    yield { field: 'oidcEmailClaimPath', value: email, why };
  } else {
    yield { message: 'The token has no email.', remedy: emailRemedy(claims) };
  }
}

function* aboutRoles(claims: Claims): Generator<Choice | Gap> {
  const [primary, fallback] = findRoles(claims);
  if (!primary) return yield { message: 'The token grants neither coder nor viewer.', remedy: rolesRemedy(claims) };
  const why = `The token has a role that we know at ${showPath(primary.path)}.`;
  yield { field: 'oidcRolesPrimaryClaimPath', value: primary.path, why };
  if (fallback) yield { field: 'oidcRolesFallbackClaimPath', value: fallback.path, why: 'It has one there as well.' };
}
