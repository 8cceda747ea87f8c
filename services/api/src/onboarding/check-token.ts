import type { Profile } from '@casebridge/shared/profiles';
import { errors } from 'jose';
import { type Claims, clientOf, identifierAt, stringsAt } from '../plumbing/auth/claims.ts';
import type { KeySet } from '../plumbing/auth/fetch-keys.ts';
import { partnerRole } from '../plumbing/auth/roles.ts';
import { admitsClient } from '../plumbing/auth/users.ts';
import {
  ACCESS_TOKEN_CLAIMS,
  causeOf,
  isAccessToken,
  UnusableKeyError,
  verifyWithKeys,
} from '../plumbing/auth/verify-token.ts';
import { showPath } from './find-claims.ts';
import { isForGraph, type PastedToken } from './pasted-token.ts';
import {
  emailRemedy,
  GRAPH_TOKEN,
  NO_ACCESS_TOKEN,
  NO_AUDIENCE,
  rolesRemedy,
  subjectRemedy,
  USABLE_KEY,
} from './remedies.ts';
import { fail, otherIssuer, pass, type Step, warn } from './step.ts';

/** What a call with this token would meet. A call stops at the first fault; this names them all. */
export async function checkToken(profile: Profile, token: PastedToken, keys: KeySet | undefined): Promise<Step[]> {
  const { claims, header, issuer } = token;
  return [
    issuer === profile.oidcIssuerUri
      ? pass('token-issuer', "The token is from the profile's issuer.")
      : otherIssuer('token-issuer', 'The token', issuer, profile.oidcIssuerUri),
    isAccessToken(claims, header)
      ? pass('token-kind', 'It is an access token.')
      : fail('token-kind', 'It is an ID, refresh or logout token.', NO_ACCESS_TOKEN),
    await checkSignature(token, keys),
    ...checkAddressee(profile, claims),
    ...checkUser(profile, claims),
  ];
}

async function checkSignature(token: PastedToken, keys: KeySet | undefined): Promise<Step> {
  const step = 'token-signature';
  if (isForGraph(token)) return fail(step, GRAPH_TOKEN.message, GRAPH_TOKEN.remedy);
  if (!keys) return fail(step, 'There are no keys to verify it with.', 'Mend the steps discovery and keys first.');
  try {
    await verifyWithKeys(keys, token.jwt, { requiredClaims: ACCESS_TOKEN_CLAIMS });
    return pass(step, 'The signature is valid.');
  } catch (error) {
    // jose looks at the time only after the signature. Tokens often run out on their way to an operator.
    if (error instanceof errors.JWTExpired) {
      return warn(
        step,
        'The signature is valid, but the token has expired.',
        'Calls need a fresh token. If this one is fresh, check the clocks.',
      );
    }
    if (error instanceof UnusableKeyError) return fail(step, `${causeOf(error)}.`, USABLE_KEY);
    const remedy =
      error instanceof errors.JWTClaimValidationFailed
        ? 'The provider must set iat and exp, and its clock must be within 30 seconds of ours.'
        : "Check that the token was copied whole, and that the provider signs it with a key from this issuer's key set.";
    return fail(step, `${causeOf(error)}.`, remedy);
  }
}

function* checkAddressee(profile: Profile, claims: Claims): Generator<Step> {
  const { oidcAudience: audience, oidcAllowedClients: clients } = profile;
  const audiences = stringsAt(claims, 'aud');
  if (audience) {
    yield audiences.includes(audience)
      ? pass('token-audience', `Its aud holds ${JSON.stringify(audience)}.`)
      : fail(
          'token-audience',
          `Its aud is ${JSON.stringify(audiences)}, without ${JSON.stringify(audience)}.`,
          NO_AUDIENCE,
        );
  }
  const client = clientOf(claims);
  if (clients.length > 0) {
    yield admitsClient(profile, client)
      ? pass('token-client', `The client ${JSON.stringify(client)} is allowed.`)
      : fail(
          'token-client',
          client
            ? `The client ${JSON.stringify(client)} is not allowed.`
            : 'It names no client in azp, client_id or appid.',
          client ? 'Add it to oidcAllowedClients.' : 'Empty oidcAllowedClients, and rely on oidcAudience.',
        );
  }
}

function* checkUser(profile: Profile, claims: Claims): Generator<Step> {
  const { oidcSubjectClaimPath: subject, oidcEmailClaimPath: email } = profile;
  yield identifierAt(claims, subject)
    ? pass('token-subject', `The user's id is at ${showPath(subject)}.`)
    : fail('token-subject', `It has nothing at ${showPath(subject)}.`, subjectRemedy(claims));
  yield identifierAt(claims, email)
    ? pass('token-email', `The email is at ${showPath(email)}.`)
    : fail('token-email', `It has nothing at ${showPath(email)}.`, emailRemedy(claims));

  const role = partnerRole(claims, profile);
  const paths = [profile.oidcRolesPrimaryClaimPath, profile.oidcRolesFallbackClaimPath].map(showPath);
  yield role
    ? pass('token-roles', `The user is a ${role}.`)
    : fail('token-roles', `It has no role that we know at ${paths.join(' or ')}.`, rolesRemedy(claims));
}
