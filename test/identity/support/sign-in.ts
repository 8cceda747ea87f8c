import { call, succeeded } from '../../support/stack.ts';

/** What the coding page and a browser do in launch mode LOGIN, step by step, against a scripted provider. */
export function signInSteps({ hospital, provider }, session) {
  const { sessionId, launch } = session;
  const post = (path, body, token = null) => hospital.call('POST', `/${sessionId}${path}`, body, { token });

  const steps = {
    ...session,
    begin: (wish) => post('/sign-in', { launch, display: 'redirect', ...wish }),
    /** The address to which the provider sends the browser back. */
    approve: async (user, wish) => provider.approve(succeeded(await steps.begin(wish)).authorizationUrl, user),
    /** What our callback then puts into the page's fragment. */
    async comeBack(callback) {
      const { headers, status } = await fetch(callback, { redirect: 'manual' });
      if (status !== 303) return { status };
      return Object.fromEntries(new URLSearchParams(new URL(headers.get('location')).hash.slice(1)));
    },
    trade: (code, fields) => post('/token', { launch, code, ...fields }),
    /** All of the above. Returns the page's token. */
    async signIn(user) {
      const { code } = await steps.comeBack(await steps.approve(user));
      return succeeded(await steps.trade(code)).token;
    },
    signOut: (token) => post('/sign-out', {}, token),
    /** `OK`, or the error that the page would get. */
    async access(token, api) {
      const { body } = await hospital.call('GET', `/${sessionId}/workbench`, undefined, { token, api });
      return body.error ?? 'OK';
    },
  };
  return steps;
}

/** Moves a session's sign-ins into the past, as if that much time had gone by. */
export function passTime(stack, sessionId, interval) {
  return stack.sql(
    `update sign_ins set refresh_at = refresh_at - $2::interval, valid_until = valid_until - $2::interval
     where session_id = $1`,
    [sessionId, interval],
  );
}

/** The reasons for which the audit trail says that the session's sign-ins ended. */
export async function endReasons(stack, sessionId) {
  const { items } = succeeded(await stack.admin('GET', `/audit-events?sessionId=${sessionId}`));
  return items.filter(({ action }) => action === 'session.signed-out').map(({ detail }) => detail.reason);
}

export function postLogoutToken(stack, token) {
  return call(`${stack.url}/spiges/sign-in/backchannel-logout`, {
    method: 'POST',
    headers: { 'content-type': 'application/x-www-form-urlencoded' },
    body: Buffer.from(new URLSearchParams({ logout_token: token }).toString()),
  });
}

/** The distinct answers to 20 concurrent calls, spread over these tokens and all replicas. */
export async function inBurst(stack, tokens, ask) {
  const calls = Array.from({ length: 20 }, (_, index) =>
    ask(tokens[Math.floor(index / 2) % tokens.length], stack.apis[index % stack.apis.length]),
  );
  return [...new Set(await Promise.all(calls))];
}
