import type { Outbound } from '@casebridge/shared/outbound';
import type { Profile } from '@casebridge/shared/profiles';
import * as oidc from 'openid-client';
import { discover, discoveryAddress, OtherIssuerError, providerOf } from '../plumbing/auth/discovery.ts';
import { fetchKeys, type KeySet } from '../plumbing/auth/fetch-keys.ts';
import { asProviderFailure } from '../plumbing/auth/provider-fetch.ts';
import { CALLBACK_PATH, clientAt, oauthErrorOf } from '../sign-in/clients.ts';
import { USABLE_KEY } from './remedies.ts';
import { callFailed, fail, otherIssuer, pass, type Step, warn } from './step.ts';

/** Fetches afresh, past every cache. The keys come back for the check of a token. */
export async function checkProvider(
  { outbound, publicUrl }: { outbound: Outbound; publicUrl: string },
  profile: Profile,
): Promise<{ steps: Step[]; keys?: KeySet }> {
  const signsIn = profile.launchMode === 'LOGIN';
  const { metadata, step } =
    profile.oidcJwksUri && !signsIn
      ? { step: pass('discovery', 'It is not needed, since oidcJwksUri is set.') }
      : await tryDiscovery(outbound, profile);
  const steps = [step];

  const jwksUri = profile.oidcJwksUri ?? metadata?.jwks_uri;
  const found = jwksUri ? await tryKeys(outbound, profile, jwksUri) : undefined;
  if (found) steps.push(found.step);
  else if (metadata) steps.push(fail('keys', 'The discovery document names no jwks_uri.', 'Set oidcJwksUri.'));

  if (metadata && signsIn) steps.push(await tryClient(clientAt(metadata, profile, outbound), publicUrl));
  return { steps, keys: found?.keys };
}

async function tryDiscovery(
  outbound: Outbound,
  profile: Profile,
): Promise<{ step: Step; metadata?: oidc.ServerMetadata }> {
  const provider = providerOf(profile);
  const what = `The discovery document at ${discoveryAddress(provider)}`;
  try {
    return { metadata: await discover(outbound, provider), step: pass('discovery', `${what} was read.`) };
  } catch (error) {
    if (error instanceof OtherIssuerError)
      return { step: otherIssuer('discovery', what, error.named, provider.issuer) };
    return { step: callFailed('discovery', what, asProviderFailure(error)) };
  }
}

async function tryKeys(outbound: Outbound, profile: Profile, jwksUri: string): Promise<{ step: Step; keys?: KeySet }> {
  const what = `The key set at ${String(jwksUri).slice(0, 500)}`;
  try {
    const keys = await fetchKeys(outbound, { ...providerOf(profile), jwksUri });
    return { keys, step: judgeKeys(what, keys) };
  } catch (error) {
    const step = callFailed('keys', what, asProviderFailure(error));
    return { step: { ...step, remedy: `${step.remedy} If we reach the keys by another address, set oidcJwksUri.` } };
  }
}

function judgeKeys(what: string, keys: KeySet): Step {
  const usable = keys.jwks().keys.length;
  const faults = keys.unusable
    .slice(0, 5)
    .map(({ kid, because }) => ` The key ${kid ? `${JSON.stringify(kid.slice(0, 100))} ` : ''}${because}.`)
    .join('');
  if (usable === 0) return fail('keys', `${what} holds no signing key that we can use.${faults}`, USABLE_KEY);
  const message = `${what} holds signing keys: ${usable}.${faults}`;
  return faults
    ? warn('keys', message, `Tokens that such a key signs are refused. ${USABLE_KEY}`)
    : pass('keys', message);
}

/** A provider checks the client before the grant, so `invalid_grant` for a made-up token says that it knows us. */
async function tryClient(client: oidc.Configuration, publicUrl: string): Promise<Step> {
  const { authorization_endpoint: authorization, token_endpoint: token } = client.serverMetadata();
  if (!authorization || !token) {
    return fail('sign-in', 'The provider names no authorization or token endpoint.', 'Use another launchMode.');
  }
  const error = await oidc.refreshTokenGrant(client, 'casebridge-check').catch((refusal: unknown) => refusal);
  const oauthError = oauthErrorOf(error);
  if (oauthError === 'invalid_grant') {
    return pass(
      'sign-in',
      `The provider knows our client. It must allow the redirect to ${publicUrl}${CALLBACK_PATH}.`,
    );
  }
  if (!oauthError) return callFailed('sign-in', 'The token endpoint', asProviderFailure(error));
  const remedy = 'Check oidcClientId and oidcClientSecret, and that the client may use refresh tokens.';
  return fail('sign-in', `The provider refuses our client with ${oauthError}.`, remedy);
}
