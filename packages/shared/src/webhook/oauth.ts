import { type Failure, type Outbound, type OutboundResult, replyText } from '../outbound/index.ts';
import { type Profile, webhookTlsOf } from '../profiles/index.ts';

interface Token {
  value: string;
  /** On the clock of performance.now(). */
  renewAt: number;
}

const MAX_REPLY_BYTES = 64 * 1024;
// So that a token does not run out on its way.
const USABLE_SHARE = 0.9;
const ASSUMED_LIFETIME_SECONDS = 3600;

// A changed profile is a new object, and so gets a new token. Sends that need one at the same time share its fetch.
const tokens = new WeakMap<Profile, { token?: Token; fetching?: Promise<Token | Failure> }>();

/** The profile's access token by the client credentials grant, other than the one that was just `refused`. */
export async function accessToken(
  outbound: Outbound,
  profile: Profile,
  { deadline, refused }: { deadline: number; refused?: string },
): Promise<string | Failure> {
  const kept = tokens.get(profile) ?? {};
  tokens.set(profile, kept);
  if (kept.token && kept.token.value !== refused && kept.token.renewAt > performance.now()) return kept.token.value;

  kept.token = undefined;
  kept.fetching ??= fetchToken(outbound, profile).finally(() => {
    kept.fetching = undefined;
  });
  const fetched = await beforeDeadline(kept.fetching, deadline);
  if ('cause' in fetched) return fetched;
  kept.token = fetched;
  return fetched.value;
}

function beforeDeadline(token: Promise<Token | Failure>, deadline: number): Promise<Token | Failure> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, Math.max(0, deadline - performance.now()), failed('gave no answer: TIMEOUT'));
    token.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

async function fetchToken(outbound: Outbound, profile: Profile): Promise<Token | Failure> {
  const askedAt = performance.now();
  const id = profile.webhookOAuthClientId ?? '';
  const secret = profile.secrets().webhookOAuthClientSecret ?? '';
  const ask = (fields: object, headers?: object): Promise<OutboundResult> =>
    outbound.request({
      method: 'POST',
      url: profile.webhookOAuthTokenUrl ?? '',
      headers: { 'Content-Type': 'application/x-www-form-urlencoded', ...headers },
      body: String(
        new URLSearchParams({ ...profile.webhookOAuthParameters, grant_type: 'client_credentials', ...fields }),
      ),
      timeoutMs: profile.webhookTimeoutMs,
      maxReplyBytes: MAX_REPLY_BYTES,
      tls: webhookTlsOf(profile),
    });

  // RFC 6749 has every provider take Basic. Some take the form alone, or do not undo the escaping.
  let result = await ask(
    {},
    { Authorization: `Basic ${btoa(`${encodeURIComponent(id)}:${encodeURIComponent(secret)}`)}` },
  );
  if (result.answered && [400, 401, 403].includes(result.status))
    result = await ask({ client_id: id, client_secret: secret });
  if (!result.answered) {
    if (result.cause === 'BLOCKED_ADDRESS')
      return { cause: result.cause, detail: 'It is the token endpoint that is blocked' };
    return failed(`gave no answer: ${result.detail ?? result.cause}`);
  }

  const { access_token: value, expires_in: seconds, error } = parseObject(replyText(result));
  if (result.status >= 300) {
    return failed(`answered ${result.status}${/^(in|un)[a-z]+_[a-z_]{1,30}$/.test(String(error)) ? ` ${error}` : ''}`);
  }
  if (typeof value !== 'string' || !/^[!-~]+$/.test(value)) return failed('gave no access_token');
  return { value, renewAt: askedAt + (Number(seconds) || ASSUMED_LIFETIME_SECONDS) * 1000 * USABLE_SHARE };
}

function failed(what: string): Failure {
  return { cause: 'OAUTH', detail: `The token endpoint ${what}` };
}

function parseObject(json: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(json));
  } catch {
    return {};
  }
}
