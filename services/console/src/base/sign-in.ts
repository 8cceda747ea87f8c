// The operator's sign-in: the code flow with PKCE, or a pasted token. Tokens from the provider stay in memory, so no
// two tabs ever share a refresh token; a reload or a new tab goes through the provider, which still knows the operator.
import { readPreference, writePreference } from '@casebridge/ui/preferences';
import { decodeJwt } from 'jose/jwt/decode';
import * as oidc from 'openid-client';
import { create } from 'zustand';

type SignIn = { phase: 'waiting' } | { phase: 'out'; problem?: string } | { phase: 'in'; name: string };

interface Tokens {
  access: string;
  refresh?: string | undefined;
  id?: string | undefined;
  renewAt: number;
}

const ATTEMPT_KEY = 'casebridge:console-attempt';
const PASTED_KEY = 'casebridge:console-token';
/** The share of a token's life after which the next call renews it first. */
const RENEW_AFTER = 0.75;

const given = new URLSearchParams(document.querySelector<HTMLMetaElement>('[name="casebridge-sign-in"]')?.content);
const issuer = given.get('issuer') ?? '';
const clientId = given.get('clientId') ?? '';
const home = location.origin + location.pathname;

export const hasClient = clientId !== '';
export const useSignIn = create<SignIn>(() => ({ phase: 'waiting' }));

let tokens: Tokens | undefined;
let renewal: Promise<void> | undefined;
let configuration: oidc.Configuration | undefined;

async function provider(): Promise<oidc.Configuration> {
  const execute = issuer.startsWith('http:') ? [oidc.allowInsecureRequests] : [];
  configuration ??= await oidc.discovery(new URL(issuer), clientId, undefined, oidc.None(), { execute, timeout: 15 });
  return configuration;
}

function nameIn(token: string): string {
  try {
    const { email, preferred_username, sub } = decodeJwt(token);
    return String(email ?? preferred_username ?? sub);
  } catch {
    return 'Operator';
  }
}

function enter(next: Tokens): void {
  tokens = next;
  useSignIn.setState({ phase: 'in', name: nameIn(next.access) }, true);
}

function takeIn(answer: oidc.TokenEndpointResponse): void {
  enter({
    access: answer.access_token,
    refresh: answer.refresh_token ?? tokens?.refresh,
    id: answer.id_token ?? tokens?.id,
    renewAt: Date.now() + (answer.expires_in ?? Infinity) * 1000 * RENEW_AFTER,
  });
}

/** Forgets the tokens, and shows the sign-in page with the reason. */
export function leave(problem?: string): void {
  tokens = undefined;
  sessionStorage.removeItem(PASTED_KEY);
  writePreference('signedIn', '');
  useSignIn.setState({ phase: 'out', problem }, true);
}

function leaveAfter(error: unknown): void {
  if (error instanceof oidc.AuthorizationResponseError || error instanceof oidc.ResponseBodyError) {
    leave(`The provider refused the sign-in: ${error.error_description ?? error.error}`);
  } else if (!isSecureContext) leave('Browsers allow this sign-in only over https.');
  else leave(`${issuer} cannot be reached from this browser, or does not list ${location.origin} as a web origin.`);
}

export async function signIn(): Promise<void> {
  try {
    const attempt = { verifier: oidc.randomPKCECodeVerifier(), state: oidc.randomState(), hash: location.hash };
    const address = oidc.buildAuthorizationUrl(await provider(), {
      redirect_uri: home,
      scope: 'openid',
      state: attempt.state,
      code_challenge: await oidc.calculatePKCECodeChallenge(attempt.verifier),
      code_challenge_method: 'S256',
    });
    sessionStorage.setItem(ATTEMPT_KEY, JSON.stringify(attempt));
    // Set again on return, so that Back from the provider's form does not bounce there again.
    writePreference('signedIn', '');
    location.assign(address);
  } catch (error) {
    leaveAfter(error);
  }
}

export function signInWithToken(pasted: string): void {
  const access = /[\w-]+\.[\w-]+\.[\w-]+(?=["'\s]*$)/.exec(pasted)?.[0];
  if (access) {
    sessionStorage.setItem(PASTED_KEY, access);
    enter({ access, renewAt: Infinity });
  } else leave('That is no access token. One has three parts, with dots between them.');
}

async function finishSignIn(): Promise<void> {
  const returned = new URL(location.href);
  const attempt = JSON.parse(sessionStorage.getItem(ATTEMPT_KEY) ?? 'null');
  sessionStorage.removeItem(ATTEMPT_KEY);
  history.replaceState(null, '', home + (attempt?.hash ?? ''));
  if (attempt?.state !== returned.searchParams.get('state')) return leave('This sign-in was not begun in this tab.');
  const checks = { pkceCodeVerifier: attempt.verifier, expectedState: attempt.state };
  takeIn(await oidc.authorizationCodeGrant(await provider(), returned, checks));
  writePreference('signedIn', 'yes');
}

/** Goes on from wherever the last page of this tab left off. */
export function resumeSignIn(): void {
  const pasted = sessionStorage.getItem(PASTED_KEY);
  if (new URLSearchParams(location.search).has('state')) finishSignIn().catch(leaveAfter);
  else if (pasted) signInWithToken(pasted);
  else if (hasClient && readPreference('signedIn')) void signIn();
  else leave();
}

export function signOut(): void {
  const idToken = tokens?.id;
  leave();
  if (!idToken || !configuration?.serverMetadata().end_session_endpoint) return;
  location.assign(oidc.buildEndSessionUrl(configuration, { id_token_hint: idToken, post_logout_redirect_uri: home }));
}

async function renew(refreshToken: string): Promise<void> {
  try {
    const answer = await oidc.refreshTokenGrant(await provider(), refreshToken);
    if (tokens) takeIn(answer);
  } catch (error) {
    // A provider that is away has refused nothing: the token serves while it lasts, and a later call tries again.
    if (error instanceof oidc.ResponseBodyError && error.status < 500) leave('Your sign-in has ended.');
    else if (tokens) tokens.renewAt = Date.now() + 5000;
  }
}

/** All calls wait for the one renewal: a provider that rotates refresh tokens ends the sign-in on a second. */
export async function accessToken(): Promise<string | undefined> {
  if (tokens?.refresh && Date.now() >= tokens.renewAt) {
    renewal ??= renew(tokens.refresh).finally(() => {
      renewal = undefined;
    });
    await renewal;
  }
  return tokens?.access;
}
