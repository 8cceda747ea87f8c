import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { generateKey } from '../../packages/shared/src/crypto/index.ts';
import { migrate } from '../../packages/shared/src/db/index.ts';
import { freePort } from '../../tools/sandbox/src/free-port.ts';
import { spigesCase, spigesDocument } from './documents.ts';
import { startProvider } from './provider.ts';
import { startReceiver } from './receiver.ts';
import { startDatabase, startRedis } from './servers.ts';
import { spawnService } from './service.ts';
import { until } from './until.ts';

export const SESSION = '/api/v1/coding/session';

/** A JSON call. `body` in the answer is parsed when it is JSON. */
export async function call(url, { method = 'GET', token, body, headers, signal } = {}) {
  const response = await fetch(url, {
    method,
    signal,
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...headers,
    },
    body: body === undefined || body instanceof Uint8Array ? body : JSON.stringify(body),
  });
  const text = await response.text();
  const isJson = response.headers.get('content-type')?.includes('json');
  return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
}

/** The body of an answer that must have succeeded. */
export function succeeded({ status, body }) {
  if (status >= 300) throw new Error(`Answered ${status}: ${JSON.stringify(body)}`);
  return body;
}

/** The real thing: PostgreSQL, optionally Redis, and APIs and workers as processes. `t.teardown` ends it all. */
export async function startStack(t, options = {}) {
  const { apis = 1, workers = 1, redis: withRedis = false, env: extraEnv = {}, beforeMigrating } = options;
  const cleanUps = [];
  const own = (part) => {
    cleanUps.unshift(() => part.stop());
    return part;
  };
  t.teardown(async () => {
    for (const cleanUp of cleanUps) await cleanUp();
  });

  const database = own(await startDatabase());
  const redis = withRedis ? own(await startRedis()) : undefined;
  const provider = own(await startProvider());
  const pool = new pg.Pool({ connectionString: database.url, max: 3 }).on('error', () => {});
  own({ stop: () => pool.end() });
  await beforeMigrating?.(pool);
  await migrate(database.url);

  const operators = provider.realm('operators');
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const env = {
    DATABASE_URL: database.url,
    REDIS_URL: redis?.url,
    ENCRYPTION_KEYS: generateKey(),
    PUBLIC_URL: url,
    ADMIN_OIDC_ISSUER: operators.issuer,
    OUTBOUND_ALLOWED_CIDRS: '127.0.0.0/8',
    METRICS_PORT: '0',
    ...extraEnv,
  };

  const stack = {
    /** The first API's address. */
    url,
    env,
    database,
    redis,
    provider,
    operators,
    adminToken: await operators.token({ sub: 'operator', roles: ['kodemed-admin'] }),
    /** Every process that was started, for its log lines. */
    processes: [],
    /** Ends `part` with the stack. */
    own,
    spawn(kind, overrides = {}) {
      const service = own(spawnService(kind, { PORT: '0', ...env, ...overrides }));
      stack.processes.push(service);
      return service;
    },
    startApi: (overrides) => stack.spawn('api', overrides).ready(),
    startWorker: (overrides) => stack.spawn('worker', overrides).ready(),
    /** Kills the first API and starts another at its address. */
    async restartApi(overrides) {
      await stack.apis[0].stop();
      stack.apis[0] = await stack.startApi({ PORT: String(port), ...overrides });
    },
    sql: async (text, values) => (await pool.query(text, values)).rows,
    admin: (method, path, body, headers) =>
      call(`${url}/api/v1/admin${path}`, { method, token: stack.adminToken, body, headers }),
    addHospital: (settings, options) => addHospital(stack, settings, options),
    /** The session's delivery, once it has this status. */
    delivery: (sessionId, status) =>
      until(`the delivery is ${status}`, async () => {
        const { body } = await stack.admin('GET', `/deliveries/${sessionId}`);
        return body.status === status && body;
      }),
  };

  [stack.apis, stack.workers] = await Promise.all([
    Promise.all(Array.from({ length: apis }, (_, index) => stack.startApi(index === 0 ? { PORT: String(port) } : {}))),
    Promise.all(Array.from({ length: workers }, () => stack.startWorker())),
  ]);
  return stack;
}

/** A partner with a realm, a receiver and a profile of its own, and tokens for its users. */
async function addHospital(stack, settings = {}, { realm = stack.provider.realm(), tls } = {}) {
  const receiver = stack.own(await startReceiver(tls));
  const profile = succeeded(
    await stack.admin('POST', '/integration-profiles', {
      name: 'Test hospital',
      oidcIssuerUri: realm.issuer,
      webhookUrl: `${receiver.url}/hook`,
      webhookRetryBaseMs: 50,
      webhookRetryMultiplier: 2,
      rateLimitPerMinute: 10_000_000,
      ...settings,
    }),
  );

  const hospital = {
    id: profile.id,
    secret: settings.webhookSecret ?? profile.webhookSecret,
    realm,
    receiver,
    coder: await realm.token(),
    colleague: await realm.token({ sub: 'colleague' }),
    viewer: await realm.token({ sub: 'viewer', roles: ['kodemed-viewer'] }),
    /** A call below /api/v1/coding/session, as the coder unless another token is given. */
    call: (method, path, body, { token = hospital.coder, api = stack, ...rest } = {}) =>
      call(`${api.url}${SESSION}${path}`, { method, token, body, ...rest }),
    create: (fields, options) =>
      hospital.call(
        'POST',
        '',
        { data: spigesDocument(), format: 'spiges', source: 'API', instanceId: randomUUID(), ...fields },
        options,
      ),
    /** A new session: { sessionId, redirectUrl, expiresAt, launch }. */
    async open(fields, options) {
      const session = succeeded(await hospital.create(fields, options));
      return { ...session, launch: session.redirectUrl.split('#launch=')[1] };
    },
    pageToken: async ({ sessionId, launch }) =>
      succeeded(await hospital.call('POST', `/${sessionId}/token`, { launch }, { token: null })).token,
    /** Creates and completes a session, by default for a stay of its own, and returns its id. */
    async apply(fields, options) {
      const data = spigesDocument(spigesCase(`F-${randomUUID()}`));
      const { sessionId } = await hospital.open({ data, ...fields }, options);
      succeeded(await hospital.call('POST', `/${sessionId}/complete`, {}, options));
      return sessionId;
    },
    change: async (fields) => succeeded(await stack.admin('PATCH', `/integration-profiles/${profile.id}`, fields)),
  };
  return hospital;
}
